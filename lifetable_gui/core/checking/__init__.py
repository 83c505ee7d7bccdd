"""What the user should be told of the data or of a result. Nothing here changes a number."""
