"""The methods of completeness on projected populations in which 70% of deaths are registered.

python -m benchmarks.completeness [two] [one] [chance] [speed]
"""

import argparse
import time
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from benchmarks.made_censuses import (
    FALLING_FERTILITY,
    FALLING_MORTALITY,
    STABLE,
    TRANSITION,
    History,
    Made,
    groups_to,
    project,
)
from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.indirect.completeness import Censuses, Estimate, completeness
from lifetable_gui.core.notices import InputError, Severity

REGISTERED = 0.7
HISTORIES = {
    "Stable": STABLE,
    "Mortality falling": FALLING_MORTALITY,
    "Fertility falling": FALLING_FERTILITY,
    "Both falling": TRANSITION,
    "Both falling, for 15 years": History((62, 70), (5.6, 3.5), years=15),
}
Case = tuple[str, Made, Censuses]


def rate_error(made: Made, data: Censuses, estimate: Estimate) -> float:
    """The relative error of the corrected death rate at ages 15 to 59."""
    adults = (data.ages >= 15) & (data.ages < 60)
    corrected = data.deaths[adults].sum() / estimate.exposure[adults].sum() / estimate.completeness
    return float(corrected / (made.deaths[15:60].sum() / made.exposure[15:60].sum()) - 1)


def two_census_cases() -> Iterator[Case]:
    for name, history in HISTORIES.items():
        made = project(history)
        yield name, made, made.two_censuses(REGISTERED)
    made = project(TRANSITION)
    yield "First census 3% short", made, made.two_censuses(REGISTERED, (0.97, 1))
    yield "Second census 3% short", made, made.two_censuses(REGISTERED, (1, 0.97))
    data = made.two_censuses(REGISTERED)
    yield (
        "Only 50% from age 60",
        made,
        replace(data, deaths=data.deaths * np.where(data.ages < 60, 1, 0.5 / REGISTERED)),
    )
    for age in (60, 65, 75, 100):
        yield f"Open group {age}+", made, made.two_censuses(REGISTERED, ages=groups_to(age))
    yield "From age 15", made, made.two_censuses(REGISTERED, ages=groups_to(85)[3:])
    for years in (2, 5, 15, 20):
        made = project(TRANSITION, years)
        yield f"{years} years apart", made, made.two_censuses(REGISTERED)
    for name, rate in (("leave", -0.01), ("arrive", 0.01)):
        made = project(replace(TRANSITION, migration=rate))
        data = made.two_censuses(REGISTERED)
        yield f"1% a year {name}, not given", made, data
        yield f"1% a year {name}, given", made, replace(data, migrants=np.add.reduceat(made.migrants, data.ages))


def one_census_cases() -> Iterator[Case]:
    for name, history in HISTORIES.items():
        made = project(history, 1)
        yield name, made, made.one_census(REGISTERED)
    made = project(STABLE, 1)
    for age in (65, 75, 100):
        yield f"Stable, open group {age}+", made, made.one_census(REGISTERED, groups_to(age))


def show(cases: Iterator[Case]) -> None:
    print("Completeness found (and the error of the corrected rate at 15-59); then the recommended one on 30-65")
    for name, made, data in cases:
        found = completeness(data)
        cells = [
            f"{one.method} {one.completeness:.3f} ({rate_error(made, data, one):+.1%})" for one in found.estimates
        ]
        older = completeness(data, (30, min(65, found.usable[1]))).of(found.recommended).completeness
        warnings = [one.code for one in found.notices if one.severity is Severity.WARNING]
        print(f"{name:30}", *cells, f"{older:.3f}", *warnings, sep="  ")


def chance_errors(people: float, censuses: int, trials: int, chance: np.random.Generator) -> tuple[float, Floats]:
    """The registered deaths from age 5, and each method's errors. A failure counts as an infinite error."""
    history, years = (TRANSITION, 10) if censuses == 2 else (STABLE, 1)
    errors, deaths = np.full((trials, censuses + 1), np.inf), []
    for trial in range(trials):
        made = project(history, years, people, chance)
        made = replace(made, deaths=chance.binomial(np.rint(made.deaths * years).astype(int), REGISTERED) / years)
        deaths.append(made.deaths[5:].sum() * years)
        try:
            found = completeness(made.two_censuses() if censuses == 2 else made.one_census())
        except InputError:
            continue
        errors[trial] = [np.inf if one.failed else abs(one.completeness - REGISTERED) for one in found.estimates]
    return float(np.mean(deaths)), errors


def by_chance() -> None:
    print("The error that 19 trials in 20 stay within, for each method")
    chance = np.random.default_rng(1)
    for censuses, sizes in ((2, (2e3, 5e3, 1e4, 2e4, 5e4, 2e5)), (1, (2e4, 5e4, 1e5, 2e5, 5e5, 2e6))):
        for people in sizes:
            deaths, errors = chance_errors(people, censuses, 300, chance)
            limits = np.quantile(errors, 0.95, axis=0, method="higher")
            print(f"{censuses} census(es), {people:9,.0f} people, {deaths:6,.0f} deaths:", *np.round(limits, 3))


def speed() -> None:
    data = project(TRANSITION).two_censuses(REGISTERED, ages=np.arange(101))
    completeness(data)
    start = time.process_time()
    for _ in range(200):
        completeness(data)
    print(f"{(time.process_time() - start) / 200 * 1000:.1f} ms of processor time a call, on single ages")


def main() -> None:
    parts = {
        "two": lambda: show(two_census_cases()),
        "one": lambda: show(one_census_cases()),
        "chance": by_chance,
        "speed": speed,
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts))
    for name in parser.parse_args().parts:
        parts[name]()


if __name__ == "__main__":
    main()
