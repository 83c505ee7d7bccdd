"""Changes that a user makes to populations."""
