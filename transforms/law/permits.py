"""Sets stationary emissions against permits, and cuts them into bands."""

from data_contracts.law import CHARGED_MASS
from transforms.common.sql import Database, exact_sum
from transforms.totals.registries import totals_query

KEY = "facility_id, year, pollutant_code"
_PERMIT = f"{KEY}, permit_source"
# An empty source stands for all those with no permit of their own, so that it can be joined on.
_REST = "''"
_QUARTER = """CASE WHEN length(period) = 4 THEN NULL WHEN period[6] = 'Q' THEN period[7]::INTEGER
    ELSE (period[6:7]::INTEGER + 2) // 3 END"""


def _without_noise(number: str) -> str:
    """Keep 15 digits, so that the last bit of a float never puts a mass above its limit."""
    return f"printf('%.15g', ({number})::DOUBLE)"


def _tonnes(number: str) -> str:
    return f"{_without_noise(f'if({number} > 1e25, 1e25, {number})')}::{CHARGED_MASS}"


def band_masses(db: Database) -> None:
    """Fill permit_use, and the temporary table `banded`: mass by pollutant, band and quarter."""
    _gather(db)
    _record_use(db)
    # A limit is used up in the order of the quarters, so a quarter's part of a band is the overlap
    # of two ranges: the running total before and after it, and the band's floor and ceiling.
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE banded AS
        WITH ranges AS (
            SELECT *, coalesce(temporary_limit_t, limit_t) AS ceiling_t,
                lag(after_t, 1, 0) OVER (PARTITION BY {_PERMIT} ORDER BY quarter NULLS LAST) AS before_t
            FROM running_mass LEFT JOIN scoped_permits USING ({_PERMIT})
        ), parts AS (
            SELECT {KEY}, quarter, false AS unlimited, unnest(['within', 'temporary', 'above']) AS band,
                unnest([
                    least(after_t, limit_t) - before_t,
                    least(after_t, ceiling_t) - greatest(before_t, limit_t),
                    after_t - greatest(before_t, ceiling_t)
                ]) AS mass_t
            FROM ranges WHERE limit_t IS NOT NULL
            UNION ALL
            SELECT {KEY}, quarter, true, if(region LIKE 'RU%' AND category = 'III', 'within', 'above'),
                after_t - before_t
            FROM ranges JOIN facility_years USING (facility_id, year) WHERE limit_t IS NULL
        )
        SELECT {KEY}, band, quarter, sum(mass_t) AS mass_t, sum(if(unlimited, mass_t, 0)) AS unlimited_t
        FROM parts WHERE mass_t > 0 GROUP BY ALL
    """)


def _gather(db: Database) -> None:
    """Take each mass from facility_registry, unless sources, quarters or mobile rows must be told apart."""
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE scoped_permits AS
        SELECT facility_id, year, pollutant AS pollutant_code,
            coalesce(source_id, {_REST}) AS permit_source, {_tonnes("p.limit_t")} AS limit_t,
            {_tonnes("p.temporary_limit_t")} AS temporary_limit_t,
            limit_g_s, file, line
        FROM permits p WHERE facility_id IN (FROM scope);

        CREATE OR REPLACE TEMP TABLE scoped_totals AS
        SELECT r.*, by_source IS NOT NULL AND region LIKE 'BY%' AS by_quarter,
            coalesce(by_source, false) OR mobile_t > 0 AS in_detail
        FROM facility_registry r LEFT JOIN (
            SELECT {KEY}, bool_or(permit_source <> {_REST}) AS by_source FROM scoped_permits GROUP BY ALL
        ) USING ({KEY})
        WHERE facility_id IN (FROM scope) AND (mobile_t = 0 OR emitted_t > mobile_t);

        CREATE OR REPLACE TEMP TABLE running_mass AS
        SELECT {_PERMIT}, quarter, {_tonnes("total_t")} AS after_t FROM (
            SELECT {_PERMIT}, quarter,
                sum(mass_t) OVER (PARTITION BY {_PERMIT} ORDER BY quarter NULLS LAST)::DOUBLE AS total_t
            FROM (
                SELECT {_PERMIT}, if(by_quarter, {_QUARTER}, NULL) AS quarter, {exact_sum("emitted_t")} AS mass_t
                FROM {_rows_under_permits("in_detail OR by_quarter")} GROUP BY ALL
            )
            UNION ALL
            SELECT {KEY}, {_REST}, NULL, emitted_t FROM scoped_totals WHERE NOT (in_detail OR by_quarter)
        )
    """)


def _rows_under_permits(wanted: str) -> str:
    """The stationary rows of emissions of some totals, each with the permit that it falls under."""
    return f"""(
        SELECT e.*, by_quarter, coalesce(permit_source, {_REST}) AS permit_source
        FROM emissions e
        JOIN (SELECT {KEY}, by_quarter FROM scoped_totals WHERE {wanted}) USING ({KEY})
        LEFT JOIN (SELECT {_PERMIT}, permit_source AS source_id FROM scoped_permits) USING ({KEY}, source_id)
        WHERE NOT mobile
    )"""


def _record_use(db: Database) -> None:
    limited = f"in_detail AND ({KEY}) IN (SELECT {KEY} FROM scoped_permits WHERE limit_g_s IS NOT NULL)"
    detailed = totals_query(_rows_under_permits(limited), "facility_id, permit_source")
    db.execute(f"""
        INSERT INTO permit_use BY NAME
        SELECT p.* EXCLUDE (permit_source), nullif(permit_source, {_REST}) AS source_id, emitted_t,
            if(limit_g_s IS NULL, NULL, {_without_noise("peak")}::DOUBLE) AS peak_g_s,
            if(limit_g_s IS NULL, NULL, known) AS peak_complete
        FROM scoped_permits p
        LEFT JOIN (SELECT {_PERMIT}, max(after_t) AS emitted_t FROM running_mass GROUP BY ALL) USING ({_PERMIT})
        LEFT JOIN (
            SELECT {_PERMIT}, peak_g_s AS peak, peak_complete AS known FROM ({detailed})
            UNION ALL
            SELECT {KEY}, {_REST}, peak_g_s, peak_complete FROM scoped_totals WHERE NOT in_detail
        ) USING ({_PERMIT})
        ORDER BY {_PERMIT}
    """)
