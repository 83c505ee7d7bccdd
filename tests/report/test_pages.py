"""Where pages break. Word's own breaks are made by the word processor, so only its instructions are checked."""

import io
from dataclasses import replace

import docx
import pytest

from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.batch import work_through
from lifetable_gui.document.project import Credits
from lifetable_gui.reading.tables.reader import read_file
from lifetable_gui.report.blocks import Paragraph
from lifetable_gui.report.content import describe
from lifetable_gui.report.pdf import set_pages
from lifetable_gui.report.word import render_word
from tests.samples import VILLAGE_CSV


@pytest.fixture
def report_of(qapp, write):
    def make(method="auto", radix=None):
        populations = read_file(write(VILLAGE_CSV)).populations
        outcomes = list(work_through(populations, Conventions(radix=radix), Recipe(method, last_age=130)))
        return describe(outcomes, Credits(), {})

    return make


def texts_on(page):
    return [text for draw in page for text in draw.args if isinstance(text, str)]


@pytest.mark.parametrize("note", [(), (Paragraph("Low and high are limits. " * 9, "small"),)], ids=["bare", "note"])
@pytest.mark.parametrize("method", ["auto", "king"], ids=["intervals", "none"])
def test_the_last_page_has_a_dozen_rows_for_any_last_age(report_of, method, note):
    report = report_of(method)
    *before, table = report.blocks[-3:]
    for last_age in range(60, 131):
        rows = tuple((f"#{age}", *row[1:]) for age, row in enumerate(table.rows[: last_age + 1]))
        pages = set_pages(replace(report, blocks=(*before, replace(table, rows=rows), *note)))[1:]
        counts = [sum(text.startswith("#") for text in texts_on(page)) for page in pages]
        assert sum(counts) == last_age + 1 and min(counts) >= 12, last_age
        assert note or last_age > 110 or len(pages) <= 2, last_age


@pytest.mark.parametrize("radix", [None, 1, 10_000_000])
def test_no_figure_is_broken_across_lines(report_of, radix):
    report = report_of(radix=radix)
    drawn = {text for page in set_pages(report) for text in texts_on(page)}
    assert {cell for row in report.blocks[-1].rows for cell in row if cell} <= drawn


def test_word_is_told_to_keep_the_last_dozen_rows_together(report_of):
    table = docx.Document(io.BytesIO(render_word(report_of()))).tables[-1]
    kept = [bool(row.cells[0].paragraphs[0].paragraph_format.keep_with_next) for row in table.rows]
    assert all(kept[-12:]) and not any(kept[3:-12])
