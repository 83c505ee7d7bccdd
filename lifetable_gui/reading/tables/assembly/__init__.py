"""From understood columns to named populations, checked against the rest of the file."""
