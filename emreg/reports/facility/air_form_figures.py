"""The figures of form 2-ТП (воздух).

Each substance is rounded once, to whole kilograms, and every other figure is a sum of those. So the
form's identities hold exactly, and a total may differ from the registry's by half a kilogram a substance.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from reference.form_rows import form_row

ROW_CODES = {
    101: "0001", 102: "0002", 103: "0004", 104: "0330", 105: "0337",
    106: "0012", 107: "0401", 108: "0006", 109: "0005",
}  # fmt: skip
_PARTS = {101: (102, *range(104, 110)), 103: tuple(range(104, 110))}
_ONE_SUBSTANCE_ROWS = (104, 105, 106)
_AS_NITROGEN_DIOXIDE = {"0304": Decimal("1.53")}
_KILOGRAM = Decimal("0.001")
_ZERO = Decimal(0)


class Masses(NamedTuple):
    """Tonnes: columns 2 to 7 of section 1, then column 7 by its origin."""

    untreated: Decimal = _ZERO
    organised: Decimal = _ZERO
    treated: Decimal = _ZERO
    captured: Decimal = _ZERO
    utilised: Decimal = _ZERO
    emitted: Decimal = _ZERO
    from_fuel: Decimal = _ZERO
    from_processes: Decimal = _ZERO
    from_unknown: Decimal = _ZERO


class Entry(NamedTuple):
    rounded: Masses
    exact: Masses


class Form(NamedTuple):
    rows: dict[int, Entry]
    """Section 1, by row number."""
    substances: dict[str, Entry]
    """Section 2, by code."""


def fill_form(by_code: Mapping[str, Masses]) -> Form:
    parts: dict[tuple[int, str], list[Masses]] = defaultdict(list)
    for code, masses in sorted(by_code.items()):
        row = form_row(code)
        weighted = Masses(*(as_counted(code, mass) for mass in masses))
        parts[row, ROW_CODES[row] if row in _ONE_SUBSTANCE_ROWS else code].append(weighted)
    entries = {key: Entry(_rounded(exact := _added(group)), exact) for key, group in parts.items()}
    rows = {}
    for number in ROW_CODES:
        members = [entry for (row, _), entry in entries.items() if row in _PARTS.get(number, (number,))]
        rows[number] = Entry(_added(e.rounded for e in members), _added(e.exact for e in members))
    return Form(
        rows, {code: entry for (row, code), entry in entries.items() if row not in _ONE_SUBSTANCE_ROWS}
    )


def as_counted(code: str, tonnes: Decimal) -> Decimal:
    return tonnes * _AS_NITROGEN_DIOXIDE.get(code, 1)


def to_kilograms(tonnes: Decimal) -> Decimal:
    return tonnes.quantize(_KILOGRAM, ROUND_HALF_UP)


def _added(masses: Iterable[Masses]) -> Masses:
    return Masses(*(sum(column, _ZERO) for column in zip(*masses, strict=True)))


def _rounded(exact: Masses) -> Masses:
    """What is emitted is rounded plainly, since it is charged. What is sent to cleaning takes the remainder."""
    emitted, captured = to_kilograms(exact.emitted), to_kilograms(exact.captured)
    untreated = min(to_kilograms(exact.untreated), emitted) if exact.treated else emitted
    from_fuel = min(to_kilograms(exact.from_fuel), emitted)
    known = min(to_kilograms(exact.from_fuel + exact.from_processes), emitted)
    return Masses(
        untreated=untreated,
        organised=min(to_kilograms(exact.organised), untreated),
        treated=emitted - untreated + captured,
        captured=captured,
        utilised=min(to_kilograms(exact.utilised), captured),
        emitted=emitted,
        from_fuel=from_fuel,
        from_processes=known - from_fuel,
        from_unknown=emitted - known,
    )
