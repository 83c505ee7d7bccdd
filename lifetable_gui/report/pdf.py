"""A report set on A4 pages, for a PDF file, the preview and the printer."""

import math
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QBuffer, QLineF, QMarginsF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPageSize, QPainter, QPdfWriter, QPen

from lifetable_gui.core.progress import Progress, part_of, unwatched
from lifetable_gui.language import tr
from lifetable_gui.report.blocks import Figure, Paragraph, Table, Title
from lifetable_gui.report.chart_painter import HEIGHT, WIDTH, paint_chart
from lifetable_gui.report.charts import Chart
from lifetable_gui.report.content import FEWEST_ROWS, Report, has_note, printable
from lifetable_gui.report.typesetting import ACCENT, FAINT, INK, font, need_qt, wrapped

PAGE_WIDTH, PAGE_HEIGHT = 5950, 8420
_LEFT, _TOP, _BOTTOM = (PAGE_WIDTH - WIDTH) / 2, 560, PAGE_HEIGHT - 640
_PADDING = 42
_ROW_GAPS = (20, 14, 8, 2)  # the usual one, and the tighter ones that may save a page
_NOTE_ROOM, _SMALLEST_TYPE = 570, 5
_PARAGRAPH_STYLES = {"body": (10, False), "lead": (12, True), "bullet": (9.5, False), "small": (8, False)}
_LEFT_ALIGNED = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT_ALIGNED = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter

Page = list[Callable[[QPainter], None]]


def _text(box: QRectF, text: str, face: QFont, colour: QColor, right: bool, painter: QPainter) -> None:
    painter.setFont(face)
    painter.setPen(colour)
    painter.drawText(box, (_RIGHT_ALIGNED if right else _LEFT_ALIGNED) | Qt.TextFlag.TextDontClip, text)


def _rule(line: QLineF, painter: QPainter) -> None:
    painter.setPen(QPen(ACCENT, 6))
    painter.drawLine(line)


def _stripe(box: QRectF, painter: QPainter) -> None:
    painter.fillRect(box, QColor("#F0F4F8"))


def _chart(chart: Chart, top: float, painter: QPainter) -> None:
    painter.translate(_LEFT, top)
    paint_chart(painter, chart)
    painter.translate(-_LEFT, -top)


class _Typesetter:
    def __init__(self) -> None:
        self.pages: list[Page] = [[]]
        self.y: float = _TOP

    def new_page(self) -> None:
        if self.pages[-1]:
            self.pages.append([])
        self.y = _TOP

    def need(self, height: float) -> bool:
        """Turn the page if this much does not fit, and say whether it was turned."""
        if turned := self.y + height > _BOTTOM:
            self.new_page()
        return turned

    def write(self, text: str, face: QFont, colour: QColor = INK, indent: float = 0, after: float = 60) -> None:
        step = 1.35 * face.pixelSize()
        lines = wrapped(printable(text), face, WIDTH - indent)
        self.need(min(len(lines), 4) * step)
        if indent:
            self.pages[-1].append(
                partial(_text, QRectF(_LEFT + 30, self.y, indent, step), "•", face, colour, False)
            )
        for line in lines:
            self.need(step)
            self.pages[-1].append(
                partial(_text, QRectF(_LEFT + indent, self.y, WIDTH, step), line, face, colour, False)
            )
            self.y += step
        self.y += after

    def rule(self, width: float = WIDTH) -> None:
        self.pages[-1].append(partial(_rule, QLineF(_LEFT, self.y, _LEFT + width, self.y)))

    def title(self, title: Title, room_after: float) -> None:
        if title.new_page:
            self.new_page()
        self.need(350 + room_after)
        self.y += 110 * (self.y > _TOP)
        self.write(title.text, font(16 if title.level == 1 else 12.5, True), ACCENT)

    def figure(self, figure: Figure) -> None:
        self.need(HEIGHT + 450)
        self.pages[-1].append(partial(_chart, figure.chart, self.y + 60))
        self.y += HEIGHT + 100
        self.write(figure.caption, font(8.5), FAINT, after=110)

    def table(self, table: Table, room_after: float) -> None:
        size = _type_size(table)
        plain, bold = font(size), font(size, True)
        widths = _column_widths(table, plain, bold)
        faces = [plain if table.header or column else bold for column in range(len(widths))]
        row_faces = [[bold] * len(faces) if at in table.subheads else faces for at in range(len(table.rows))]
        rows = [list(map(_lines, row, own, widths)) for row, own in zip(table.rows, row_faces, strict=True)]
        self.need(_room_for(table) + room_after)
        top = self.y
        self._header(table, widths, bold)
        lines = [min(max(map(len, cells)), 10) for cells in rows]
        gap = _row_gap(lines, size, self.y, _TOP + self.y - top, room_after) if table.header else _ROW_GAPS[0]
        heights = [_row_height(count, size, gap) for count in lines]
        if table.header and len(rows) > 2 * FEWEST_ROWS and (end := sum(heights[-FEWEST_ROWS:])) < PAGE_HEIGHT / 2:
            heights[-FEWEST_ROWS] = end + room_after
        for index, (cells, height) in enumerate(zip(rows, heights, strict=True)):
            if self.need(height * (1 + 2 * (index in table.subheads and height < _NOTE_ROOM))):
                self._header(table, widths, bold)
            self._row(
                cells, row_faces[index], widths, table, striped=bool(table.header) and index % 2 == 1, gap=gap
            )
        if table.header:
            self.rule(sum(widths))
        self.y += 130

    def _header(self, table: Table, widths: list[float], bold: QFont) -> None:
        if table.header:
            self.rule(sum(widths))
            cells = [_lines(text, bold, width) for text, width in zip(table.header, widths, strict=True)]
            self._row(cells, [bold] * len(cells), widths, table, striped=False)
            self.rule(sum(widths))

    def _row(
        self,
        cells: list[list[str]],
        faces: list[QFont],
        widths: list[float],
        table: Table,
        striped: bool,
        gap: float = _ROW_GAPS[0],
    ) -> None:
        step, lines = 1.25 * faces[0].pixelSize(), max(map(len, cells))
        if striped:
            self.pages[-1].append(partial(_stripe, QRectF(_LEFT, self.y, sum(widths), lines * step + gap)))
        self.y += gap / 2
        for line in range(lines):
            if line:
                self.need(step)
            x = _LEFT
            for cell, face, width, right in zip(cells, faces, widths, table.numeric, strict=True):
                if line < len(cell) and cell[line]:
                    box = QRectF(x + _PADDING, self.y, width - 2 * _PADDING, step)
                    self.pages[-1].append(partial(_text, box, cell[line], face, INK, right))
                x += width
            self.y += step
        self.y += gap / 2


def _type_size(table: Table) -> float:
    """Smaller than usual where a wide typeface or long figures would otherwise break a figure in two."""
    usual = 9 if len(table.numeric) < 7 else 8.5 if len(table.numeric) < 11 else 7.5
    if not table.header or not table.rows:
        return usual
    wanted = _wanted_widths(table, font(usual), font(usual, True))
    needed = sum(
        width if numeric else min(width, 700) for width, numeric in zip(wanted, table.numeric, strict=True)
    )
    padding = (2 * _PADDING + 6) * len(wanted)
    fitting = math.floor(10 * usual * (WIDTH - padding) / max(1, needed - padding)) / 10
    return max(_SMALLEST_TYPE, min(usual, fitting))


def _row_height(lines: int, size: float, gap: float = _ROW_GAPS[0]) -> float:
    return lines * 12.5 * size + gap


def _row_gap(lines: list[int], size: float, start: float, restart: float, room_after: float) -> float:
    """The widest that takes no more pages than the tightest. Rows begin at `start`, and on later pages at `restart`."""

    def pages(gap: float) -> int:
        y, count = start, 1
        for height in (*(_row_height(one, size, gap) for one in lines), room_after):
            if y + height > _BOTTOM:
                y, count = restart, count + 1
            y += height
        return count

    return min(_ROW_GAPS, key=pages)


def _room_for(table: Table) -> float:
    """A short table stays on one page; a long one needs a few rows before it may break."""
    rows = len(table.rows) if table.header and len(table.rows) <= 28 else 5
    return (rows + 2) * _row_height(1, _type_size(table))


def _lines(text: str, face: QFont, width: float) -> list[str]:
    text, room = printable(text), width - 2 * _PADDING
    return (
        [text]
        if "\n" not in text and QFontMetricsF(face).horizontalAdvance(text) <= room
        else wrapped(text, face, room)
    )


def _wanted_widths(table: Table, plain: QFont, bold: QFont) -> list[float]:
    heavy = QFontMetricsF(bold)
    wanted = []
    for column, cells in enumerate(zip(*table.rows, strict=True)):
        metrics = QFontMetricsF(plain) if table.header or column else heavy
        words = table.header[column].split() if table.header else []
        longest = sorted(cells, key=len)[-5:]
        wanted.append(
            2 * _PADDING + 6 + max([*map(metrics.horizontalAdvance, longest), *map(heavy.horizontalAdvance, words)])
        )
    return wanted


def _column_widths(table: Table, plain: QFont, bold: QFont) -> list[float]:
    """Figures never wrap. Columns of text share what is left, and spare room is spread evenly."""
    heavy, wanted = QFontMetricsF(bold), _wanted_widths(table, plain, bold)
    if not table.header:
        return [min(wanted[0] + 80, WIDTH / 3), WIDTH - min(wanted[0] + 80, WIDTH / 3)]
    unbroken = [
        max(width, 2 * _PADDING + 6 + heavy.horizontalAdvance(title))
        for width, title in zip(wanted, table.header, strict=True)
    ]
    wanted = unbroken if sum(unbroken) <= WIDTH else wanted
    spare = WIDTH - sum(wanted)
    if spare >= 0:
        return [width + min(spare / len(wanted), 400) for width in wanted]
    textual = sum(
        width for width, numeric in zip(wanted, table.numeric, strict=True) if not numeric and width > 600
    )
    if textual + spare < 600:
        return [width * WIDTH / sum(wanted) for width in wanted]
    return [
        w if numeric or w <= 600 else w * (1 + spare / textual)
        for w, numeric in zip(wanted, table.numeric, strict=True)
    ]


def set_pages(report: Report, progress: Progress = unwatched) -> list[Page]:
    need_qt()
    setter = _Typesetter()
    setter.write(report.title, font(20, True), ACCENT, after=20)
    setter.write(report.byline, font(10), FAINT)
    setter.rule()
    setter.y += 60
    for index, block in enumerate(report.blocks):
        progress(index / len(report.blocks))
        if isinstance(block, Title):
            # A title stays with the table that it introduces, even across a sentence between them.
            tables = [
                _room_for(one) + _NOTE_ROOM * has_note(report, at)
                for at, one in enumerate(report.blocks[index + 1 : index + 3], index + 1)
                if isinstance(one, Table)
            ]
            setter.title(block, 450 + sum(tables[:1]))
        elif isinstance(block, Paragraph):
            colour = FAINT if block.style == "small" else INK
            setter.write(block.text, font(*_PARAGRAPH_STYLES[block.style]), colour, 150 * (block.style == "bullet"))
        elif isinstance(block, Figure):
            setter.figure(block)
        elif block.rows:
            setter.table(block, _NOTE_ROOM * has_note(report, index))
    foot = QRectF(_LEFT, _BOTTOM + 150, WIDTH, 120)
    for number, page in enumerate(setter.pages, 1):
        place = tr("Page {number} of {total}", number=number, total=len(setter.pages))
        page += [
            partial(_text, foot, text, font(8), FAINT, right)
            for text, right in ((report.footer, False), (place, True))
        ]
    return setter.pages


def paint_page(painter: QPainter, page: Page, width: float, height: float) -> None:
    """As large as fits in that many of the device's pixels."""
    scale = min(width / PAGE_WIDTH, height / PAGE_HEIGHT)
    painter.save()
    painter.scale(scale, scale)
    for draw in page:
        draw(painter)
    painter.restore()


def render_pdf(report: Report, progress: Progress = unwatched) -> bytes:
    pages = set_pages(report, part_of(progress, 0, 0.4))
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    writer.setResolution(720)
    writer.setTitle(report.title)
    writer.setAuthor(report.author)
    writer.setCreator(report.footer)
    with QPainter(writer) as painter:
        for number, page in enumerate(pages):
            progress(0.4 + 0.6 * number / len(pages))
            if number:
                writer.newPage()
            paint_page(painter, page, PAGE_WIDTH, PAGE_HEIGHT)
    return bytes(buffer.data().data())
