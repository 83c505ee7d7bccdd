"""Everything that the user has entered and chosen."""

from dataclasses import dataclass, field

from lifetable_gui.core.judging.comparison import Criteria
from lifetable_gui.core.methods.declaration import Reference
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.population import Population


@dataclass(frozen=True)
class Credits:
    """For the head of a report."""

    title: str = ""
    office: str = ""
    author: str = ""


@dataclass(frozen=True)
class Project:
    populations: tuple[Population, ...] = ()
    conventions: Conventions = field(default_factory=Conventions)
    recipe: Recipe = field(default_factory=Recipe)
    references: tuple[Reference, ...] = ()
    criteria: Criteria = field(default_factory=Criteria)
    credits: Credits = field(default_factory=Credits)
    chosen_from: tuple[Population, ...] | None = None  # where only some were asked for; it is never saved

    @property
    def everyone(self) -> tuple[Population, ...]:
        """Those that its populations may borrow from."""
        return self.chosen_from or self.populations
