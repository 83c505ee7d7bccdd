"""The list of a project's populations, and what is done to many at once."""
