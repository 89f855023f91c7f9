"""How numbers and users' text are written, the same in every report."""

import decimal
import math
import re
from decimal import Decimal
from functools import cache, lru_cache
from typing import Literal

from babel import Locale
from babel.numbers import parse_pattern

from data_contracts.text import Language, Text
from emreg.explain.typesetting import SUPERSCRIPTS, with_comma
from emreg.terminal.console import printable

Kind = Literal[
    "code",  # text that is kept on one line
    "text",
    "mass",
    "peak",
    "form",  # tonnes that are already rounded for a form
    "number",  # as many decimals as it has
    "ratio",
    "count",
    "money",
    "percent",
    "share",  # a percentage that a page also draws as a bar
]
Number = float | Decimal

SCIENTIFIC = "0.00E+00"
_DECIMALS = {"mass": 6, "peak": 7, "form": 3, "number": 0, "ratio": 2, "count": 0, "money": 2}
_BRIEF_DECIMALS = {"mass": 3, "peak": 4}
_NOT_IN_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")
_parsed, _locale = cache(parse_pattern), cache(Locale)


class AtLeast(float):
    """A lower bound, such as a peak to which some rows gave nothing."""


class Trace(float):
    """A mass that a form rounds to zero. It adds up as zero, and is shown as less than the form's unit."""


def pattern(value: Number, kind: Kind, *, brief: bool = False) -> str:
    """A number pattern that Excel and Babel both read. A small value gets the digits that it needs."""
    size = abs(float(value))
    if kind != "money" and size and not 1e-9 <= size < 1e15:
        return SCIENTIFIC
    fixed = (_DECIMALS | _BRIEF_DECIMALS if brief else _DECIMALS).get(kind, 1)
    needed = fixed
    if kind == "number":
        needed = max(-int(Decimal(f"{size:.12g}").normalize().as_tuple().exponent), 0)
    elif size and kind in ("mass", "peak", "ratio"):
        digits = (3 if brief or kind == "ratio" else 4) - 1 - math.floor(math.log10(size))
        needed = -int(Decimal(f"{size:.{max(digits, 0)}f}").normalize().as_tuple().exponent)
    elif size and kind in ("percent", "share"):
        needed = -math.floor(math.log10(size))
    return f"#,##0.{'0' * max(fixed, needed)}".rstrip(".")


@lru_cache(maxsize=4096, typed=True)
def written(value: Number, kind: Kind, language: Language, *, brief: bool = False) -> str:
    shape = pattern(value, kind, brief=brief)
    if shape == SCIENTIFIC:
        mantissa, power = f"{value:.2e}".split("e")
        text = f"{with_comma(mantissa, language)}·10{str(int(power)).translate(SUPERSCRIPTS)}"
    else:
        with decimal.localcontext(rounding=decimal.ROUND_HALF_UP, prec=60):
            text = _parsed(shape).apply(value, _locale(language)).replace("-", "−")
    return f"≥\u00a0{text}" if isinstance(value, AtLeast) else text


def plain(text: str, longest: int | None = None) -> str:
    """Text that XML can hold, with control characters spelt out."""
    text = _NOT_IN_XML.sub("\ufffd", printable(text))
    return text if longest is None or len(text) <= longest else f"{text[: longest - 1]}…"


def said(text: Text | str, language: Language, longest: int | None = None) -> str:
    return plain(text.say(language) if isinstance(text, Text) else text, longest)
