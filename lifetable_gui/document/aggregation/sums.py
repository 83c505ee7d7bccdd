"""Which rows of a list of counts are the sums of other rows."""

from collections.abc import Iterator

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints

# A large total may be rounded, and may hold a few deaths of unknown residence. A small one must match exactly,
# or chance would find totals among thousands of villages.
_LARGE_DEATHS, _DEATHS_SLACK, _PEOPLE_SLACK = 200, 0.02, 0.002
_UNPLACED_DEATHS = 0.05  # the share that a total may hold beyond its parts, where the people add up exactly
_MOST_UNLISTED = 0.5  # people that a total may hold beyond its parts, as a share of theirs
_EXACT = 1e-5
_SOUGHT_ANYWHERE = 100  # how many of the largest rows may stand apart from their parts

_Found = dict[int, list[int]]


def sums_among(counts: Floats) -> _Found:
    """`counts` is rows × (deaths, people) × ages. Gives each total's parts, which may be totals themselves.

    The parts are all the other rows or a run of rows, not counting the totals that have been found among them.
    """
    found: _Found = {}
    rows = list(range(len(counts)))
    while len(rows) > 2:
        level = counts[rows]
        new = _of_all_others(level) or _of_runs(level, beside=True) or _of_runs(level, beside=False)
        # A district of one village repeats it. Without other totals, that is only two places alike.
        if not (new := new or (_repeated(level) if found else {})):
            break
        found |= {rows[total]: [rows[part] for part in parts] for total, parts in new.items()}
        rows = [row for at, row in enumerate(rows) if at not in new]
    return found


def covers_the_others(counts: Floats, row: int) -> bool:
    """Whether it has at least their deaths and their people at every age, and not many more people."""
    others = counts.sum(axis=0) - counts[row]
    is_close = counts[row, 1].sum() <= (1 + _MOST_UNLISTED) * others[1].sum()
    return bool(is_close and (counts[row] >= others - _EXACT).all())


def _agree(totals: Floats, sums: Floats, roughly: bool) -> Ints:
    """The rows that do."""
    is_large = totals[:, :1].sum(axis=2, keepdims=True) >= _LARGE_DEATHS
    slack = np.array([[_DEATHS_SLACK], [_PEOPLE_SLACK]]) * totals + np.array([[0], [2]])
    beyond = totals - sums
    is_near = (np.abs(beyond) <= roughly * is_large * slack + _EXACT).all(axis=(1, 2))
    has_same_people = (np.abs(beyond[:, 1]) <= _EXACT).all(axis=1)
    has_few_more_deaths = (beyond[:, 0] >= -_EXACT).all(axis=1) & (
        beyond[:, 0].sum(axis=1) <= _UNPLACED_DEATHS * totals[:, 0].sum(axis=1)
    )
    return np.flatnonzero(is_near | (roughly & has_same_people & has_few_more_deaths))


def _of_all_others(counts: Floats) -> _Found:
    largest = int(counts[:, 1].sum(axis=1).argmax())
    if len(_agree(counts[[largest]], counts.sum(axis=0) - counts[[largest]], roughly=True)):
        return {largest: [row for row in range(len(counts)) if row != largest]}
    return {}


def _runs(people: Floats, beside: bool) -> Iterator[tuple[Ints, Ints, Ints]]:
    """Rows, and the start and end of a run that holds about as many people as each."""
    edges, rows = np.append(0, people.cumsum()), np.arange(len(people))
    middles = (edges[1:] + edges[:-1]) / 2
    if beside:
        yield rows, rows + 1, np.searchsorted(middles, edges[1:] + people)
        yield rows, np.searchsorted(middles, edges[:-1] - people), rows
        return
    for row in np.argsort(-people)[:_SOUGHT_ANYWHERE]:
        ends = np.searchsorted(middles, edges[:-1] + people[row])
        starts = np.flatnonzero(np.abs(edges[ends] - edges[:-1] - people[row]) < 0.01)
        yield np.full_like(starts, row), starts, ends[starts]


def _of_runs(counts: Floats, beside: bool) -> _Found:
    running = np.concatenate([np.zeros_like(counts[:1]), counts.cumsum(axis=0)])
    found: _Found = {}
    for totals, starts, ends in _runs(counts[:, 1].sum(axis=1), beside):
        for at in _agree(counts[totals], running[ends] - running[starts], roughly=beside):
            if len(parts := range(starts[at], ends[at])) > 1 and int(totals[at]) not in parts:
                found.setdefault(int(totals[at]), list(parts))
    return found


def _repeated(counts: Floats) -> _Found:
    return {row: [row + 1] for row in np.flatnonzero((counts[:-1] == counts[1:]).all(axis=(1, 2))).tolist()}
