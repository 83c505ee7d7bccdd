"""Closing a table: the open group, its rate, and the ages within and beyond it."""
