"""Model life tables: the families, a table from an index or two, and the fit of a table to them."""
