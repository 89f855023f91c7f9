"""The user's language, and printing that is safe on any console."""

import codecs
import io
import locale
import os
import re
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import TextIO

from data_contracts.text import Language, Text

CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
_LATIN = "a b v g d e e zh z i y k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya"
_LETTERS = dict(zip(_CYRILLIC, _LATIN.split(), strict=True))
_STAND_INS = {
    **_LETTERS,
    **{letter.upper(): latin.capitalize() for letter, latin in _LETTERS.items()},
    **dict(zip("«»—–×·³²№\u00a0", '""--x*32N ', strict=True)),
    **{"…": "...", "→": "->", "≥": ">=", "≤": "<=", "°": "deg"},
    **{"−": "-", "′": "'", "″": "''", "‴": "'''", "√": "sqrt", "“": '"', "”": '"'},
    **{letter: unicodedata.name(letter).split()[-1].lower() for letter in "αβγδεζηθκλμνξπρστφχψωΔΣ"},
}
_POWER = re.compile("(?<![мm])[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_chosen: list[Language] = []


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    if power := _POWER.match(error.object, error.start):
        return "^" + unicodedata.normalize("NFKC", power[0]).replace("−", "-"), power.end()
    return "".join(_STAND_INS.get(char, "?") for char in error.object[error.start : error.end]), error.end


def tolerate_any_console() -> None:
    codecs.register_error("emreg", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="emreg")


def choose_language(name: str | None) -> None:
    if name in ("en", "ru"):
        _chosen[:] = ["ru" if name == "ru" else "en"]


def language(default: Language | None = None) -> Language:
    """What --lang chose, or else the default, or else the locale's."""
    if chosen := next(iter(_chosen), default):
        return chosen
    names = [os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG")]
    name = next(filter(None, names), None) or locale.getlocale()[0] or ""
    return "ru" if name.lower().startswith(("ru", "be")) else "en"


def say(text: Text) -> str:
    return text.say(language())


def printable(text: str) -> str:
    """Users' text must not steer the terminal."""
    return CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def show(text: Text | str = "", to: TextIO | None = None) -> None:
    print(printable(say(text) if isinstance(text, Text) else text), file=to or sys.stdout)


def one_line(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.10g}"
    return "" if value is None else printable(str(value)).replace("\n", "\\n").replace("\t", "\\t")


def show_table(headers: Sequence[Text | str], rows: Iterable[Sequence[object]]) -> None:
    """Plain columns that are never cut or wrapped, with numbers to the right."""
    values = list(rows)
    lines = [[one_line(say(h) if isinstance(h, Text) else h) for h in headers]]
    lines += [[one_line(value) for value in row] for row in values]
    widths = [max(len(line[column]) for line in lines) for column in range(len(headers))]
    numeric = [
        any(type(row[column]) in (int, float, Decimal) for row in values) for column in range(len(headers))
    ]
    lines.insert(1, ["-" * width for width in widths])
    for line in lines:
        cells = (
            c.rjust(w) if right else c.ljust(w) for c, w, right in zip(line, widths, numeric, strict=True)
        )
        print("  ".join(cells).rstrip())
