"""Arithmetic as an engineer writes it: ×, powers of ten, indices and the decimal comma."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Literal, NamedTuple

from data_contracts.text import Language
from emreg.reports.annex.formulas import Arithmetic
from emreg.reports.output.notation import with_comma

_DIGITS = 7
_SIGNS = {"+": " + ", "-": " − ", "*": " × ", "/": " / "}
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_LEVELS = {"+": _SUM, "-": _SUM, "negative": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}
_FUNCTIONS = {"sqrt": "√", "cbrt": "∛", "log10": "lg", "pi": "π"}


class Piece(NamedTuple):
    text: str
    place: Literal["line", "index", "power"] = "line"


Pieces = list[Piece]


def number(value: float, language: Language, *, constant: bool = False) -> Pieces:
    """Seven digits. A very small or large number, or a constant such as 1e-6, takes a power of ten."""
    rounded = Decimal(f"{value:.{_DIGITS}g}").normalize()
    power = rounded.adjusted()
    mantissa = rounded.scaleb(-power)
    bare_power = constant and mantissa == 1 and not -3 <= power <= 3
    if rounded and (bare_power or not -5 <= power < 9):
        factor = "" if mantissa == 1 else f"{with_comma(f'{mantissa:f}', language)}·"
        return [Piece(f"{factor}10".replace("-", "−")), Piece(str(power).replace("-", "−"), "power")]
    grouped = f"{rounded:,f}".replace(",", "\u00a0") if power > 3 else f"{rounded:f}"
    return [Piece(with_comma(grouped, language).replace("-", "−"))]


def typeset(formula: Arithmetic, language: Language, symbol: Callable[[str], Pieces] | None = None) -> Pieces:
    """In symbols, or in numbers where no `symbol` is given."""

    def bracketed(part: Arithmetic, least: int) -> Pieces:
        pieces, level = written(part)
        return pieces if level >= least else [Piece("("), *pieces, Piece(")")]

    def written(part: Arithmetic) -> tuple[Pieces, int]:
        if part.name and symbol:
            return symbol(part.name), _ATOM
        if not part.operation:
            pieces = number(part.value, language, constant=not part.name)
            return pieces, _SUM if part.value < 0 else _POWER if len(pieces) > 1 else _ATOM
        level = _LEVELS.get(part.operation, _ATOM)
        if part.operation in _SIGNS:
            left, right = part.operands
            least = {"+": _SUM if right.value >= 0 else _PRODUCT, "-": _PRODUCT, "*": _PRODUCT, "/": _POWER}
            # 1 / 2·10⁻⁶ could be read either way.
            doubtful = part.operation == "/" and not right.operation and "·" in written(right)[0][0].text
            sign, after = Piece(_SIGNS[part.operation]), _ATOM if doubtful else least[part.operation]
            return [*bracketed(left, level), sign, *bracketed(right, after)], level
        if part.operation == "^":
            base, exponent = part.operands
            return [*bracketed(base, _ATOM), Piece(as_text(written(exponent)[0]), "power")], level
        if part.operation == "negative":
            return [Piece("−"), *bracketed(part.operands[0], _PRODUCT)], level
        name = Piece(_FUNCTIONS.get(part.operation, part.operation))
        if part.operation in ("sqrt", "cbrt", "pi"):
            return [
                name,
                *(piece for operand in part.operands for piece in bracketed(operand, _ATOM)),
            ], _POWER
        arguments = joined((written(operand)[0] for operand in part.operands), "; ")
        return [name, Piece("("), *arguments, Piece(")")], level

    return written(formula)[0]


def joined(parts: Iterable[Pieces], between: str) -> Pieces:
    return [piece for part in parts for piece in (Piece(between), *part)][1:]


def as_text(pieces: Pieces) -> str:
    return "".join(f"^{piece.text}" if piece.place == "power" else piece.text for piece in pieces)
