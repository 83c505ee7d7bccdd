import re
from html.parser import HTMLParser
from xml.etree import ElementTree

import docx
import pytest
from pypdf import PdfReader
from PySide6.QtGui import QColor, QImage

from lifetable_gui import __version__
from lifetable_gui.core.expansion import expand
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.document.results.result_columns import Columns, Heading
from lifetable_gui.report.chart_painter import chart_png, chart_svg
from lifetable_gui.report.charts import log_ticks, overlay_chart, table_chart
from lifetable_gui.writing.latex import latex
from tests.cli.test_commands import villages
from tests.samples import DEATHS, HP_QX, UN_MX, abridged, changed, csv_of, village

NAME = "<b>=1+1</b> & Co"


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.words, self.links = [], [], []
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.words.append(data)


def text_of(path):
    if path.suffix == ".pdf":
        parts = [page.extract_text() for page in PdfReader(path).pages]
    elif path.suffix == ".docx":
        document = docx.Document(path)
        parts = [
            node.text or ""
            for root in (document.element, document.sections[0].footer._element)
            for node in root.iter("{*}t")
        ]
    else:
        parts = Page(path.read_text(encoding="utf-8")).words
    return " ".join(" ".join(parts).replace("ﬁ", "fi").split())


@pytest.fixture
def report(lifetable, write, tmp_path):
    def make(text, suffix, *flags):
        path = tmp_path / f"report{suffix}"
        run = lifetable("report", write(text), "-o", path, *flags)
        assert path.exists(), run.err
        return path

    return make


@pytest.mark.parametrize("suffix", [".pdf", ".docx", ".html"])
def test_every_format_says_the_same(report, lifetable, write, suffix):
    text = villages(**{NAME: DEATHS})
    found = text_of(
        report(text, suffix, "--method", "hp8", "--compare", "--office", "Kantor\x07Desa", "--author", "<i>A</i>")
    )
    table = lifetable("expand", write(text), "--method", "hp8").rows
    for expected in (
        NAME,
        "Kantor Desa",
        "<i>A</i>",
        f"Life expectancy at birth is {table['ex'][0]:.1f} years",
        "only 55 deaths",
        "G H^x",
        "Heligman and Pollard (1980)",
        "Standard error",
        "Comparison of methods",
        "Abridged table",
        f"Lifetable {__version__}",
        *(f"{q:.6f}" for q in table["qx"]),
    ):
        assert expected in found


def test_pdf_pages_are_numbered_and_repeat_the_header(report):
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(report(villages(A=DEATHS), ".pdf")).pages]
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, 1))
    assert all("qx low qx high" in page for page in pages[-2:])


def test_word_repeats_the_header(report):
    assert docx.Document(report(villages(A=DEATHS), ".docx")).tables[-1].rows[0]._tr.xpath("w:trPr/w:tblHeader")


def test_html_is_self_contained_and_has_no_markup_from_names(report):
    page = Page(report(villages(**{NAME: DEATHS}), ".html").read_text(encoding="utf-8"))
    assert page.links and all(link.startswith("data:") for link in page.links)
    assert "b" not in page.tags


def test_two_populations_are_compared_and_a_bad_one_is_named(report):
    found = text_of(report(villages(A=DEATHS, B=changed(DEATHS, at0=9), C=changed(DEATHS, at0="x")), ".pdf"))
    assert re.search(r"higher in “A / female” than in “B / female”. The age group that matters most is 0,", found)
    assert "No table for “C / female”" in found


def test_single_ages_get_the_heaping_indexes(report):
    people = [3000 if age % 5 == 0 else 1000 for age in range(101)]
    found = text_of(
        report(csv_of("age,deaths,population", range(101), (HP_QX[:101] * people).round(), people), ".html")
    )
    assert "Whipple 214" in found and "last digit" in found


def test_raw_groups_are_drawn_as_one_year_equivalents_and_filled_ages_are_shaded():
    source = abridged("mx", UN_MX)
    chart = table_chart(expand(source, Recipe("lagrange")), "qx")
    raw = chart.series[1]
    assert (raw.x[3], raw.x_end[3], raw.y[3]) == (9.5, 14.5, pytest.approx(1 - (1 - source.table.qx[3]) ** 0.2))
    assert chart.filled == ((74.5, 84.5),)
    assert log_ticks(-3.5, -0.2) == pytest.approx([0.001, 0.01, 0.1])


def test_plots_as_files(qapp):
    chart = overlay_chart([(NAME, expand(abridged("mx", UN_MX)).table), ("other", village().table)], "lx")
    assert NAME in "".join(ElementTree.fromstring(chart_svg(chart)).itertext())
    image = QImage.fromData(chart_png(chart))
    assert QColor("#0072B2").rgb() in {image.pixel(image.width() // 2, y) for y in range(100, image.height())}


def test_latex_escapes_text():
    text = latex(Columns((Heading("name", "Name"), Heading("e", "e %", ".1f")), (["[a] & b_\\"], [1.25])))
    assert r"Name & e \% \\" in text and r"{[}a] \& b\_\textbackslash{} & 1.2 \\" in text
