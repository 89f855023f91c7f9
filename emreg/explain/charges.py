"""How a facility's charges were worked out, from the factors stored with them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from data_contracts.text import NO_TEXT, Text
from emreg.explain.model import Line
from transforms.common.sql import Database, literal, records

Record = Mapping[str, Any]

BAND_TITLES = {
    "within": Text("within the limit", "в пределах норматива"),
    "temporary": Text("within the temporary limit", "в пределах временного норматива"),
    "above": Text("above the limit", "сверх норматива"),
}
SURE_TITLES = {
    "user": Text("given by the user", "задано пользователем"),
    "two": Text("two sources agree", "совпадает в двух источниках"),
    "one": Text("one source", "один источник"),
    "recalled": Text("recalled, no source seen", "по памяти, без источника"),
}
FACTOR_TITLES = {
    "rate": Text("Rate per tonne", "Ставка за тонну"),
    "index": Text("Index", "Коэффициент индексации"),
    "band": Text("Multiplier of the band and category", "Коэффициент по виду массы и категории"),
    "protected_area": Text("Specially protected territory", "Особо охраняемая территория"),
    "certified_management": Text("Certified management system", "Сертифицированная система управления"),
    "household_heat": Text(
        "Relief on the share of heat for households", "Льгота на долю тепла для населения"
    ),
    "small_emitter": Text("Under the yearly threshold of the tax", "Выброс ниже годового порога обложения"),
}
_WHY_NO_AMOUNT = {
    "no_category": Text("the facility has no category", "не указана категория объекта"),
    "no_multiplier": Text("no multiplier is in force in this year", "на этот год нет коэффициента"),
    "too_large": Text("it would be too large to be real", "она неправдоподобно велика"),
    "no_line": Text(
        "the list of rates has no line for this substance, so it is not charged",
        "вещества нет в перечне ставок, плата не начисляется",
    ),
    "not_in_permit": Text(
        "no permit names this substance, so it is not taxed",
        "вещества нет в разрешении, налог не начисляется",
    ),
    "no_class": Text(
        "the substance has neither a hazard class nor a rate of its own",
        "у вещества нет ни класса опасности, ни собственной ставки",
    ),
    "unknown_code": Text("the catalogue lacks this code", "этого кода нет в каталоге"),
}
_NO_RATE = Text("there is no rate for this year", "на этот год нет ставки")
_BASES = {
    "line": Text("Line {rate_line} of the rates", "Строка {rate_line} перечня ставок"),
    "as_2902": Text(
        "A solid with no line of its own, charged as 2902",
        "Твёрдое вещество без своей строки: ставка кода 2902",
    ),
    "hazard_class": Text("Hazard class {hazard_class}", "Класс опасности {hazard_class}"),
}
_MASS = Text("Stationary sources", "Стационарные источники")
_PERMIT = Text(
    "{scope}: {emitted} t against a limit of {limit} t{temporary} ({file}:{line})",
    "{scope}: {emitted} т при нормативе {limit} т{temporary} ({file}:{line})",
)
_TEMPORARY = Text(" and a temporary limit of {limit} t", " и временном нормативе {limit} т")
_OF_SOURCE = Text("Source {source_id}", "Источник {source_id}")
_OF_FACILITY = Text("Sources under the facility's permit", "Источники в общем нормативе объекта")
_UNLIMITED = Text("No permit covers {mass} t of this", "Из них без норматива: {mass} т")
_CATEGORY = Text("Category {category}", "Категория {category}")
_SUSPECT = Text("This rate may be misprinted.", "В этой ставке возможна опечатка.")
_AMOUNT = Text("Rounded half up", "С округлением до копеек")
_QUARTERS = Text(
    "The sum of the quarters, each rounded half up", "Сумма кварталов, каждый округлён до копеек"
)
_WEAKEST = Text("least sure figure: {sure}", "наименее надёжное значение: {sure}")
_EXEMPT = Text("Exempt", "Освобождено от платы")
_NO_AMOUNT = Text("No amount: {why}", "Суммы нет: {why}")
_PROVISIONAL = Text(
    "Provisional: a row of this facility was rejected.", "Предварительно: у объекта есть отклонённые строки."
)


@dataclass(frozen=True)
class ChargeExplanation:
    published: Record
    """The row of `charges`."""
    lines: Sequence[Line]


def explain_charges(
    db: Database, facility_id: str, code: str | None = None, year: int | None = None
) -> list[ChargeExplanation]:
    wanted = (
        f"facility_id = {literal(facility_id)} AND pollutant_code = coalesce({literal(code)}, pollutant_code)"
        f" AND year = coalesce({literal(year)}, year)"
    )

    def grouped(table: str, order: str) -> dict[tuple[object, ...], list[Record]]:
        found: dict[tuple[object, ...], list[Record]] = defaultdict(list)
        for row in records(db, f"FROM {table} WHERE {wanted} ORDER BY {order}"):
            found[row["year"], row["pollutant_code"], row.get("band")].append(row)
        return found

    factors = grouped("charge_factors", f"list_position({list(FACTOR_TITLES)}, factor)")
    quarters, permits = grouped("quarterly_charges", "quarter"), grouped("permit_use", "source_id")
    explained = []
    for key, [charge] in grouped("charges", "year, pollutant_code, band DESC").items():
        lines = [
            _mass_line(charge, permits[*key[:2], None]),
            *(_factor_line(charge, factor) for factor in factors[key]),
            *_amount_lines(charge, factors[key], quarters[key]),
        ]
        explained.append(ChargeExplanation(charge, lines))
    return explained


def _exact(number: Decimal) -> str:
    """Every digit, since an amount must come out the same by hand."""
    return f"{number:f}".rstrip("0").rstrip(".") if number % 1 else str(int(number))


def _sourced(source: str | None, sure: str) -> Text:
    return Text(f"{source};", f"{source};").then(SURE_TITLES[sure]) if source else SURE_TITLES[sure]


def _mass_line(charge: Record, permits: Sequence[Record]) -> Line:
    notes = [
        _PERMIT.fill(
            scope=_OF_SOURCE.fill(**permit) if permit["source_id"] else _OF_FACILITY,
            emitted=_exact(permit["emitted_t"]),
            limit=_exact(permit["limit_t"]),
            temporary=NO_TEXT
            if (top := permit["temporary_limit_t"]) is None
            else _TEMPORARY.fill(limit=_exact(top)),
            file=permit["file"],
            line=permit["line"],
        )
        for permit in permits
        if permit["emitted_t"] is not None
    ]
    if charge["unlimited_t"]:
        notes.append(_UNLIMITED.fill(mass=_exact(charge["unlimited_t"])))
    return Line("mass_t", _exact(charge["mass_t"]), "t", _MASS, notes=notes)


def _factor_line(charge: Record, factor: Record) -> Line:
    name, notes = factor["factor"], []
    if name == "rate" and (basis := _BASES.get(charge["rate_basis"])):
        origin = _sourced(charge["basis_source"], charge["basis_sure"])
        notes.append(basis.fill(**charge).then(Text("({origin})", "({origin})").fill(origin=origin)))
    if name == "rate" and charge["rate_suspect"]:
        notes.append(_SUSPECT)
    if name == "band" and charge["category"] and factor["sure"] == "user":
        notes.append(_CATEGORY.fill(**charge))
    unit, origin = charge["currency"] if name == "rate" else "", _sourced(factor["source"], factor["sure"])
    return Line(name, _exact(factor["value"]), unit, FACTOR_TITLES[name], origin=origin, notes=notes)


def _amount_lines(charge: Record, factors: Sequence[Record], quarters: Sequence[Record]) -> Iterator[Line]:
    notes = [_PROVISIONAL] if charge["provisional"] else []
    if charge["amount"] is None:
        why = _WHY_NO_AMOUNT.get(charge["status"]) or _WHY_NO_AMOUNT.get(charge["rate_basis"], _NO_RATE)
        yield Line("amount", None, title=_NO_AMOUNT.fill(why=why), notes=notes)
        return
    formula = " * ".join(["mass_t", *(factor["factor"] for factor in factors)])

    def product(row: Record) -> str:
        return " * ".join(map(_exact, [row["mass_t"], *(factor["value"] for factor in factors)]))

    title, substituted = _AMOUNT, product(charge)
    if charge["status"] == "exempt":
        title, formula, substituted = _EXEMPT, "", ""
    elif quarters:
        names = [f"amount_q{row['quarter']}" if row["quarter"] else "amount_whole_year" for row in quarters]
        for name, row in zip(names, quarters, strict=True):
            yield Line(
                name, str(row["amount"]), charge["currency"], formula=formula, substituted=product(row)
            )
        title, formula = _QUARTERS, " + ".join(names)
        substituted = " + ".join(str(row["amount"]) for row in quarters)
    origin = _WEAKEST.fill(sure=SURE_TITLES[charge["sure"]])
    yield Line(
        "amount", str(charge["amount"]), charge["currency"], title, formula, substituted, origin, notes
    )
