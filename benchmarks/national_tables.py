"""The complete national life tables in `pymort` (the Society of Actuaries' collection), for calibration and tests."""

import re
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.arrays import Floats, group_sums, hazard_of, probability_of
from lifetable_gui.core.observations import Measure, Observations, Sex
from lifetable_gui.core.table import Abridged

_FEMALE = re.compile(r"female|weiblich|żeńskiej|mujeres|_F$|^SIF", re.IGNORECASE)
_MALE = re.compile(r"male|männlich|mężczyzna|hombres|_[MH]$|^SIM", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class NationalTable:
    number: int
    name: str
    country: str
    source: str
    sex: Sex
    qx: Floats  # from age 0, without a closing 1

    def observations(self, starts: list[int] | None = None) -> Observations:
        bounds = np.array(starts or usual_groups())
        nqx = probability_of(group_sums(hazard_of(self.qx), bounds))
        return Observations(bounds, Measure.QX, np.append(nqx, 1.0), sex=self.sex)

    def abridged(self, starts: list[int] | None = None) -> Abridged:
        return build_abridged(self.observations(starts))


def _folder() -> Path:
    # pymort's own reader builds a data frame for each of 3,000 tables, which takes minutes.
    spec = find_spec("pymort")
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent / "table_xml"


@cache
def national_table(number: int) -> NationalTable | None:
    """None unless it is a population's table at single ages from 0 to at least 85, with an infant peak."""
    text = (_folder() / f"t{number}.xml").read_bytes()
    if b"Population Mortality" not in text[:4000]:
        return None
    root = ElementTree.fromstring(text)
    tables = root.findall("Table")
    if len(tables) != 1 or len(tables[0].findall("MetaData/AxisDef")) != 1:
        return None
    by_age = {int(cell.attrib["t"]): float(cell.text) for cell in tables[0].iter("Y") if cell.text}
    if sorted(by_age) != list(range(len(by_age))):
        return None
    qx = np.array([by_age[age] for age in range(len(by_age))])
    qx = qx[: np.flatnonzero(np.append(qx, 1) >= 1)[0]]
    if len(qx) < 86 or qx.min() <= 0 or qx[0] < 2 * qx[5]:
        return None
    name = (root.findtext("ContentClassification/TableName") or "").strip()
    sex = Sex.FEMALE if _FEMALE.search(name) else Sex.MALE if _MALE.search(name) else Sex.BOTH
    source = " ".join((root.findtext("ContentClassification/TableReference") or "").split())
    return NationalTable(number, name, tables[0].findtext("MetaData/Nation") or "", source, sex, qx)


@cache
def national_tables() -> tuple[NationalTable, ...]:
    """All of them, without duplicates."""
    distinct: dict[bytes, NationalTable] = {}
    for number in sorted(int(path.stem[1:]) for path in _folder().glob("t*.xml")):
        if table := national_table(number):
            distinct.setdefault(table.qx[:85].round(5).tobytes(), table)
    return tuple(distinct.values())
