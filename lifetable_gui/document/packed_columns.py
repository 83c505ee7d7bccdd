"""Holding the columns of a file's populations in a quarter of the memory that tuples of numbers take."""

from array import array
from collections.abc import Iterable, Iterator

_Column = tuple[float | str, ...]


class Packed:
    """Gives back the columns that it was made from. One of numbers alone is held as their bytes."""

    __slots__ = ("_columns",)

    def __init__(self, columns: Iterable[_Column]) -> None:
        self._columns = tuple(map(_packed, columns))

    def __iter__(self) -> Iterator[_Column]:
        return (tuple(memoryview(one).cast("d")) if isinstance(one, bytes) else one for one in self._columns)


def _packed(column: _Column) -> _Column | bytes:
    return array("d", column).tobytes() if set(map(type, column)) == {float} else column  # type: ignore[type-var]


class ColumnsField:
    """A dataclass's field that may be given `Packed` columns, and always reads as tuples."""

    def __get__(self, owner: object, _: type) -> tuple[_Column, ...]:
        if owner is None:
            raise AttributeError("the field has no default")
        return tuple(owner._columns)  # type: ignore[attr-defined]

    def __set__(self, owner: object, columns: tuple[_Column, ...] | Packed) -> None:
        object.__setattr__(owner, "_columns", columns)
