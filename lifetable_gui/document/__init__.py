"""What the user works on: populations, their edits, the project, and batches. No file formats."""
