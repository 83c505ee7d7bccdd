"""The menus and the tool bar. They exist before the session does, so each entry is a function of the session."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from lifetable_gui.language import Phrase, phrase

if TYPE_CHECKING:
    from lifetable_gui.ui.shell.session import Session


@dataclass(frozen=True)
class Entry:
    key: str
    text: Phrase
    run: Callable[["Session"], object]
    shortcut: str = ""
    needs_table: bool = True
    applies: Callable[["Session"], bool] | None = None  # where having a table is not enough


def _always(key: str, text: Phrase, run: Callable[["Session"], object], shortcut: str = "") -> Entry:
    return Entry(key, text, run, shortcut, needs_table=False)


ENQUIRIES = {
    "children": phrase("New table of children ever born"),
    "orphans": phrase("New table of parents alive"),
    "censuses": phrase("New table of two censuses"),
    "model": phrase("New model life table"),
}
# A string is the place of a submenu that the window fills, and None a separator.
MENUS: dict[Phrase, tuple[Entry | str | None, ...]] = {
    phrase("&File"): (
        _always("new-table", phrase("New table"), lambda s: s.tables.add_blank(), "Ctrl+N"),
        *(
            _always(f"new-{key}", title, lambda s, key=key: s.tables.add_enquiry(key))  # type: ignore[misc]
            for key, title in ENQUIRIES.items()
        ),
        None,
        _always("open", phrase("Open…"), lambda s: s.opening.choose(), "Ctrl+O"),
        _always("import", phrase("Open with options…"), lambda s: s.opening.choose(ask=True), "Ctrl+Shift+O"),
        _always("register", phrase("Open a register of individuals…"), lambda s: s.opening.choose_register()),
        _always("paste-table", phrase("Paste as a new table"), lambda s: s.opening.paste(), "Ctrl+Shift+V"),
        "examples",
        "recent",
        None,
        Entry("save", phrase("Save project"), lambda s: s.saving.save(), "Ctrl+S"),
        Entry("save-as", phrase("Save project as…"), lambda s: s.saving.save(rename=True), "Ctrl+Shift+S"),
        Entry("close", phrase("Close project"), lambda s: s.saving.close_project(), "Ctrl+W"),
        None,
        Entry("export", phrase("Export table…"), lambda s: s.exports.table(), "Ctrl+E"),
        Entry("export-abridged", phrase("Export abridged table…"), lambda s: s.exports.table(complete=False)),
        Entry("expand-all", phrase("Expand all…"), lambda s: s.exports.everything(), "Ctrl+Shift+E"),
        Entry("export-plot", phrase("Save plot…"), lambda s: s.exports.plot(), "Ctrl+G"),
        Entry("report", phrase("Report…"), lambda s: s.exports.report(), "Ctrl+P"),
        _always(
            "blank-workbook", phrase("Save a blank workbook to fill in…"), lambda s: s.exports.blank_workbook()
        ),
        None,
        _always("quit", phrase("Quit"), lambda s: s.window.close(), "Ctrl+Q"),
    ),
    phrase("&Edit"): (
        _always("undo", phrase("Undo"), lambda s: s.document.history.undo(), "Ctrl+Z"),
        _always("redo", phrase("Redo"), lambda s: s.document.history.redo(), "Ctrl+Y"),
        None,
        Entry("cut", phrase("Cut"), lambda s: s.workspace.editor.cut(), "Ctrl+X"),
        Entry("copy", phrase("Copy"), lambda s: s.workspace.copy(), "Ctrl+C"),
        Entry("copy-latex", phrase("Copy the result as LaTeX"), lambda s: s.workspace.copy_latex()),
        _always("paste", phrase("Paste"), lambda s: s.paste(), "Ctrl+V"),
        Entry("fill-down", phrase("Fill down"), lambda s: s.workspace.editor.fill_down(), "Ctrl+D"),
        None,
        Entry("insert-rows", phrase("Insert rows"), lambda s: s.workspace.editor.insert_rows(), "Ctrl++"),
        Entry("delete-rows", phrase("Delete rows"), lambda s: s.workspace.editor.delete_rows(), "Ctrl+-"),
        Entry("column", phrase("What this column holds…"), lambda s: s.workspace.editor.choose_role(), "Ctrl+L"),
        Entry("ages", phrase("Usual age groups…"), lambda s: s.workspace.editor.choose_ages(), "Ctrl+T"),
    ),
    phrase("&Populations"): (
        Entry("describe", phrase("Describe the selected…"), lambda s: s.tables.describe(), "Ctrl+I"),
        Entry("country", phrase("Choose the country…"), lambda s: s.workspace.data.choose_country()),
        Entry("add-population", phrase("Add the population…"), lambda s: s.opening.add_population()),
        Entry(
            "add-children",
            phrase("Add children ever born"),
            lambda s: s.tables.add_children(),
            applies=lambda s: s.tables.can_add_children(),
        ),
        Entry(
            "check-completeness",
            phrase("Check the completeness of the deaths"),
            lambda s: s.workspace.show_estimate("completeness"),
            applies=lambda s: s.document.population is not None and s.document.population.has_counts,
        ),
        Entry(
            "see-reading",
            phrase("See how the file was read…"),
            lambda s: s.opening.importing.show_reading(),
            applies=lambda s: s.opening.importing.has_reading(),
        ),
        Entry("duplicate", phrase("Duplicate"), lambda s: s.tables.duplicate()),
        Entry("remove", phrase("Remove the selected"), lambda s: s.tables.remove()),
        Entry(
            "pool", phrase("Pool the selected"), lambda s: s.tables.pool(), applies=lambda s: s.tables.can_pool()
        ),
        Entry(
            "pool-with",
            phrase("Pool with others…"),
            lambda s: s.tables.pool_with(),
            applies=lambda s: s.tables.can_pool(),
        ),
        None,
        Entry(
            "smooth",
            phrase("Smooth as a small place"),
            lambda s: s.tables.smooth(),
            applies=lambda s: s.tables.can_smooth(),
        ),
        Entry(
            "correct-open-group",
            phrase("Correct the open group"),
            lambda s: s.tables.correct_open_group(),
            applies=lambda s: s.tables.can_correct_open_group(),
        ),
        Entry("regroup", phrase("Abridge these single ages"), lambda s: s.tables.regroup()),
        Entry(
            "as-reference", phrase("Use these single ages as the reference"), lambda s: s.tables.use_as_reference()
        ),
        Entry("open-reference", phrase("Open a reference table…"), lambda s: s.opening.choose_reference()),
    ),
    phrase("&View"): (
        Entry("tab-results", phrase("Results"), lambda s: s.workspace.show_tab(0), "Ctrl+1"),
        Entry("tab-methods", phrase("Compare methods"), lambda s: s.workspace.show_tab(1), "Ctrl+2"),
        Entry("tab-populations", phrase("Compare populations"), lambda s: s.workspace.show_tab(2), "Ctrl+3"),
        Entry("tab-estimates", phrase("Estimates"), lambda s: s.workspace.show_tab(3), "Ctrl+6"),
        None,
        Entry("only-plot", phrase("Only the plot"), lambda s: s.workspace.tabs.toggle_fill("plot"), "Ctrl+4"),
        Entry("only-table", phrase("Only the table"), lambda s: s.workspace.tabs.toggle_fill("table"), "Ctrl+5"),
        Entry("next-pane", phrase("Next pane"), lambda s: s.workspace.focus_next_pane(), "F6"),
        None,
        "language",
        "theme",
    ),
    phrase("&Help"): (
        _always("help", phrase("Manual"), lambda s: s.show_help(), "F1"),
        _always("walk-through", phrase("Ten-minute walk-through"), lambda s: s.show_help("walk-through")),
        _always("glossary", phrase("Glossary"), lambda s: s.show_help("glossary")),
        _always("about", phrase("About Lifetable"), lambda s: s.show_about()),
    ),
}
ENTRIES = {entry.key: entry for entries in MENUS.values() for entry in entries if isinstance(entry, Entry)}
# In groups: each command's key, and its icon.
TOOL_BAR = (
    {"new-table": "file-plus", "open": "folder-open", "save": "save"},
    {"undo": "undo-2", "redo": "redo-2"},
    {"export": "file-spreadsheet", "expand-all": "layers", "export-plot": "image-down", "report": "file-text"},
)
