"""What the import dialog and the command line can settle about a file, and the questions that ask for it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from lifetable_gui.core.notices import Notice
from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.document.notation.numbers import Mark

COLUMN_ROLES = ("age", "deaths", "population", "births", "mx", "qx", "lx", "dx", "ax", "ex", "key", "ignore")


@dataclass(frozen=True)
class ImportOptions:
    """None leaves a matter to the reader."""

    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  # from a header or a column letter to a role
    measure: Measure | None = None
    per: float | None = None
    decimal: Mark | None = None
    encoding: str | None = None
    sex: Sex | None = None
    years: float = 1.0
    births: float | None = None
    completeness: float = 1.0


@dataclass(frozen=True)
class Question:
    """Something that the file leaves open. The reader goes on with `guess`, which must not be used unconfirmed."""

    notice: Notice
    option: str
    guess: object


@dataclass
class Findings:
    """What a reader has to tell, each thing once."""

    notices: list[Notice] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)

    def tell(self, notice: Notice) -> None:
        if notice not in self.notices:
            self.notices.append(notice)

    def ask(self, notice: Notice, option: str, guess: object) -> None:
        if all(question.option != option for question in self.questions):
            self.questions.append(Question(notice, option, guess))
