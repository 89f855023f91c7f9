"""Matching what a person typed to a known name. Anything fuzzier than folding is only a suggestion."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cached_property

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
_WORD = re.compile(r"(?<![^\W_])[а-я]{4,}(?![^\W_])")
_ENDING = re.compile(
    r"(?<=[а-я]{4})(?:[ыиая]ми|[ое]го|[ое]му|[ыиое][йем]|[ыиая]х|ая|яя|[уьо]ю|ов|[аяыиуюоеь])$"
)
_ROOT_LETTERS = 5
# A word that few names have tells more than likeness in letters, which runs from 0 to 100.
_MOST_KEYS_OF_A_TELLING_WORD, _TELLING_WORD_SCORE = 12, 40


def fold(name: str) -> str:
    """Drop case, spaces, hyphens, quotes, the number sign and the dots of ё."""
    name = _NUMBER_SIGN.sub("", unicodedata.normalize("NFC", name).casefold())
    return _IGNORED.sub("", name).replace("ё", "е").replace(",", ".")


def fold_look_alikes(name: str) -> str:
    """Also merge letters and digits that look the same: Latin and Cyrillic, 3 and З, 0 and О."""
    return fold(name).translate(_LOOK_ALIKES)


def _plain(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold().replace("ё", "е")


def fold_word_forms(name: str) -> str:
    """Also drop the order and endings of Russian words. Figures and short words keep their order."""
    stems = sorted(_ENDING.sub("", word) for word in _WORD.findall(_plain(name)))
    rest = re.sub(r",(?!\d)", " ", _WORD.sub(" ", _plain(name)))
    return " ".join([*stems, fold_look_alikes(rest)])


def _roots(name: str) -> set[str]:
    return {word[:_ROOT_LETTERS] for word in _WORD.findall(_plain(name))}


def source_number(typed: str) -> str:
    """The digits of «№6501», «ИЗА 6501» or «ист. 12». Any other text, as «ИЗА-1», is a name and stays."""
    labelled = _LABELLED_SOURCE.fullmatch(typed)
    return labelled["number"] if labelled else typed


_READINGS: tuple[Callable[[str], str], ...] = (str.strip, fold, fold_look_alikes)


class Vocabulary:
    """Keys and their spellings. The strictest reading that finds anything decides."""

    def __init__(self, spellings: Iterable[tuple[str, str]], *, any_form: bool = False) -> None:
        """Take pairs of spelling and key. A key is also a spelling of itself.

        `any_form` is for everyday words, which people inflect, and not for brands or ids.
        """
        self._readings = (*_READINGS, fold_word_forms) if any_form else _READINGS
        self._spellings: dict[str, set[str]] = defaultdict(set)
        for spelling, key in spellings:
            self._spellings[key].add(key)
            self._spellings[spelling].add(key)
        self._indexes: dict[Callable[[str], str], dict[str, set[str]]] = {}

    def _index(self, reading: Callable[[str], str]) -> dict[str, set[str]]:
        """Made when first needed, since most names are typed just as they are listed."""
        if reading not in self._indexes:
            index: dict[str, set[str]] = defaultdict(set)
            for spelling, keys in self._spellings.items():
                index[reading(spelling)] |= keys
            self._indexes[reading] = index
        return self._indexes[reading]

    def candidates(self, typed: str) -> set[str]:
        for reading in self._readings:
            if keys := self._index(reading).get(reading(typed)):
                return keys
        return set()

    def match(self, typed: str) -> str | None:
        """The key, or None where there is none or more than one."""
        keys = self.candidates(typed)
        return next(iter(keys)) if len(keys) == 1 else None

    @cached_property
    def _by_telling_root(self) -> dict[str, list[str]]:
        having = defaultdict(list)
        for spelling in self._spellings:
            for root in _roots(spelling):
                having[root].append(spelling)
        return {
            root: spellings
            for root, spellings in having.items()
            if len({key for s in spellings for key in self._spellings[s]}) <= _MOST_KEYS_OF_A_TELLING_WORD
        }

    @cached_property
    def _folded(self) -> dict[str, str]:
        return {spelling: fold_look_alikes(spelling) for spelling in self._spellings}

    def nearest(self, typed: str, among: set[str] | None = None, limit: int = 3) -> list[str]:
        """The closest spellings, one per key."""
        from rapidfuzz import fuzz, process

        folded, wanted = self._folded, fold_look_alikes(typed[:200])
        if among is not None:
            folded = {
                spelling: text for spelling, text in folded.items() if self._spellings[spelling] & among
            }
        ranked = process.extract(wanted, folded, scorer=fuzz.WRatio, limit=limit * 8)
        scores = {spelling: score for _, score, spelling in ranked}
        for root in sorted(_roots(typed[:200])):
            for spelling in self._by_telling_root.get(root, ()):
                if spelling in folded:
                    score = scores.get(spelling) or fuzz.WRatio(wanted, folded[spelling])
                    scores[spelling] = score + _TELLING_WORD_SCORE
        nearest: dict[str, str] = {}
        for spelling in sorted(scores, key=lambda spelling: -scores[spelling]):
            nearest.setdefault(min(self._spellings[spelling]), spelling)
        return list(nearest.values())[:limit]
