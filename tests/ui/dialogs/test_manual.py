import re
from collections import Counter
from dataclasses import replace
from itertools import zip_longest

import pytest
from PySide6.QtCore import QPoint, QUrl

from lifetable_gui.bundled import MANUAL
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.ui.dialogs.manual_pages import INDEX, Page, topics
from tools.translations import finished_translations

PAGES = [Page.named(path.name) for path in sorted(MANUAL.glob("*.md"))]
TRANSLATIONS = [page for page in PAGES if page.code != "en"]
LINK = re.compile(r"\]\(([^)#]*)#?([^)]*)\)")


def outline(text, page):
    """For each section, what a translation must keep."""
    sections = []
    for section in re.split(r"(?m)^(?=#+ )", text)[1:]:
        targets = [(Page.named(name) if name else page, anchor) for name, anchor in LINK.findall(section)]
        figures = re.findall(r"\d+(?:[.,]\d+)*", LINK.sub("", section))
        sections.append(
            {
                "heading": section.split()[0],
                "links": [(target.topic, target.heading_number(anchor)) for target, anchor in targets],
                "rows": len(re.findall(r"(?m)^(\||- )", section)),
                "code": Counter(one for one in re.findall(r"`+([^`]+)`+", section) if " / " not in one),
                "figures": Counter(re.sub("[.,]", "", one) for one in figures),
            }
        )
    return sections


def controls(page):
    bold = re.findall(r"\*\*(.+?)\*\*", " ".join(page.text().split()))
    return [name for path in bold for name in path.split(" > ")]


@pytest.mark.parametrize("page", TRANSLATIONS, ids=lambda page: page.path.name)
def test_a_translation_keeps_up_with_its_english_page(page):
    english = Page(page.topic)
    for found, wanted in zip_longest(outline(page.text(), page), outline(english.text(), english)):
        assert found == wanted, f"bring {page.path.name} up to date"


@pytest.mark.parametrize(
    ("old", "new"),
    [("## Reports", "Reports"), ("(districts.md)", "(files.md)"), ("#about-the-figures", "#keys"), ("200", "20")],
)
def test_drift_is_noticed(old, new):
    page = Page("results")
    assert outline(page.text().replace(old, new), page) != outline(page.text(), page)


@pytest.mark.parametrize("page", TRANSLATIONS, ids=lambda page: page.path.name)
def test_a_translation_names_controls_as_the_window_does_and_links_to_its_own_language(page):
    known = finished_translations(page.code)
    in_window = {english.replace("&", ""): text.replace("&", "") for english, text in known.items()}
    assert controls(page) == [in_window.get(name) for name in controls(Page(page.topic))]
    targets = [Page.named(name) for name, _ in LINK.findall(page.text()) if name]
    assert [one for one in targets if one.topic != INDEX and one != Page.best_for(one.topic, page.code)] == []


def test_the_manual_lists_every_page_and_method_and_has_no_broken_link():
    assert set(topics()) == {page.topic for page in PAGES}
    for path in [*MANUAL.glob("*.md"), MANUAL.parent / "README.md"]:
        for name, anchor in LINK.findall(path.read_text(encoding="utf-8")):
            target = path.parent / name if name else path
            assert target.exists(), (path, name)
            assert not anchor or Page.named(target.name).heading_number(anchor) is not None, (path, anchor)
    assert all(f"`{key}`" in Page("methods").text() for key in METHODS)


def test_the_walk_throughs_figures_are_what_the_window_gives(user):
    text = Page("walk-through").text()
    user.click(user.window.start_screen.buttons["new-table"])
    user.wait()
    user.type("".join(f"{one}\t{other}\n" for one, other in re.findall(r"\| (\d+) \| (\d+) \|\n", text)))
    user.document.set_population(replace(user.document.population, country="IDN"))
    user.wait()
    promised = re.search(r"about (\d+) years, with a 95% interval of about (\d+) to (\d+)", text).groups()
    shown = re.findall(r"\d+\.\d", user.workspace.results.headline.text())
    assert list(map(float, shown)) == pytest.approx(list(map(float, promised)), abs=1)


def follow(manual, link):
    manual.page.anchorClicked.emit(QUrl(link))
    return manual.shown.path.name


def test_f1_opens_the_topic_of_the_pane_and_links_work(user):
    user.example()
    user.workspace.method_panel.method.setFocus()
    user.press("F1")
    manual = user.session.manual
    assert manual.shown == Page("methods")
    assert follow(manual, "glossary.md") == "glossary.md" and "Radix" in manual.page.toPlainText()


@pytest.mark.parametrize(("code", "title"), [("id", "Panduan sepuluh menit"), ("ms", "Ten-minute walk-through")])
def test_the_help_follows_the_language(user, code, title):
    user.window.set_language(code)
    user.window.commands["walk-through"].trigger()
    manual = user.session.manual
    assert manual.contents.currentItem().text() == title and manual.page.toPlainText().startswith(title)


def test_an_english_page_leads_back_to_the_translation_at_the_right_heading(user):
    user.window.set_language("id")
    user.window.commands["help"].trigger()
    manual = user.session.manual
    assert follow(manual, "methods.md") == "methods.md"
    assert follow(manual, "data.md#about-the-figures") == "data.id.md"
    assert manual.page.cursorForPosition(QPoint(30, 8)).block().text() == "Keterangan data"
    manual.search.setText("kata sandi")
    entries = map(manual.contents.item, range(manual.contents.count()))
    assert [entry.text() for entry in entries if not entry.isHidden()] == ["Membuka berkas"]


def test_the_index_leads_to_the_other_language_and_back(user):
    user.window.commands["help"].trigger()
    manual = user.session.manual
    links = ["index.id.md", "notices.id.md", "index.md", "notices.md"]
    assert [follow(manual, link) for link in links] == links
