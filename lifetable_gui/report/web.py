"""A report as one HTML file that needs nothing else."""

from base64 import b64encode
from html import escape

from lifetable_gui import language
from lifetable_gui.core.progress import Progress, unwatched
from lifetable_gui.report.blocks import Block, Figure, Paragraph, Title
from lifetable_gui.report.chart_painter import chart_svg
from lifetable_gui.report.content import Report, printable

_STYLE = """
body { font: 15px/1.45 Arial, "Liberation Sans", sans-serif; color: #1a1a1a; background: #fff; max-width: 56em;
       margin: 2em auto; padding: 0 1em; }
h1, h2, h3 { color: #0b4f7a; break-after: avoid; } h1 { margin-bottom: .1em; }
header { border-bottom: 1px solid #0b4f7a; }
header p, .small, figcaption, footer { color: #666; } .small, figcaption, footer { font-size: 85%; }
.lead { font-size: 120%; font-weight: bold; } .bullet { display: list-item; margin: .3em 0 .3em 1.5em; }
table { border-collapse: collapse; margin: 1em 0; font-size: 90%; font-variant-numeric: tabular-nums; }
th, td { padding: .15em .6em; text-align: left; vertical-align: top; white-space: pre-line; }
.n { text-align: right; } td.n { white-space: nowrap; }
thead th { position: sticky; top: 0; background: #fff; border-block: 1px solid #0b4f7a; }
thead + tbody tr:nth-child(even) { background: #f0f4f8; } tr, figure { break-inside: avoid; }
figure { margin: 1.5em 0; } img { width: 100%; } footer { margin-top: 2em; }
@media print { .new-page { break-before: page; } body { margin: 0; padding: 0; }
               table { font-size: 7.5pt; } th, td { padding-inline: .35em; } }
@page { @bottom-right { content: counter(page) " / " counter(pages); } }
"""


def _text(text: str) -> str:
    return escape(printable(text))


def _block(block: Block) -> str:
    if isinstance(block, Title):
        tag = f"h{block.level + 1}"
        return f"<{tag}{' class=new-page' * block.new_page}>{_text(block.text)}</{tag}>"
    if isinstance(block, Paragraph):
        return f'<p class="{block.style}">{_text(block.text)}</p>'
    if isinstance(block, Figure):
        image = f'<img alt="{_text(block.chart.y_title)}" src="data:image/svg+xml;base64,{b64encode(chart_svg(block.chart)).decode()}">'
        return f"<figure>{image}<figcaption>{_text(block.caption)}</figcaption></figure>"

    def row(cells: tuple[str, ...], headers: int) -> str:
        tags = ["th" if index < headers else "td" for index in range(len(cells))]
        parts = zip(tags, block.numeric, cells, strict=True)
        return (
            "<tr>"
            + "".join(f"<{tag}{' class=n' * right}>{_text(cell)}</{tag}>" for tag, right, cell in parts)
            + "</tr>\n"
        )

    head = f"<thead>{row(block.header, len(block.header))}</thead>" if block.header else ""
    body = (row(cells, not block.header or at in block.subheads) for at, cells in enumerate(block.rows))
    return f"<table>{head}<tbody>{''.join(body)}</tbody></table>"


def render_html(report: Report, progress: Progress = unwatched) -> bytes:
    parts = [
        f'<!DOCTYPE html>\n<html lang="{language.current().code}"><head><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{_text(report.title)}</title><style>{_STYLE}</style></head><body>",
        f"<header><h1>{_text(report.title)}</h1><p>{_text(report.byline)}</p></header>",
    ]
    for index, block in enumerate(report.blocks):
        progress(index / len(report.blocks))
        parts.append(_block(block))
    return "\n".join([*parts, f"<footer>{_text(report.footer)}</footer></body></html>\n"]).encode()
