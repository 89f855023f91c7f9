"""Matching what a person typed to a known name. Anything fuzzier than folding is only a suggestion."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable

_IGNORED = re.compile(r"[\s\-‐‑‒–—―−_«»\"'“”„\u00ad\u200b\ufeff]+")
# «N 5» and «N646» carry a number sign; «NO2» and «N2O» are formulas.
_NUMBER_SIGN = re.compile(r"(?:№|(?<![^\W\d_])(?:no\.?|n)(?=\s|\d\d))\s*(?=\d)")
SOURCE_LABEL = r"№|иза|ист|source|(?:n|no)[.\s]"
"""How a source's number with a label starts."""
_SOURCE_WORD = r"(?:изав?|ист|ист-к|источник(?:\s+выбросов|\s+выброса)?|source)"
_LABELLED_SOURCE = re.compile(
    rf"(?:(?:{_SOURCE_WORD}\.?\s*)?(?:№|no?(?:\.|(?=\s)))|{_SOURCE_WORD}(?:[.:\s]|(?=[0-9]{{4}})))"
    r"\s*(?P<number>[0-9]+)",
    re.IGNORECASE,
)
_LOOK_ALIKES = str.maketrans("авекмнорстухзіo", "abekmh0pctyx3i0")


def fold(name: str) -> str:
    """Drop case, spaces, hyphens, quotes, the number sign and the dots of ё."""
    name = _NUMBER_SIGN.sub("", unicodedata.normalize("NFC", name).casefold())
    return _IGNORED.sub("", name).replace("ё", "е").replace(",", ".")


def fold_look_alikes(name: str) -> str:
    """Also merge letters and digits that look the same: Latin and Cyrillic, 3 and З, 0 and О."""
    return fold(name).translate(_LOOK_ALIKES)


def source_number(typed: str) -> str:
    """The digits of «№6501», «ИЗА 6501» or «ист. 12». Any other text, as «ИЗА-1», is a name and stays."""
    labelled = _LABELLED_SOURCE.fullmatch(typed)
    return labelled["number"] if labelled else typed


_READINGS: tuple[Callable[[str], str], ...] = (str.strip, fold, fold_look_alikes)


class Vocabulary:
    """Keys and their spellings. The strictest reading that finds anything decides."""

    def __init__(self, spellings: Iterable[tuple[str, str]]) -> None:
        """Take pairs of spelling and key. A key is also a spelling of itself."""
        self._spellings: dict[str, set[str]] = defaultdict(set)
        for spelling, key in spellings:
            self._spellings[key].add(key)
            self._spellings[spelling].add(key)
        self._indexes: list[dict[str, set[str]]] = []
        for reading in _READINGS:
            index: dict[str, set[str]] = defaultdict(set)
            for spelling, keys in self._spellings.items():
                index[reading(spelling)] |= keys
            self._indexes.append(index)

    def candidates(self, typed: str) -> set[str]:
        for reading, index in zip(_READINGS, self._indexes, strict=True):
            if keys := index.get(reading(typed)):
                return keys
        return set()

    def match(self, typed: str) -> str | None:
        """The key, or None where there is none or more than one."""
        keys = self.candidates(typed)
        return next(iter(keys)) if len(keys) == 1 else None

    def nearest(self, typed: str, among: set[str] | None = None, limit: int = 3) -> list[str]:
        """The closest spellings, one per key."""
        from rapidfuzz import fuzz, process

        spellings = [s for s, keys in self._spellings.items() if among is None or keys & among]
        ranked = process.extract(
            typed[:200], spellings, scorer=fuzz.WRatio, processor=fold_look_alikes, limit=limit * 8
        )
        nearest: dict[str, str] = {}
        for spelling, _, _ in ranked:
            nearest.setdefault(min(self._spellings[spelling]), spelling)
        return list(nearest.values())[:limit]
