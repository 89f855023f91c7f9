"""A Word document with the page, styles and tables of the annex."""

from collections.abc import Iterable, Sequence
from functools import cache
from io import BytesIO
from pathlib import Path
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from data_contracts.text import Language, Text
from emreg.explain.typesetting import Piece, Pieces, as_text, joined
from emreg.explain.working import Part, Step
from emreg.reports.annex import markup
from emreg.reports.output.grid import Grid, cell_text
from emreg.reports.output.notation import said
from emreg.reports.subjects import Subject

_FONT = "Times New Roman"
_TEXT_WIDTH_MM = 175
_WORKING_MM = (54, 74, 47)
_WORKING_HEADS = (
    Text("Quantity", "Величина"),
    Text("Formula and value", "Формула и значение"),
    Text("Basis", "Основание"),
)
_LONGEST_ON_ONE_LINE = 42
# Each style's size, and its space before and after, in points. Normal is the text of the tables.
_STYLES = {
    "Normal": (9, 1, 1),
    "Body Text": (11, 3, 4),
    "Title": (17, 0, 10),
    "Heading 1": (13, 16, 4),
    "Heading 2": (11, 10, 2),
    "Footer": (8, 0, 0),
}


def _add(parent: Any, tag: str, **attributes: str) -> Any:
    element = OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})
    parent.append(element)
    return element


@cache
def _blank(language: Language) -> bytes:
    """An A4 document with our styles alone. The library's hundreds of others are slow to read and write."""
    document = docx.Document()
    for name, (size, before, after) in _STYLES.items():
        style = document.styles[name]
        style.element.get_or_add_rPr().clear()  # the template's theme fonts would win over ours
        style.font.name, style.font.size, style.font.color.rgb = _FONT, Pt(size), RGBColor(0, 0, 0)
        style.font.bold = name.startswith(("Title", "Heading"))
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1
        _add(style.element.rPr, "w:lang", val="ru-RU" if language == "ru" else "en-GB")
    for style in list(document.styles):
        if style.element.get(qn("w:type")) == "table" and style.name not in ("Normal Table", "Table Grid"):
            style.delete()
    for key, relation in list(document.part.rels.items()):
        if relation.reltype.endswith("stylesWithEffects"):
            del document.part.rels[key]
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = map(Mm, (22, 13, 18, 20))
    content = BytesIO()
    document.save(content)
    return content.getvalue()


class Annex:
    def __init__(self, subject: Subject, title: Text) -> None:
        self._language = subject.language
        self._document = docx.Document(BytesIO(_blank(self._language)))
        properties = self._document.core_properties
        properties.title, properties.author, properties.comments = title.say(self._language), "", ""
        properties.created = properties.modified = subject.run["finished_at"]
        footer = self._document.sections[0].footer.paragraphs[0]
        footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        footer.add_run(subject.stamp.then(Text("· page", "· стр.")).say(self._language) + "\u00a0")
        _add(_add(footer._p, "w:fldSimple", instr="PAGE"), "w:r")
        self._body = [markup.paragraph([Piece(title.say(self._language))], style="Title")]

    def save(self, path: Path) -> None:
        page_setup = self._document.element.body.sectPr
        for block in self._body:
            page_setup.addprevious(parse_xml(block.replace(">", f" {nsdecls('w')}>", 1)))
        self._document.save(str(path))

    def heading(self, text: Text | str, level: int) -> None:
        words = " ".join(said(text, self._language, 300).split())
        self._body.append(markup.paragraph([Piece(words)], style=f"Heading{level}"))

    def paragraph(self, text: Text | str, *, bold: bool = False, leads: bool = False) -> None:
        words = [Piece(said(text, self._language))]
        self._body.append(markup.paragraph(words, style="BodyText", bold=bold, leads=leads))

    def grid(self, grid: Grid) -> None:
        if not grid.rows:
            self.paragraph(grid.empty)
            return
        grid = grid.without_blank_columns()
        weights = [{"text": 4.6, "code": 2.0}.get(heading.kind, 3.2) for heading in grid.headings]
        rows = [
            markup.row(
                markup.cell(
                    [Piece(cell_text(value, heading.kind, self._language))],
                    bold=bold,
                    align="right" if heading.numeric else "",
                )
                for value, heading in zip(row, grid.headings, strict=True)
            )
            for part, bold in ((grid.rows, False), (grid.totals, True))
            for row in part
        ]
        widths_mm = [_TEXT_WIDTH_MM * weight / sum(weights) for weight in weights]
        self._table([heading.title for heading in grid.headings], widths_mm, rows)
        self._body += [markup.paragraph([Piece(said(note, self._language))]) for note in grid.all_notes]

    def working(self, parts: Iterable[Part]) -> None:
        rows = []
        for part in parts:
            title = joined(filter(None, ([Piece(part.title)], part.outcome)), ": ")
            band = markup.cell(title, bold=True, leads=True, shade="F2F2F2", span=len(_WORKING_MM))
            rows.append(markup.row([band]))
            for step in part.steps:
                texts = [Piece(step.title)], _equation(step), [Piece("\n".join(step.basis))]
                rows.append(markup.row(map(markup.cell, texts)))
        self._table(_WORKING_HEADS, _WORKING_MM, rows)

    def _table(self, heads: Sequence[Text], widths_mm: Sequence[float], rows: Sequence[str]) -> None:
        cells = (
            markup.cell(
                [Piece(head.say(self._language))], align="center", leads=True, shade="E3E3E3", size_pt=8
            )
            for head in heads
        )
        self._body.append(markup.table(widths_mm, [markup.row(cells, repeats=True), *rows]))


def _equation(step: Step) -> Pieces:
    whole = joined(step.forms, " = ")
    if len(step.forms) < 4 or len(as_text(whole)) <= _LONGEST_ON_ONE_LINE:
        return whole
    return [*joined(step.forms[:2], " = "), Piece(" =\n= "), *joined(step.forms[2:], " = ")]
