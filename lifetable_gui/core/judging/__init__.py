"""The evidence by which `core.judging.comparison` ranks methods: trials on the table itself, and a record on others."""
