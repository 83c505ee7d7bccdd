"""Numbers, age labels and headers, one cell at a time."""

import pytest

from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.notation.numbers import decimal_mark, parse_either


@pytest.mark.parametrize(
    ("meant", "texts"),
    [
        (
            "0",
            [
                "0",
                "<1",
                "< 1 year",
                "Under 1",
                "Menos de 1 ano",
                "moins de 1 an",
                "sub 1 an",
                "κάτω του 1",
                "0-11 bulan",
                "Y_LT1",
                "bayi",
            ],
        ),
        (
            "1-4",
            [
                "1-4",
                "01-04",
                "1 – 4 tahun",
                "1 a 4 anos",
                "De 1 à 4 ans",
                "Y1-4",
                "AGE1-4",
                "1 s/d 4",
                "04-Jan",
                "1-Apr",
                "2024-01-04",
                "45295",
            ],
        ),
        ("5-9", ["5_9", "5 to 9", "5～9세", "09-Mei", "5/9/2024", "5-9 ετών", "5-9¹"]),
        ("10-14", ["Oct-14", "14-Okt", "2014-10-01", "10/14/2023", "41913", "[10,14]"]),
        (
            "85+",
            [
                "85+",
                "85 and over",
                "85 tahun ke atas",
                "85 y más",
                "85 ans ou plus",
                "85 ani și peste",
                "≥85",
                "Y_GE85",
                "85-999",
                "85_max",
            ],
        ),
        ("85", ["85", "85.0", "8.5E+01", "85 ans", "８５"]),
    ],
)
def test_age_labels(meant, texts):
    assert {text: parse_age(text).text for text in texts} == dict.fromkeys(texts, meant)


@pytest.mark.parametrize(
    "text", ["", "Total", "2019", "(1)", "-5", "2.5", "89 458", "0-27 days", "Table 1", "9-5", "15%"]
)
def test_what_is_no_age(text):
    assert parse_age(text) is None


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0,05", 0.05),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1.234.567", 1234567),
        ("12\xa0345", 12345),
        ("1'234", 1234),
        ("0.000 1", 0.0001),
        ("12,34,567", 1234567),
        ("1,5E-03", 0.0015),
        ("2.5%", 0.025),
        ("１２", 12),
        ("−3", -3),
    ],
)
def test_numbers(text, value):
    assert parse_either(text, ".") == parse_either(text, ",") == value


@pytest.mark.parametrize("text", ["", "nan", "inf", "1_000", "1.2.3", "12 34", "5²", "1e999", "12a"])
def test_what_is_no_number(text):
    assert parse_either(text, ".") is None


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["352", "1.408"], (",", "inferred")),
        (["0.52", "1.408"], (".", "shown")),
        (["2047", "1.408"], (".", "shown")),
        (["100,000", "98,120"], (".", "inferred")),
        (["1.408", "2.047"], (",", "guessed")),
        (["3", "1.408"], (",", "guessed")),
    ],
)
def test_a_doubtful_mark(texts, expected):
    assert decimal_mark(texts, set) == expected
