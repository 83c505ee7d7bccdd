"""Finding the totals among populations, and adding populations up."""
