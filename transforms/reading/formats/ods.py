"""OpenDocument spreadsheets.

The XML is streamed here because the libraries either expand a cell that is repeated a million times
before it can be refused, or hide percentages, errors and merged cells.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat
from zipfile import ZipFile

from transforms.reading import limits
from transforms.reading.formats.grid import DATE, UNCALCULATED, Row
from transforms.reading.formats.sheets import PASSWORD, Merges, SheetGrid, number_text, percent_text
from transforms.reading.problems import RefusedError

_CELLS = ("table:table-cell", "table:covered-table-cell")
_NOT_CONTENT = ("office:annotation", "table:shapes", "draw:frame", "draw:custom-shape", "table:dde-links")


@dataclass
class _Sheet:
    name: str
    hidden: bool
    runs: list[tuple[int, int, list[str]]] = field(default_factory=list)
    """First line, how many times the row repeats, and its cells."""
    merges: Merges = field(default_factory=dict)
    cells: int = 0
    refusal: RefusedError | None = None

    def rows(self) -> Iterator[Row]:
        if self.refusal:
            raise self.refusal
        for first, repeats, cells in self.runs:
            for line in range(first, first + repeats):
                yield Row(line, cells.copy())


class _Content:
    def __init__(self) -> None:
        self.finished: list[_Sheet] = []
        self._sheet = _Sheet("", hidden=False)
        self._hidden_styles: set[str] = set()
        self._style = ""
        self._ignoring = 0
        self._line = self._column = self._repeats = self._text_characters = 0
        self._row: list[str] = []
        self._cell: dict[str, str] = {}
        self._text: list[str] = []
        self._paragraphs = self._open_paragraphs = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if self._ignoring or tag in _NOT_CONTENT:
            self._ignoring += 1
        elif tag in _CELLS:
            self._cell, self._text, self._paragraphs = attributes, [], 0
        elif tag == "text:p":
            self._text += ["\n"] if self._paragraphs else []
            self._paragraphs += 1
            self._open_paragraphs += 1
        elif tag in ("text:s", "text:tab", "text:line-break"):
            self._text.append(" ")
        elif tag == "table:table-row":
            self._row, self._column = [], 0
            self._repeats = max(1, int(attributes.get("table:number-rows-repeated", 1)))
        elif tag == "table:table":
            hidden = attributes.get("table:style-name") in self._hidden_styles
            self._sheet, self._line = _Sheet(attributes.get("table:name", ""), hidden), 1
        elif tag == "style:style":
            self._style = attributes.get("style:name", "")
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def characters(self, text: str) -> None:
        if self._open_paragraphs and not self._ignoring:
            self._text.append(text)

    def end(self, tag: str) -> None:
        if self._ignoring:
            self._ignoring -= 1
        elif tag == "text:p":
            self._open_paragraphs -= 1
        elif tag == "table:table":
            self.finished.append(self._sheet)
        elif not self._sheet.refusal:
            try:
                if tag in _CELLS:
                    self._end_cell(covered=tag != _CELLS[0])
                elif tag == "table:table-row":
                    self._end_row()
            except RefusedError as refusal:
                self._sheet.refusal, self._sheet.runs = refusal, []

    def _end_cell(self, *, covered: bool) -> None:
        repeats = max(1, int(self._cell.get("table:number-columns-repeated", 1)))
        if not covered and (
            text := _cell_text(self._cell, "".join(self._text) if self._paragraphs else None)
        ):
            limits.COLUMNS.check(self._column + repeats, self._line)
            limits.CELL_CHARACTERS.check(len(text), self._line)
            self._row += [""] * (self._column - len(self._row)) + [text] * repeats
            if (height := int(self._cell.get("table:number-rows-spanned", 1))) > 1:
                self._sheet.merges.setdefault(self._line, []).append((self._column, self._line + height - 1))
        self._column += repeats

    def _end_row(self) -> None:
        if self._row:
            self._sheet.cells += len(self._row) * self._repeats
            self._text_characters += sum(map(len, self._row)) * self._repeats
            limits.SHEET_CELLS.check(self._sheet.cells)
            limits.UNPACKED_BYTES.check(self._text_characters)
            limits.ROWS.check(self._line + self._repeats)
            self._sheet.runs.append((self._line, self._repeats, self._row))
        self._line += self._repeats


def _cell_text(cell: dict[str, str], paragraphs: str | None) -> str:
    kind, shown = cell.get("office:value-type"), paragraphs or ""
    if cell.get("calcext:value-type") == "error":
        return shown if shown.startswith("#") else "#VALUE!"
    if kind in ("float", "currency", "percentage") and "office:value" in cell:
        number = float(cell["office:value"])
        return percent_text(number) if kind == "percentage" else number_text(number)
    if kind == "date":
        return DATE + cell.get("office:date-value", shown).removesuffix("T00:00:00")
    if kind == "time":
        return DATE + (shown or cell.get("office:time-value", ""))
    if kind == "boolean":
        return cell.get("office:boolean-value", shown).upper()
    if "table:formula" in cell and kind is None and paragraphs is None:
        return UNCALCULATED + "="
    return cell.get("office:string-value") or shown


def _no_entities(*_: object) -> None:
    raise ValueError("a spreadsheet declares no entities")


def ods_sheets(archive: ZipFile) -> Iterator[SheetGrid]:
    if "META-INF/manifest.xml" in archive.namelist():
        with archive.open("META-INF/manifest.xml") as manifest:
            if b"encryption-data" in manifest.read(limits.MIB):
                raise RefusedError(PASSWORD)
    content, parser = _Content(), expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = content.start, content.end
    parser.CharacterDataHandler, parser.EntityDeclHandler = content.characters, _no_entities
    with archive.open("content.xml") as stream:
        while chunk := stream.read(limits.MIB):
            parser.Parse(chunk)
            while content.finished:
                sheet = content.finished.pop(0)
                yield SheetGrid(sheet.name, sheet.hidden, sheet.rows(), sheet.merges)
    parser.Parse(b"", True)
