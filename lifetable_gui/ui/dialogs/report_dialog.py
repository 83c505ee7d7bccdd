"""The report, with a preview of its pages."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QRect, Qt, QTimer, Signal
from PySide6.QtGui import QPageSize, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QCheckBox, QDialog, QLineEdit, QWidget
from shiboken6 import isValid

from lifetable_gui.core.judging.comparison import compare
from lifetable_gui.core.notices import InputError
from lifetable_gui.core.progress import part_of
from lifetable_gui.document.batch import Outcome, work_through
from lifetable_gui.document.district.addresses import addresses_of
from lifetable_gui.document.district.survey import Survey, surveyed
from lifetable_gui.document.project import Credits
from lifetable_gui.language import tr
from lifetable_gui.report.content import Comparison, Report, describe
from lifetable_gui.report.district.overview import describe_places
from lifetable_gui.report.pdf import PAGE_HEIGHT, PAGE_WIDTH, Page, paint_page, set_pages
from lifetable_gui.report.saving import save_report
from lifetable_gui.ui.dialogs.manual import add_help_key
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.state.file_names import sources_of
from lifetable_gui.ui.state.places import settings
from lifetable_gui.ui.state.worker import Job, Urgency, Worker
from lifetable_gui.ui.widgets import prompts
from lifetable_gui.ui.widgets.controls import (
    Chooser,
    Form,
    button,
    column,
    fit_on_screen,
    holder,
    label,
    named,
    row,
    scrolling,
)

CHANNEL = "report"
_GAP = 12
_MOST_POPULATIONS = 200


def _has_places(document: Document) -> bool:
    addresses = addresses_of(document.project.populations, {})
    return len({(one.stratum, one.level) for one in addresses}) < len(addresses)


class Preview(QWidget):
    """The pages one below another. Only those in view are painted."""

    def __init__(self) -> None:
        super().__init__()
        self.pages: list[Page] = []

    def show_pages(self, pages: list[Page]) -> None:
        self.pages = pages
        self.setFixedHeight(self._page_area(len(pages)).top())
        self.update()

    def _page_area(self, number: int) -> QRect:
        width = self.width() - 2 * _GAP
        height = width * PAGE_HEIGHT // PAGE_WIDTH
        return QRect(_GAP, _GAP + number * (height + _GAP), width, height)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.show_pages(self.pages)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), Qt.GlobalColor.gray)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for number, page in enumerate(self.pages):
                if (area := self._page_area(number)).intersects(event.rect()):
                    painter.fillRect(area, Qt.GlobalColor.white)
                    painter.translate(area.topLeft())
                    paint_page(painter, page, area.width(), area.height())
                    painter.translate(-area.topLeft())


class ReportDialog(QDialog):
    saved = Signal(str)

    def __init__(
        self,
        parent: QWidget,
        worker: Worker,
        document: Document,
        selected: list[int],
        current: Outcome | None,
        compared: Comparison | None,
        is_comparing: bool = False,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Report"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._worker, self._document = worker, document
        self.report: Report | None = None
        # Kept from one preview to the next, so that typing a title fits nothing again.
        self._outcomes = {document.current: current} if current else {}
        self._comparisons = {document.current: compared} if compared else {}
        self._surveyed: tuple[list[Outcome], Survey] | None = None
        everyone = list(range(len(document.project.populations)))
        self._scopes = {"this": [document.current], "selected": selected, "all": everyone}
        has_places = _has_places(document)
        names = {
            "this": tr("This population"),
            "selected": tr("The {count} selected", count=len(selected)),
            "all": tr("All {count}", count=len(everyone)),
            "overview": tr("Overview of all places"),
        }
        self.scope = Chooser(
            {
                key: name
                for key, name in names.items()
                if key == "this"
                or (has_places if key == "overview" else 1 < len(self._scopes[key]) <= _MOST_POPULATIONS)
            }
        )
        # Whoever is looking at many places side by side wants the report on them.
        self.scope.show_key("overview" if is_comparing and len(selected) < 2 and has_places else "selected")
        form, credits = Form(stacked=True), document.project.credits
        self.fields = {
            name: QLineEdit(getattr(credits, name) or str(settings().value(f"report/{name}", "")))
            for name in ("title", "office", "author")
        }
        for field, name in zip(self.fields.values(), (tr("Title"), tr("Office"), tr("Author")), strict=True):
            form.add(name, field, tr("It is printed at the head of the report."))
        if len(everyone) > 1:
            form.add(
                tr("Populations"),
                self.scope,
                tr(
                    "The overview takes any number of populations; the full report takes up to {count}.",
                    count=_MOST_POPULATIONS,
                ),
            )
        self.with_comparison, self.status, self.preview = (
            QCheckBox(tr("Compare the methods")),
            label(),
            Preview(),
        )
        self.with_comparison.setChecked(compared is not None)
        named(
            self.with_comparison, self.with_comparison.text(), tr("Add the ranking from the Compare methods tab.")
        )
        self.with_checks = QCheckBox(tr("Check against models"))
        named(
            self.with_checks,
            self.with_checks.text(),
            tr("Add the completeness of the deaths, and which model family fits."),
        )
        self.with_pages = QCheckBox(tr("A page for each place"))
        named(self.with_pages, self.with_pages.text())
        formats = {".pdf": tr("Save as PDF…"), ".docx": tr("Save as Word…"), ".html": tr("Save as HTML…")}
        self.buttons = {
            suffix: button(text, partial(self._choose_file, suffix)) for suffix, text in formats.items()
        }
        self.buttons["print"] = button(tr("Print…"), self._print)
        self.buttons[".pdf"].setDefault(True)
        left = holder(
            column(
                form,
                self.with_comparison,
                self.with_checks,
                self.with_pages,
                self.status,
                None,
                *self.buttons.values(),
                button(tr("Close"), self.reject),
            )
        )
        left.setFixedWidth(34 * self.fontMetrics().horizontalAdvance("0"))
        self.area = scrolling(self.preview)
        self.area.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        named(self.area, tr("Preview"))
        self.setLayout(column(row(left, self.area), margin=10))
        fit_on_screen(self, 1060, 900)
        add_help_key(self, "results")

        self._pause = QTimer(self, singleShot=True, interval=250)
        self._pause.timeout.connect(self._prepare)
        for signal in (
            *(field.textEdited for field in self.fields.values()),
            self.scope.chosen,
            self.with_comparison.clicked,
            self.with_checks.clicked,
            self.with_pages.clicked,
        ):
            signal.connect(self._changed)
        self._waiting: Callable[[], None] | None = None
        worker.progressed.connect(self._progressed)
        self._prepare()

    def _changed(self) -> None:
        texts = {name: field.text() for name, field in self.fields.items()}
        self._document.edit(credits=Credits(**texts), typing="credits")
        for name in ("office", "author"):
            settings().setValue(f"report/{name}", texts[name])
        self.report = None
        self._worker.cancel(CHANNEL)
        self._pause.start()

    def _prepare(self) -> None:
        project, indexes, compared = (
            self._document.project,
            self._scopes.get(self.scope.key, []),
            self.with_comparison.isChecked(),
        )
        credits = Credits(**{name: field.text() for name, field in self.fields.items()})
        outcomes, comparisons = self._outcomes, self._comparisons
        is_overview, with_pages = self.scope.key == "overview", self.with_pages.isChecked()
        self.with_comparison.setVisible(not is_overview)
        self.with_checks.setVisible(not is_overview)
        with_checks = self.with_checks.isChecked()
        self.with_pages.setVisible(is_overview)

        def work_on_overview(job: Job) -> tuple[Report, list[Page]]:
            if self._surveyed is None:
                watch = part_of(job.progress, 0, 0.7)
                self._surveyed = surveyed(
                    project.populations, project.conventions, project.recipe, watch, project.populations
                )
            report = describe_places(*self._surveyed, credits, with_pages, part_of(job.progress, 0.7, 0.8))
            return report, set_pages(report, part_of(job.progress, 0.8, 1))

        def work(job: Job) -> tuple[Report, list[Page]]:
            for number, index in enumerate(indexes):
                watch = part_of(job.progress, 0.7 * number / len(indexes), 0.7 * (number + 1) / len(indexes))
                if index not in outcomes:
                    outcomes[index] = next(
                        work_through(
                            [project.populations[index]],
                            project.conventions,
                            project.recipe,
                            watch,
                            project.populations,
                        )
                    )
                if compared and index not in comparisons and (source := outcomes[index].source):
                    comparisons[index] = Comparison(
                        list(compare(source, project.recipe, project.criteria, watch)), project.criteria
                    )
            chosen = [outcomes[index] for index in indexes]
            if not any(outcome.result for outcome in chosen):
                raise InputError(*chosen[0].errors)
            report = describe(
                chosen,
                credits,
                {outcomes[at]: one for at, one in comparisons.items() if compared and at in outcomes},
                with_checks,
            )
            return report, set_pages(report, part_of(job.progress, 0.7, 1))

        self.status.setText(tr("Working…"))
        self._worker.submit(
            CHANNEL, Urgency.WAITED_FOR, work_on_overview if is_overview else work, self._show, self._failed
        )

    def _progressed(self, channel: str, share: float) -> None:
        if channel == CHANNEL:
            self.status.setText(f"{tr('Working…')} {share:.0%}")

    def _show(self, found: tuple[Report, list[Page]]) -> None:
        self.report, pages = found
        self.preview.show_pages(pages)
        self.status.setText(tr("Pages: {count:,.0f}", count=len(pages)))
        self._enable(True)
        action, self._waiting = self._waiting, None
        if action is not None:
            action()

    def _failed(self, failure: InputError) -> None:
        self._waiting = None
        self.preview.show_pages([])
        self.status.setText(str(failure.notices[0]))
        self._enable(False)

    def _enable(self, enabled: bool) -> None:
        for one in self.buttons.values():
            one.setEnabled(enabled)

    def _choose_file(self, suffix: str) -> None:
        if self.report is None:
            self._waiting = partial(self._choose_file, suffix)
        elif path := prompts.file_to_save(
            self,
            tr("Save the report"),
            self.report.title,
            {suffix: suffix[1:].upper()},
            sources_of(self._document.project),
        ):
            self.save_to(path)

    def save_to(self, path: Path) -> None:
        def done(_: None) -> None:
            if isValid(self):
                self.status.setText(tr("Saved {path}", path=path.name))
                self.saved.emit(str(path))

        if self.report is not None:
            prompts.run_task(self, self._worker, tr("Saving…"), partial(save_report, self.report, path), done)

    def _print(self) -> None:
        if self.report is None:
            self._waiting = self._print
            return
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        printer.setDocName(self.report.title)
        dialog = QPrintDialog(printer, self)
        dialog.setMinMax(1, len(self.preview.pages))
        if dialog.exec():
            self.print_on(printer)

    def print_on(self, printer: QPrinter) -> None:
        wanted = printer.pageRanges()
        pages = [
            page for number, page in enumerate(self.preview.pages, 1) if wanted.isEmpty() or wanted.contains(number)
        ]
        printer.setFullPage(True)
        painter = QPainter()
        if not painter.begin(printer):
            prompts.tell(self, tr("The printer could not be started."))
            return
        for number, page in enumerate(pages):
            if number:
                printer.newPage()
            paint_page(painter, page, printer.width(), printer.height())
        painter.end()

    def done(self, result: int) -> None:
        self._pause.stop()
        self._worker.cancel(CHANNEL)
        super().done(result)
