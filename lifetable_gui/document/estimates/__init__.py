"""Life tables for places where deaths are not all registered: from a population's cells to `core.indirect` and back."""
