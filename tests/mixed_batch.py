"""A batch with every kind of table in it, good and bad, and all that can be compared of an outcome."""

import numpy as np

from lifetable_gui.core.observations import Sex
from lifetable_gui.document.population import Population


def mixed_populations(count):
    """Few shapes, so that most tables share a stack; from hamlets where nobody died to cities."""
    random, populations = np.random.default_rng(0), []
    for number in range(count):
        ages = np.array([0, 1, *range(5, 90, 5)] if number % 7 else range(15, 80, 5))
        widths = np.append(np.diff(ages), 8)
        mx = (
            0.03 * np.exp(-1.5 * ages) + 5e-4 + 5e-5 * np.exp(random.uniform(0.06, 0.1) * ages)
        ) * random.lognormal(0, 0.5)
        people = np.round(10 ** random.uniform(0, 4) * widths * np.exp(-ages / 40))
        deaths = random.poisson(people * mx) * (number % 20 > 0) * 1.0
        qx = np.append(1 - np.exp(-widths * mx * random.lognormal(0, 0.1, len(ages)))[:-1], 1)
        qx[3] *= -1 if number % 10 == 1 else 1
        columns = (
            {"deaths": deaths, "population": people},
            {"qx": qx},
            {"deaths": deaths, "population": people},
            {"mx": mx},
        )[number % 4]
        labels = (*map(str, ages[:-1]), f"{ages[-1]}+")
        cells = (labels, *(tuple(column.tolist()) for column in columns.values()))
        sex = Sex.MALE if number % 5 else Sex.BOTH
        populations.append(Population(f"Place {number}", ("age", *columns), cells, sex))
    return populations


def everything_in(outcome):
    notices = (*outcome.notices, *(outcome.result.assumptions if outcome.result else ()))
    tables = [made.table for made in (outcome.source, outcome.result) if made]
    columns = [
        getattr(table, name) for table in tables for name in ("mx", "qx", "ax", "lx", "dx", "Lx", "Tx", "ex")
    ]
    bands = [band for table in tables for band in (table.qx_band, table.ex_band) if band]
    figures = [
        column.tolist() for column in (*columns, *(side for band in bands for side in (band.low, band.high)))
    ]
    return outcome.population.name, figures, [(str(notice), notice.rows) for notice in notices]
