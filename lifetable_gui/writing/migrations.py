"""From each older format of the project file to the next.

A new format adds its step here, and a saved example to `tests/writing/projects`.
"""

from collections.abc import Callable
from typing import Any

from lifetable_gui.document.dimensions import dimensions_in

_Json = dict[str, Any]


def _to_format_2(content: _Json) -> _Json:
    """Format 1 kept a population's keys only as its name, joined by slashes."""
    content["conventions"]["open_rule"] = "textbook"
    content["recipe"]["borrow"] = False
    for population in content["populations"]:
        population |= {"country": None, "smooth": False, "size": None, "figures": None}
        population["dimensions"] = [
            {"header": one.header, "kind": one.kind, "value": one.value}
            for one in dimensions_in(population["name"])
        ]
    return content


def _to_format_3(content: _Json) -> _Json:
    content["recipe"]["interest"] = None
    for population in content["populations"]:
        population |= {"estimation": None, "children": None}
    return content


MIGRATIONS: dict[int, Callable[[_Json], _Json]] = {1: _to_format_2, 2: _to_format_3}
