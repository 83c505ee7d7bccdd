"""Lists with one row for each of the dead, or each of the living."""
