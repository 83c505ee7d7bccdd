"""Tables as CSV, text and workbooks; the project file; saving that never harms the old file."""
