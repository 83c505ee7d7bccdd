"""Every indirect estimate ends in an ordinary abridged table, which says what was measured and what assumed."""

from dataclasses import replace

from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.data_kinds import KIND_TITLES, DataKind
from lifetable_gui.document.estimates.from_counts import from_counts
from lifetable_gui.document.estimates.from_model import from_model
from lifetable_gui.document.estimates.parts import (
    Estimated,
)
from lifetable_gui.document.population import Population


def estimated(population: Population, conventions: Conventions) -> Estimated:
    made = (from_counts if population.kind is DataKind.DIRECT else from_model)(population, conventions)
    notices = (*population.remarks, *(span.how for span in made.spans), *made.source.notices)
    basis = KIND_TITLES[population.kind]
    return replace(made, source=replace(made.source, notices=notices, estimated_from=basis))
