"""Reading the reports back with other libraries than those that wrote them."""

import re
import zipfile
from xml.etree import ElementTree

import openpyxl

_WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def cells(path, sheet):
    """The rows under the headings, down to the notes."""
    page = openpyxl.load_workbook(path)[sheet]
    first = page[page.freeze_panes].row
    merged = {area.min_row for area in page.merged_cells.ranges}
    rows = (row for row in page.iter_rows(min_row=first) if row[0].row not in merged)
    return [row for row in rows if any(cell.value is not None for cell in row)]


def values(path, sheet):
    return [[cell.value for cell in row] for row in cells(path, sheet)]


def sheet_text(path, sheet):
    rows = openpyxl.load_workbook(path)[sheet].iter_rows(values_only=True)
    return "\n".join(value for row in rows for value in row if isinstance(value, str))


def document_text(path):
    """A paragraph a line, with ^ before a power."""
    with zipfile.ZipFile(path) as archive:
        body = ElementTree.fromstring(archive.read("word/document.xml"))

    def text(run):
        raised = run.find(f".//{_WORD}vertAlign[@{_WORD}val='superscript']") is not None
        return "^" * raised + "".join(" " if part.tag.endswith("}br") else part.text or "" for part in run)

    lines = ("".join(map(text, paragraph.iter(f"{_WORD}r"))) for paragraph in body.iter(f"{_WORD}p"))
    return re.sub("= =", "=", "\n".join(lines)).replace("\u00a0", " ")
