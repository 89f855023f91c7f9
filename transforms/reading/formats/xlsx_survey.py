"""A pass over the XML of an xlsx workbook, for what calamine does not tell.

Calamine gives an error or an unsaved formula as a blank and 85 % as 0.85, and it allocates the whole
rectangle of a sheet before it can be asked how large that is.
"""

import posixpath
import re
from collections.abc import Iterator
from functools import cache
from xml.etree import ElementTree
from zipfile import ZipFile

from transforms.reading import limits
from transforms.reading.formats.grid import UNCALCULATED
from transforms.reading.problems import RefusedError, error

PERCENT = "%"

_BUILT_IN_PERCENT_FORMATS = {"9", "10"}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_PREFIX = re.compile(rb"(</?)\w+:")
_ROW_OR_CELL = re.compile(rb"<(row|c)(?=[\s/>])([^>]*)>")
_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]*)(\d+)["']""")
_UNUSUAL_CELL = re.compile(rb'<c(?! r="[A-Z]+\d+")[\s/>]')
_FILLED_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]*(?<!/)>(?!</c>)')
_ERROR = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]*\st="e"[^>]*(?<!/)>(?:(?!</c>).)*?<v>([^<]*)', re.DOTALL)
_FORMULA = re.compile(
    rb'<c r="([A-Z]+)(\d+)"([^>]*)(?<!/)>\s*<f(?:\s[^>]*)?(?:/>|>[^<]*</f>)\s*(?:<v>([^<]*)</v>)?'
)
_SHARED_STRING = re.compile(rb'\st="s"[^>]*>\s*<v>(\d+)')
_SPARSE_CELLS = 2_000_000

_STRAY_CELL = error(
    "limit_exceeded",
    "The sheet is nearly empty but reaches as far as {corner}. Delete the cells far from the table.",
    "Лист почти пуст, но тянется до ячейки {corner}. Удалите ячейки вдали от таблицы.",
)


SpecialCells = dict[int, dict[int, str]]
"""Line to column to the text that stands in for the cell, or to PERCENT."""


@cache
def _column_index(letters: bytes) -> int:
    index = 0
    for letter in letters.upper():
        index = index * 26 + letter - ord("A") + 1
    return index - 1


def _column_letters(index: int) -> bytes:
    return (_column_letters(index // 26 - 1) if index >= 26 else b"") + bytes([ord("A") + index % 26])


class _Addresser:
    """Gives every cell its address as the first attribute. Some writers leave addresses out."""

    def __init__(self) -> None:
        self.line, self.column = 0, -1

    def __call__(self, tag: re.Match[bytes]) -> bytes:
        address = _ADDRESS.search(tag[2])
        if tag[1] == b"row":
            self.line, self.column = int(address[2]) if address else self.line + 1, -1
            return tag[0]
        self.column = _column_index(address[1][:4]) if address else self.column + 1
        line = int(address[2]) if address else self.line
        others = _ADDRESS.sub(b"", tag[2]).replace(b"'", b'"')
        return b'<c r="%s%d"%s>' % (_column_letters(self.column), line, others)


class WorkbookSurvey:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._parts = {name.replace("\\", "/").casefold(): name for name in archive.namelist()}
        workbook = self._tree("xl/workbook.xml")
        targets = {
            link.get("Id"): link.get("Target", "") for link in self._tree("xl/_rels/workbook.xml.rels")
        }
        self._sheet_parts = {
            sheet.get("name"): posixpath.normpath(posixpath.join("/xl", targets[link]))[1:]
            for sheet in workbook.iterfind("{*}sheets/{*}sheet")
            for attribute, link in sheet.items()
            if attribute.endswith("}id") and link in targets
        }
        # A library that cannot calculate saves 0 for each formula and asks to have them recalculated.
        settings = workbook.find("{*}calcPr")
        self._never_calculated = settings is not None and settings.get("fullCalcOnLoad") in ("1", "true")
        styles = b"|".join(b"%d" % style for style in self._percent_styles())
        pattern = rb'<c r="([A-Z]+)(\d+)"[^>]*\ss="(?:%s)"[^>]*(?<!/)>' % styles
        self._percent_cell = re.compile(pattern) if styles else None
        self._string_bytes = [
            len(string)
            for chunk in self._chunks("xl/sharedStrings.xml", b"si>")
            for string in re.split(rb"</si>|<si\s*/>", chunk)[:-1]
        ]

    def _tree(self, part: str) -> ElementTree.Element:
        name = self._parts[part.casefold()]
        # A tree takes some ten times the size of its text.
        limits.UNPACKED_BYTES.check(self._archive.getinfo(name).file_size * 10)
        return ElementTree.fromstring(self._archive.read(name))

    def _percent_styles(self) -> list[int]:
        if "xl/styles.xml" not in self._parts:
            return []
        styles = self._tree("xl/styles.xml")
        percent = _BUILT_IN_PERCENT_FORMATS | {
            number_format.get("numFmtId")
            for number_format in styles.iterfind("{*}numFmts/{*}numFmt")
            if is_percent_format(number_format.get("formatCode", ""))
        }
        formats = styles.iterfind("{*}cellXfs/{*}xf")
        return [index for index, style in enumerate(formats) if style.get("numFmtId") in percent]

    def _chunks(self, part: str, ending: bytes) -> Iterator[bytes]:
        """A part without namespace prefixes, cut after tags that end as given."""
        if part.casefold() not in self._parts:
            return
        rest, prefixed = b"", None
        with self._archive.open(self._parts[part.casefold()]) as stream:
            while chunk := stream.read(4 * limits.MIB):
                if prefixed is None:
                    prefixed = bool(re.search(rb"<\w+:(worksheet|sst)\b", chunk[:4096]))
                text, found, rest = (rest + chunk).rpartition(ending)
                if len(rest) > 32 * limits.MIB:
                    raise limits.CELL_CHARACTERS.refusal()
                yield _PREFIX.sub(rb"\1", text + found) if prefixed else text + found
        yield _PREFIX.sub(rb"\1", rest) if prefixed else rest

    def sheet(self, name: str) -> SpecialCells:
        """Refuses a sheet that would not fit in memory."""
        special: SpecialCells = {}
        addresser = _Addresser()
        columns: set[bytes] = set()
        last_line = filled = text_bytes = 0
        longest_string = max(self._string_bytes, default=0)
        if self._sheet_parts[name].casefold() not in self._parts:
            raise KeyError(name)
        for chunk in self._chunks(self._sheet_parts[name], b"row>"):
            if _UNUSUAL_CELL.search(chunk):
                chunk = _ROW_OR_CELL.sub(addresser, chunk)
            if cells := _FILLED_CELL.findall(chunk):
                letters, lines = zip(*cells, strict=True)
                columns.update(letters)
                last_line = max(last_line, *map(int, set(lines)))
                filled += len(cells)
                limits.SHEET_CELLS.check(filled)
            if longest_string > 200:  # calamine copies a shared string for every cell that has it
                text_bytes += sum(self._string_bytes[int(i)] for i in _SHARED_STRING.findall(chunk))
                limits.UNPACKED_BYTES.check(text_bytes)
            for column, line, text in self._special_cells(chunk):
                special.setdefault(int(line), {})[_column_index(column)] = text
        if columns:
            _check_extent(max(columns, key=_column_index), last_line, filled)
        return special

    def _special_cells(self, chunk: bytes) -> Iterator[tuple[bytes, bytes, str]]:
        if self._percent_cell:
            for letters, line in self._percent_cell.findall(chunk):
                yield letters, line, PERCENT
        if b't="e"' in chunk:
            for letters, line, code in _ERROR.findall(chunk):
                yield letters, line, code.decode() or "#N/A"
        if b"<f" in chunk:
            for letters, line, attributes, saved in _FORMULA.findall(chunk):
                if (not saved and b't="str"' not in attributes) or (saved == b"0" and self._never_calculated):
                    yield letters, line, UNCALCULATED + "="


def is_percent_format(code: str) -> bool:
    """Whether a number format multiplies by 100. A quoted percent sign does not."""
    return "%" in _LITERALS.sub("", code)


def _check_extent(last_column: bytes, last_line: int, filled: int) -> None:
    width = _column_index(last_column) + 1
    if width * last_line > max(_SPARSE_CELLS, 50 * filled):
        raise RefusedError(_STRAY_CELL.fill(corner=f"{last_column.decode()}{last_line}"))
    limits.COLUMNS.check(width)
    limits.SHEET_CELLS.check(width * last_line)
