"""A Word document with the page, styles and tables of the annex."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import Path

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor
from docx.table import Table, _Cell, _Row
from docx.text.paragraph import Paragraph

from data_contracts.text import Text
from emreg.reports.annex.typesetting import Piece, Pieces
from emreg.reports.annex.working import Part
from emreg.reports.output.grid import Grid, cell_text
from emreg.reports.output.notation import plain, said
from emreg.reports.subjects import Subject

_FONT = "Times New Roman"
_TEXT_WIDTH_MM = 175
_WORKING_MM = (54, 74, 47)
_WORKING_HEADS = (
    Text("Quantity", "Величина"),
    Text("Formula and value", "Формула и значение"),
    Text("Basis", "Основание"),
)
_LONGEST = 2000


def _add(parent: object, tag: str, **attributes: str) -> object:
    element = OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})
    parent.append(element)  # type: ignore[attr-defined]
    return element


class Annex:
    def __init__(self, subject: Subject, title: Text) -> None:
        self._language = subject.language
        self._document = docx.Document()
        properties = self._document.core_properties
        properties.title, properties.author, properties.comments = title.say(self._language), "", ""
        properties.created = properties.modified = subject.run["finished_at"]
        self._set_styles()
        page = self._document.sections[0]
        page.page_width, page.page_height = Mm(210), Mm(297)
        page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = (
            Mm(22),
            Mm(13),
            Mm(18),
            Mm(20),
        )
        footer = page.footer.paragraphs[0]
        footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        footer.add_run(subject.stamp.then(Text("· page", "· стр.")).say(self._language) + "\u00a0")
        _add(_add(footer._p, "w:fldSimple", instr="PAGE"), "w:r")
        self._document.add_heading(title.say(self._language), 0)

    def _set_styles(self) -> None:
        # Normal is the text of the tables, which are nearly all of the document.
        for name, size, before, after in (
            ("Normal", 9, 1, 1), ("Body Text", 11, 3, 4), ("Title", 17, 0, 10), ("Heading 1", 13, 16, 4),
            ("Heading 2", 11, 10, 2), ("Footer", 8, 0, 0),
        ):  # fmt: skip
            style = self._document.styles[name]
            style.element.get_or_add_rPr().clear()  # the template's theme fonts would win over ours
            style.font.name, style.font.size, style.font.color.rgb = _FONT, Pt(size), RGBColor(0, 0, 0)
            style.font.bold = name.startswith(("Title", "Heading"))
            layout = style.paragraph_format
            layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1
            _add(style.element.rPr, "w:lang", val="ru-RU" if self._language == "ru" else "en-GB")

    def save(self, path: Path) -> None:
        self._document.save(str(path))

    def heading(self, text: Text | str, level: int) -> None:
        self._document.add_heading(" ".join(said(text, self._language, 300).split()), level)

    def paragraph(self, text: Text | str, *, bold: bool = False, leads: bool = False) -> None:
        paragraph = self._document.add_paragraph(style="Body Text")
        paragraph.add_run(said(text, self._language, _LONGEST)).bold = bold or None
        paragraph.paragraph_format.keep_with_next = leads or None

    def grid(self, grid: Grid) -> None:
        if not grid.rows:
            self.paragraph(grid.empty)
            return
        grid = grid.without_blank_columns()
        weights = [{"text": 4.6, "code": 2.0}.get(heading.kind, 3.2) for heading in grid.headings]
        widths = [_TEXT_WIDTH_MM * weight / sum(weights) for weight in weights]
        table = self._table([heading.title for heading in grid.headings], widths)
        for rows, bold in ((grid.rows, False), (grid.totals, True)):
            for row in rows:
                for cell, value, heading in zip(self._row(table).cells, row, grid.headings, strict=True):
                    paragraph = _fill(
                        cell, [Piece(cell_text(value, heading.kind, self._language))], bold=bold
                    )
                    if heading.numeric:
                        paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        for note in grid.all_notes:
            self._document.add_paragraph(said(note, self._language))

    def working(self, parts: Iterable[Part]) -> None:
        table = self._table(_WORKING_HEADS, _WORKING_MM)
        for part in (part for part in parts if part.steps):
            row = self._row(table)
            first, *others = row.cells
            # Cell.merge walks the whole table each time.
            for other in others:
                row._tr.remove(other._tc)
            first.width, first._tc.grid_span = Mm(_TEXT_WIDTH_MM), len(_WORKING_MM)
            _shade(first, "F2F2F2")
            _fill(first, [Piece(part.title)], bold=True).paragraph_format.keep_with_next = True
            for step in part.steps:
                texts = [Piece(step.title)], step.working, [Piece(step.basis)]
                for cell, pieces in zip(self._row(table).cells, texts, strict=True):
                    _fill(cell, pieces, bold=step.final)

    def _table(self, heads: Sequence[Text], widths_mm: Sequence[float]) -> Table:
        table = self._document.add_table(0, len(heads), "Table Grid")
        table.autofit = False
        for column, width in zip(table.columns, widths_mm, strict=True):
            column.width = Mm(width)
        row = self._row(table)
        _add(row._tr.trPr, "w:tblHeader")
        for cell, head in zip(row.cells, heads, strict=True):
            _shade(cell, "E3E3E3")
            paragraph = _fill(cell, [Piece(head.say(self._language))])
            paragraph.runs[0].font.size = Pt(8)
            paragraph.alignment, paragraph.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
        return table

    @staticmethod
    def _row(table: Table) -> _Row:
        row: _Row = table.add_row()
        _add(row._tr.get_or_add_trPr(), "w:cantSplit")
        return row


def _shade(cell: _Cell, colour: str) -> None:
    _add(cell._tc.get_or_add_tcPr(), "w:shd", val="clear", color="auto", fill=colour)


def _fill(cell: _Cell, pieces: Pieces, *, bold: bool = False) -> Paragraph:
    paragraph = cell.paragraphs[0]
    for place, group in groupby((piece for piece in pieces if piece.text), key=lambda piece: piece.place):
        run = paragraph.add_run(plain("".join(piece.text for piece in group), _LONGEST))
        if bold:
            run.bold = True
        if place == "index":
            run.font.subscript = True
        elif place == "power":
            run.font.superscript = True
    return paragraph
