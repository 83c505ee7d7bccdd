"""Small inputs that many tests share, and what it means for a table to be sound."""

from itertools import pairwise

import numpy as np

from benchmarks.baseline import heligman_pollard
from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.ages import group_labels, usual_groups
from lifetable_gui.core.observations import Measure, Observations, Sex
from lifetable_gui.core.separation import Conventions

AGES = usual_groups()
LABELS = group_labels(AGES)


def figures(text):
    return [float(word) for word in text.split()]


# United Nations (1982), Model Life Tables for Developing Countries: males with e0 = 35.
UN_MX = figures(""".23669 .04672 .00982 .00511 .00697 .01036 .01169 .01332 .01528 .01757 .02092 .02517 .03225 .04241
    .06056 .08574 .11840 .16226 .23745""")
# United Nations (1988), the MortPak manual: females, open at 80.
MORTPAK_MX = figures(""".12846 .02477 .00603 .00340 .00417 .00513 .00581 .00645 .00725 .00813 .00913 .01199 .01647
    .02560 .04047 .06624 .10638 .19611""")
# Public Health England's worked example, open at 90.
PHE_DEATHS = figures("17 9 4 8 20 15 24 33 50 71 100 163 263 304 536 872 1390 1605 1936 1937")
PHE_PEOPLE = figures("""7060 35059 46974 48489 43219 38561 46009 57208 61435 55601 50209 56416 46411 39820 37978 37039
    33288 23306 11936 11936""")
# Fauzi, Anggraeni and Ridwan, Table 3.
GEGELANG_LX = figures("""100000 99807 99288 98762 98239 97761 97194 96671 95625 94057 90398 83603 74194 63740 53808 49131
    38127 19832 13960""")
# Cipu and Dragnea, Table 2, open at 100.
ROMANIA_DEATHS = figures("""3648 731 436 787 820 1291 1598 2687 2936 5926 10450 13595 14060 22254 31404 40064 46302 32110
    23909 12227 2224 207""")
# Made up.
DEATHS = figures("3 1 0 0 1 1 0 1 1 2 2 3 4 5 6 7 7 6 5")
PEOPLE = figures("112 438 571 556 519 472 455 447 428 396 362 318 266 221 171 124 79 43 22")
# Panousis (2001), Table C2: New Zealand males, 1975-77.
HP_PARAMETERS = np.array([0.0014861, 0.0124256, 0.1071817, 0.001698, 14.962399, 19.804751, 5.509e-5, 1.1024])
HP_QX = heligman_pollard(HP_PARAMETERS, np.arange(111))


def changed(values, **by_age):
    """`changed(DEATHS, at80=6)`."""
    values = list(values)
    for name, value in by_age.items():
        values[AGES.index(int(name[2:]))] = value
    return values


def abridged(measure, values, ages=None, population=None, conventions=None, **facts):
    ages = np.array(ages or usual_groups(5 * (len(values) - 2)))
    people = None if population is None else np.array(population, dtype=float)
    seen = Observations(ages, Measure(measure), np.array(values, dtype=float), people, **facts)
    return build_abridged(seen, Conventions(**conventions or {}))


def village(deaths=DEATHS, people=PEOPLE, **facts):
    return abridged("counts", deaths, population=people, **facts)


def nqx_of(qx, ages=AGES):
    """Abridge single-age probabilities, without the product's help."""
    return [1 - np.prod(1 - np.asarray(qx)[start:end]) for start, end in pairwise(ages)]


def from_single_ages(qx, ages=AGES, sex=Sex.MALE):
    return abridged("qx", [*nqx_of(qx, ages), 1], ages, sex=sex)


def expected_counts(qx, person_years):
    """The deaths and person-years of the stationary population, in the usual groups."""
    lx = np.append(1, np.cumprod(1 - qx))[:-1]
    years = lx * (1 - qx / 2)
    years[0] = 1 - 0.88 * qx[0]
    scale = person_years / years.sum()
    return np.add.reduceat(lx * qx, AGES) * scale, np.add.reduceat(years, AGES) * scale


def csv_of(header, *columns, separator=","):
    def text(cell):
        return cell if isinstance(cell, str) else f"{cell:.12g}"

    return "\n".join([header, *(separator.join(map(text, row)) for row in zip(*columns, strict=True))]) + "\n"


VILLAGE_CSV = csv_of("age,deaths,population", LABELS, DEATHS, PEOPLE)


def codes(made):
    return [notice.code for notice in made.notices]


def assert_sound(table, complete=False):
    for name in ("mx", "qx", "ax", "lx", "dx", "Lx", "Tx", "ex"):
        assert np.isfinite(getattr(table, name)).all(), name
    assert ((table.qx[:-1] >= 0) & (table.qx[:-1] < 1)).all()
    assert (np.diff(table.lx) <= 0).all()
    assert ((table.ax[:-1] > 0) & (table.ax[:-1] < table.widths)).all()
    np.testing.assert_allclose(table.mx, table.dx / table.Lx, rtol=1e-10)
    np.testing.assert_allclose(table.ex[-1] * table.mx[-1], 1, rtol=1e-10)
    if complete:
        assert table.open_age >= 100
        assert (table.widths == 1).all()
        assert table.mx.max() <= 1.5


def register_csv(people):
    """People born from 1915 on, who die by `HP_QX` (e0 69.0). Those who died before 2014 are not listed."""
    random = np.random.default_rng(7)
    born = np.datetime64("2018-12-31") - random.integers(0, 104 * 365, 2 * people)
    ages = np.searchsorted(1 - np.cumprod(1 - HP_QX), random.random(2 * people))
    died = born + ((ages + random.random(2 * people) ** np.where(ages, 1, 7)) * 365.25).astype(int)
    rows = [
        f"{5201000000000000 + at},Person {at},{'LP'[at % 2]},{born[at]},{died[at] if died[at] < np.datetime64('2019') else ''}\n"
        for at in np.flatnonzero(died >= np.datetime64("2014"))[:people]
    ]
    return "NIK,Nama,Jenis Kelamin,Tanggal Lahir,Tanggal Meninggal\n" + "".join(rows)
