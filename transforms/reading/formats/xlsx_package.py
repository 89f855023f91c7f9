"""The parts of an xlsx archive, which are found by their relationships and may have any names."""

import io
import posixpath
import re
import struct
import zlib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from xml.etree import ElementTree
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from transforms.reading import limits

Links = Mapping[str, tuple[str, str]]
"""By id, the kind and the target of each relationship."""

USUAL_PART_BYTES = 16_384
"""What is found in a smaller part is remembered for the next workbook that has the same."""
_CHUNK_BYTES = 4 * limits.MIB
_PREFIX = re.compile(rb"(</?)\w+:")
_PREFIXED_ROOT = re.compile(rb":(worksheet|sst)[\s>]")
_USUAL_WORKBOOK = "xl/workbook.xml"
_LOCAL_HEADER = struct.Struct("<4s22xHH")
_LOCKED = 0b1100001
"""The flags of a part that is encrypted or patched."""


def _folded(name: str) -> str:
    return name.replace("\\", "/").casefold()


def _target(folder: str, link: ElementTree.Element) -> str:
    target = _folded(link.get("Target", ""))
    # Some writers start from the root without saying so.
    if folder and target.startswith(f"{folder}/"):
        return target
    return posixpath.normpath(posixpath.join("/", folder, target)).lstrip("/")


def _links(listed: bytes, folder: str) -> Links:
    return {
        link.get("Id", ""): (link.get("Type", "").rpartition("/")[2], _target(folder, link))
        for link in ElementTree.fromstring(listed)
    }


# One program writes the same relationships for every workbook of as many sheets.
_usual_links = lru_cache(maxsize=256)(_links)


class Package:
    def __init__(self, archive: ZipFile, content: bytes) -> None:
        self._archive, self._content = archive, content
        self._parts = {_folded(part.filename): part for part in archive.infolist()}

    def __contains__(self, part: str) -> bool:
        return part in self._parts

    def size_bytes(self, part: str) -> int:
        return self._parts[part].file_size if part in self else 0

    def read(self, part: str) -> bytes:
        # A tree takes some ten times the size of its text.
        limits.UNPACKED_BYTES.check(self.size_bytes(part) * 10)
        return self._inflated(self._parts[part]) or self._archive.read(self._parts[part])

    def _inflated(self, part: ZipInfo) -> bytes | None:
        """A small, sound part, in a third of the time that `zipfile` takes. Any other is left for it to judge."""
        if part.compress_type != ZIP_DEFLATED or part.flag_bits & _LOCKED or part.file_size >= _CHUNK_BYTES:
            return None
        with suppress(struct.error, zlib.error):
            mark, name_bytes, extra_bytes = _LOCAL_HEADER.unpack_from(self._content, part.header_offset)
            start = part.header_offset + _LOCAL_HEADER.size
            name = self._content[start : start + name_bytes]
            if (
                part.header_offset >= 0
                and mark == b"PK\3\4"
                and name.isascii()
                and name.decode() == part.orig_filename
            ):
                start += name_bytes + extra_bytes
                deflated = self._content[start : start + part.compress_size]
                text = zlib.decompressobj(-zlib.MAX_WBITS).decompress(deflated, part.file_size + 1)
                if len(text) == part.file_size and zlib.crc32(text) == part.CRC:
                    return text
        return None

    def links(self, part: str) -> Links:
        """The relationships of a part. The package's own are those of ""."""
        folder, name = posixpath.split(part)
        listed = posixpath.join(folder, "_rels", f"{name}.rels")
        if listed not in self:
            return {}
        parse = _usual_links if self.size_bytes(listed) < USUAL_PART_BYTES else _links
        return parse(self.read(listed), folder)

    def workbook(self) -> str | None:
        """None for an archive of another kind, such as a text document or an xlsb."""
        main = next((to for kind, to in self.links("").values() if kind == "officeDocument"), _USUAL_WORKBOOK)
        return main if main in self and main.endswith(".xml") else None

    def unprefixed(self, part: str) -> bytes:
        """A small part without namespace prefixes."""
        text = self.read(part)
        return _PREFIX.sub(rb"\1", text) if _PREFIXED_ROOT.search(text, 0, 4096) else text

    def chunks(self, part: str, ending: bytes) -> Iterator[bytes]:
        """A part without namespace prefixes, cut after tags that end as given."""
        rest, prefixed = b"", None
        with self._archive.open(self._parts[part]) as stream:
            while chunk := stream.read(_CHUNK_BYTES):
                if prefixed is None:
                    prefixed = bool(_PREFIXED_ROOT.search(chunk, 0, 4096))
                text, rest = rest + chunk, b""
                if len(chunk) == _CHUNK_BYTES:
                    text, found, rest = text.rpartition(ending)
                    text += found
                if len(rest) > 32 * limits.MIB:
                    raise limits.CELL_CHARACTERS.refusal()
                yield _PREFIX.sub(rb"\1", text) if prefixed else text
        if rest:
            yield _PREFIX.sub(rb"\1", rest) if prefixed else rest

    def with_copies(self, content: io.BytesIO, copies: dict[str, str]) -> io.BytesIO:
        """The archive with parts under second names as well."""
        with ZipFile(content, "a") as archive:
            for name, part in copies.items():
                archive.writestr(name, self._archive.read(self._parts[part]))
        content.seek(0)
        return content
