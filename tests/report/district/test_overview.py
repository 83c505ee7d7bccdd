import io
import re

import pandas as pd
import pytest
from pypdf import PdfReader

from lifetable_gui import api
from tests.report.test_reports import NAME, Page, text_of
from tests.samples import VILLAGE_CSV
from tools.make_district import district_csv


@pytest.fixture
def overview(lifetable, write, tmp_path):
    def make(text, suffix, *flags):
        run = lifetable("report", write(text), "--overview", "-o", path := tmp_path / f"all{suffix}", *flags)
        assert path.exists(), run.err
        return path

    return make


def frame(*arguments, **more):
    return pd.read_csv(io.StringIO(district_csv(*arguments, **more)))


@pytest.mark.parametrize("suffix", [".pdf", ".docx", ".html"])
def test_every_format_names_the_odd_places_with_their_deaths_in_the_latest_year(overview, suffix):
    rows = frame(6, (2023, 2024))
    deaths = rows[rows["year"] == 2024].groupby("village")["deaths"].sum()
    path = overview(rows.replace("Bamboo", NAME).to_csv(index=False), suffix)
    found = text_of(path)
    assert f"being registered {'• ' * (suffix == '.pdf')}Almond (Hills): {deaths['Almond']} deaths were" in found
    assert f"{NAME} (Valley): {deaths['Bamboo']} deaths were" in found
    assert f"The 6 places registered {deaths['Total']} deaths" in found and "In 4 of the 6 places" in found
    assert suffix != ".html" or "b" not in Page(path.read_text(encoding="utf-8")).tags


@pytest.mark.parametrize("language", ["en", "id"])
def test_the_plain_words_fill_one_page_however_many_places_stand_out(overview, language):
    rows = frame(45, (2024,), spread=0.45).eval("deaths = 20 * deaths").eval("population = 20 * population")
    pages = PdfReader(overview(rows.to_csv(index=False), ".pdf", "--language", language)).pages
    assert " ".join(pages[1].extract_text().split()).startswith(("The places compared", "Perbandingan antartempat"))


def test_each_place_and_subdistrict_can_have_one_page(write, tmp_path):
    source = write(district_csv(6, (2024,)))
    for name, each_place in (("short.pdf", False), ("long.pdf", True)):
        api.overview(source, report=tmp_path / name, each_place=each_place)
    assert len(PdfReader(tmp_path / "long.pdf").pages) == len(PdfReader(tmp_path / "short.pdf").pages) + 6 + 3


def test_a_place_that_is_missing_or_faulty_is_named_and_no_change_is_claimed(overview):
    rows = frame(6, (2023, 2024)).query("village != 'Total' and not (village == 'Cacao' and year == 2024)")
    rows.loc[(rows["village"] == "Acacia") & (rows["age"] == "5-9"), "deaths"] = -1
    found = text_of(overview(rows.to_csv(index=False), ".html"))
    assert "no data for this period: 1 (Cacao)" in found and "could not be made: 1" in found
    assert "No table for “Coast / Acacia" in found and "In 2023 it was" not in found


def test_rates_without_counts_are_put_in_order_but_not_judged(overview):
    rows = frame(6, (2024,)).query("village == 'Total' and sex == 'Male'").eval("mx = (deaths + 1) / population")
    found = text_of(overview(rows[["subdistrict", "age", "mx"]].to_csv(index=False), ".html", "--each-place"))
    assert re.search(r"runs from [\d.]+ years in Valley to [\d.]+ in Hills", found) and "SMR" not in found


def test_one_place_has_no_overview(lifetable, write, tmp_path):
    run = lifetable("report", write(VILLAGE_CSV), "--overview", "-o", tmp_path / "all.pdf")
    assert run.status == 2 and "at least two places" in run.err


def test_a_large_gap_that_another_place_causes_is_not_called_chance(overview):
    rows = frame(3, (2024,)).query("village == 'Acacia'").eval("population = 100 * population")
    places = [
        rows.assign(village=name, deaths=times * rows["deaths"])
        for name, times in (("A", 100), ("B", 100), ("C", 300))
    ]
    found = text_of(overview(pd.concat(places).to_csv(index=False), ".html", "--each-place"))
    assert "Mortality by place: Coast, 2024" in found and found.count("pull the expected figures") == 3
    assert "That is within" not in found and "Check that deaths" not in found


def test_both_sexes_given_for_only_some_places_are_not_taken_for_the_whole(overview):
    rows = frame(6, (2024,)).query("village != 'Total'")
    keys = ["subdistrict", "village", "year", "age"]
    both = (
        rows[rows["village"].isin(["Bamboo", "Cacao"])]
        .groupby(keys, sort=False, as_index=False)
        .sum()
        .assign(sex="Both")
    )
    leads = [
        re.search(r"at birth is [\d.]+", text_of(overview(one.to_csv(index=False), ".html")))[0]
        for one in (rows, pd.concat([rows, both]))
    ]
    assert leads[0] == leads[1]


@pytest.mark.parametrize("most_are_apart", [True, False])
def test_a_place_whose_sexes_are_given_otherwise_is_named_for_that_reason(overview, most_are_apart):
    rows = frame(6, (2024,)).query("village != 'Total'")
    keys = [key for key in rows.columns if key not in ("sex", "deaths", "population")]
    together = (
        rows.groupby(keys, sort=False, as_index=False)[["deaths", "population"]].sum().assign(sex="Both sexes")
    )
    usual, odd = (rows, together) if most_are_apart else (together, rows)
    mixed = pd.concat([usual.query("village != 'Cacao'"), odd.query("village == 'Cacao'")])
    found = text_of(overview(mixed.to_csv(index=False), ".html"))
    assert "not divided by sex as the others are: 1 (Cacao)" in found and "no data for this period" not in found
