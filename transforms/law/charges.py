"""Prices the banded masses, in decimal arithmetic."""

from collections.abc import Mapping, Sequence

import pyarrow as pa

from data_contracts.law import BANDS, CHARGE_TABLES, CHARGED_MASS, CURRENCIES, MULTIPLIER, RATE
from transforms.common.library import Library
from transforms.common.settings import Settings
from transforms.common.sql import Database, records, registered
from transforms.law.permits import KEY, band_masses
from transforms.law.tariffs import Figure, Tariffs, least_sure

_CHARGE = f"{KEY}, band"
_CATEGORIES = {"RU": ("I", "II", "III", "IV"), "BY": ("any",)}
_RULES = ("protected_area", "certified_management", "household_heat", "small_emitter_t")
_FIGURE = {"value": MULTIPLIER, "sure": "VARCHAR", "source": "VARCHAR"}
_WHEN = {"country": "VARCHAR", "year": "INTEGER"}


def charge_facilities(db: Database, settings: Settings, library: Library) -> None:
    """Work out again the charges of the facilities of the temporary table `scope`."""
    for table in CHARGE_TABLES:
        db.execute(f"DELETE FROM {table.name} WHERE facility_id IN (FROM scope)")
    band_masses(db)
    _load_tariffs(db, Tariffs(library, records(db, "FROM tax_rates")))
    _apply_rules(db, settings)
    _choose_factors(db)
    _publish(db)


def _small_table(db: Database, name: str, types: Mapping[str, str], rows: Sequence[Sequence[object]]) -> None:
    """Numbers travel as text, so that 1.045 is exactly 1.045. One too large for its type is missing."""
    texts = {
        column: pa.array([None if row[i] is None else str(row[i]) for row in rows], pa.string())
        for i, column in enumerate(types)
    }
    typed = ", ".join(f"TRY_CAST({column} AS {sql_type}) AS {column}" for column, sql_type in types.items())
    with registered(db, _texts=pa.table(texts)):
        db.execute(f"CREATE OR REPLACE TEMP TABLE {name} AS SELECT {typed} FROM _texts")


def _cells(figure: Figure | None) -> tuple[object, ...]:
    return (figure.value, figure.sure, figure.source) if figure else (None, None, None)


def _load_tariffs(db: Database, tariffs: Tariffs) -> None:
    wanted = db.execute("SELECT DISTINCT region[:2], year, pollutant_code FROM scoped_totals").fetchall()
    rates = []
    for key in wanted:
        rate = tariffs.rate(*key)
        basis = (rate.basis, rate.line, rate.hazard_class, rate.basis_sure, rate.basis_source)
        rates.append((*key, *_cells(rate.per_t), rate.index, rate.suspect, *basis))
    rate_types = {
        **_WHEN, "pollutant_code": "VARCHAR",
        "rate_per_t": RATE, "rate_sure": "VARCHAR", "rate_source": "VARCHAR",
        "rate_index": MULTIPLIER, "rate_suspect": "BOOLEAN",
        "basis": "VARCHAR", "rate_line": "INTEGER", "hazard_class": "INTEGER",
        "basis_sure": "VARCHAR", "basis_source": "VARCHAR",
    }  # fmt: skip
    _small_table(db, "rates_in_force", rate_types, rates)
    years = {(country, year) for country, year, _ in wanted}
    multipliers = [
        (country, year, category, band, *_cells(tariffs.band_multiplier(country, category, band, year)))
        for country, year in years
        for category in _CATEGORIES[country]
        for band in BANDS
    ]
    band_types = {**_WHEN, "charged_as": "VARCHAR", "band": "VARCHAR", **_FIGURE}
    _small_table(db, "bands_in_force", band_types, multipliers)
    rules = [
        (*when, name, *_cells(tariffs.rule(when[0], name, when[1]))) for when in years for name in _RULES
    ]
    _small_table(db, "rules_in_force", {**_WHEN, "rule": "VARCHAR", **_FIGURE}, rules)


def _apply_rules(db: Database, settings: Settings) -> None:
    """The multipliers that a facility has for a whole year. A NULL value is one that is due but missing."""
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE facility_factors AS
        SELECT facility_id, year, if(rule = 'small_emitter_t', 'small_emitter', rule) AS factor,
            CASE rule
                WHEN 'household_heat' THEN 1 - household_heat_pct::DECIMAL(5, 2) * 0.01 * (1 - r.value)
                WHEN 'small_emitter_t' THEN 0
                ELSE r.value
            END::DECIMAL(16, 8) AS value,
            sure, source
        FROM (SELECT facility_id, year, sum(mass_t) AS total_t FROM banded GROUP BY ALL)
        JOIN (SELECT facility_id, year, protected_area, region[:2] AS country FROM facility_years)
            USING (facility_id, year)
        JOIN (SELECT facility_id, certified_management, household_heat_pct FROM facilities) USING (facility_id)
        JOIN rules_in_force r USING (country, year)
        WHERE CASE rule
            WHEN 'protected_area' THEN protected_area AND country = 'RU'
            WHEN 'certified_management' THEN certified_management AND country = 'BY'
            WHEN 'household_heat'
                THEN {settings.belarus_household_heat} AND household_heat_pct > 0 AND country = 'BY'
            ELSE {settings.belarus_exempt_small} AND total_t < r.value AND country = 'BY'
        END
    """)


def _choose_factors(db: Database) -> None:
    def factor(name: str) -> str:
        return f"coalesce(max(value) FILTER (factor = '{name}'), 1)"

    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE priced AS
        WITH facility AS (
            SELECT facility_id, year, region[:2] AS country, if(country = 'RU', f.category, NULL) AS category,
                if(country = 'RU', f.category, 'any') AS charged_as
            FROM facility_years f
        ), yearly AS (
            SELECT facility_id, year, {factor("protected_area")} AS territory,
                {factor("certified_management")}::DECIMAL(38, 4) * {factor("household_heat")}
                    * {factor("small_emitter")}::INTEGER AS relief,
                count(value) < count(*) AS lacks_rule,
                arg_min(sure, (sure <> 'recalled', sure)) AS rules_sure
            FROM facility_factors GROUP BY ALL
        )
        SELECT {_CHARGE}, country, category, mass_t, unlimited_t,
            NOT complete OR ({KEY}) IN (SELECT ({KEY}) FROM double_counts) AS provisional,
            r.* EXCLUDE (country, year, pollutant_code, basis),
            if(country = 'BY' AND NOT by_quarter, 'not_in_permit', basis) AS rate_basis,
            b.value AS band_multiplier, b.sure AS band_sure, b.source AS band_source,
            coalesce(territory, 1)::{MULTIPLIER} AS territory_multiplier,
            coalesce(relief, 1) AS relief_multiplier,
            CASE
                WHEN charged_as IS NULL THEN 'no_category'
                WHEN band_multiplier = 0 OR relief_multiplier = 0 THEN 'exempt'
                WHEN rate_basis IN ('no_line', 'not_in_permit') THEN 'not_charged'
                WHEN rate_per_t IS NULL OR rate_index IS NULL THEN 'no_rate'
                WHEN band_multiplier IS NULL OR lacks_rule THEN 'no_multiplier'
                ELSE 'charged'
            END AS status,
            CASE status
                WHEN 'charged' THEN {least_sure("rate_sure", "basis_sure", "band_sure", "rules_sure")}
                WHEN 'exempt' THEN if(band_multiplier = 0, band_sure, rules_sure)
                WHEN 'not_charged' THEN 'one'
            END AS sure,
            TRY(rate_per_t * (
                relief_multiplier * rate_index * band_multiplier * territory_multiplier
            )::DECIMAL(38, 12)) AS price
        FROM (SELECT {_CHARGE}, sum(mass_t) AS mass_t, sum(unlimited_t) AS unlimited_t FROM banded GROUP BY ALL)
        JOIN (SELECT {KEY}, complete, by_quarter FROM scoped_totals) USING ({KEY})
        JOIN facility USING (facility_id, year)
        JOIN rates_in_force r USING (country, year, pollutant_code)
        LEFT JOIN bands_in_force b USING (country, year, charged_as, band)
        LEFT JOIN yearly USING (facility_id, year)
    """)


def amount_sql(mass: str, price: str) -> str:
    """A mass of 12 decimals times a price of 18, rounded half up to two. NULL if it is beyond 1e20.

    The whole product has more digits than a decimal holds, so it is taken in parts. What is cut from
    the last part lies below every digit of the others, and cannot move the rounding.
    """
    fraction = f"({mass} % 1)::{CHARGED_MASS}"
    parts = f"floor({mass}) * {price} + {fraction} * floor({price}) + trunc({fraction} * ({price} % 1), 18)"
    return f"TRY(round({parts}, 2))"


def _publish(db: Database) -> None:
    currency = f"(MAP {CURRENCIES})[country]"
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE amounts AS
        SELECT {_CHARGE}, quarter, b.mass_t, {currency} AS currency, provisional,
            CASE status WHEN 'charged' THEN {amount_sql("b.mass_t", "price")} WHEN 'exempt' THEN 0 END AS amount
        FROM banded b JOIN priced USING ({_CHARGE});

        INSERT INTO quarterly_charges BY NAME
        FROM amounts SEMI JOIN (FROM amounts WHERE quarter IS NOT NULL) USING ({KEY})
        ORDER BY {_CHARGE}, quarter;

        INSERT INTO charges BY NAME
        SELECT p.* EXCLUDE (rate_sure, rate_source, band_sure, band_source, price) REPLACE (
            if(status = 'charged' AND amount IS NULL, 'too_large', status) AS status,
            if(rate_basis = 'not_in_permit', NULL, rate_per_t) AS rate_per_t
        ), amount, currency
        FROM priced p JOIN (
            SELECT {_CHARGE}, currency, if(count(amount) = count(*), sum(amount), NULL) AS amount
            FROM amounts GROUP BY {_CHARGE}, currency
        ) USING ({_CHARGE})
        ORDER BY {_CHARGE};

        INSERT INTO charge_factors
        WITH due AS (FROM priced WHERE status IN ('charged', 'exempt'))
        SELECT {_CHARGE}, 'rate', rate_per_t, rate_sure, rate_source FROM due WHERE status = 'charged'
        UNION ALL
        SELECT {_CHARGE}, 'index', rate_index, rate_sure, rate_source
        FROM due WHERE status = 'charged' AND rate_index <> 1
        UNION ALL
        SELECT {_CHARGE}, 'band', band_multiplier, band_sure, band_source FROM due WHERE band_multiplier IS NOT NULL
        UNION ALL
        SELECT {_CHARGE}, factor, value, f.sure, source FROM due JOIN facility_factors f USING (facility_id, year)
        WHERE value IS NOT NULL
        ORDER BY ALL
    """)
