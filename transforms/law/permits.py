"""Sets stationary emissions against permits, and cuts them into bands."""

from data_contracts.law import BANDS, CHARGED_MASS
from transforms.common.sql import Database, exact_sum, has_rows
from transforms.totals.parts import append
from transforms.totals.registries import has_exclusive_groups, totals_query

KEY = "facility_id, year, pollutant_code"
_PERMIT = f"{KEY}, permit_source"
# An empty source stands for all those with no permit of their own, so that it can be joined on.
_REST = "''"
_QUARTER = """CASE WHEN length(period) = 4 THEN NULL WHEN period[6] = 'Q' THEN period[7]::INTEGER
    ELSE (period[6:7]::INTEGER + 2) // 3 END"""


def _without_noise(number: str) -> str:
    """Keep 15 digits, so that the last bit of a float never puts a mass above its limit."""
    return f"printf('%.15g', ({number})::DOUBLE)"


def tonnes_sql(number: str) -> str:
    """Printing is slow, so floats decide where the digits that it drops cannot move the twelfth decimal."""
    units = f"({number}::DOUBLE * 1e12)"
    printed = f"{_without_noise(f'if({number} > 1e25, 1e25, {number})')}::{CHARGED_MASS}"
    return f"""CASE WHEN abs({units} - round({units})) < 0.499 - 0.006 * abs({number})
        THEN (round({units})::BIGINT * 0.000000000001)::{CHARGED_MASS} ELSE {printed} END"""


def band_masses(db: Database, wanted: str) -> None:
    """Fill permit_use, and the temporary table `banded`: mass by pollutant, band and quarter."""
    _gather(db, wanted)
    _run_up_masses(db, wanted)
    if has_rows(db, "scoped_permits"):
        _record_use(db, wanted)
    unpermitted = "if(region LIKE 'RU%' AND category = 'III', 'within', 'above')"
    standing = f"(SELECT facility_id, year, {unpermitted} AS unpermitted FROM facility_years WHERE {wanted})"
    # A limit is used up in the order of the quarters, so a quarter's part of a band is the overlap
    # of two ranges: the running total before and after it, and the band's floor and ceiling.
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE banded AS
        WITH parts AS (
            SELECT {KEY}, by_quarter, quarter, false AS unlimited, band, CASE band
                WHEN 'within' THEN least(after_t, limit_t) - before_t
                WHEN 'temporary' THEN least(after_t, ceiling_t) - greatest(before_t, limit_t)
                ELSE after_t - greatest(before_t, ceiling_t)
            END AS mass_t
            FROM running_mass, (SELECT unnest({list(BANDS)}) AS band) WHERE limit_t IS NOT NULL
            UNION ALL
            SELECT {KEY}, by_quarter, quarter, true, unpermitted, after_t - before_t
            FROM running_mass JOIN {standing} USING (facility_id, year) WHERE limit_t IS NULL
        )
        SELECT {KEY}, band, by_quarter, quarter, sum(mass_t) AS mass_t, sum(if(unlimited, mass_t, 0)) AS unlimited_t
        FROM parts WHERE mass_t > 0 GROUP BY ALL
        UNION ALL
        SELECT {KEY}, unpermitted, false, NULL, mass_t, mass_t FROM (
            SELECT {KEY}, {tonnes_sql("emitted_t")} AS mass_t
            FROM facility_registry ANTI JOIN scoped_permits USING ({KEY}) WHERE {wanted} AND mobile_t = 0
        ) JOIN {standing} USING (facility_id, year) WHERE mass_t > 0
    """)


def _gather(db: Database, wanted: str) -> None:
    """A total with no permit and no mobile part is banded whole, and so left out of `scoped_totals`."""
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE scoped_permits AS
        SELECT facility_id, year, pollutant AS pollutant_code,
            coalesce(source_id, {_REST}) AS permit_source, {tonnes_sql("p.limit_t")} AS limit_t,
            {tonnes_sql("p.temporary_limit_t")} AS temporary_limit_t,
            limit_g_s, file, line
        FROM permits p WHERE {wanted};

        CREATE OR REPLACE TEMP TABLE scoped_totals AS
        SELECT {KEY}, emitted_t, peak_g_s, peak_complete, by_source IS NOT NULL AND region LIKE 'BY%' AS by_quarter,
            coalesce(by_source, false) OR mobile_t > 0 AS in_detail
        FROM facility_registry LEFT JOIN (
            SELECT {KEY}, bool_or(permit_source <> {_REST}) AS by_source FROM scoped_permits GROUP BY ALL
        ) USING ({KEY})
        WHERE {wanted} AND if(mobile_t = 0, by_source IS NOT NULL, emitted_t > mobile_t)
    """)


def _run_up_masses(db: Database, wanted: str) -> None:
    """Take each mass from facility_registry, unless sources, quarters or mobile rows must be told apart."""
    apart = "(in_detail OR by_quarter)"
    masses = f"""
        SELECT {KEY}, {_REST} AS permit_source, by_quarter, NULL::INTEGER AS quarter,
            {tonnes_sql("emitted_t")} AS after_t, 0::{CHARGED_MASS} AS before_t
        FROM scoped_totals WHERE NOT {apart}
    """
    if has_rows(db, f"scoped_totals WHERE {apart}"):
        in_order = f"OVER (PARTITION BY {_PERMIT} ORDER BY quarter NULLS LAST)"
        masses += f"""
            UNION ALL SELECT *, lag(after_t, 1, 0) {in_order} FROM (
                SELECT * EXCLUDE total_t, {tonnes_sql("total_t")} AS after_t FROM (
                    SELECT {_PERMIT}, by_quarter, quarter, (sum(mass_t) {in_order})::DOUBLE AS total_t FROM (
                        SELECT {_PERMIT}, by_quarter, if(by_quarter, {_QUARTER}, NULL) AS quarter,
                            {exact_sum("emitted_t")} AS mass_t
                        FROM {_rows_under_permits(wanted, apart)} GROUP BY ALL
                    )
                )
            )
        """
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE running_mass AS
        SELECT m.*, limit_t, coalesce(temporary_limit_t, limit_t) AS ceiling_t
        FROM ({masses}) m LEFT JOIN scoped_permits USING ({_PERMIT})
    """)


def _rows_under_permits(wanted: str, of_totals: str) -> str:
    """The stationary rows of emissions of some totals, each with the permit that it falls under."""
    return f"""(
        SELECT e.*, by_quarter, coalesce(permit_source, {_REST}) AS permit_source
        FROM (FROM emissions WHERE {wanted} AND NOT mobile) e
        JOIN (SELECT {KEY}, by_quarter FROM scoped_totals WHERE {of_totals}) USING ({KEY})
        LEFT JOIN (
            SELECT {_PERMIT}, permit_source AS source_id FROM scoped_permits WHERE permit_source <> {_REST}
        ) USING ({KEY}, source_id)
    )"""


def _record_use(db: Database, wanted: str) -> None:
    peaks = f"SELECT {KEY}, {_REST} AS permit_source, peak_g_s, peak_complete FROM scoped_totals WHERE NOT in_detail"
    limited = f"in_detail AND ({KEY}) IN (SELECT {KEY} FROM scoped_permits WHERE limit_g_s IS NOT NULL)"
    if has_rows(db, f"scoped_totals WHERE {limited}"):
        rows, per = _rows_under_permits(wanted, limited), "facility_id, permit_source"
        detailed = totals_query(rows, per, exclusive_groups=has_exclusive_groups(db))
        peaks += f" UNION ALL SELECT {_PERMIT}, peak_g_s, peak_complete FROM ({detailed})"
    use = f"""
        SELECT p.* EXCLUDE (permit_source), nullif(permit_source, {_REST}) AS source_id, emitted_t,
            if(limit_g_s IS NULL, NULL, {_without_noise("peaks.peak_g_s")}::DOUBLE) AS peak_g_s,
            if(limit_g_s IS NULL, NULL, peaks.peak_complete) AS peak_complete
        FROM scoped_permits p
        LEFT JOIN (SELECT {_PERMIT}, max(after_t) AS emitted_t FROM running_mass GROUP BY ALL) USING ({_PERMIT})
        LEFT JOIN ({peaks}) peaks USING ({_PERMIT})
        ORDER BY {_PERMIT}
    """
    append(db, "permit_use", use)
