"""Many places at once: which are compared with which, and where each stands."""
