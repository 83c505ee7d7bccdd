"""The choice of method and its options."""
