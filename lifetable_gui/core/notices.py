"""Notices are data. The window and the command line turn them into sentences."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cache

from lifetable_gui.language import fill

_FLAG_HINT = re.compile(r" \(--[a-z][^()]*\)")


class Severity(IntEnum):
    NOTE = 0
    WARNING = 1
    ERROR = 2


@dataclass(frozen=True)
class Message:
    """A kind of notice. Calling it with the values for its slots makes one."""

    code: str
    severity: Severity
    text: str

    def __call__(self, *, rows: tuple[int, ...] = (), column: str = "", **values: object) -> "Notice":
        return Notice(self, values, rows, column)

    def __reduce__(self) -> tuple[object, ...]:
        """Messages are told apart with `is`, so one from another process must arrive as this process's own."""
        return _message, (self.code, self.severity, self.text)


@cache
def _message(code: str, severity: Severity, text: str) -> Message:
    return Message(code, severity, text)


@dataclass(frozen=True)
class Notice:
    message: Message
    values: Mapping[str, object] = field(default_factory=dict)
    rows: tuple[int, ...] = ()  # positions among the input's age groups
    column: str = ""  # the role of the column, where the notice is about single cells

    @property
    def code(self) -> str:
        return self.message.code

    @property
    def severity(self) -> Severity:
        return self.message.severity

    def __str__(self) -> str:
        return _FLAG_HINT.sub("", self.with_flags())

    def with_flags(self) -> str:
        """For the command line: including the hint in brackets, such as (--per 1000), that means nothing elsewhere."""
        return fill(self.message.text, self.values)


class InputError(Exception):
    """The work cannot be done on this input. `notices` says where and why."""

    def __init__(self, *notices: Notice) -> None:
        super().__init__(*notices)
        self.notices = notices

    def __str__(self) -> str:
        return "\n".join(map(str, self.notices))


def note(code: str, text: str) -> Message:
    return _message(code, Severity.NOTE, text)


def warning(code: str, text: str) -> Message:
    return _message(code, Severity.WARNING, text)


def error(code: str, text: str) -> Message:
    return _message(code, Severity.ERROR, text)


CANNOT_OPEN = error("cannot-open", "The file cannot be opened: {reason}.")
