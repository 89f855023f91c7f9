"""Formulas as an engineer writes them: ×, powers of ten, indices and the decimal comma."""

import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import lru_cache
from typing import Literal, NamedTuple

from data_contracts.text import Language, Text
from emreg.explain.arithmetic import unguarded
from transforms.common.expressions import Expression

SUPERSCRIPTS = str.maketrans("-−0123456789", "⁻⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_DIGITS = 7
_SIGNS = {"+": " + ", "-": " − ", "*": " × ", "/": " / "}
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_ROOTS = {"sqrt": "√", "cbrt": "∛", "pi": "π"}
_FUNCTIONS = {"log10": "lg", "greatest": "max", "least": "min"}


class Piece(NamedTuple):
    text: str
    place: Literal["line", "index", "power"] = "line"


Pieces = list[Piece]
Wording = Callable[[Expression], Pieces | None]
"""Writes every name, and whatever else it has words for. What it writes needs no brackets."""


def with_comma(number: str, language: Language) -> str:
    return number.replace(".", ",") if language == "ru" else number


def number(value: float, language: Language, *, constant: bool = False) -> Pieces:
    """Seven digits. A very small or large number, or a constant such as 1e-6, takes a power of ten."""
    return list(_number(value, language, constant))


@lru_cache(maxsize=4096)
def _number(value: float, language: Language, constant: bool) -> Pieces:
    rounded = Decimal(f"{value:.{_DIGITS}g}").normalize()
    power = rounded.adjusted()
    mantissa = rounded.scaleb(-power)
    bare_power = constant and mantissa == 1 and not -3 <= power <= 3
    if rounded and (bare_power or not -5 <= power < 9):
        factor = "" if mantissa == 1 else f"{with_comma(f'{mantissa:f}', language)}·"
        return [Piece(f"{factor}10".replace("-", "−")), Piece(str(power).replace("-", "−"), "power")]
    grouped = f"{rounded:,f}".replace(",", "\u00a0") if power > 3 else f"{rounded:f}"
    return [Piece(with_comma(grouped, language).replace("-", "−"))]


def typeset_figure(value: float) -> Text:
    """A number within a sentence of the working, as its formulas show it."""
    return Text(as_text(number(value, "en")), as_text(number(value, "ru")))


def symbol_pieces(symbol: str, primes: int = 0) -> Pieces:
    """`_` starts a subscript, and `^` a superscript."""
    base, *marked = re.split(r"([_^])", symbol)
    strokes = ("", "′", "″", "‴")[primes] if primes < 4 else f"⁽{str(primes).translate(SUPERSCRIPTS)}⁾"
    scripts = zip(marked[::2], marked[1::2], strict=True)
    return [Piece(base + strokes), *(Piece(text, "index" if by == "_" else "power") for by, text in scripts)]


def typeset(formula: Expression, language: Language, wording: Wording) -> Pieces:
    def bracketed(part: Expression, least: int) -> Pieces:
        pieces, level = written(part)
        return pieces if level >= least else _in_brackets(pieces)

    def written(part: Expression) -> tuple[Pieces, int]:
        part = unguarded(part)
        pieces = wording(part)
        if pieces is None and part.operation == "constant":
            pieces = number(part.value, language, constant=True)
        if pieces is not None:
            raised = pieces[-1].place == "power"
            return pieces, _SUM if pieces[0].text.startswith("−") else _POWER if raised else _ATOM
        match part.operation, part.operands:
            case "-", [operand]:
                return [Piece("−"), *bracketed(operand, _PRODUCT)], _SUM
            case "+" | "-" | "*" | "/" as sign, [left, right]:
                level = _SUM if sign in "+-" else _PRODUCT
                after, own = written(right)
                after = after if own >= _least_on_the_right(sign, after[0].text) else _in_brackets(after)
                return [*bracketed(left, level), Piece(_SIGNS[sign]), *after], level
            case "^", [base, exponent]:
                return [*bracketed(base, _ATOM), Piece(as_text(written(exponent)[0]), "power")], _POWER
            case root, operands if root in _ROOTS:
                return [
                    Piece(_ROOTS[root]),
                    *(p for each in operands for p in bracketed(each, _ATOM)),
                ], _POWER
        arguments = joined((written(operand)[0] for operand in part.operands), "; ")
        if part.operation == "abs":
            return [Piece("|"), *arguments, Piece("|")], _ATOM
        return [Piece(f"{_FUNCTIONS.get(part.operation, part.operation)}("), *arguments, Piece(")")], _ATOM

    return written(formula)[0]


def _in_brackets(pieces: Pieces) -> Pieces:
    return [Piece("("), *pieces, Piece(")")]


def _least_on_the_right(sign: str, beginning: str) -> int:
    if sign == "/":
        # 1 / 2·10⁻⁶ could be read either way.
        return _ATOM if "·" in beginning else _POWER
    return _SUM if sign == "+" and not beginning.startswith("−") else _PRODUCT


def joined(parts: Iterable[Pieces], between: str) -> Pieces:
    return [piece for part in parts for piece in (Piece(between), *part)][1:]


def as_text(pieces: Pieces) -> str:
    """For where nothing can be raised or lowered: an index follows its letter, as in q4."""

    def raised(text: str) -> str:
        if re.fullmatch(r"−?\d+", text):
            return text.translate(SUPERSCRIPTS)
        return text if text.isalpha() else f"^({text})" if " " in text else f"^{text}"

    return "".join(raised(piece.text) if piece.place == "power" else piece.text for piece in pieces)
