"""A facility against others like it in the same year."""

import math

from data_contracts.text import Text
from transforms.review.doubt import AT_STREAM, Desk, Doubt
from transforms.review.streams import STREAM, tonnes_of, total
from transforms.settling.attribution import TOO_MANY
from transforms.totals.months import WHOLE_YEAR
from transforms.totals.parts import fill_by_parts

# Makes a median absolute deviation comparable with a standard deviation.
_MAD_TO_SIGMA = 1.4826
_FULL_YEARS = f"(FROM filed WHERE due = {WHOLE_YEAR})"

# A row with no mass has a warning, unless that was cut or the row counts cells. Few facilities have such rows.
_MAY_HAVE_SILENT_ROWS = f"""facility_id IN (
    SELECT facility_id FROM state.findings WHERE code IN ('no_emission', '{TOO_MANY}')
    UNION SELECT facility_id FROM microorganisms
)"""

_PER_UNIT = AT_STREAM.then(Text(
    "{pollutant}, {value} kg per unit of {measure} before cleaning. The median of {peers} facilities with the same "
    "fuel or material is {usual} kg.",
    "{pollutant} — {value} кг до очистки на единицу столбца {measure}. Медиана по объектам с тем же топливом или "
    "материалом (их {peers}) — {usual} кг.",
))  # fmt: skip
_PER_HOUR = AT_STREAM.then(Text(
    "{measure} is {amount} in {hours} h of work. At the median rate of {peers} facilities with such work, for equal "
    "capacity where it is given, it would be {expected}.",
    "в столбце {measure} указано {amount} за {hours} ч работы. При медианном расходе объектов с такой же работой "
    "(их {peers}), с учётом мощности, если она указана, было бы {expected}.",
))  # fmt: skip
_SMALL = Text(
    "{activity}: {measure} is {value} in all. The median of {peers} facilities of the same industry and activities "
    "is {usual}.",
    "{activity}: в столбце {measure} всего {value}. Медиана по объектам той же отрасли с теми же видами работ "
    "(их {peers}) — {usual}.",
)
_LITTLE_MASS = Text(
    "{activity} generates {value} t in all. The median of {peers} facilities of the same industry and activities "
    "is {usual} t.",
    "{activity}: выделяется всего {value} т. Медиана по объектам той же отрасли с теми же видами работ (их {peers}) "
    "— {usual} т.",
)
_PERMIT = Text(
    "{pollutant}: {emitted_t} t is {value} % of the permit's {limit_t} t. "
    "The median of {peers} facilities is {usual} %.",
    "{pollutant}: {emitted_t} т, то есть {value} % от норматива {limit_t} т. Медиана по объектам с таким нормативом "
    "(их {peers}) — {usual} %.",
)
_LACKING = Text(
    "{activity} is not reported, though {having} of the {peers} other facilities of its industry that do the same work "
    "report it. Their median is {missing_t} t of {pollutant}.",
    "В отчёте нет вида работ {activity}, хотя среди объектов той же отрасли с такими же работами он есть у {having} "
    "из {peers}. Медиана их выброса: {pollutant} — {missing_t} т.",
)
_DOMINANT = Text(
    "{pollutant}: its {emitted_t} t is {share_pct} % of the total of {facilities} facilities in the region.",
    "{pollutant}: {emitted_t} т, то есть {share_pct} % выброса всех объектов региона (их {facilities}).",
)


def _outliers(desk: Desk, values: str, alike: str, factor: float) -> str:
    """The rows whose `value` is far from the median of those `alike`, with `usual` and `peers` added.

    Sizes and rates spread by multiples, so distances are between logarithms. Few peers give an unsure spread,
    and so need a greater distance. Where over a fifth lie far to one side, they are another kind of plant.
    """
    return f"""(
        WITH placed AS (
            SELECT *, ln(greatest(value, 1e-30)) AS place FROM ({values}) WHERE isfinite(value)
        ), groups AS (
            SELECT {alike}, median(place) AS middle, mad(place) AS spread, count(DISTINCT facility_id) AS peers
            FROM placed GROUP BY ALL HAVING peers > {desk.settings.review_fewest_peers} AND middle > ln(1e-29)
        )
        SELECT *, exp(middle) AS usual FROM placed JOIN groups USING ({alike})
        WHERE abs(place - middle) > {math.log(max(factor, 1))}
            AND abs(place - middle) > {desk.settings.review_peer_spreads} * (1 + 4 / peers) * {_MAD_TO_SIGMA} * spread
        QUALIFY 5 * count(DISTINCT facility_id) OVER (PARTITION BY {alike}, place > middle) <= greatest(peers, 10)
    )"""


def _per_unit(wanted: str) -> str:
    return f"""
        SELECT {STREAM}, pollutant_code, kind, measure, amount, 1000 * generated_t / amount AS value,
            if(generated_t > 0, emitted_t / generated_t, 1) AS passing
        FROM streams JOIN work USING ({STREAM}) SEMI JOIN filed USING (facility_id, year)
        WHERE amount > 0 AND kind IS NOT NULL AND activity <> 'declared' AND {wanted}
    """


def unusual_per_unit(desk: Desk) -> list[Doubt]:
    fill_by_parts(desk.db, "per_unit", _per_unit)
    alike = "year, activity, kind, pollutant_code"
    found = _outliers(desk, "FROM per_unit", alike, desk.settings.review_peer_factor)
    return desk.doubts(
        _PER_UNIT,
        f"""SELECT *, (usual - value) * amount / 1000 * passing AS missing_t FROM {found}
        WHERE abs(missing_t) >= {desk.settings.review_smallest_t}""",
    )


def unusual_per_hour(desk: Desk) -> list[Doubt]:
    """An amount that was cut leaves the hours and the capacity as they were.

    A furnace is set against all that burn its fuel, and against those within a doubling of its capacity.
    """
    values = f"""
        SELECT {STREAM}, kind, measure, amount, hours, amount / coalesce(capacity_kwh, hours) AS value,
            unnest(if(
                capacity_kwh > 0, ['any', floor(log2(greatest(capacity_kwh / hours, 1)))::VARCHAR], ['not given']
            )) AS capacity
        FROM work SEMI JOIN filed USING (facility_id, year) WHERE amount > 0 AND hours > 0 AND kind IS NOT NULL
    """
    found = _outliers(desk, values, "year, activity, kind, capacity", desk.settings.review_size_factor)
    found = f"(FROM {found} QUALIFY row_number() OVER (PARTITION BY {STREAM} ORDER BY capacity) = 1)"
    return desk.doubts(
        _PER_HOUR,
        f"""SELECT *, amount * usual / value AS expected, emitted_t * (usual / value - 1) AS missing_t
        FROM {found} JOIN streams USING ({STREAM}) WHERE abs(missing_t) >= {desk.settings.review_smallest_t}""",
    )


def _sizes(wanted: str) -> str:
    """Of each activity. A stream that emits nothing adds nothing."""
    return f"""
        WITH unmetered AS (
            SELECT {STREAM}, {total("generated_t")} AS generated_t FROM streams
            SEMI JOIN (FROM work WHERE amount IS NULL AND {wanted}) USING (facility_id, year, activity)
            WHERE {wanted} GROUP BY ALL
        ), silent AS (
            FROM (FROM work WHERE {wanted} AND {_MAY_HAVE_SILENT_ROWS})
            ANTI JOIN (FROM emissions WHERE {wanted} AND {_MAY_HAVE_SILENT_ROWS}) USING ({STREAM})
        )
        SELECT facility_id, year, activity, if(count(amount) = count(*), min(measure), '') AS measure,
            if(count(amount) = count(*), {total("amount")}, {total("generated_t")}) AS value
        FROM work ANTI JOIN silent USING ({STREAM}) LEFT JOIN unmetered USING ({STREAM})
        WHERE {wanted} GROUP BY facility_id, year, activity
    """


def small_for_its_kind(desk: Desk) -> list[Doubt]:
    """By what it meters, since a clean fuel is no sign of a small plant. Otherwise by its tonnes."""
    fill_by_parts(desk.db, "sizes", _sizes)
    plants = f"SELECT facility_id, year, dense_rank() OVER (ORDER BY industry, activities) AS plant FROM {_FULL_YEARS}"
    values = f"FROM sizes JOIN ({plants}) USING (facility_id, year) WHERE value > 0"
    outliers = _outliers(desk, values, "year, plant, activity, measure", desk.settings.review_size_factor)
    if not desk.has_suspects(f"FROM {outliers} WHERE value < usual"):
        return []
    found = desk.doubts(
        _SMALL,
        f"""
        SELECT facility_id, year, activity, pollutant_code, measure, value, usual, peers,
            {total("emitted_t")} * (usual / value - 1) AS missing_t
        FROM suspects JOIN {tonnes_of("suspects", "facility_id, year, activity")} USING (facility_id, year, activity)
        GROUP BY facility_id, year, activity, pollutant_code, measure, value, usual, peers
        HAVING missing_t >= {desk.settings.review_smallest_t}
        """,
    )
    return [each if each.evidence["measure"] else Doubt(_LITTLE_MASS, each.evidence) for each in found]


def unusual_permit_use(desk: Desk) -> list[Doubt]:
    """A permit with nothing reported under it counts only where nearly all such permits are used."""
    values = f"""
        SELECT *, 100 * emitted_t / limit_t AS value FROM (
            SELECT facility_id, year, pollutant_code, coalesce(sum(emitted_t), 0)::DOUBLE AS emitted_t,
                {total("limit_t::DOUBLE")} AS limit_t
            FROM permit_use SEMI JOIN {_FULL_YEARS} USING (facility_id, year) GROUP BY ALL
        ) WHERE limit_t > 0
        QUALIFY emitted_t > 0
            OR 100 * avg((emitted_t > 0)::INTEGER) OVER (PARTITION BY year, pollutant_code)
                >= {desk.settings.review_nearly_all_pct}
    """
    found = _outliers(desk, values, "year, pollutant_code", desk.settings.review_peer_factor)
    return desk.doubts(
        _PERMIT,
        f"""SELECT *, limit_t * usual / 100 - emitted_t AS missing_t FROM {found}
        WHERE abs(missing_t) >= {desk.settings.review_smallest_t}""",
    )


def lacks_usual_activity(desk: Desk) -> list[Doubt]:
    """Its peers are those of its industry that do all that it does. What it had last year is `activity_gone`."""
    if not desk.has_suspects(f"""
        WITH kinds AS (
            SELECT year, industry, activities, count(*) AS members FROM {_FULL_YEARS} GROUP BY ALL
        ), wider AS (
            SELECT a.year, a.industry, a.activities, b.activities AS theirs, b.members,
                sum(b.members) OVER (PARTITION BY a.year, a.industry, a.activities) - 1 AS peers
            FROM kinds a JOIN kinds b USING (year, industry) WHERE list_has_all(b.activities, a.activities)
        )
        SELECT year, industry, activities, activity, peers, sum(members) AS "having"
        FROM (SELECT *, unnest(theirs) AS activity FROM wider WHERE peers >= {desk.settings.review_fewest_peers})
        WHERE NOT list_contains(activities, activity)
        GROUP BY ALL HAVING 100 * "having" >= {desk.settings.review_nearly_all_pct} * peers
    """):
        return []
    return desk.doubts(
        _LACKING,
        f"""
        WITH others AS (
            FROM filed JOIN (SELECT DISTINCT year, industry, activity FROM suspects) USING (year, industry)
        ), typical AS (
            SELECT year, industry, activity, pollutant_code, median(emitted_t) AS missing_t, count(*) AS emitters FROM (
                SELECT facility_id, year, industry, activity, pollutant_code, {total("emitted_t")} AS emitted_t
                FROM {tonnes_of("others", "facility_id, year, activity")} JOIN filed USING (facility_id, year)
                GROUP BY ALL
            ) GROUP BY ALL
        )
        SELECT facility_id, year, activity, pollutant_code, "having", peers, missing_t
        FROM {_FULL_YEARS} JOIN suspects USING (year, industry, activities)
        JOIN typical USING (year, industry, activity) ANTI JOIN compared USING (facility_id, year, activity)
        QUALIFY 2 * emitters >= max(emitters) OVER (PARTITION BY facility_id, year, activity)
        """,
    )


def dominates_region(desk: Desk) -> list[Doubt]:
    return desk.doubts(
        _DOMINANT,
        f"""
        SELECT facility_id, year, pollutant_code, f.emitted_t, 100 * f.emitted_t / r.emitted_t AS share_pct,
            facilities, r.emitted_t - 2 * f.emitted_t AS missing_t
        FROM facility_registry f JOIN regional_registry r USING (region, year, pollutant_code)
        SEMI JOIN filed USING (facility_id, year)
        WHERE facilities >= {desk.settings.review_fewest_in_region} AND r.emitted_t > 0
            AND f.emitted_t >= {desk.settings.review_smallest_t} AND share_pct >= {desk.settings.review_nearly_all_pct}
        """,
    )
