"""Measures from which a population's nqx follows: px, life expectancy, and one-year q at sample ages."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints, hazard_of, probability_of
from lifetable_gui.core.notices import note, warning
from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.reading.tables.assembly.pieces import Piece, Strand
from lifetable_gui.reading.tables.meaning.identities import usual_ax

FROM_PX = note("from-px", "The probabilities of dying were taken as 1 − px.")
FROM_EX = warning(
    "from-expectancies",
    "The file gives only life expectancies. The rates were worked out from their differences, so rounding weighs "
    "heavily on those of the young.",
)
FROM_SAMPLE_AGES = warning(
    "from-sample-ages",
    "The figures were read as one-year probabilities at the ages given. Those between were interpolated.",
)


def convert(piece: Piece) -> None:
    strands = piece.strands
    if not strands.keys().isdisjoint(("deaths", "qx", "lx", "mx", "dx")):
        return
    role = next((role for role in ("px", "1qx", "ex") if role in strands), None)
    if role is None:
        return
    strand = strands[role] if role == "ex" else strands.pop(role)
    labels = [parse_age(age) for age in strand.ages]
    ages = np.array([label.start for label in labels if label])
    if role == "px":
        strands["qx"] = replace(strand, values=(1 - strand.values).round(15))
        piece.remarks.append(FROM_PX())
    elif len(ages) < len(labels) or len(ages) < 3 or np.any(np.diff(ages) <= 0):
        strands["qx"] = strand  # its ages are faulty, and will be reported so
    else:
        qx = _from_expectancies(ages, strand.values) if role == "ex" else _from_sample_ages(ages, strand.values)
        strands["qx"] = _with_open_row(strand, ages, qx)
        if role == "ex":
            strands["ex"] = replace(strand, ages=strands["qx"].ages)
        piece.remarks.append(FROM_EX() if role == "ex" else FROM_SAMPLE_AGES())


def _with_open_row(strand: Strand, ages: Ints, qx: Floats) -> Strand:
    labels = [str(start) if end == start + 1 else f"{start}-{end - 1}" for start, end in pairwise(ages)]
    return replace(strand, ages=(*labels, f"{ages[-1]}+"), values=np.append(qx.round(10), 1.0))


def _from_expectancies(ages: Ints, ex: Floats) -> Floats:
    """e(x) = a q + (n + e(x+n)) (1 - q). Where rounding would make q negative, the next group takes up the difference."""
    widths, qx = np.diff(ages), np.zeros(len(ages) - 1)
    for _ in range(3):
        ax, later = usual_ax(ages, hazard_of(qx))[0], ex[-1]
        for row in reversed(range(len(qx))):
            whole = widths[row] + later
            qx[row] = np.clip((whole - ex[row]) / (whole - ax[row]), 0, 0.999)
            later = ax[row] * qx[row] + whole * (1 - qx[row])
    return qx


def _from_sample_ages(ages: Ints, qx: Floats) -> Floats:
    from scipy.interpolate import PchipInterpolator  # slow to load, and seldom needed here

    known = (qx > 0) & (qx < 1)
    if known.sum() < 2:
        return np.full(len(ages) - 1, np.nan)
    # The fall after infancy is steep at first, which a scale in the square root of age follows better.
    curve = PchipInterpolator(np.sqrt(ages[known]), np.log(hazard_of(qx[known])))
    hazards = np.exp(curve(np.sqrt(np.arange(ages[0], ages[-1]))))
    return probability_of(np.add.reduceat(hazards, ages[:-1] - ages[0]))
