"""How a facility's charges were worked out, from the factors stored with them."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from data_contracts.text import NO_TEXT, Text, with_decimal_mark
from emreg.explain.cleaning import PLACE
from emreg.stored import Reader
from transforms.common.sql import literal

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
_PERMIT = Text(
    "{scope}: {emitted} t against a limit of {limit} t{temporary} ({place})",
    "{scope}: {emitted} т при нормативе {limit} т{temporary} ({place})",
)
_TEMPORARY = Text(" and a temporary limit of {limit} t", " и временном нормативе {limit} т")
_OF_SOURCE = Text("Source {source_id}", "Источник {source_id}")
_OF_FACILITY = Text("Sources under the facility's permit", "Источники в общем нормативе объекта")
_UNLIMITED = Text("No permit covers {mass} t of this", "Из них без норматива: {mass} т")
_CATEGORY = Text("Category {category}", "Категория {category}")
_SUSPECT = Text("This rate may be misprinted.", "В этой ставке возможна опечатка.")
_WEAKEST = Text(
    "Rounded half up. The least sure figure: {sure}.",
    "С округлением до копеек. Наименее надёжное значение: {sure}.",
)
_EXEMPT = Text("Exempt", "Освобождено от платы")
_NO_AMOUNT = Text("No amount: {why}", "Суммы нет: {why}")
_PROVISIONAL = Text(
    "Provisional: a row of this facility was rejected, or a source may be counted twice.",
    "Предварительно: у объекта есть отклонённые строки или источник, возможно, учтён дважды.",
)
SECOND_HAND = Text(
    "The shipped rates and multipliers are second-hand: check them against the acts before paying or billing.",
    "Встроенные ставки и коэффициенты взяты из вторичных источников: перед уплатой сверьте их с актами.",
)
CURRENCIES = {"RUB": Text("RUB", "руб."), "BYN": Text("BYN", "бел. руб.")}
_FACTOR = Text("{title}: {value}  [{origin}]", "{title}: {value}  [{origin}]")
_EQUATION = Text("{left} = {right}", "{left} = {right}")
_QUARTER = Text("Quarter {quarter}:", "{quarter} квартал:")
_WHOLE_YEAR = Text("Whole year:", "Год в целом:")
_TONNES = Text("t", "т")
# The registry cites a shipped figure as `table: key=value, ...`.
_CITATION_WORDS = {
    r"law/ru_rates:": Text("List of rates:", "Перечень ставок:"),
    r"law/ru_rate_lines:": Text("Lines of the list of rates:", "Строки перечня ставок:"),
    r"law/(band_multipliers|charge_rules):": Text("Rules of the charge:", "Правила исчисления:"),
    r"by_construction/air_limits:": Text("Table А.32:", "Таблица А.32:"),
    r", (band|rule)=\w+|, category=any|, from_year=1900": NO_TEXT,
    r"country=RU": Text("Russia", "Россия"),
    r"country=BY": Text("Belarus", "Беларусь"),
    r"from_year=(\d+)": Text(r"from \1", r"с \1 года"),
    r"year=(\d+)": Text(r"\1", r"\1 год"),
    r"rate_line=": Text("line ", "строка "),
    r"category=": Text("category ", "категория "),
    r"pollutant_code=": Text("code ", "код "),
}


@dataclass(frozen=True)
class ChargeExplanation:
    published: Record
    """The row of `charges`."""
    outcome: Text
    """The product or the sum that gives the amount, or why there is none."""
    remarks: Sequence[Text]
    """What is not routine about it."""
    details: Sequence[Text]
    """The remarks, and every factor with its origin."""

    @property
    def cautions(self) -> list[Text]:
        return [_PROVISIONAL] if self.published["provisional"] else []


def explain_charges(
    db: Reader, facility_id: str, code: str | None = None, year: int | None = None
) -> list[ChargeExplanation]:
    wanted = (
        f"facility_id = {literal(facility_id)} AND pollutant_code = coalesce({literal(code)}, pollutant_code)"
        f" AND year = coalesce({literal(year)}, year)"
    )

    def grouped(table: str, order: str) -> dict[tuple[object, ...], list[Record]]:
        found: dict[tuple[object, ...], list[Record]] = defaultdict(list)
        for row in db.records(f"FROM {table} WHERE {wanted} ORDER BY {order}"):
            found[row["year"], row["pollutant_code"], row.get("band")].append(row)
        return found

    factors = grouped("charge_factors", f"list_position({list(FACTOR_TITLES)}, factor)")
    quarters, permits = grouped("quarterly_charges", "quarter"), grouped("permit_use", "source_id")
    return [
        _explained(charge, factors[key], quarters[key], permits[*key[:2], None])
        for key, [charge] in grouped("charges", "year, pollutant_code, band DESC").items()
    ]


def _explained(
    charge: Record, factors: Sequence[Record], quarters: Sequence[Record], permits: Sequence[Record]
) -> ChargeExplanation:
    limits = list(_limits(charge, permits))
    remarks = limits if charge["band"] != "within" else []
    if charge["rate_basis"] == "as_2902" and charge["status"] == "charged":
        remarks = [*remarks, _BASES["as_2902"]]
    suspect = [_SUSPECT] if charge["rate_suspect"] else []
    details = [*limits, *(line for factor in factors for line in _factor_lines(charge, factor)), *suspect]
    if charge["amount"] is None or charge["status"] == "exempt":
        mass = _exact(charge["mass_t"]).then(_TONNES)
        outcome = _joined([mass, why_no_amount(charge)], ". ")
        return ChargeExplanation(charge, outcome, [*remarks, *suspect], details)

    def worked(row: Record) -> Text:
        terms = [_exact(row["mass_t"]).then(_TONNES), *(_exact(factor["value"]) for factor in factors)]
        return _EQUATION.fill(left=_joined(terms, " × "), right=money(row["amount"], charge["currency"]))

    outcome = worked(charge)
    if len(quarters) > 1:
        details += [
            (_QUARTER.fill(**row) if row["quarter"] else _WHOLE_YEAR).then(worked(row)) for row in quarters
        ]
        amounts = _joined([with_decimal_mark(str(row["amount"])) for row in quarters], " + ")
        outcome = _EQUATION.fill(left=amounts, right=money(charge["amount"], charge["currency"]))
    details.append(_WEAKEST.fill(sure=SURE_TITLES[charge["sure"]]))
    return ChargeExplanation(charge, outcome, [*remarks, *suspect], details)


def why_no_amount(charge: Record) -> Text:
    if charge["status"] == "exempt":
        return _EXEMPT
    why = _WHY_NO_AMOUNT.get(charge["status"]) or _WHY_NO_AMOUNT.get(charge["rate_basis"], _NO_RATE)
    return _NO_AMOUNT.fill(why=why)


def money(amount: Decimal, currency: str) -> Text:
    return with_decimal_mark(str(amount)).then(CURRENCIES[currency])


def citation(source: str | None, sure: str | None) -> Text:
    """Where a figure was taken from. A user's own is cited by its file, which stays as it is."""
    english = russian = source or ""
    for found, words in _CITATION_WORDS.items() if sure != "user" else ():
        english, russian = re.sub(found, words.en, english), re.sub(found, words.ru, russian)
    return Text(english, russian)


def _exact(number: Decimal) -> Text:
    """Every digit, since an amount must come out the same by hand."""
    return with_decimal_mark(f"{number:f}".rstrip("0").rstrip(".") if number % 1 else str(int(number)))


def _joined(parts: Sequence[Text], between: str) -> Text:
    return Text(*(between.join(filter(None, words)) for words in zip(*parts, strict=True)))


def _sourced(source: str | None, sure: str) -> Text:
    return _joined([citation(source, sure), SURE_TITLES[sure]], "; ")


def _limits(charge: Record, permits: Sequence[Record]) -> Iterator[Text]:
    for permit in (permit for permit in permits if permit["emitted_t"] is not None):
        top = permit["temporary_limit_t"]
        yield _PERMIT.fill(
            scope=_OF_SOURCE.fill(**permit) if permit["source_id"] else _OF_FACILITY,
            emitted=_exact(permit["emitted_t"]),
            limit=_exact(permit["limit_t"]),
            temporary=NO_TEXT if top is None else _TEMPORARY.fill(limit=_exact(top)),
            place=PLACE.fill(**permit),
        )
    if charge["unlimited_t"]:
        yield _UNLIMITED.fill(mass=_exact(charge["unlimited_t"]))


def _factor_lines(charge: Record, factor: Record) -> Iterator[Text]:
    name, value = factor["factor"], _exact(factor["value"])
    if name == "rate" and (basis := _BASES.get(charge["rate_basis"])):
        origin = _sourced(charge["basis_source"], charge["basis_sure"])
        yield basis.fill(**charge).then(Text("({origin})", "({origin})").fill(origin=origin))
    if name == "band" and charge["category"] and factor["sure"] == "user":
        yield _CATEGORY.fill(**charge)
    value = value.then(CURRENCIES[charge["currency"]]) if name == "rate" else value
    yield _FACTOR.fill(
        title=FACTOR_TITLES[name], value=value, origin=_sourced(factor["source"], factor["sure"])
    )
