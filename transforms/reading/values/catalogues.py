"""Pollutants and regions, by code or by name."""

import re
from functools import cache

from data_contracts.matching import Vocabulary, fold_look_alikes
from reference.pollutants import LOCAL_PREFIX, pollutant_names, pollutants, shared_names
from reference.regions import regions
from transforms.reading.problems import CellError, Problem, error, warning
from transforms.reading.values.pollutant_names import codes_named

UNKNOWN_POLLUTANT = error(
    "unknown_pollutant",
    "No pollutant has this name. Give its four-digit code.",
    "Вещества с таким названием нет. Укажите его четырёхзначный код.",
)
_UNLISTED_CODE = warning(
    "unknown_pollutant",
    "The catalogue has no pollutant with this code. It was kept as given; check it.",
    "Вещества с таким кодом нет в справочнике. Код принят как есть; проверьте его.",
)
_SHARED_NAME = error(
    "ambiguous_pollutant",
    "More than one pollutant has this name: {codes}. Give the code.",
    "Так называется несколько веществ: {codes}. Укажите код.",
)
_ALSO_NAMED = warning(
    "ambiguous_pollutant",
    "The name was read as {code}, but it is also that of {others}. Give the code.",
    "Название прочитано как {code}, но так же называется и {others}. Укажите код.",
)
CODE_AGAINST_NAME = error(
    "ambiguous_pollutant",
    "The code and the name are of different pollutants: the name is that of {codes}. Correct one of them.",
    "Код и название относятся к разным веществам: у названного код {codes}. Исправьте одно из двух.",
)
UNKNOWN_REGION = error(
    "unknown_region",
    "No region has this name or code. Give its full Russian name or its ISO 3166-2 code, such as RU-TUL.",
    "Региона с таким названием или кодом нет. Укажите полное название или код ISO 3166-2, например RU-TUL.",
)

_CODE = re.compile(r"0*([1-9][0-9]{0,3})")
_LOCAL_CODE = re.compile(r"[XХ]-([A-Z0-9][A-Z0-9_-]*)")
_CODE_THEN_NAME = re.compile(r"[(\[]?(?P<code>[0-9]{3,4})(?![0-9])[)\]]?[\s\-–—:.,;]*(?P<name>.*[^\W\d_].*)")
_NAME_THEN_CODE = re.compile(r"(?P<name>.+?)[\s,]*[(\[](?:код\s*)?(?P<code>[0-9]{3,4})[)\]]")
_ANOTHER_CODE = re.compile(r"(?:[+/&]|и\s|and\s)?\s*[0-9]{3,4}\b")

_REGION_WORDS = [
    (re.compile(pattern), word)
    for pattern, word in (
        (r"\bавт\w*\.?\s*(окр|обл)\w*|\bа\.\s*о\b", " ао "),
        (r"\bобл\b", "область"),
        (r"\b(респ|р-ка)\b", "республика"),
        (r"\bкр\b", "край"),
        (r"\b(г|гор|город)\b|федерального значения", ""),
    )
]


def _listed(code: str) -> tuple[str, Problem | None]:
    return code, None if code in pollutants() else _UNLISTED_CODE


def parse_pollutant(text: str) -> tuple[str, Problem | None]:
    if code := _CODE.fullmatch(text):
        return _listed(code[1].zfill(4))
    if len(text) > 1000:
        raise CellError(UNKNOWN_POLLUTANT)
    codes = pollutant_names().candidates(text)
    if not codes and (local := _LOCAL_CODE.fullmatch(text.upper())):
        return _listed(LOCAL_PREFIX + local[1])
    if not codes and (both := _CODE_THEN_NAME.fullmatch(text) or _NAME_THEN_CODE.fullmatch(text)):
        if _ANOTHER_CODE.match(both["name"]):
            raise CellError(UNKNOWN_POLLUTANT)
        given, named = both["code"].zfill(4), _all_named(both["name"])
        if named and given not in named:
            raise CellError(CODE_AGAINST_NAME.fill(codes=", ".join(sorted(named))))
        if int(given):
            return _listed(given)
    if not codes:
        codes = codes_named(text) or shared_names().candidates(text)
    if len(codes) > 1:
        raise CellError(_SHARED_NAME.fill(codes=", ".join(sorted(codes))))
    if not codes:
        raise CellError(UNKNOWN_POLLUTANT)
    read, others = min(codes), shared_names().candidates(text) - codes
    return read, _ALSO_NAMED.fill(code=read, others=", ".join(sorted(others))) if others else None


def _all_named(name: str) -> set[str]:
    return codes_named(name) | shared_names().candidates(name)


def pollutants_named(text: str) -> set[str]:
    """Every code that a cell may stand for, to check a code in another cell by."""
    if code := _CODE.fullmatch(text):
        return {code[1].zfill(4)}
    try:
        return _all_named(text) | {parse_pollutant(text)[0]}
    except CellError:
        return _all_named(text)


def _region_words(name: str) -> str:
    """A name with its abbreviations spelled out and its words in a fixed order."""
    name = name.casefold()
    for pattern, word in _REGION_WORDS:
        name = pattern.sub(word, name)
    return " ".join(sorted(map(fold_look_alikes, re.findall(r"[^\W_]+", name))))


@cache
def region_names() -> Vocabulary:
    return Vocabulary((name, r.code) for r in regions().values() for name in (r.name, *r.spellings))


@cache
def _regions_by_words() -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for region in regions().values():
        for name in (region.name, *region.spellings):
            found.setdefault(_region_words(name), set()).add(region.code)
    return found


def parse_region(text: str) -> str:
    codes = region_names().candidates(text) or _regions_by_words().get(_region_words(text), set())
    if len(codes) != 1:
        raise CellError(UNKNOWN_REGION)
    return min(codes)
