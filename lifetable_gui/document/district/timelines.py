"""The periods of each place and sex, in order."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from lifetable_gui.core.observations import SEX_NAMES
from lifetable_gui.document.dimensions import years_of
from lifetable_gui.document.district.addresses import Level, Stratum
from lifetable_gui.document.district.profiles import Profile
from lifetable_gui.document.district.survey import Survey
from lifetable_gui.language import tr


@dataclass(frozen=True, eq=False)
class Step:
    period: str
    first: int
    last: int
    profile: Profile
    position: int | None  # in the project; None for a whole

    @property
    def year(self) -> float:
        return (self.first + self.last) / 2


@dataclass(frozen=True, eq=False)
class Timeline:
    name: str
    stratum: Stratum  # without its period
    level: Level | None  # None for a whole
    path: tuple[str, ...]
    steps: tuple[Step, ...]


def timelines_of(survey: Survey) -> list[Timeline]:
    """Those with at least two periods: the places, and then the wholes."""
    entries: list[tuple[str, Stratum, Level | None, tuple[str, ...], Profile, int | None]] = [
        *(
            (one.name, one.stratum, one.level, one.path, survey.profiles[at], at)
            for at, one in enumerate(survey.addresses)
        ),
        *(
            (tr("All places together"), stratum, None, (), one.profile, None)
            for stratum, one in survey.wholes.items()
        ),
    ]
    steps: dict[tuple[str, Stratum, Level | None, tuple[str, ...]], list[Step]] = defaultdict(list)
    for name, stratum, level, path, profile, position in entries:
        if years := years_of(stratum.period):
            steps[name, replace(stratum, period=""), level, path].append(
                Step(stratum.period, *years, profile, position)
            )
    tells_sex = len({stratum.sex for _, stratum, _, _ in steps}) > 1
    lines = []
    for (name, stratum, level, path), own in steps.items():
        sex = tr(SEX_NAMES[stratum.sex]) * (tells_sex or not name)
        lines.append(
            Timeline(", ".join(filter(None, (name, *stratum.rest, sex))), stratum, level, path, _in_order(own))
        )
    return [line for line in lines if len(line.steps) > 1]


def _in_order(steps: Iterable[Step]) -> tuple[Step, ...]:
    """Without a span of years that holds another of the steps: it is their total, not one of them."""
    kept: list[Step] = []
    for step in sorted(steps, key=lambda one: (one.last, -one.first)):
        if not kept or step.first > kept[-1].first:
            kept.append(step)
    return tuple(kept)
