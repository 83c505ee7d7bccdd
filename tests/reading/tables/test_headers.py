import pytest

from lifetable_gui.reading.tables.headers import role_in, scale_in


@pytest.mark.parametrize(
    ("role", "headers"),
    [
        (
            "qx",
            [
                "nqx",
                "Qx Male",
                "QX FEMALE",
                "qxTG62_m",
                "q.x",
                "q(x)",
                "Q(x,n)",
                "qxn",
                "5qx",
                "ₙqₓ",
                "Probabilidad de morir",
                "Πιθανότητα θανάτου",
                "Kebarangkalian mati",
            ],
        ),
        (
            "mx",
            ["nMx", "m_x", "Death rate", "Taux de mortalité", "Rata mortalităţii", "Deaths per 1,000 population"],
        ),
        ("deaths", ["DEATHS", "Jumlah Kematian", "Óbitos", "Decese", "Θάνατοι"]),
        ("population", ["Mid-year population", "Penduduk", "Población", "Populaţie", "Exposures"]),
        ("rate", ["Mortality rate"]),
        ("unused", ["qx_low", "Death rate standard error"]),
        (None, ["Max", "Tax", "Index", "Notes", "Upper Egypt"]),
    ],
)
def test_headers(role, headers):
    assert {header: role_in(header) for header in headers} == dict.fromkeys(headers, role)


def test_units():
    found = [
        scale_in(text)
        for text in ("per 1,000", "pour 100 000 survivants", "Taux (‰)", "1000qx", "/100k", "2000-2010")
    ]
    assert found == [1000, 100_000, 1000, 1000, 100_000, None]
