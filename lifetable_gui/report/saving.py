"""Saving a report in the format of its file's extension."""

from pathlib import Path

from lifetable_gui.core.progress import Progress, unwatched
from lifetable_gui.report.content import Report
from lifetable_gui.report.pdf import render_pdf
from lifetable_gui.report.web import render_html
from lifetable_gui.report.word import render_word
from lifetable_gui.writing.atomic import write_bytes
from lifetable_gui.writing.export import format_of

RENDERERS = {".pdf": render_pdf, ".docx": render_word, ".html": render_html}


def save_report(report: Report, path: Path, progress: Progress = unwatched) -> None:
    write_bytes(path, RENDERERS[format_of(path, tuple(RENDERERS))](report, progress))
