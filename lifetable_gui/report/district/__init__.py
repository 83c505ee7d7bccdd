"""The charts and the report that set many places side by side."""
