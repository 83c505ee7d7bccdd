"""The names of the model life tables."""

from dataclasses import dataclass

from lifetable_gui.core.observations import Sex
from lifetable_gui.language import Phrase, fill, phrase, tr

FAMILIES: dict[str, Phrase] = {
    "west": phrase("Coale-Demeny West"),
    "north": phrase("Coale-Demeny North"),
    "east": phrase("Coale-Demeny East"),
    "south": phrase("Coale-Demeny South"),
    "general": phrase("UN General"),
    "latin-american": phrase("UN Latin American"),
    "chilean": phrase("UN Chilean"),
    "south-asian": phrase("UN South Asian"),
    "far-eastern": phrase("UN Far Eastern"),
}
COALE_DEMENY = ("west", "north", "east", "south")
LOG_QUAD = "log-quad"
LOG_QUAD_NAME = phrase("Log-quadratic")
EDITIONS: dict[str, Phrase] = {"extended": phrase("extended tables"), "classic": phrase("classic tables")}
_WIDEST_GAP = 20


@dataclass(frozen=True)
class Model:
    """`edition` counts only for Coale-Demeny families. `gap` ties the sexes of extended tables: female less male e0."""

    family: str
    sex: Sex
    edition: str = "extended"
    gap: float = 0

    def __post_init__(self) -> None:
        if self.family not in (*FAMILIES, LOG_QUAD) or self.edition not in EDITIONS:
            raise ValueError(f"No such model life table: {self.family}, {self.edition}")
        if not abs(self.gap) <= _WIDEST_GAP:
            raise ValueError(f"The gap between the sexes must be within {_WIDEST_GAP} years: {self.gap}")

    @property
    def is_classic(self) -> bool:
        return self.edition == "classic" and self.family in COALE_DEMENY

    @property
    def title(self) -> str:
        if self.family in COALE_DEMENY:
            return tr("{family} ({edition})", family=FAMILIES[self.family], edition=EDITIONS[self.edition])
        return fill(FAMILIES.get(self.family, LOG_QUAD_NAME), {})

    def __str__(self) -> str:
        """So that a notice can hold the model, and name it in the language in which it is shown."""
        return self.title
