"""Sums by source, facility and region. Masses add in fixed point; peaks follow their own rule."""

from data_contracts.registry import MASSES, SOURCE_REGISTRY_FIELDS, Published
from transforms.sql import FIXED_POINT, Database, exact_sum, scalar

_MASSES = [field.name for field in MASSES]


def totals_query(emissions: str, per: str, *, exclusive_groups: bool = True) -> str:
    """Masses and the peak of the given rows of emissions, for each `per`, year and pollutant.

    A peak is the sum, over sources and activities, of each one's highest period. An exclusive group
    counts by its largest row. A group that reaches across sources or activities is a term of its own.
    """
    term, period, group = "source_id, activity", "period", "NULL"
    if exclusive_groups:
        group_key = f"{per}, year, pollutant_code, exclusive_group"
        emissions = f"""(
            SELECT e.*, coalesce(g.spans, false) AS spans
            FROM {emissions} e LEFT JOIN (
                SELECT {group_key}, count(DISTINCT (source_id, activity)) > 1 AS spans
                FROM {emissions} WHERE exclusive_group IS NOT NULL GROUP BY ALL
            ) g USING ({group_key})
        )"""
        term = "if(spans, exclusive_group, source_id), if(spans, NULL, activity)"
        period, group = "if(spans, NULL, period)", "exclusive_group"
    peak = f"peak_g_s::{FIXED_POINT}"
    first_peak = f"if(grouped IS NULL, sum({peak}), max({peak}))" if exclusive_groups else f"sum({peak})"
    first_sums = ", ".join(f"{exact_sum(mass)} AS {mass}" for mass in _MASSES)
    carried = [*_MASSES, "mobile_t"]
    sums = ", ".join(f"sum({mass}) AS {mass}" for mass in carried) + ", bool_and(known) AS known"
    key = f"{per}, year, pollutant_code"
    rows = f"""
        SELECT {key}, term_source, term_activity, term_period, grouped, {first_sums},
            {exact_sum("if(mobile, emitted_t, 0)")} AS mobile_t,
            bool_and(peak_g_s IS NOT NULL OR burst_g_s IS NOT NULL) AS known, {first_peak} AS peak
        FROM (SELECT {term}, {period}, {group}, * FROM {emissions})
            AS labelled(term_source, term_activity, term_period, grouped)
        GROUP BY {key}, term_source, term_activity, term_period, grouped
    """
    if exclusive_groups:
        rows = f"""
            SELECT {key}, term_source, term_activity, term_period, {sums}, sum(peak) AS peak
            FROM ({rows}) GROUP BY ALL
        """
    terms = f"SELECT {key}, term_source, term_activity, {sums}, max(peak) AS peak FROM ({rows}) GROUP BY ALL"
    return f"""
        SELECT {key}, {", ".join(f"sum({mass})::DOUBLE AS {mass}" for mass in carried)},
            sum(peak)::DOUBLE AS peak_g_s, bool_and(known) AS peak_complete
        FROM ({terms}) GROUP BY ALL
    """


SOURCE_REGISTRY = Published(
    "source_registry",
    "One row per source, year and pollutant",
    SOURCE_REGISTRY_FIELDS,
    key=("facility_id", "source_id", "year", "pollutant_code"),
    query=totals_query("emissions", "facility_id, source_id"),
)


def total_facilities(db: Database) -> None:
    """Sum again the facilities of the temporary table `scope`."""
    db.execute("DELETE FROM facility_registry WHERE facility_id IN (FROM scope)")
    rows = "(FROM emissions WHERE facility_id IN (FROM scope))"
    grouped = scalar(db, "SELECT true FROM emissions WHERE exclusive_group IS NOT NULL LIMIT 1")
    db.execute(f"""
        INSERT INTO facility_registry BY NAME
        SELECT totals.*, region, facility_id NOT IN (FROM incomplete_facilities) AS complete
        FROM ({totals_query(rows, "facility_id", exclusive_groups=bool(grouped))}) totals
        JOIN facilities USING (facility_id)
        ORDER BY region, facility_id, year, pollutant_code
    """)


def total_regions(db: Database) -> None:
    sums = ", ".join(f"{exact_sum(mass)}::DOUBLE AS {mass}" for mass in [*_MASSES, "mobile_t"])
    db.execute(f"""
        DELETE FROM regional_registry;
        INSERT INTO regional_registry BY NAME
        SELECT region, year, pollutant_code, coalesce(name_ru, pollutant_code) AS pollutant, {sums},
            count(*) AS facilities
        FROM facility_registry LEFT JOIN pollutants USING (pollutant_code)
        GROUP BY ALL ORDER BY region, year, pollutant_code
    """)
