"""The left side: the populations and their figures."""
