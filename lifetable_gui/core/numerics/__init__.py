"""Ways of working on many tables at once. No step lets one table's figures touch another's."""
