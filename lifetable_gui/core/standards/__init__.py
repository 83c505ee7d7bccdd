"""What is known about mortality before any data are seen."""
