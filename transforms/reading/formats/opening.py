"""Choosing the reader by what a file holds, since a CSV is often saved as .xls and the other way round."""

import io
import re
import stat
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import BinaryIO

from transforms.inbox.entries import Content
from transforms.reading import limits
from transforms.reading.formats.delimited import DelimitedGrid
from transforms.reading.formats.encodings import wide_encoding
from transforms.reading.formats.grid import DAMAGED, UNSUPPORTED, Grid, parsing
from transforms.reading.problems import RefusedError, error

TEXT_SUFFIXES = (".csv", ".tsv", ".tab", ".txt")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
SUFFIXES = (*TEXT_SUFFIXES, ".parquet", ".parq", ".pq", *WORKBOOK_SUFFIXES)

_ZIP, _OLE, _PARQUET = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"PAR1"
_ENCRYPTED_PARQUET = b"PARE"
# Excel 2 to 4, and later records that a program has written with no container.
_BARE_XLS = (b"\t\0\4\0", b"\t\2\6\0", b"\t\4\6\0", b"\t\x08\x08\0", b"\t\x08\x10\0")
_WORKBOOKS = (_ZIP, _OLE, *_BARE_XLS)
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_MARKUP = re.compile(rb"(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table|meta|head|body)", re.IGNORECASE)

_WEB_PAGE = error(
    "unrecognised_file",
    "Whatever its name says, this is a web page or XML. Open it in a spreadsheet and save it as xlsx.",
    "Несмотря на имя, это веб-страница или XML. Откройте файл в Excel и сохраните как xlsx.",
)
EMPTY = error("empty_file", "The file is empty. Save it again.", "Файл пуст. Сохраните его заново.")
_BROKEN_LINK = error(
    "unreadable_file",
    "This is a link to a file that does not exist. Mend or remove it.",
    "Это ссылка на несуществующий файл. Исправьте или удалите её.",
)


def open_grids(content: Content, *, ahead: bool = True) -> Iterator[Grid]:
    """The grids of a file or a dataset. Each must be read before the next is asked for.

    To read a workbook's small sheets `ahead` is quicker, unless most of them will be passed over.
    """
    if isinstance(content, Path):
        yield from _of_file(content, ahead)
    elif isinstance(content, bytes):
        yield _grid(io.BytesIO(content), content[:1024], named_as_text=False)
    else:
        from transforms.reading.formats.dataset import dataset_grid

        yield dataset_grid(content)


def _of_file(path: Path, ahead: bool) -> Iterator[Grid]:
    if path.suffix.casefold() not in SUFFIXES:
        raise RefusedError(UNSUPPORTED)
    try:
        status = path.stat()
    except OSError:
        if path.is_symlink() and not path.exists():
            raise RefusedError(_BROKEN_LINK) from None
        raise
    if not stat.S_ISREG(status.st_mode):
        raise RefusedError(UNSUPPORTED)
    limits.FILE_BYTES.check(status.st_size)
    with path.open("rb") as stream:
        start = stream.read(1024)
        if start.startswith(_WORKBOOKS):
            limits.WORKBOOK_BYTES.check(status.st_size)
            yield from _sheets(start + stream.read(), ahead)
        else:
            yield _grid(stream, start, named_as_text=path.suffix.casefold() in TEXT_SUFFIXES)


def is_plain_text(content: Content) -> bool:
    """Whether no parser of workbooks or Parquet would be given the file."""
    if not isinstance(content, Path):
        return False
    with content.open("rb") as stream:
        return not stream.read(4).startswith((*_WORKBOOKS, _PARQUET, _ENCRYPTED_PARQUET))


def _grid(stream: BinaryIO, start: bytes, *, named_as_text: bool) -> Grid:
    if not start:
        raise RefusedError(EMPTY)
    if start.startswith(_PARQUET):
        from transforms.reading.formats.parquet import ParquetGrid, Source

        return ParquetGrid([Source(lambda: nullcontext(stream))])
    if start.startswith(_ENCRYPTED_PARQUET) and not named_as_text:
        from transforms.reading.formats.parquet_file import UNREADABLE_KIND

        raise RefusedError(UNREADABLE_KIND)
    if _MARKUP.match(start):
        raise RefusedError(_WEB_PAGE)
    if not start.strip(b"\0"):
        raise RefusedError(DAMAGED)
    # Fixed-width exports pad cells with zero bytes.
    is_binary = len(_CONTROL.findall(start.replace(b"\0", b""))) > len(start) // 30
    if start.startswith(b"%PDF") or (is_binary and not wide_encoding(start)):
        raise RefusedError(UNSUPPORTED if named_as_text else DAMAGED)
    return DelimitedGrid(stream, start)


def _sheets(content: bytes, ahead: bool) -> Iterator[Grid]:
    with parsing():
        try:
            yield from _parse_workbook(content, ahead)
        except OSError as fault:  # the content is in memory, so no disk is at fault
            raise RefusedError(DAMAGED) from fault


def _parse_workbook(content: bytes, ahead: bool) -> Iterator[Grid]:
    if not content.startswith(_ZIP):
        from transforms.reading.formats.xls import xls_sheets

        yield from xls_sheets(content)
        return
    from zipfile import ZipFile

    from transforms.reading.formats.xlsx_package import Package

    with ZipFile(io.BytesIO(content)) as archive:
        limits.UNPACKED_BYTES.check(sum(part.file_size for part in archive.infolist()))
        package = Package(archive, content)
        if main := package.workbook():
            from transforms.reading.formats.xlsx import xlsx_sheets

            yield from xlsx_sheets(content, package, main, ahead=ahead)
        elif "content.xml" in package or "encrypted-package" in package:
            from transforms.reading.formats.ods import ods_sheets

            yield from ods_sheets(archive)
        else:
            raise RefusedError(UNSUPPORTED)
