"""The values that flags take."""

import argparse
import math
import re
from collections.abc import Callable, Collection
from datetime import date

from lifetable_gui.core.methods.registry import METHODS


def positive(text: str) -> float:
    try:
        if 0 < (value := float(text)) < math.inf:
            return value
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a number above 0")


def rate(text: str) -> float:
    try:
        return float(text.removesuffix("%")) / (100 if text.endswith("%") else 1)
    except ValueError:
        raise argparse.ArgumentTypeError(f"write {text!r} like 0.06 or 6%") from None


def day(text: str) -> date:
    try:
        if 1500 <= (day := date.fromisoformat(text)).year <= 2200:
            return day
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a date; write it like 2018-12-31")


def moment(text: str) -> str:
    """A day, or only a month or a year."""
    if re.fullmatch(r"\d{4}(-(0[1-9]|1[0-2]))?", text):
        return text
    return day(text).isoformat()


def two_moments(text: str) -> tuple[str, str]:
    first, comma, second = text.partition(",")
    if not comma:
        raise argparse.ArgumentTypeError(f"write {text!r} like 2010-05-15,2020-09-15")
    return moment(first.strip()), moment(second.strip())


def pair(allowed: Collection[str] = ()) -> Callable[[str], tuple[str, str]]:
    def parse(text: str) -> tuple[str, str]:
        name, _, value = text.rpartition("=")
        if not name or (allowed and value not in allowed):
            choices = f", with one of {', '.join(allowed)} after the =" if allowed else ""
            raise argparse.ArgumentTypeError(f"write {text!r} as NAME=VALUE{choices}")
        return name, value

    return parse


def method_keys(text: str) -> tuple[str, ...]:
    keys = tuple(METHODS) if text == "all" else tuple(dict.fromkeys(key.strip() for key in text.split(",")))
    if unknown := [key for key in keys if key not in METHODS]:
        raise argparse.ArgumentTypeError(f"there is no method {unknown[0]!r}; see `lifetable methods`")
    return keys


def age_range(text: str) -> tuple[int, int]:
    first, _, last = text.partition("-")
    if not (first.isdecimal() and last.isdecimal() and int(first) < int(last)):
        raise argparse.ArgumentTypeError(f"write {text!r} like 5-70")
    return int(first), int(last)
