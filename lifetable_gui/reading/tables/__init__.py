"""From grids of cells to populations."""
