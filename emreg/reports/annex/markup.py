"""Paragraphs and tables as Word's own XML. Building them cell by cell through python-docx takes seconds."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import groupby
from typing import Any
from xml.sax.saxutils import escape

from docx.shared import Mm

from emreg.explain.typesetting import Pieces
from emreg.reports.output.notation import plain

_LONGEST = 2000
_SCRIPTS = {"index": "subscript", "power": "superscript"}
_TEXT = '<w:t xml:space="preserve">'


def _set(name: str, value: object) -> str:
    return f'<w:{name} w:val="{value}"/>' if value else ""


def paragraph(
    pieces: Pieces,
    *,
    style: str = "",
    bold: bool = False,
    leads: bool = False,
    align: str = "",
    size_pt: int = 0,
) -> str:
    """One that `leads` stays on the page of what follows it."""
    runs = []
    for place, group in groupby((piece for piece in pieces if piece.text), key=lambda piece: piece.place):
        text = escape(plain("".join(piece.text for piece in group), _LONGEST))
        font = "<w:b/>" * bold + _set("sz", 2 * size_pt) + _set("vertAlign", _SCRIPTS.get(place))
        lines = f"</w:t><w:br/>{_TEXT}".join(text.split("\n"))
        runs.append(f"<w:r><w:rPr>{font}</w:rPr>{_TEXT}{lines}</w:t></w:r>")
    layout = _set("pStyle", style) + "<w:keepNext/>" * leads + _set("jc", align)
    return f"<w:p><w:pPr>{layout}</w:pPr>{''.join(runs)}</w:p>"


def cell(pieces: Pieces, **layout: Any) -> str:
    return _cell(tuple(pieces), **layout)


# Titles and citations repeat from row to row.
@lru_cache(maxsize=8192)
def _cell(pieces: Pieces, *, shade: str = "", span: int = 0, **of_paragraph: Any) -> str:
    shading = f'<w:shd w:val="clear" w:color="auto" w:fill="{shade}"/>' * bool(shade)
    return (
        f"<w:tc><w:tcPr>{_set('gridSpan', span)}{shading}</w:tcPr>{paragraph(pieces, **of_paragraph)}</w:tc>"
    )


def row(cells: Iterable[str], *, repeats: bool = False) -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * repeats}</w:trPr>{''.join(cells)}</w:tr>"


def table(widths_mm: Sequence[float], rows: Iterable[str]) -> str:
    twips = [Mm(width).twips for width in widths_mm]
    layout = f'<w:tblStyle w:val="TableGrid"/><w:tblW w:w="{sum(twips)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in twips)
    return f"<w:tbl><w:tblPr>{layout}</w:tblPr><w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
