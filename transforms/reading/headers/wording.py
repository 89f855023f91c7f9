"""A header as the words that it has, whatever their order and form, and the unit that it states."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from data_contracts.units import is_unit
from transforms.reading.headers import lexicon

_ENDING = re.compile(
    r"(?<=\w{3})(?:ия[хм]|ием|ами|ями|ого|его|ому|ыми|ими|и[яийюе]|[аяыоеу][яйеюмхв]|[аяыиоеуюьйs])$"
)
_WORD = re.compile(r"[^\W_]+(?:-\s?[^\W_]+)*\.?|[<>+%]")
_REMARK_IN_SLASHES = re.compile(r"(?<!\S)/([^/]+)/")
_AS_CYRILLIC = str.maketrans("aceopxykmhtb", "асеорхукмнтв")


class Wording(NamedTuple):
    words: frozenset[str]
    """An abbreviation that the lexicon lacks keeps its dot."""
    units: tuple[str, ...]


@cache
def _synonyms() -> re.Pattern[str]:
    patterns = (*lexicon.SYNONYMS.values(), lexicon.EMPTY_WORDS)
    return re.compile("|".join(f"(?P<w{number}>{pattern})" for number, pattern in enumerate(patterns)))


_MEANT = (*lexicon.SYNONYMS, "")


@lru_cache(maxsize=16_384)
def _senses(word: str) -> tuple[str, ...]:
    bare = word.rstrip(".")
    if not bare.isascii():
        bare = bare.translate(_AS_CYRILLIC)
    # A hyphen may shorten a word («в-ва»), break it at the end of a line, or join two words.
    for whole in dict.fromkeys((bare, re.sub(r"-\s?", "", bare))):
        if known := _synonyms().fullmatch(whole):
            meant = _MEANT[int(str(known.lastgroup)[1:])].split()
            return tuple(meant) if len(meant) < 2 else tuple(s for part in meant for s in _senses(part))
    if "- " in bare:
        return _senses(bare.replace("- ", ""))
    if "-" in bare:
        return tuple(sense for part in bare.split("-") for sense in _senses(part))
    return (f"{bare}." if word.endswith(".") else stem(bare),)


def stem(word: str) -> str:
    return _ENDING.sub("", word)


@lru_cache(maxsize=16_384)
def words(text: str) -> frozenset[str]:
    text = text.casefold().replace("ё", "е").replace("\u00ad", "")
    for pattern, replacement in lexicon.PHRASES.items():
        text = re.sub(pattern, replacement, text)
    typed = _WORD.findall(text)
    found = {sense for word in typed for sense in _senses(word)}
    if typed and len(typed[-1]) == 1 and not _senses(typed[-1]):
        found.add(typed[-1])  # a symbol, as in «Коэффициент В», and not a preposition
    return frozenset(found)


@lru_cache(maxsize=16_384)
def wording(text: str) -> Wording:
    text = _REMARK_IN_SLASHES.sub(r", \1", text)
    for cut in re.finditer(r"[,(\[]\s*|\s+|(?=%)", text):
        rest = text[cut.end() :].rstrip(" .,")
        rest = rest.rstrip(")]") if cut[0].strip(" ,") else rest
        if _is_unit_apart(rest, set_apart=bool(cut[0].strip())) and text[: cut.start()].strip():
            before = wording(text[: cut.start()].rstrip(" ,"))
            return Wording(before.words, (*before.units, rest.strip("()") if rest[0] == "(" else rest))
    first, *others = (part.strip() for part in re.split(r"[,;()\[\]]", text))
    units = tuple(part for part in others if _is_unit_apart(part, set_apart=True))
    return Wording(words(" ".join([first, *(part for part in others if part not in units)])), units)


def is_unit_cell(text: str) -> bool:
    """«Y1» is a coordinate, though `y` is a year."""
    return is_unit(text) and not re.match(r"y\d?\b", text, re.IGNORECASE)


def _is_unit_apart(text: str, *, set_apart: bool) -> bool:
    """With no comma before it, «H» is a symbol, and «часов» or «в год» are words of the name."""
    if not set_apart and not re.search(r"[/%°\d]|^(в\s+)?(т|кг|м|мм|ч|тонн\w*|квт|мвт)\.?$", text, re.I):
        return False
    return not re.match(r"(за|на)\s|в\s+год|\d+\s+мин", text) and is_unit_cell(text)
