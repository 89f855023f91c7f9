"""Says which charges have no amount, and why: once for each cause, however many facilities it touches."""

from collections.abc import Iterator
from dataclasses import dataclass

from data_contracts.findings import Finding, as_typed
from data_contracts.text import Text
from reference.tables import USER_ORIGIN, load_table
from transforms.common.findings import add_findings, add_findings_from
from transforms.common.library import Library
from transforms.common.sql import Database, has_rows
from transforms.store.charges import CHARGES_OF_INBOX

_NAMED = 10
_WHO = Text("Facilities ({count}): {facilities}.", "Объекты ({count}): {facilities}.")


@dataclass(frozen=True)
class _Cause:
    code: str
    where: str
    """Which rows of charges it covers."""
    message: Text
    field: str = "pollutant"


_CAUSES = (
    _Cause(
        "no_category",
        "status = 'no_category'",
        Text(
            "No charge is worked out for a Russian facility without its category. Put I to IV in facilities.",
            "Без категории объекта плата в России не рассчитывается. Укажите I–IV в таблице объектов.",
        ),
        field="category",
    ),
    _Cause(
        "no_rate",
        "status = 'no_rate' OR (status = 'no_category' AND rate_per_t IS NULL AND rate_basis <> 'no_line')",
        Text(
            "{country} has no rate in {year} for {pollutants}, so there is no amount. Add rates to tax_rates:"
            " by pollutant or, in Belarus, by hazard class where the substance has one.",
            "{country}: на {year} год нет ставки для {pollutants}, сумма не рассчитана. Добавьте ставки в"
            " таблицу `tax_rates`: по веществу или, для Беларуси, по классу опасности, если он установлен.",
        ),
    ),
    _Cause(
        "no_multiplier",
        "status = 'no_multiplier'",
        Text(
            "{country} has no multiplier in force in {year}, so there is no amount. Add rows to"
            " band_multipliers or charge_rules in the inbox's reference folder.",
            "{country}: на {year} год нет действующего коэффициента, сумма не рассчитана. Добавьте строки в"
            " reference/band_multipliers.csv или reference/charge_rules.csv.",
        ),
    ),
    _Cause(
        "not_charged",
        "status = 'not_charged' AND rate_basis = 'no_line'",
        Text(
            "Not charged in {year}, as the Russian list of rates has no line for them: {pollutants}."
            " To charge one, give its rate in tax_rates.",
            "В {year} году плата не начислена за вещества, которых нет в перечне ставок: {pollutants}."
            " Чтобы начислить её, укажите ставку в таблице `tax_rates`.",
        ),
    ),
    _Cause(
        "not_in_permit",
        "status = 'not_charged' AND rate_basis = 'not_in_permit'",
        Text(
            "Belarus taxes only what a permit names. Emitted in {year} with no permit: {pollutants}.",
            "В Беларуси облагаются только вещества из разрешения. В {year} году без разрешения выброшены:"
            " {pollutants}.",
        ),
    ),
    _Cause(
        "above_limit",
        "country = 'BY' AND band = 'above' AND rate_basis <> 'not_in_permit'",
        Text(
            "Emitted above the limit in Belarus in {year}: {pollutants}. No penalty is included in the tax.",
            "В Беларуси в {year} году превышен норматив: {pollutants}. Санкции в сумму налога не включены.",
        ),
    ),
    _Cause(
        "suspect_rate",
        "status = 'charged' AND rate_suspect",
        Text(
            "The rate of {year} for {pollutants} may be misprinted. Check it against the act.",
            "В ставке {year} года для {pollutants} возможна опечатка. Сверьте её с нормативным актом.",
        ),
    ),
    _Cause(
        "charge_too_large",
        "status = 'too_large'",
        Text(
            "The charge of {year} for {pollutants} is too large to be real. Check the mass and the rate.",
            "Плата за {year} год по {pollutants} неправдоподобно велика. Проверьте массу и ставку.",
        ),
    ),
)
_IDLE_RATE = Text(
    "This rate is not used: Russian rates are by pollutant, not by hazard class.",
    "Эта ставка не применяется: в России ставки установлены по веществам, а не по классам опасности.",
)
_IDLE_RULE = Text(
    "This row is not used: `{field}` must be one of {known}.",
    "Эта строка не применяется: в столбце `{field}` допустимы только {known}.",
)
_IDLE_PERMIT = Text(
    "Source {value} has no stationary emission of {pollutant_code} in {year}, while other sources emit it"
    " with no permit. Check the source's number.",
    "У источника {value} нет стационарного выброса {pollutant_code} в {year} году, а другие источники"
    " выбрасывают это вещество без норматива. Проверьте номер источника.",
)
_DUST_UNDER_ANOTHER_CODE = Text(
    "Nothing is emitted under this code in {year}, while dust or ash under 2902 has no permit and is charged as above "
    "the limit. If this permit is for that dust, the permit and the emission need one code.",
    "Под этим кодом в {year} году выброса нет, а пыль или зола под кодом 2902 не имеет норматива и оплачивается как "
    "сверхнормативная. Если норматив выдан на неё, код в нормативе и в выбросе должен быть один.",
)


def _first_few(names: list[str]) -> str:
    return ", ".join(names[:_NAMED]) + (", …" if len(names) > _NAMED else "")


def _causes_arisen(db: Database) -> Iterator[Finding]:
    """A cause in the facility itself is told once for the country, and any other once for each year."""
    numbers = ", ".join(f"if({cause.where}, {number}, NULL)" for number, cause in enumerate(_CAUSES))
    of_facility = [number for number, cause in enumerate(_CAUSES) if cause.field == "category"]
    arisen = f"""
        SELECT cause, country, if(cause IN {of_facility}, NULL, year) AS year, count(DISTINCT facility_id) AS count,
            min(DISTINCT facility_id, {_NAMED + 1}) AS ids, min(DISTINCT pollutant_code, {_NAMED + 1}) AS codes
        FROM (
            SELECT unnest([{numbers}]) AS cause, country, year, facility_id, pollutant_code
            FROM {CHARGES_OF_INBOX} WHERE {" OR ".join(f"({cause.where})" for cause in _CAUSES)}
        ) WHERE cause IS NOT NULL GROUP BY 1, 2, 3 ORDER BY 1, 2, 3
    """
    for number, country, year, count, ids, codes in db.execute(arisen).fetchall():
        cause, facilities, pollutants = _CAUSES[number], _first_few(ids), _first_few(codes)
        message = cause.message.then(_WHO).fill(
            country=country,
            year=year,
            count=count,
            facilities=as_typed(facilities),
            pollutants=as_typed(pollutants),
        )
        file, line, value = None, None, pollutants
        if number in of_facility:
            [(file, line)] = db.execute(
                "SELECT file, line FROM facilities WHERE facility_id = ?", ids[:1]
            ).fetchall()
            value = facilities
        yield Finding(
            "warning", cause.code, message, file, line, cause.field, value, ids[0] if count == 1 else None
        )


def _mistyped_rules(library: Library) -> Iterator[Finding]:
    for table_id in ("law/band_multipliers", "law/charge_rules"):
        shipped = load_table(table_id)
        for row in (row for row in library.table(table_id).rows if row.get(USER_ORIGIN)):
            file, line = row[USER_ORIGIN].rsplit(":", 1)
            of_country = [other for other in shipped.rows if other["country"] == row["country"]]
            for field in (key for key in shipped.keys if key not in shipped.numeric_keys):
                known = sorted({other[field] for other in of_country or shipped.rows})
                if row[field] not in known:
                    message = _IDLE_RULE.fill(field=field, known=", ".join(known))
                    yield Finding("warning", "idle_rate", message, file, int(line), field, row[field])


def _idle_rates(db: Database) -> Iterator[Finding]:
    by_class = """SELECT file, line, hazard_class::VARCHAR FROM tax_rates
        WHERE pollutant IS NULL AND country = 'RU' ORDER BY ALL"""
    for file, line, hazard_class in db.execute(by_class).fetchall():
        yield Finding("warning", "idle_rate", _IDLE_RATE, file, line, "hazard_class", hazard_class)


def warn_of_charges(db: Database, library: Library) -> None:
    """These findings span facilities, so all of them are found again whatever the scope."""
    codes = [*(cause.code for cause in _CAUSES), "idle_rate", "idle_permit"]
    db.execute("DELETE FROM state.findings WHERE stage = 'totals' AND list_contains(?, code)", [codes])
    add_findings(db, "totals", [*_causes_arisen(db), *_idle_rates(db), *_mistyped_rules(library)])
    if has_rows(db, "permit_use WHERE emitted_t IS NULL"):
        _warn_of_idle_permits(db)


def _warn_of_idle_permits(db: Database) -> None:
    idle_permits = f"""
        SELECT file, line, 'source_id' AS field, source_id AS value, facility_id, year, pollutant_code
        FROM permit_use
        SEMI JOIN (FROM {CHARGES_OF_INBOX} WHERE unlimited_t > 0) USING (facility_id, year, pollutant_code)
        WHERE source_id IS NOT NULL AND emitted_t IS NULL ORDER BY ALL
    """
    fields_of_permit = ("value", "year", "pollutant_code")
    add_findings_from(db, "totals", "warning", "idle_permit", _IDLE_PERMIT, idle_permits, *fields_of_permit)
    # The methods give 2902 to any dust whose kind a row does not state.
    idle_dust = f"""
        SELECT file, line, 'pollutant' AS field, pollutant_code AS value, facility_id, year FROM permit_use
        SEMI JOIN (FROM {CHARGES_OF_INBOX} WHERE unlimited_t > 0 AND pollutant_code = '2902') USING (facility_id, year)
        SEMI JOIN (FROM pollutants WHERE state = 'solid' AND regexp_matches(name_ru, '(?i)пыль|зола'))
            USING (pollutant_code)
        WHERE emitted_t IS NULL AND pollutant_code <> '2902' ORDER BY ALL
    """
    add_findings_from(db, "totals", "warning", "idle_permit", _DUST_UNDER_ANOTHER_CODE, idle_dust, "year")
