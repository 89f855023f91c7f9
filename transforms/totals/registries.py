"""Sums by source, facility and region. Masses add in fixed point; peaks follow their own rule."""

from collections.abc import Sequence

from data_contracts.registry import MASSES, SOURCE_REGISTRY_FIELDS, Published
from transforms.common.sql import FIXED_POINT, Database, exact_sum, has_rows
from transforms.store.results import DERIVED_MASSES
from transforms.totals.completeness import IS_COMPLETE
from transforms.totals.months import MONTH_BITS
from transforms.totals.parts import append, in_parts

_MOST_PERIODS_ABREAST = 5
_MASSES = [field.name for field in MASSES]
# A peak only tells activities and periods apart, and numbers are quicker to group by than names.
_NUMBERED_EMISSIONS = f"""(
    SELECT *, {", ".join(f"{sql} AS {name}" for name, sql in DERIVED_MASSES.items())} FROM state.results JOIN (
        SELECT _origin, year, mobile, exclusive_group, hash(activity) AS activity, ({MONTH_BITS})::SMALLINT AS period
        FROM state.origins
    ) USING (_origin)
)"""


def totals_query(emissions: str, per: str, *, exclusive_groups: bool = True) -> str:
    """Masses and the peak of the given rows of emissions, for each `per`, year and pollutant.

    It is quicker if it is told that the rows have no exclusive groups.
    """
    key = f"{per}, year, pollutant_code"
    masses = {mass: mass for mass in _MASSES} | {"mobile_t": "CASE WHEN mobile THEN emitted_t ELSE 0 END"}
    stationary = {"stationary_t": "CASE WHEN mobile THEN 0 ELSE emitted_t END"}
    sums = ", ".join(f"{exact_sum(sql)}::DOUBLE AS {name}" for name, sql in (masses | stationary).items())
    return f"""
        SELECT {key}, {", ".join(masses)}, peak_g_s, peak_complete, stationary_t
        FROM (
            SELECT {key}, {sums}, bool_and(peak_g_s IS NOT NULL OR burst_g_s IS NOT NULL) AS peak_complete
            FROM {emissions} GROUP BY {key}
        ) LEFT JOIN ({_peaks_query(emissions, key, exclusive_groups)}) USING ({key})
    """


def _peaks_query(emissions: str, key: str, exclusive_groups: bool) -> str:
    """A peak is the sum, over sources and activities, of each one's highest period.

    An exclusive group counts by its largest row. One that reaches across sources or activities is a term of
    its own, which has no period. That can overstate, so the sum is also taken with every group kept `inside`
    its source and activity, and the smaller one stands: a group must never raise a peak.
    """
    term = f"{key}, term_source, term_activity"
    place = f"{key}, source_id AS term_source, activity AS term_activity, period AS term_period"
    known = f"FROM {emissions} WHERE peak_g_s IS NOT NULL"
    peak = exact_sum("peak_g_s")
    if not exclusive_groups:
        by_period = f"SELECT {place}, {peak} AS peak {known} GROUP BY {term}, term_period"
        terms = f"SELECT {key}, max(peak) AS peak FROM ({by_period}) GROUP BY {term}"
        return f"SELECT {key}, sum(peak)::DOUBLE AS peak_g_s FROM ({terms}) GROUP BY {key}"
    return f"""
        WITH groups AS (
            SELECT *, count(DISTINCT (term_source, term_activity)) OVER (PARTITION BY {key}, label) > 1 AS spans
            FROM (
                SELECT {place}, exclusive_group AS label, max(peak_g_s)::{FIXED_POINT} AS peak
                {known} AND exclusive_group IS NOT NULL GROUP BY {term}, term_period, label
            )
        )
        SELECT {key}, least(sum(inside), sum(across))::DOUBLE AS peak_g_s FROM (
            SELECT {key}, max(inside) AS inside, max(across) AS across FROM (
                SELECT {term}, sum(inside) AS inside, sum(across) AS across FROM (
                    SELECT {place}, {peak} AS inside, {peak} AS across
                    {known} AND exclusive_group IS NULL GROUP BY {term}, term_period
                    UNION ALL SELECT {term}, term_period, peak, CASE WHEN NOT spans THEN peak END FROM groups
                    UNION ALL SELECT {key}, label, NULL, NULL, NULL, max(peak)
                    FROM groups WHERE spans GROUP BY {key}, label
                ) GROUP BY {term}, term_period
            ) GROUP BY {term}
        ) GROUP BY {key}
    """


def _plain_totals(rows: str, periods: Sequence[int]) -> str:
    """What `totals_query` gives for each facility, in one pass over rows that have no exclusive groups.

    Sums in fixed point are exact, so every row is first taken as uncleaned, and the cleaned ones are then put right.
    """
    key = "facility_id, year, pollutant_code"
    term = f"{key}, mobile, source_id, activity"
    sums = f"{exact_sum('generated_t')} AS generated, bool_and(coalesce(peak_g_s, burst_g_s) IS NOT NULL) AS known"
    if 0 < len(periods) <= _MOST_PERIODS_ABREAST:
        abreast = ", ".join(exact_sum(f"CASE WHEN period = {period} THEN peak_g_s END") for period in periods)
        terms = f"SELECT {term}, {sums}, greatest({abreast}) AS peak FROM {rows} GROUP BY {term}"
    else:
        terms = f"""
            SELECT {term}, sum(generated) AS generated, bool_and(known) AS known, max(peak) AS peak
            FROM (SELECT {term}, {sums}, {exact_sum("peak_g_s")} AS peak FROM {rows} GROUP BY {term}, period)
            GROUP BY {term}
        """
    removed = f"generated_t::{FIXED_POINT} - cleaned_t::{FIXED_POINT}"
    of_cleaning = ("treated_t", "captured_t", "utilised_t")
    return f"""
        SELECT {key}, generated::DOUBLE AS generated_t,
            {", ".join(f"coalesce({mass}, 0) AS {mass}" for mass in of_cleaning)},
            emitted::DOUBLE AS emitted_t, of_mobile::DOUBLE AS mobile_t, (emitted - of_mobile)::DOUBLE AS stationary_t,
            peak::DOUBLE AS peak_g_s, known AS peak_complete
        FROM (
            SELECT *, generated - coalesce(removed, 0) AS emitted,
                coalesce(mobile_generated, 0) - coalesce(mobile_removed, 0) AS of_mobile
            FROM (
                SELECT {key}, sum(generated) AS generated, sum(CASE WHEN mobile THEN generated END) AS mobile_generated,
                    sum(peak) AS peak, bool_and(known) AS known
                FROM ({terms}) GROUP BY {key}
            ) LEFT JOIN (
                SELECT {key}, {", ".join(f"{exact_sum(mass)}::DOUBLE AS {mass}" for mass in of_cleaning)},
                    sum({removed}) AS removed, sum(CASE WHEN mobile THEN {removed} END) AS mobile_removed
                FROM {rows} WHERE cleaned_t IS NOT NULL GROUP BY {key}
            ) USING ({key})
        )
    """


SOURCE_REGISTRY = Published(
    "source_registry",
    "One row per source, year and pollutant",
    SOURCE_REGISTRY_FIELDS,
    key=("facility_id", "source_id", "year", "pollutant_code"),
    query=totals_query("emissions", "facility_id, source_id"),
)


def has_exclusive_groups(db: Database) -> bool:
    """Their rule is most of a peak's price, and few facilities have any."""
    return has_rows(db, "state.origins WHERE exclusive_group IS NOT NULL")


def total_facilities(db: Database, wanted: str) -> None:
    """Sum again the facilities that meet a condition."""
    in_parts(db, wanted, _total_part, refills=["facility_registry"])


def _total_part(db: Database, wanted: str) -> None:
    listed = db.execute(
        f"SELECT DISTINCT {MONTH_BITS} FROM (SELECT DISTINCT period FROM state.origins)"
    ).fetchall()
    periods, kinds = [months for (months,) in listed], {wanted: False}
    if has_exclusive_groups(db):
        db.execute(f"""
            CREATE OR REPLACE TEMP TABLE with_groups AS
            SELECT DISTINCT facility_id FROM emissions WHERE {wanted} AND exclusive_group IS NOT NULL
        """)
        if has_rows(db, "with_groups"):
            grouped = "facility_id IN (FROM with_groups)"
            kinds = {f"{wanted} AND NOT {grouped}": False, grouped: True}
    for condition, exclusive_groups in kinds.items():
        rows = f"(FROM {_NUMBERED_EMISSIONS} WHERE {condition})"
        summed = totals_query(rows, "facility_id") if exclusive_groups else _plain_totals(rows, periods)
        totals = f"""
            SELECT totals.*, region, {IS_COMPLETE} AS complete
            FROM ({summed}) totals
            JOIN facilities USING (facility_id)
            ORDER BY facility_id, year, pollutant_code
        """
        append(db, "facility_registry", totals)


def total_regions(db: Database) -> None:
    sums = ", ".join(
        f"{exact_sum(mass)}::DOUBLE AS {mass}" for mass in [*_MASSES, "mobile_t", "stationary_t"]
    )
    db.execute(f"""
        DELETE FROM regional_registry;
        INSERT INTO regional_registry BY NAME
        SELECT region, year, pollutant_code, coalesce(name_ru, pollutant_code) AS pollutant, {sums},
            count(*) AS facilities
        FROM facility_registry LEFT JOIN pollutants USING (pollutant_code)
        GROUP BY ALL ORDER BY region, year, pollutant_code
    """)
