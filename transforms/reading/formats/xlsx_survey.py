"""A pass over the XML of an xlsx workbook, for what calamine does not tell.

Calamine gives an error or an unsaved formula as a blank and 85 % as 0.85, and it allocates the whole
rectangle of a sheet before it can be asked how large that is.
"""

import posixpath
import re
from collections.abc import Iterator
from functools import cache, cached_property, lru_cache
from xml.etree import ElementTree

from transforms.reading import limits
from transforms.reading.formats.grid import UNCALCULATED, UNSUPPORTED
from transforms.reading.formats.xlsx_package import USUAL_PART_BYTES, Links, Package
from transforms.reading.problems import RefusedError, error

PERCENT = "%"

_BUILT_IN_PERCENT_FORMATS = {"9", "10"}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_MAY_HAVE_PERCENT = re.compile(rb"""numFmtId\s*=\s*["'](?:9|10)["']|numFmt\s""")
_ROW_OR_CELL = re.compile(rb"<(row|c)(?=[\s/>])([^>]*)>")
_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]*)(\d+)["']""")
_UNUSUAL_CELL = re.compile(rb'<c(?! r="[A-Z]+\d+")[\s/>]')
# Up to ZZ999 a sheet is within every limit.
_FAR_OR_UNUSUAL_CELL = re.compile(rb'<c(?! r="[A-Z][A-Z]?[0-9]{1,3}")[\s/>]')
_FILLED_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]*(?<!/)>(?!</c>)')
_ERROR = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]*\st="e"[^>]*(?<!/)>(?:(?!</c>).)*?<v>([^<]*)', re.DOTALL)
_FORMULA = re.compile(
    rb'<c r="([A-Z]+)(\d+)"([^>]*)(?<!/)>\s*<f(?:\s[^>]*)?(?:/>|>[^<]*</f>)\s*(?:<v>([^<]*)</v>)?'
)
_SHARED_STRING = re.compile(rb'\st="s"[^>]*>\s*<v>(\d+)')
_SHORTEST_SHARED_CELL_BYTES = len('<c t="s"><v>0</v></c>')
_SPARSE_CELLS = 2_000_000
_PLAIN_BYTES, _FEW_STRINGS_BYTES = 2**17, 2**13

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


def _contents(listed: bytes) -> tuple[list[tuple[str | None, str]], bool]:
    """The name and the link of each sheet, and whether the formulas were never calculated."""
    workbook = ElementTree.fromstring(listed)
    if workbook.tag.rpartition("}")[2] != "workbook":
        raise RefusedError(UNSUPPORTED)
    sheets = [
        (sheet.get("name"), link)
        for sheet in workbook.iterfind("{*}sheets/{*}sheet")
        for attribute, link in sheet.items()
        if attribute.endswith("}id")
    ]
    # A library that cannot calculate saves 0 for each formula and asks to have them recalculated.
    settings = workbook.find("{*}calcPr")
    return sheets, settings is not None and settings.get("fullCalcOnLoad") in ("1", "true")


_usual_contents = lru_cache(maxsize=256)(_contents)


class WorkbookSurvey:
    def __init__(self, package: Package, main: str) -> None:
        self._package = package
        listed = package.read(main)
        sheets, self._never_calculated = (_usual_contents if len(listed) < USUAL_PART_BYTES else _contents)(
            listed
        )
        links = package.links(main)
        self._sheet_parts = {name: links[link][1] for name, link in sheets if link in links}
        self.renamed: dict[str, str] = {}
        """The parts that calamine looks for under a fixed name, by that name, where they have another."""
        self._strings, styles = (self._shared_part(kind, main, links) for kind in ("sharedStrings", "styles"))
        self._percent_cell = _percent_cell(package.read(styles)) if styles in package else None

    def _shared_part(self, kind: str, main: str, links: Links) -> str:
        usual = posixpath.join(posixpath.dirname(main), f"{kind}.xml")
        linked = next((to for its_kind, to in links.values() if its_kind == kind), "")
        if usual.casefold() in self._package or linked not in self._package:
            return usual.casefold()
        self.renamed[usual] = linked
        return linked

    @cached_property
    def _string_bytes(self) -> list[int]:
        return [
            len(string)
            for chunk in self._package.chunks(self._strings, b"si>")
            for string in re.split(rb"</si>|<si\s*/>", chunk)[:-1]
        ]

    @cached_property
    def longest_string_bytes(self) -> int:
        """No shared string is longer."""
        size_bytes = self._package.size_bytes(self._strings)
        return size_bytes if size_bytes < _FEW_STRINGS_BYTES else max(self._string_bytes, default=size_bytes)

    def size_bytes(self, name: str) -> int:
        return self._package.size_bytes(self._sheet_parts[name])

    def is_plain(self, name: str) -> bool:
        """Whether the sheet is small, and `sheet` would neither refuse it nor find a special cell."""
        part = self._sheet_parts[name]
        if self._package.size_bytes(part) > _PLAIN_BYTES or self._may_swell(part):
            return False
        text = self._package.unprefixed(part)
        return not (
            _FAR_OR_UNUSUAL_CELL.search(text) or b"<mergeCell" in text or any(self._special_cells(text))
        )

    def _may_swell(self, part: str) -> bool:
        """Calamine copies a shared string for every cell that has it."""
        most_cells = self._package.size_bytes(part) // _SHORTEST_SHARED_CELL_BYTES
        if most_cells * self._package.size_bytes(self._strings) <= limits.UNPACKED_BYTES.most:
            return False
        return max(self._string_bytes, default=0) > 200

    def sheet(self, name: str) -> SpecialCells:
        """Refuses a sheet that would not fit in memory."""
        special: SpecialCells = {}
        addresser = _Addresser()
        columns: set[bytes] = set()
        last_line = filled = text_bytes = 0
        part = self._sheet_parts[name]
        may_swell, is_short = self._may_swell(part), self._package.size_bytes(part) < limits.MIB
        for chunk in self._package.chunks(part, b"row>"):
            if not is_short or _FAR_OR_UNUSUAL_CELL.search(chunk):
                if _UNUSUAL_CELL.search(chunk):
                    chunk = _ROW_OR_CELL.sub(addresser, chunk)
                if cells := _FILLED_CELL.findall(chunk):
                    letters, lines = zip(*cells, strict=True)
                    columns.update(letters)
                    last_line = max(last_line, *map(int, set(lines)))
                    filled += len(cells)
                    limits.SHEET_CELLS.check(filled)
            if may_swell:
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
                yield (
                    letters,
                    line,
                    code.decode() if code.startswith(b"#") and code.endswith((b"!", b"?")) else "#N/A",
                )
        if b"<f" in chunk:
            for letters, line, attributes, saved in _FORMULA.findall(chunk):
                if (not saved and b't="str"' not in attributes) or (saved == b"0" and self._never_calculated):
                    yield letters, line, UNCALCULATED + "="


def _percent_cell(styles: bytes) -> re.Pattern[bytes] | None:
    """What finds the cells that are formatted as percentages, if any can be."""
    if not _MAY_HAVE_PERCENT.search(styles):
        return None
    tree = ElementTree.fromstring(styles)
    percent = _BUILT_IN_PERCENT_FORMATS | {
        number_format.get("numFmtId")
        for number_format in tree.iterfind("{*}numFmts/{*}numFmt")
        if is_percent_format(number_format.get("formatCode", ""))
    }
    formats = tree.iterfind("{*}cellXfs/{*}xf")
    found = b"|".join(b"%d" % i for i, style in enumerate(formats) if style.get("numFmtId") in percent)
    return re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]*\ss="(?:%s)"[^>]*(?<!/)>' % found) if found else None


def is_percent_format(code: str) -> bool:
    """Whether a number format multiplies by 100. A quoted percent sign does not."""
    return "%" in _LITERALS.sub("", code)


def _check_extent(last_column: bytes, last_line: int, filled: int) -> None:
    width = _column_index(last_column) + 1
    if width * last_line > max(_SPARSE_CELLS, 50 * filled):
        raise RefusedError(_STRAY_CELL.fill(corner=f"{last_column.decode()}{last_line}"))
    limits.COLUMNS.check(width)
    limits.SHEET_CELLS.check(width * last_line)
