"""The evidence by which `core.comparison` ranks methods: trials on the table itself, and a record on others."""
