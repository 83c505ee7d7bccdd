"""What the import dialog and the command line can settle about a file, and the questions that ask for it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from lifetable_gui.core.notices import Notice
from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.document.data_kinds import FURTHER_ROLES
from lifetable_gui.document.notation.numbers import Mark

COLUMN_ROLES = (
    *("age", "deaths", "population", "thousands", "births"),
    *("mx", "qx", "1qx", "px", "lx", "dx", "ax", "ex"),
    *("key", "ignore"),
    *FURTHER_ROLES,
)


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
    years: float | None = None
    births: float | None = None
    completeness: float = 1.0
    partner: str | None = None  # which population, where several would fit: a name, 'sum', 'mean' or 'censuses'
    is_population: bool = False  # the user was asked for the population, so unnamed figures are that


@dataclass(frozen=True)
class Answer:
    text: str
    changes: Mapping[str, Any]  # to the import options

    def given(self, options: ImportOptions) -> ImportOptions:
        columns = {**options.columns, **self.changes.get("columns", {})}
        return replace(options, **{**self.changes, "columns": columns})


@dataclass(frozen=True)
class Question:
    """Something that the file leaves open. The reader goes on with `guess`, which must not be used unconfirmed."""

    notice: Notice
    option: str
    guess: object
    answers: tuple[Answer, ...] = ()  # the likeliest first


@dataclass
class Findings:
    """What a reader has to tell, each thing once."""

    notices: list[Notice] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)

    def tell(self, notice: Notice) -> None:
        if notice not in self.notices:
            self.notices.append(notice)

    def tell_once(self, notice: Notice) -> None:
        """Only the first of its kind, where a wide file would give hundreds."""
        if all(told.message is not notice.message for told in self.notices):
            self.notices.append(notice)

    def ask(self, notice: Notice, option: str, guess: object) -> None:
        self.pose(Question(notice, option, guess))

    def pose(self, question: Question) -> None:
        if all(asked.option != question.option for asked in self.questions):
            self.questions.append(question)

    def adopt(self, other: "Findings") -> None:
        for notice in other.notices:
            self.tell(notice) if "letter" not in notice.values else self.tell_once(notice)
        for question in other.questions:
            self.pose(question)
