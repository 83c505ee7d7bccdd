"""The right side: plots, tables and comparisons."""
