"""Text in any encoding and with any line ends, as blocks of whole UTF-8 lines."""

import codecs
import math
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import islice
from typing import BinaryIO

import pyarrow as pa

from reference.tables import ROOT
from transforms.reading import limits
from transforms.reading.formats.grid import count_lines
from transforms.reading.problems import Problem, warning

_WORTH_ARROW_BYTES = 2**16
BLOCK_BYTES = 2 * limits.MIB
CODE_PAGES = ("cp1251", "cp866", "koi8-r")

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_LETTER = re.compile(rb"\xd0[\x81\x90-\xbf]|\xd1[\x80-\x8f\x91]")
_UTF8_WORD = re.compile(rb"(?:%s){3}" % _UTF8_LETTER.pattern)
_LEGACY_WORD = re.compile(rb"[\x80-\xff]+(?:-?[0-9])?")
_LETTERS_BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъіў"
_PUNCTUATION = "№«»–—°·\xa0“”„…’µ"

_GUESSED = warning(
    "encoding_guessed",
    "The file is not in UTF-8, and its text does not show its encoding for sure. It was read as {page}, "
    "giving «{sample}». If that is wrong, save it as UTF-8.",
    "Файл не в UTF-8, и по тексту нельзя уверенно определить кодировку. Он прочитан как {page}, "
    "получилось «{sample}». Если это неверно, сохраните его в UTF-8.",
)
_MIXED = warning(
    "mixed_encodings",
    "Some lines are in UTF-8 and some are not; those were read as {page}. Save the whole file as UTF-8.",
    "Часть строк записана в UTF-8, а часть нет; они прочитаны как {page}. Сохраните весь файл в UTF-8.",
)


def wide_encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32, by the byte-order mark or by the high bytes of Latin and Cyrillic letters."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    if b"\0" in start:
        for high_bytes, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
            if 0.8 * len(high_bytes) < high_bytes.count(0) + high_bytes.count(4):
                return encoding
    return None


@cache
def _known_words() -> frozenset[str]:
    """The words of the reference tables, which decide where a file holds little but a brand."""
    texts = (path.read_text(encoding="utf-8") for path in ROOT.rglob("*.csv"))
    return frozenset(word for text in texts for word in re.findall("[А-Яа-яЁё]{2,}(?:-?[0-9])?", text))


def _likelihood(word: str) -> float:
    """How much a word looks like Russian: 0 is neutral."""
    score = 0.0
    for character in word.rstrip("-0123456789"):
        rank = _LETTERS_BY_FREQUENCY.find(character.lower())
        score += 1.2 - math.log1p(rank / 4) * 0.8 if rank >= 0 else 0 if character in _PUNCTUATION else -5
    letters = word.strip(_PUNCTUATION)
    if not (letters.islower() or letters.isupper() or letters.istitle()) and len(letters) > 1:
        score -= 3
    if letters.islower() and letters[-1].isdigit():  # brands and ids are typed in capitals
        score -= 2
    known = _known_words()
    return score + (5 if letters in known else 2.5 if {letters.lower(), letters.upper()} & known else 0)


@lru_cache(maxsize=20_000)
def _likelihoods(word: bytes) -> tuple[float, ...]:
    return tuple(_likelihood(word.decode(page, "replace")) for page in CODE_PAGES)


def guess_code_page(text: bytes) -> tuple[str, bool]:
    """The likeliest Russian code page, and whether it is beyond doubt.

    General detectors need a paragraph, while a report may hold two Cyrillic letters.
    """
    words = {word[0][:40] for word in islice(_LEGACY_WORD.finditer(text), 300)}
    scores = [math.fsum(column) for column in zip(*map(_likelihoods, words), strict=True)]
    scores[0] += 2  # Russian Excel writes cp1251
    second, best = sorted(scores)[-2:]
    return CODE_PAGES[scores.index(best)], best - second >= 2 and best > 0


def sample_of(text: bytes, page: str) -> str:
    return b" ".join(word[0][:20] for word in islice(_LEGACY_WORD.finditer(text), 3)).decode(page, "replace")


def _is_utf8(text: bytes) -> bool:
    try:
        if len(text) < _WORTH_ARROW_BYTES:
            return text.isascii() or bool(text.decode())
        # In a third of the time, and without Python's lock.
        return bool(pa.array([text], pa.binary()).cast(pa.string()))
    except (UnicodeDecodeError, pa.ArrowInvalid):
        return False


class Lines:
    """Iterates over blocks that end in a line feed, and remarks on what it had to guess."""

    def __init__(self, stream: BinaryIO, start: bytes) -> None:
        self.remarks: list[tuple[Problem, int | None]] = []
        self._stream = stream
        self._start = start
        self._page: str | None = None
        self._saw_utf8 = False

    def __iter__(self) -> Iterator[bytes]:
        rest, lines = b"", 0
        for chunk in self._chunks():
            text = rest + chunk
            # A carriage return at the very end may be half of a pair.
            end = max(text.rfind(b"\n"), text.rfind(b"\r", 0, -1)) + 1
            text, rest = text[:end], text[end:]
            if b"\r" in text:
                text = text.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
            if text:
                yield self._as_utf8(text)
            lines += count_lines(text)
            limits.ROWS.check(lines)
            limits.LINE_BYTES.check(len(rest), lines + 1)
        if rest:
            yield self._as_utf8(rest.removesuffix(b"\r") + b"\n")
        if self._page and self._saw_utf8:
            self.remarks.append((_MIXED.fill(page=self._page), None))

    def _chunks(self) -> Iterator[bytes]:
        encoding = wide_encoding(self._start)
        decoder = codecs.getincrementaldecoder(encoding)("replace") if encoding else None
        chunk = self._start.removeprefix(codecs.BOM_UTF8) + self._stream.read(BLOCK_BYTES)
        while chunk:
            yield decoder.decode(chunk).encode() if decoder else chunk
            chunk = self._stream.read(BLOCK_BYTES)
        if decoder:
            yield decoder.decode(b"", final=True).encode()

    def _as_utf8(self, text: bytes) -> bytes:
        if text.isascii():
            return text
        if _is_utf8(text) and (not self._page or _UTF8_LETTER.search(text)):
            self._saw_utf8 = True
            return text
        if not _UTF8_LETTER.search(text):
            return text.decode(self._code_page(text), "replace").encode()
        lines = text.split(b"\n")
        # A line of UTF-8 with a stray byte stays UTF-8, and the byte is reported in its cell.
        in_utf8 = {
            line
            for line in set(lines)
            if _UTF8_WORD.search(line) or (_UTF8_LETTER.search(line) and _is_utf8(line))
        }
        self._saw_utf8 |= bool(in_utf8)
        others = b"\n".join(line for line in lines if line not in in_utf8)
        page = "utf-8" if _is_utf8(others) else self._code_page(others)
        return "\n".join(
            line.decode("utf-8" if line in in_utf8 else page, "replace") for line in lines
        ).encode()

    def _code_page(self, text: bytes) -> str:
        page, sure = guess_code_page(text)
        if self._page is None and not sure:
            self.remarks.append((_GUESSED.fill(page=page, sample=sample_of(text, page)), None))
        if self._page is None or sure:
            self._page = page
        return self._page
