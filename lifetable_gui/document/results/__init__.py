"""Results as named columns, for the screen and for files."""
