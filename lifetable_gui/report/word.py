"""A report as a Word document."""

import io
import re
from datetime import UTC, datetime
from typing import Any

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Cm, Pt, RGBColor

from lifetable_gui import language
from lifetable_gui.core.progress import Progress, unwatched
from lifetable_gui.language import tr
from lifetable_gui.report.blocks import Figure, Paragraph, Table, Title
from lifetable_gui.report.chart_painter import chart_png
from lifetable_gui.report.content import FEWEST_ROWS, Report, has_note, printable

_TEXT_WIDTH = 17.0  # cm
_ACCENT, _FAINT = RGBColor(0x0B, 0x4F, 0x7A), RGBColor(0x66, 0x66, 0x66)
_STYLES = {"body": "Normal", "lead": "Lead", "bullet": "List Bullet", "small": "Small"}
_MOST_UNBROKEN_ROWS = 28


def _element(tag: str, **attributes: str) -> Any:
    return OxmlElement(f"w:{tag}", {qn(f"w:{name}"): value for name, value in attributes.items()})


def _prepare(document: Document, report: Report) -> None:
    section = document.sections[0]
    section.page_width, section.page_height = Cm(21), Cm(29.7)
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Cm(2)
    styles: Any = document.styles
    styles["Normal"].font.name, styles["Normal"].font.size = "Arial", Pt(10)
    styles["Normal"].paragraph_format.space_after = Pt(6)
    styles["Normal"].element.get_or_add_rPr().append(_element("lang", val=language.current().code))
    for name, size in (("Lead", 12), ("Small", 8), ("Cell", 8), ("Figures", 8), ("Page foot", 8)):
        style = styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style, style.font.size, style.font.bold = styles["Normal"], Pt(size), name == "Lead"
        if name in ("Cell", "Figures"):
            style.paragraph_format.space_after = style.paragraph_format.space_before = Pt(1)
            style.paragraph_format.line_spacing = 1
    styles["Figures"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    styles["Page foot"].paragraph_format.tab_stops.add_tab_stop(Cm(_TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT)
    styles["Title"].font.size, styles["Caption"].font.bold = Pt(20), False
    for name in ("Title", "Heading 1", "Heading 2", "Small", "Caption", "Page foot"):
        styles[name].font.color.rgb = _ACCENT if name.startswith(("Title", "Heading")) else _FAINT

    footer = section.footer.paragraphs[0]
    footer.style = "Page foot"
    for part in re.split(
        "(NUMPAGES|PAGE)", report.footer + "\t" + tr("Page {number} of {total}", number="PAGE", total="NUMPAGES")
    ):
        if part in ("PAGE", "NUMPAGES"):
            field = _element("fldSimple", instr=part)
            field.append(footer.add_run("1").element)
            footer._p.append(field)
        else:
            footer.add_run(part)
    properties = document.core_properties
    properties.title, properties.author, properties.comments = (
        report.title[:255],
        report.author[:255],
        report.footer,
    )
    properties.created = properties.modified = datetime.now(UTC)


def _add_table(document: Document, table: Table, keeps_note: bool) -> None:
    rows = [table.header, *table.rows] if table.header else list(table.rows)
    sizes = [
        min(45, max(*map(len, cells[bool(table.header) :]), *map(len, cells[0].split()), 2)) + 1.6
        for cells in zip(*rows, strict=True)
    ]
    total = min(_TEXT_WIDTH, 0.3 * sum(sizes) + 1.5 * len(sizes))
    widths = [Cm(total * size / sum(sizes)) for size in sizes] if table.header else [Cm(4.5), Cm(_TEXT_WIDTH - 4.5)]
    grid: Any = document.add_table(0, len(widths), "Light Shading Accent 1" if table.header else None)
    grid.autofit = False
    margins = _element("tblCellMar")
    margins.extend(_element(side, w="45", type="dxa") for side in ("left", "right"))
    grid._tbl.tblPr.find(qn("w:tblLook")).addprevious(margins)
    for column, width in zip(grid.columns, widths, strict=True):
        column.width = width
    style_ids = [document.styles["Figures" if right else "Cell"].style_id for right in table.numeric]
    for index, texts in enumerate(rows):
        row = grid.add_row()
        is_header = bool(table.header) and index == 0
        is_subhead = index - 1 in table.subheads
        row._tr.get_or_add_trPr().extend(
            _element(flag) for flag in ["cantSplit"] * bool(table.header) + ["tblHeader"] * is_header
        )
        for column, (cell, text) in enumerate(zip(row.cells, texts, strict=True)):
            paragraph = cell.paragraphs[0]
            # By identifier: looking a style up by name for each of thousands of cells takes seconds.
            paragraph._p.style = style_ids[column]
            if index < 3 or is_subhead or index >= len(rows) - FEWEST_ROWS or len(rows) <= _MOST_UNBROKEN_ROWS:
                paragraph.paragraph_format.keep_with_next = True
            run = paragraph.add_run(printable(text))
            run.bold = is_header or is_subhead or (not table.header and column == 0)
            run.font.color.rgb = RGBColor(0x1A, 0x1A, 0x1A)
    # The last row is kept with this spacer, which could otherwise have a blank page to itself.
    document.add_paragraph(style="Cell").paragraph_format.keep_with_next = keeps_note


def render_word(report: Report, progress: Progress = unwatched) -> bytes:
    document = docx.Document()
    _prepare(document, report)
    document.add_heading(report.title, 0)
    document.add_paragraph(report.byline)
    for index, block in enumerate(report.blocks):
        progress(index / len(report.blocks))
        if isinstance(block, Title):
            document.add_heading(
                printable(block.text), block.level
            ).paragraph_format.page_break_before = block.new_page
        elif isinstance(block, Paragraph):
            paragraph = document.add_paragraph(printable(block.text), _STYLES[block.style])
            paragraph.paragraph_format.keep_with_next = isinstance(report.blocks[index - 1], Title)
        elif isinstance(block, Figure):
            holder = document.add_paragraph()
            holder.paragraph_format.keep_with_next = True
            picture = holder.add_run().add_picture(io.BytesIO(chart_png(block.chart)), Cm(_TEXT_WIDTH))
            picture._inline.docPr.set("descr", block.chart.y_title)
            document.add_paragraph(printable(block.caption), "Caption")
        elif block.rows:
            _add_table(document, block, has_note(report, index))
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()
