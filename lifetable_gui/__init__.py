"""Lifetable: abridged and complete life tables. Programs should import from `lifetable_gui.api` alone."""

__version__ = "1.1.0"
