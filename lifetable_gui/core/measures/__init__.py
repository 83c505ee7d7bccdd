"""Figures that are read off finished tables."""
