"""Estimates for places where deaths are not all registered."""
