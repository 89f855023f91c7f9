"""A pollutant by its name as official lists print it: with synonyms in brackets and «/в пересчете на …/»."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from data_contracts.matching import fold_look_alikes
from reference.pollutants import pollutant_names, pollutants

_HOW_COUNTED = r"(?:в\s+пер[её]сч[её]те|(?:контроль\s+)?по)\s"
_REMARK = re.compile(
    rf"\s*(?:/\s*{_HOW_COUNTED}.*?/(?=[\s:,]|$)|,?\s*\({_HOW_COUNTED}(?:[^()]|\([^()]*\))*\)|,?\s+в\s+пер[её]сч[её]те\s[^()]*$)",
    re.IGNORECASE,
)
_VALENCE = re.compile(r"\b(?:III|II|IV|VI|V|I)\b|\d\+|валентн")
_EXCLUDES = re.compile(r"\b(кроме|без|не(?! более)|исключ\w+)\b", re.IGNORECASE)
_WORDS_OF_A_SYNONYM = 3
_MOST_NARROWING_WORDS = 5
_ENDING = re.compile(r"(?<=[а-я]{3})(?:ий|ия|ая|ое|ые|ый|ой|[аяиыоь])$")


def _words(name: str) -> tuple[str, ...]:
    """Without order and endings: «Висмут оксид» is «Оксид висмута»."""
    typed = re.split(r"[\s():;…]+|,(?!\d)", name.casefold().replace("ё", "е").replace("в-ва", "вещества"))
    return tuple(sorted(filter(None, (fold_look_alikes(_ENDING.sub("", word)) for word in typed))))


@cache
def _by_words() -> dict[tuple[str, ...], set[str]]:
    found = defaultdict(set)
    for pollutant in pollutants().values():
        for spelling in (pollutant.name.ru, *pollutant.spellings):
            found[_words(spelling)].add(pollutant.code)
    return dict(found)


def _known(name: str) -> set[str]:
    return pollutant_names().candidates(name) or _by_words().get(_words(name), set())


def _narrowing_words(name: str, codes: set[str]) -> set[str]:
    """What the names of other pollutants add to this one, as «Бензин сланцевый» does to «Бензин»."""
    own = set(_words(name))
    wider = (
        words
        for words, others in _by_words().items()
        if len(words) <= len(own) + _MOST_NARROWING_WORDS and own < set(words) and not others <= codes
    )
    return {word for words in wider for word in words} - own


def _may_narrow(head: str, tail: str, codes: set[str]) -> bool:
    if _VALENCE.fullmatch(tail.strip(" ()")) or _EXCLUDES.search(tail):
        return True
    narrowing, said = _narrowing_words(head, codes), _words(tail)
    is_synonym = ";" in tail or len(said) >= _WORDS_OF_A_SYNONYM
    return bool(narrowing) and (not is_synonym or not narrowing.isdisjoint(said))


def _heads(name: str) -> Iterator[tuple[str, str]]:
    """Each way to cut a name before the brackets that end it, the longest head first."""
    for bracket in reversed(list(re.finditer(r"\s*\(", name))):
        head, tail = name[: bracket.start()], name[bracket.start() :]
        outside, count = tail, 1
        while count:
            outside, count = re.subn(r"\([^()]*\)", "", outside)
        # The lists leave some brackets unclosed.
        if head and re.match(r"\s*($|[(:])", outside):
            yield head, tail


def _with_synonyms(name: str) -> set[str]:
    """Brackets may also narrow a name. Where they could, a synonym in them must confirm the pollutant."""
    for head, tail in _heads(name):
        if codes := _known(head):
            synonyms = [part.strip(" ,:") for part in re.split(r";|,\s|^\s*\(|\)\s*$|\)\s*\(", tail)]
            meant = {code for synonym in synonyms if synonym for code in _known(synonym)}
            if meant & codes:
                return meant & codes
            return set() if meant or _may_narrow(head, tail, codes) else codes
    return set()


def codes_named(name: str) -> set[str]:
    """The codes that a name may stand for. None where it is in doubt which substance is meant."""
    if codes := _known(name):
        return codes
    plain = _REMARK.sub("", name)
    codes = _known(plain) or _with_synonyms(plain)
    # «Хром (в пересчете на Cr3+)» and «Хром /в пересчете на хрома (VI) оксид/» are different pollutants.
    has_valence = any(_VALENCE.search(remark) for remark in _REMARK.findall(name))
    return set() if has_valence and len(_words(plain)) == 1 and _narrowing_words(plain, codes) else codes
