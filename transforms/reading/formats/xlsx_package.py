"""The parts of an xlsx archive, which are found by their relationships and may have any names."""

import io
import posixpath
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from xml.etree import ElementTree
from zipfile import ZipFile

from transforms.reading import limits

Links = Mapping[str, tuple[str, str]]
"""By id, the kind and the target of each relationship."""

_CHUNK_BYTES, _USUAL_LINKS_BYTES = 4 * limits.MIB, 16_384
_PREFIX = re.compile(rb"(</?)\w+:")
_PREFIXED_ROOT = re.compile(rb":(worksheet|sst)[\s>]")
_USUAL_WORKBOOK = "xl/workbook.xml"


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
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._parts = {_folded(part.filename): part for part in archive.infolist()}

    def __contains__(self, part: str) -> bool:
        return part in self._parts

    def size_bytes(self, part: str) -> int:
        return self._parts[part].file_size if part in self else 0

    def read(self, part: str) -> bytes:
        # A tree takes some ten times the size of its text.
        limits.UNPACKED_BYTES.check(self.size_bytes(part) * 10)
        return self._archive.read(self._parts[part])

    def links(self, part: str) -> Links:
        """The relationships of a part. The package's own are those of ""."""
        folder, name = posixpath.split(part)
        listed = posixpath.join(folder, "_rels", f"{name}.rels")
        if listed not in self:
            return {}
        parse = _usual_links if self.size_bytes(listed) < _USUAL_LINKS_BYTES else _links
        return parse(self.read(listed), folder)

    def workbook(self) -> str | None:
        """None for an archive of another kind, such as a text document or an xlsb."""
        main = next((to for kind, to in self.links("").values() if kind == "officeDocument"), _USUAL_WORKBOOK)
        return main if main in self and main.endswith(".xml") else None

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
