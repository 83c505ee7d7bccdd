"""The abridged table of any population."""

from lifetable_gui.core.separation import Conventions
from lifetable_gui.core.table import Abridged
from lifetable_gui.document.observed import abridge_as_given
from lifetable_gui.document.population import Population


def abridge(population: Population, conventions: Conventions | None = None) -> Abridged:
    if not population.is_estimated:
        return abridge_as_given(population, conventions)
    from lifetable_gui.document.estimates.tables import estimated  # most work never needs to load it

    return estimated(population, conventions or Conventions()).source
