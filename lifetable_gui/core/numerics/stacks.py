"""Tables of one shape are worked as a stack, whose arrays have the table as their first axis.

On arrays as small as one table's, a call to numpy costs far more than its arithmetic. One table is a stack of one.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import ParamSpec, TypeVar

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.progress import Progress, unwatched

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_Arguments = ParamSpec("_Arguments")


def in_stacks(
    items: Sequence[_Item | InputError],
    shape: Callable[[_Item], Hashable],
    work: Callable[[list[_Item]], Iterable[_Result]],
    most: int,
    progress: Progress = unwatched,
) -> list[_Result | InputError]:
    """A result for each item, in order. An item that has already failed keeps its failure."""
    results: dict[int, _Result | InputError] = {}
    alike: dict[Hashable, list[tuple[int, _Item]]] = defaultdict(list)
    for index, item in enumerate(items):
        if isinstance(item, InputError):
            results[index] = item
        else:
            alike[shape(item)].append((index, item))
    for members in alike.values():
        for start in range(0, len(members), most):
            progress(len(results) / len(items))
            indexes, stack = zip(*members[start : start + most], strict=True)
            results.update(zip(indexes, work(list(stack)), strict=True))
    return [results[index] for index in range(len(items))]


def attempted(
    work: Callable[_Arguments, _Result], *arguments: _Arguments.args, **named: _Arguments.kwargs
) -> _Result | InputError:
    """A failure as a value, so that one table's does not stop the others."""
    try:
        return work(*arguments, **named)
    except InputError as failure:
        return InputError(*failure.notices)  # without its traceback, which would keep the whole stack alive


def succeeded(result: _Result | InputError) -> _Result:
    if isinstance(result, InputError):
        raise result
    return result
