"""Figures that cannot all be true. These rules need no other year and no other facility."""

from data_contracts.text import Text
from transforms.common.sql import exact_sum, literal
from transforms.review.doubt import AT_STREAM, Desk, Doubt
from transforms.review.streams import RESULTS, STREAM, tonnes_of, total

# No common fuel gives more, per tonne or per 1000 m3, so the load is never understated.
_RICHEST_FUEL_KWH = 12_500
_USUAL_LOAD_PCT = 50
_TONNES_A_MONTH_AT_1_G_S = literal(31 * 86400 / 1e6)
# Flows are mostly written to two decimals.
_FLOW_ROUNDING_M3_S = 0.005

_BEYOND_PEAK = AT_STREAM.then(Text(
    "{emitted_t} t of {pollutant}, but its peak would give only {reachable_t} t if it never stopped. "
    "The peak is too low, or the mass too high.",
    "{pollutant} — {emitted_t} т, но при указанных г/с даже без остановок вышло бы только {reachable_t} т. "
    "Занижены г/с или завышены тонны.",
))  # fmt: skip
_FLOW = Text(
    "Source {source_id}: the flow is {flow_m3_s} m³/s, but a diameter of {diameter_m} m and a velocity of "
    "{velocity_m_s} m/s give {worked_m3_s} m³/s.",
    "Источник {source_id}: указан расход {flow_m3_s} м³/с, а при диаметре {diameter_m} м и скорости "
    "{velocity_m_s} м/с получается {worked_m3_s} м³/с.",
)
_IDLE = AT_STREAM.then(Text(
    "{measure} is {amount}, which would keep a boiler of this capacity at no more than {load_pct} % of it for "
    "the {hours} h given.",
    "в столбце {measure} указано {amount}. За {hours} ч работы это не больше {load_pct} % от мощности котла.",
))  # fmt: skip


def beyond_peak(desk: Desk) -> list[Doubt]:
    """A stream can be beyond its peaks only if one of its rows is."""
    reachable_t = f"peak_g_s * bit_count(months) * {_TONNES_A_MONTH_AT_1_G_S}"
    if not desk.has_suspects(
        f"SELECT DISTINCT {STREAM}, pollutant_code FROM {RESULTS} WHERE emitted_t > {reachable_t}"
    ):
        return []
    return desk.doubts(
        _BEYOND_PEAK,
        f"""
        SELECT *, reachable_t - emitted_t AS missing_t FROM (
            SELECT {STREAM}, pollutant_code, {exact_sum("emitted_t")}::DOUBLE AS emitted_t,
                {total(reachable_t)} AS reachable_t
            FROM {RESULTS} SEMI JOIN suspects USING ({STREAM}, pollutant_code)
            GROUP BY {STREAM}, pollutant_code HAVING count(peak_g_s) = count(*)
        ) SEMI JOIN filed USING (facility_id, year)
        WHERE emitted_t > reachable_t * (1 + {desk.settings.review_tolerance_pct} / 100)
            AND -missing_t >= {desk.settings.review_smallest_t}
        """,
    )


def flow_mismatch(desk: Desk) -> list[Doubt]:
    """A source has no year, so it is listed in the facility's last. Only a measured stack's mass rests on a flow."""
    if not desk.has_suspects(f"""
        FROM (
            SELECT facility_id, source_id, flow_m3_s, diameter_m, velocity_m_s,
                pi() / 4 * diameter_m * diameter_m * velocity_m_s AS worked_m3_s
            FROM sources WHERE worked_m3_s > 0 AND abs(flow_m3_s - worked_m3_s)
                > greatest(worked_m3_s * {desk.settings.review_tolerance_pct} / 100, {_FLOW_ROUNDING_M3_S})
        ) JOIN (SELECT facility_id, max(year) AS year FROM filed GROUP BY ALL) USING (facility_id)
    """):
        return []
    return desk.doubts(
        _FLOW,
        f"""
        SELECT * EXCLUDE measured_t,
            coalesce(measured_t * (worked_m3_s / nullif(flow_m3_s, 0) - 1), 0) AS missing_t
        FROM suspects LEFT JOIN (
            SELECT facility_id, source_id, year, pollutant_code, {total("emitted_t")} AS measured_t
            FROM {tonnes_of("suspects", "facility_id, source_id, year")} WHERE activity = 'stack_flow' GROUP BY ALL
        ) USING (facility_id, source_id, year)
        """,
    )


def too_little_fuel(desk: Desk) -> list[Doubt]:
    """Not where such loads are common among its peers. The asphalt edition's capacity is of mix, not steam."""
    settings = desk.settings
    if not desk.has_suspects(f"""
        WITH loads AS (
            SELECT {STREAM}, measure, amount, hours, 100 * amount * {_RICHEST_FUEL_KWH} / capacity_kwh AS load_pct
            FROM work SEMI JOIN filed USING (facility_id, year)
            WHERE activity = 'combustion' AND method <> 'ru_asphalt' AND amount > 0 AND capacity_kwh > 0
        ), usual AS (
            SELECT year, median(load_pct) AS usual_pct FROM loads GROUP BY ALL
            HAVING count(DISTINCT facility_id) > {settings.review_fewest_peers}
        )
        FROM loads LEFT JOIN usual USING (year)
        WHERE load_pct < {settings.review_lowest_load_pct}
            AND coalesce(load_pct * {settings.review_size_factor} < usual_pct, true)
    """):
        return []
    return desk.doubts(
        _IDLE,
        f"""SELECT *, emitted_t * ({_USUAL_LOAD_PCT} / load_pct - 1) AS missing_t
        FROM suspects JOIN {tonnes_of("suspects", STREAM)} USING ({STREAM})""",
    )
