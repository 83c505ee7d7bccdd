"""Files with one row a person."""
