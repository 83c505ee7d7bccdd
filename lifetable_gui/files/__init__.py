"""Reading tables and registers, writing tables, and the project file."""
