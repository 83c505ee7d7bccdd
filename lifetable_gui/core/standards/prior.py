"""What is known of a curve before the data: a mixture of Gaussians, by sex, and by country and year if named.

Its parts are the national tables at each level, the kinds of curve in the UN's tables, and the country's own
pattern. Curves are on the scale of `core.standards.levels`. Nothing here knows of any data; `core.inference` does.
"""

from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache

import numpy as np

from lifetable_gui.core.arrays import ALL_AGES, Floats
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.standards.levels import LEVELS, Levels, national_levels
from lifetable_gui.core.standards.world import World, pattern_year, world_model


def _registration_faults() -> Floats:
    """Shapes that registers have and the UN has taken out: missed infant deaths and overstated ages."""
    old = 1 / (1 + np.exp((75 - ALL_AGES) / 7))
    return np.array([np.exp(-ALL_AGES / 1.5), old])


@dataclass(frozen=True)
class Kernel:
    """Room for shapes that the tables lack. Lengths are on the scale ln(age + 0.2) + age / 9."""

    taper_length: float = 6.0
    local_size: float = 0.06
    youth_size: float = 0.1
    local_length: float = 0.8
    broad_size: float = 0.15
    broad_length: float = 6.0
    jitter: float = 0.003
    faults_size: float = 0.0  # of the faults of registration

    @cached_property
    def _matrices(self) -> tuple[Floats, Floats]:
        position = np.log(ALL_AGES + 0.2) + ALL_AGES / 9
        distance = np.abs(position[:, None] - position)
        size = self.local_size + self.youth_size * np.exp(-0.5 * ((ALL_AGES - 17) / 10) ** 2)
        near = np.sqrt(5) * distance / self.local_length
        matern = np.outer(size, size) * (1 + near + near**2 / 3) * np.exp(-near)
        broad = self.broad_size**2 * np.exp(-0.5 * (distance / self.broad_length) ** 2)
        taper = np.exp(-0.5 * (distance / self.taper_length) ** 2)
        faults = self.faults_size * _registration_faults()
        return taper, matern + broad + faults.T @ faults + self.jitter**2 * np.eye(len(ALL_AGES))

    def covariance(self, factors: Floats) -> Floats:
        """The tables' own variation, with its chance correlations between distant ages faded, and the room."""
        taper, room = self._matrices
        return np.asarray((factors.mT @ factors) * taper + room)


@dataclass(frozen=True)
class Settings:
    """The constants that `benchmarks/leave_one_out.py` judges."""

    national: Kernel = field(
        default_factory=lambda: Kernel(taper_length=4.0, local_size=0.04, youth_size=0.06, broad_size=0.12)
    )
    world: Kernel = field(
        default_factory=lambda: Kernel(taper_length=30.0, local_size=0.08, broad_size=0.05, faults_size=0.2)
    )
    level_spread: float = 2.5  # of a national part about its level, in years of e0
    national_share: float = 0.5
    country_share: float = 0.85  # the rest keeps a wrongly named country from doing harm
    # A place may differ little or much from its country: as shares of the variance between neighbouring countries.
    country_rooms: tuple[float, ...] = (0.25, 1.5)


@dataclass(frozen=True, eq=False)
class Gaussian:
    """Of a stack of curves."""

    mean: Floats  # (table, age)
    covariance: Floats  # (table, age, age)


@dataclass(frozen=True, eq=False)
class Mixture:
    shares: Floats  # (part,)
    means: Floats  # (part, age)
    covariances: Floats  # (part, age, age)


def _mixed(first: Mixture, share: float, second: Mixture) -> Mixture:
    return Mixture(
        np.concatenate([share * first.shares, (1 - share) * second.shares]),
        np.concatenate([first.means, second.means]),
        np.concatenate([first.covariances, second.covariances]),
    )


@dataclass(frozen=True, eq=False)
class Prior:
    levels: Levels
    world: World
    settings: Settings = field(default_factory=Settings)

    def mixture(self, sex: Sex, country: str | None = None, year: float | None = None) -> Mixture:
        """`country` is an ISO 3 code."""
        return _anywhere(self, sex) if country is None else _in_country(self, sex, country, pattern_year(year))


def national_mixture(levels: Levels, sex: Sex, settings: Settings) -> Mixture:
    means, spans = levels.means[sex], np.gradient(LEVELS)
    trend = settings.level_spread * spans[:, None] / spans.min() * np.gradient(means, LEVELS, axis=0)
    covariances = settings.national.covariance(levels.factors[sex]) + trend[:, :, None] * trend[:, None, :]
    return Mixture(levels.shares, means, covariances)


@lru_cache(maxsize=len(Sex))
def _anywhere(prior: Prior, sex: Sex) -> Mixture:
    shapes, settings = prior.world.shapes[sex], prior.settings
    world = Mixture(shapes.shares, shapes.means, settings.world.covariance(shapes.factors))
    return _mixed(national_mixture(prior.levels, sex, settings), settings.national_share, world)


@lru_cache(maxsize=6)
def _in_country(prior: Prior, sex: Sex, country: str, year: int) -> Mixture:
    rooms = np.array(prior.settings.country_rooms)
    own = Mixture(
        np.full(len(rooms), 1 / len(rooms)),
        np.tile(prior.world.country_curve(country, sex, year), (len(rooms), 1)),
        prior.settings.world.covariance(np.sqrt(rooms)[:, None, None] * prior.world.patterns[sex].departures),
    )
    return _mixed(own, prior.settings.country_share, _anywhere(prior, sex))


@cache
def shipped_prior() -> Prior:
    return Prior(national_levels(), world_model())
