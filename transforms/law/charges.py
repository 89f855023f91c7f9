"""Prices the banded masses, in decimal arithmetic.

Many charges have the same price, so each price is worked out once. The `terms` of a facility's year are all that its
prices depend on, and facilities on the same terms share a number.
"""

from data_contracts.law import CHARGED_MASS, CURRENCIES, MULTIPLIER, PERMIT_USE, QUARTERLY_CHARGES
from transforms.common.settings import Settings
from transforms.common.sql import Database, has_rows, scalar
from transforms.law.in_force import load_tariffs
from transforms.law.permits import KEY, band_masses
from transforms.law.tariffs import Tariffs, least_sure
from transforms.store.charges import AMOUNTS, PRICE_FACTORS, PRICES
from transforms.store.connection import WRITING
from transforms.totals.parts import append

_CHARGE = f"{KEY}, band"
_TERMS = "country, year, category, factors"
_PRICE = "terms, pollutant_code, band, by_quarter"
CHARGED_TABLES = (AMOUNTS.name, QUARTERLY_CHARGES.name, PERMIT_USE.name)
"""What `charge_facilities` fills."""


def charge_facilities(db: Database, wanted: str, settings: Settings, tariffs: Tariffs) -> None:
    """Work out the charges of a part: the facilities that meet a condition."""
    band_masses(db, wanted)
    if has_rows(db, "banded"):
        load_tariffs(db, tariffs, wanted)
        _apply_rules(db, wanted, settings)
        _find_terms(db, wanted)
        _find_prices(db)
        _publish(db, _store_prices(db))


def forget_idle_prices(db: Database) -> None:
    for table in (PRICES, PRICE_FACTORS):
        db.execute(f"DELETE FROM {table.name} WHERE price_id NOT IN (SELECT price_id FROM {AMOUNTS.name})")


def _apply_rules(db: Database, wanted: str, settings: Settings) -> None:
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
        JOIN (SELECT facility_id, year, protected_area, region[:2] AS country FROM facility_years WHERE {wanted})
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


def _find_terms(db: Database, wanted: str) -> None:
    def factor(name: str) -> str:
        return f"coalesce(max(value) FILTER (factor = '{name}'), 1)"

    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE facility_terms AS
        SELECT *, dense_rank() OVER (ORDER BY {_TERMS})::INTEGER AS terms FROM (
            SELECT facility_id, year, complete, region[:2] AS country, if(country = 'RU', f.category, NULL) AS category
            FROM facility_years f WHERE {wanted}
        ) LEFT JOIN (
            SELECT facility_id, year, {factor("protected_area")} AS territory,
                {factor("certified_management")}::DECIMAL(38, 4) * {factor("household_heat")}
                    * {factor("small_emitter")}::INTEGER AS relief,
                count(value) < count(*) AS lacks_rule,
                arg_min(sure, (sure <> 'recalled', sure)) AS rules_sure, list_sort(list((factor, value))) AS factors
            FROM facility_factors GROUP BY ALL
        ) USING (facility_id, year)
    """)


def _find_prices(db: Database) -> None:
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE prices AS
        SELECT row_number() OVER ()::INTEGER AS price_id, {_PRICE}, year, country, category,
            (MAP {CURRENCIES})[country] AS currency, r.* EXCLUDE (country, year, pollutant_code, basis),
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
            )::DECIMAL(38, 12)) AS price, price::DOUBLE AS float_price
        FROM (
            SELECT *, if(country = 'RU', category, 'any') AS charged_as
            FROM (SELECT DISTINCT {_PRICE} FROM banded JOIN facility_terms USING (facility_id, year))
            JOIN (SELECT DISTINCT * EXCLUDE (facility_id, complete, factors) FROM facility_terms) USING (terms)
        )
        JOIN rates_in_force r USING (country, year, pollutant_code)
        LEFT JOIN bands_in_force b USING (country, year, charged_as, band)
    """)


def amount_sql(mass: str, price: str, float_price: str | None = None) -> str:
    """A mass of 12 decimals times a price of 18, rounded half up to two. NULL if it is beyond 1e20.

    Floats are far quicker, and decide where they cannot be wrong: under 1e11 kopecks they err by less than 1e-4.
    Otherwise the whole product has more digits than a decimal holds, so it is taken in parts. What is cut from
    the last part lies below every digit of the others, and cannot move the rounding.
    """
    kopecks = f"({mass}::DOUBLE * {float_price or f'{price}::DOUBLE'} * 100)"
    fraction = f"({mass} % 1)::{CHARGED_MASS}"
    parts = f"floor({mass}) * {price} + {fraction} * floor({price}) + trunc({fraction} * ({price} % 1), 18)"
    return f"""CASE WHEN {kopecks} < 1e11 AND abs({kopecks} - round({kopecks})) < 0.499
        THEN round({kopecks})::BIGINT * 0.01 ELSE TRY(round({parts}, 2)) END"""


def _store_prices(db: Database) -> int:
    """Return by how much their ids are greater in the registry."""
    with WRITING:
        shift = scalar(db, f"SELECT coalesce(max(price_id), 0) FROM {PRICES.name}")
        db.execute(f"""
            INSERT INTO {PRICES.name} SELECT {", ".join(field.name for field in PRICES.fields)} FROM (
                SELECT * REPLACE (
                    price_id + {shift} AS price_id, if(rate_basis = 'not_in_permit', NULL, rate_per_t) AS rate_per_t
                ) FROM prices
            )
        """)
    factors = f"""
        WITH due AS (
            SELECT * REPLACE (price_id + {shift} AS price_id) FROM prices WHERE status IN ('charged', 'exempt')
        ), of_terms AS (
            SELECT DISTINCT terms, factor, value, sure, source
            FROM facility_factors JOIN facility_terms USING (facility_id, year) WHERE value IS NOT NULL
        )
        SELECT price_id, 'rate' AS factor, rate_per_t AS value, rate_sure AS sure, rate_source AS source
        FROM due WHERE status = 'charged'
        UNION ALL
        SELECT price_id, 'index', rate_index, rate_sure, rate_source
        FROM due WHERE status = 'charged' AND rate_index <> 1
        UNION ALL
        SELECT price_id, 'band', band_multiplier, band_sure, band_source FROM due WHERE band_multiplier IS NOT NULL
        UNION ALL
        SELECT price_id, factor, value, of_terms.sure, source FROM due JOIN of_terms USING (terms)
    """
    append(db, PRICE_FACTORS.name, factors)
    return shift


def _publish(db: Database, shift: int) -> None:
    amount = amount_sql("mass_t", "price", "float_price")
    amounts = f"""(
        SELECT banded.*, price_id + {shift} AS price_id, currency, NOT complete OR twice IS NOT NULL AS provisional,
            CASE status WHEN 'charged' THEN {amount} WHEN 'exempt' THEN 0 END AS amount
        FROM banded JOIN facility_terms USING (facility_id, year) JOIN prices USING ({_PRICE})
        LEFT JOIN (SELECT *, true AS twice FROM double_counts) USING ({KEY})
    )"""
    charges = f"""
        SELECT {_CHARGE}, price_id, provisional, mass_t, unlimited_t, amount FROM {amounts} WHERE NOT by_quarter
    """
    if has_rows(db, "banded WHERE by_quarter"):
        _publish_quarters(db, f"FROM {amounts} WHERE by_quarter")
        # Each quarter is rounded by itself, and the charge is their sum.
        charges += f"""
            UNION ALL SELECT {_CHARGE}, price_id, provisional, sum(mass_t), sum(unlimited_t),
                if(count(amount) = count(*), sum(amount), NULL)
            FROM quarters GROUP BY {_CHARGE}, price_id, provisional
        """
    append(
        db, AMOUNTS.name, f"SELECT * EXCLUDE (year, pollutant_code, band) FROM ({charges}) ORDER BY {_CHARGE}"
    )


def _publish_quarters(db: Database, amounts: str) -> None:
    db.execute(f"CREATE OR REPLACE TEMP TABLE quarters AS {amounts}")
    told_apart = f"""
        SELECT {_CHARGE}, quarter, mass_t, amount, currency, provisional
        FROM quarters SEMI JOIN (FROM quarters WHERE quarter IS NOT NULL) USING ({KEY})
        ORDER BY {_CHARGE}, quarter
    """
    append(db, QUARTERLY_CHARGES.name, told_apart)
