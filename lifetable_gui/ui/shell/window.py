"""The main window's shell: menus, start screen and status bar. It imports nothing that is slow to load."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QSize, Qt, QTimer
from PySide6.QtGui import QAction, QActionGroup, QCloseEvent, QDragEnterEvent, QDropEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QStackedWidget

from lifetable_gui import language
from lifetable_gui.document.examples import EXAMPLES, Example
from lifetable_gui.language import LANGUAGES, tr
from lifetable_gui.ui.shell.loading import Steps, import_the_rest, prepare_qt
from lifetable_gui.ui.shell.menus import ENTRIES, MENUS, TOOL_BAR, Entry
from lifetable_gui.ui.shell.start_screen import StartScreen
from lifetable_gui.ui.state.places import recent_files, settings
from lifetable_gui.ui.state.worker import Urgency, Worker
from lifetable_gui.ui.widgets.appearance import THEMES, apply_language, apply_theme
from lifetable_gui.ui.widgets.controls import shown, tip
from lifetable_gui.ui.widgets.icons import icon
from lifetable_gui.ui.widgets.prompts import tell_failure

if TYPE_CHECKING:
    from lifetable_gui.ui.shell.session import Session

_ICON_SIZE = 18


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.worker = Worker(self)
        self.session: Session | None = None
        self.commands: dict[str, QAction] = {}
        self._waiting: list[Callable[[Session], object]] = []
        self._may_close = False
        self._steps = Steps(self)
        self._pages = QStackedWidget()
        self.setCentralWidget(self._pages)
        self.setAcceptDrops(True)
        self.setWindowTitle("Lifetable")
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self._tool_bar = self.addToolBar("")
        self._tool_bar.setMovable(False)
        self._tool_bar.setIconSize(QSize(_ICON_SIZE, _ICON_SIZE))
        self._tool_bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.statusBar()
        self._build_menus()
        self.start_screen = self._new_start_screen()
        self.refresh()
        saved = settings().value("geometry")
        if not (isinstance(saved, QByteArray) and self.restoreGeometry(saved)):
            self.resize(QSize(1500, 900).boundedTo(self.screen().availableSize()))
            if self.screen().availableSize().width() <= 1500:
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def start(self, path: Path | None = None) -> None:
        """Load the rest of the application, offer any unsaved work from a crash, and open `path`."""
        self._waiting.insert(0, lambda session: session.begin(path))
        # After the first paint, which would otherwise share the interpreter with the imports.
        QTimer.singleShot(30, self, lambda: self._steps.take(prepare_qt(), self._import))

    def _import(self) -> None:
        self.worker.submit(
            "start",
            Urgency.WAITED_FOR,
            lambda _: import_the_rest(),
            lambda _: self._steps.take(self._build_session(), self._begin),
            partial(tell_failure, self),
        )

    def _build_session(self) -> Iterator[None]:
        from lifetable_gui.ui.shell.session import Session
        from lifetable_gui.ui.state.document import Document
        from lifetable_gui.ui.workspace import Workspace

        document, menus = Document(self), self._submenus
        workspace = Workspace(document, self.worker, self.commands)
        yield from workspace.build()
        self.session = Session(self, self.worker, self.commands, self.refresh, document, workspace)
        self._pages.addWidget(workspace)
        if menus is not self._submenus:  # the language or the theme has changed meanwhile
            self._rebuild()

    def _begin(self) -> None:
        assert self.session is not None
        self.statusBar().clearMessage()
        while self._waiting:
            self._waiting.pop(0)(self.session)

    def when_ready(self, action: Callable[["Session"], object]) -> None:
        if self.session is None:
            self.statusBar().showMessage(tr("Starting…"))
            self._waiting.append(action)
        else:
            action(self.session)

    def trigger(self, key: str) -> None:
        if self.session is not None:
            self.session.finish_typing()
        self.when_ready(ENTRIES[key].run)

    def open_file(self, path: Path) -> None:
        self.when_ready(lambda session: session.opening.open(path))

    def open_example(self, example: Example) -> None:
        self.when_ready(lambda session: session.opening.example(example))

    def refresh(self) -> None:
        """Show the start screen or the workspace, the title, and which commands apply."""
        document = self.session and self.session.document
        has_table = bool(document and document.project.populations)
        history = {"undo": document and document.history.canUndo(), "redo": document and document.history.canRedo()}
        for key, action in self.commands.items():
            entry = ENTRIES[key]
            applies = entry.applies is None or (self.session is not None and entry.applies(self.session))
            action.setEnabled(bool(history.get(key, applies and (has_table or not entry.needs_table))))
        self._offer_expand_all(bool(document and len(document.project.populations) > 1))
        self._tool_bar.setVisible(has_table)
        if self.session and has_table:
            self._pages.setCurrentWidget(self.session.workspace)
        elif self._pages.currentWidget() is not self.start_screen:
            self._replace_start_screen()
        name = document.path.name.replace("[*]", "[*][*]") if document and document.path else tr("Untitled")
        self.setWindowTitle(f"{name}[*] – Lifetable" if has_table else "Lifetable[*]")
        self.setWindowModified(bool(document and document.is_modified))

    def _new_start_screen(self) -> StartScreen:
        screen = StartScreen(self.trigger, self._submenus["examples"], self.open_file)
        self._pages.addWidget(screen)
        self._pages.setCurrentWidget(screen)
        screen.buttons["example"].setFocus()
        return screen

    def _replace_start_screen(self) -> None:
        old, self.start_screen = self.start_screen, self._new_start_screen()
        self._pages.removeWidget(old)
        old.deleteLater()

    def _build_menus(self) -> None:
        for old in self.menuBar().findChildren(QMenu, options=Qt.FindChildOption.FindDirectChildrenOnly):
            old.deleteLater()
        self.menuBar().clear()
        self._tool_bar.clear()
        titles = {
            "examples": tr("Examples"),
            "recent": tr("Recent files"),
            "language": tr("Language"),
            "theme": tr("Theme"),
        }
        self._submenus: dict[str, QMenu] = {}
        for title, entries in MENUS.items():
            menu = self.menuBar().addMenu(tr(title))
            for entry in entries:
                if entry is None:
                    menu.addSeparator()
                elif isinstance(entry, str):
                    self._submenus[entry] = menu.addMenu(titles[entry])
                    self._submenus[entry].setToolTipsVisible(True)
                else:
                    self.commands[entry.key] = self._command(menu, entry)
        self._fill_tool_bar()
        for example in EXAMPLES:
            self._submenus["examples"].addAction(tr(example.title), partial(self.open_example, example)).setToolTip(
                tip(tr(example.source))
            )
        self._submenus["recent"].aboutToShow.connect(self._list_recent)
        names = {code: one.name for code, one in LANGUAGES.items()}
        self._add_choices("language", names, language.current().code, self.set_language)
        self._add_choices("theme", THEMES, str(settings().value("theme", "system")), self.set_theme)

    def _fill_tool_bar(self) -> None:
        for group in TOOL_BAR:
            if self._tool_bar.actions():
                self._tool_bar.addSeparator()
            for key, picture in group.items():
                action = self.commands[key]
                action.setIcon(icon(picture, _ICON_SIZE))
                action.setIconVisibleInMenu(False)
                action.setToolTip(f"{action.text()} ({action.shortcut().toString()})")
                self._tool_bar.addAction(action)
        for key in ("undo", "redo"):  # their arrows need no words, and a narrow window keeps Report in sight
            self.commands[key].setPriority(QAction.Priority.LowPriority)

    def _offer_expand_all(self, has_several: bool) -> None:
        action = self.commands["expand-all"]
        if not has_several:
            self._tool_bar.removeAction(action)
        elif action not in self._tool_bar.actions():
            self._tool_bar.insertAction(self.commands["export-plot"], action)

    def _command(self, menu: QMenu, entry: Entry) -> QAction:
        action = menu.addAction(tr(entry.text), partial(self.trigger, entry.key))
        also = {"redo": ["Ctrl+Shift+Z"], "insert-rows": ["Ctrl+="]}.get(entry.key, [])
        action.setShortcuts([QKeySequence(keys) for keys in (entry.shortcut, *also) if keys])
        return action

    def _add_choices(
        self, key: str, choices: Mapping[str, str], current: str, choose: Callable[[str], None]
    ) -> None:
        group = QActionGroup(self._submenus[key])
        for value, text in choices.items():
            action = group.addAction(self._submenus[key].addAction(shown(text), partial(choose, value)))
            action.setCheckable(True)
            action.setChecked(value == current)

    def _list_recent(self) -> None:
        menu = self._submenus["recent"]
        menu.clear()
        for path in recent_files():
            menu.addAction(path.name.replace("&", "&&"), partial(self.open_file, path)).setToolTip(tip(str(path)))
        if menu.isEmpty():
            menu.addAction(tr("None")).setEnabled(False)

    def set_language(self, code: str) -> None:
        settings().setValue("language", code)
        apply_language(code)
        self._rebuild()

    def set_theme(self, theme: str) -> None:
        settings().setValue("theme", theme)
        apply_theme(theme)
        self._rebuild()

    def _rebuild(self) -> None:
        self.statusBar().clearMessage()
        self._build_menus()
        self._replace_start_screen()
        if self.session is not None:
            self._pages.removeWidget(self.session.workspace)
            self.session.rebuild()
            self._pages.addWidget(self.session.workspace)
        self.refresh()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        # Later, so that a dialog does not hold up the program that the files were dragged from.
        QTimer.singleShot(0, self, lambda: self.when_ready(lambda session: session.opening.open_all(paths)))

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.session is not None and not self._may_close:
            self.session.finish_typing()
            if self.session.document.is_modified:
                event.ignore()
                self.session.saving.when_safe(lambda: QTimer.singleShot(0, self, self.close_now))
                return
        settings().setValue("geometry", self.saveGeometry())
        self._steps.stop()
        self.worker.shut_down()
        if self.session is not None:
            self.session.end()
        event.accept()

    def close_now(self) -> None:
        """Without asking about unsaved changes."""
        self._may_close = True
        self.close()
