"""From a prior (`core.standards.prior`) and data to the most probable curves, for a stack of tables at once.

No step lets one table's figures touch another's, so a table comes out the same alone as in a batch.
"""
