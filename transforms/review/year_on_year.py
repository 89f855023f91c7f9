"""A facility against its own year before."""

from data_contracts.text import Text
from transforms.common.sql import has_rows
from transforms.review.doubt import AT_STREAM, Desk, Doubt
from transforms.review.streams import STREAM, tonnes_of, total
from transforms.totals.months import WHOLE_YEAR

# "Twice" and "the same" must not hang on the last bit of a float.
_NOISE = 1e-9
# Paints and electrodes change, and their minor components come and go with them.
_MINOR_SHARE = 0.1
_TYPED_BY_POLLUTANT = "activity IN ('declared', 'stack_flow', 'factors')"
# Their emission follows from an area and a season, which an honest plant repeats.
_STEADY = """(
    'wastewater', 'wastewater_plants', 'wastewater_analogues', 'sludge_beds', 'filtration_fields', 'bulk_storage'
)"""
_FEWER_MONTHS = f"""(
    SELECT {STREAM} FROM compared WHERE bit_count(months_before) - bit_count(months) >= 3 AND NOT cut_evenly
    GROUP BY {STREAM} HAVING coalesce({total("generated_t")}, 0)
        < {total("generated_before_t")} * if(bool_or(whole_before), 2 / 3, 1)
)"""

_CHANGED = AT_STREAM.then(Text(
    "{pollutant}, {now_t} t against {before_t} t in {last_year}.",
    "{pollutant} — {now_t} т против {before_t} т в {last_year} году.",
))  # fmt: skip
_VANISHED = AT_STREAM.then(Text(
    "{pollutant} is not reported, against {before_t} t in {last_year}.",
    "{pollutant} в отчёте нет, а в {last_year} году было {before_t} т.",
))  # fmt: skip
_SAME_MONTHS = Text(
    "The year is under way, so the year before is taken for the same months.",
    "Год ещё не закончен, поэтому прошлый год взят за те же месяцы.",
)
_ACTIVITY_GONE = AT_STREAM.then(Text(
    "no row counts this year, though in {last_year} it gave {before_t} t of {pollutant}.",
    "за этот год нет ни одной учтённой строки, а в {last_year} году выброс составлял {before_t} т: {pollutant}.",
))  # fmt: skip
_SOURCE_GONE = Text(
    "Source {source_id} has no row that counts this year, though in {last_year} it gave {before_t} t of {pollutant}.",
    "По источнику {source_id} за этот год нет ни одной учтённой строки, а в {last_year} году его выброс составлял "
    "{before_t} т: {pollutant}.",
)
_MONTHS_LOST = AT_STREAM.then(Text(
    "the rows cover {months} months, against {months_before} in {last_year}. "
    "{pollutant}: {now_t} t against {before_t} t.",
    "отчёт охватывает {months} мес., а в {last_year} году — {months_before} мес. "
    "{pollutant}: {now_t} т против {before_t} т.",
))  # fmt: skip
_ONE_QUARTER = AT_STREAM.then(Text(
    "the rows cover only {months} of the year's months, and no other year shows the work to be seasonal. "
    "{pollutant}: {emitted_t} t.",
    "отчёт охватывает только {months} мес., и по другим годам не видно, что работа сезонная. "
    "{pollutant}: {emitted_t} т.",
))  # fmt: skip
_REPEATED = Text(
    "The figures repeat those of {last_year} to the last digit, among them {emitted_t} t of {pollutant}.",
    "Цифры в точности повторяют {last_year} год, в том числе {pollutant} — {emitted_t} т.",
)
_NEW_CLEANING = AT_STREAM.then(Text(
    "cleaning removes {now_pct} % of {pollutant}, against {before_pct} % in {last_year}. "
    "That takes {missing_t} t off the bill.",
    "{pollutant} улавливается на {now_pct} %, а в {last_year} году — на {before_pct} %. "
    "Из-под платы уходит {missing_t} т.",
))  # fmt: skip


def _cleaning_grew(desk: Desk) -> str:
    factor = desk.settings.review_change_factor
    return f"""coalesce(
        generated_t > 0 AND before_t > 0 AND emitted_t / generated_t * {factor} < before_t / generated_before_t, false
    )"""


def _changed(desk: Desk, larger: str, smaller: str, rows: str) -> list[Doubt]:
    """Both the mass and the mass per month must differ. An even cut of a seasonal year is a rough base."""
    factor = f"pow({desk.settings.review_change_factor}, if(cut_evenly, 2, 1)) * (1 - {_NOISE})"
    months = {"now_t": "bit_count(months)", "before_t": "bit_count(months_before)"}
    found = desk.doubts(
        _CHANGED,
        f"""
        SELECT {STREAM}, pollutant_code, due, before_t, coalesce(emitted_t, 0) AS now_t,
            emitted_t IS NULL AS vanished, before_t - now_t AS missing_t
        FROM {rows} AND months IS NOT NULL AND {larger} >= {desk.settings.review_smallest_t}
            AND {larger} >= {factor} * {smaller}
            AND {larger} / {months[larger]} >= {factor} * {smaller} / {months[smaller]}
        """,
    )
    told = [Doubt(_VANISHED, each.evidence) if each.evidence["vanished"] else each for each in found]
    return [
        each if each.evidence["due"] == WHOLE_YEAR else Doubt(each.message.then(_SAME_MONTHS), each.evidence)
        for each in told
    ]


def emission_halved(desk: Desk) -> list[Doubt]:
    """Unless lost months or new cleaning explain it, which have rules of their own."""
    rows = f"""
        compared ANTI JOIN {_FEWER_MONTHS} USING ({STREAM})
        JOIN (SELECT {STREAM}, max(before_t) AS largest_t FROM compared GROUP BY ALL) USING ({STREAM})
        WHERE NOT {_cleaning_grew(desk)}
            AND (emitted_t IS NOT NULL OR {_TYPED_BY_POLLUTANT} OR before_t >= {_MINOR_SHARE} * largest_t)
    """
    return _changed(desk, "before_t", "now_t", rows)


def emission_doubled(desk: Desk) -> list[Doubt]:
    return _changed(desk, "now_t", "before_t", "compared WHERE emitted_t > 0")


def _gone(source_remains: bool) -> str:
    """Tonnes that turn up under a new number or a new activity of the same source are not gone."""
    return f"""
        WITH gone AS (
            FROM compared {"SEMI" if source_remains else "ANTI"} JOIN work USING (facility_id, source_id, year)
            WHERE months IS NULL AND before_t > 0 AND NOT cut_evenly
        ), arrived AS (
            FROM streams SEMI JOIN gone USING (facility_id, year) ANTI JOIN compared USING ({STREAM})
        ), arrived_t AS (
            SELECT facility_id, year, source_id, NULL AS activity, {total("emitted_t")} AS mass_t
            FROM arrived GROUP BY ALL
            UNION ALL SELECT facility_id, year, NULL, activity, {total("emitted_t")} FROM arrived GROUP BY ALL
        ), lost AS (
            SELECT {STREAM}, {total("before_t")} AS lost_t FROM gone GROUP BY ALL
        )
        FROM gone SEMI JOIN (
            FROM lost LEFT JOIN (FROM arrived_t) a USING (facility_id, year, source_id)
            LEFT JOIN arrived_t b ON (b.facility_id, b.year, b.activity) = (lost.facility_id, lost.year, lost.activity)
            SELECT lost.* WHERE coalesce(greatest(a.mass_t, b.mass_t), 0) * 2 <= lost_t
        ) USING ({STREAM})
    """


def activity_gone(desk: Desk) -> list[Doubt]:
    return desk.doubts(
        _ACTIVITY_GONE,
        f"SELECT {STREAM}, pollutant_code, before_t, before_t AS missing_t FROM ({_gone(source_remains=True)})",
    )


def source_gone(desk: Desk) -> list[Doubt]:
    return desk.doubts(
        _SOURCE_GONE,
        f"""
        SELECT *, before_t AS missing_t FROM (
            SELECT facility_id, source_id, year, pollutant_code, {total("before_t")} AS before_t,
                bool_and(activity IN (SELECT activity FROM state.origins WHERE mobile)) AS mobile
            FROM ({_gone(source_remains=False)}) GROUP BY ALL
        )
        """,
    )


def part_of_year(desk: Desk) -> list[Doubt]:
    """Fewer months than the year before; or, with no year before, one quarter of the plant's main work."""
    lost = f"""
        SELECT {STREAM}, pollutant_code, bit_count(months) AS months, bit_count(months_before) AS months_before,
            before_t, coalesce(emitted_t, 0) AS now_t, greatest(before_t - now_t, 0) AS missing_t
        FROM compared SEMI JOIN {_FEWER_MONTHS} USING ({STREAM})
    """
    found = desk.doubts(_MONTHS_LOST, lost) if has_rows(desk.db, "compared") else []
    if not desk.has_suspects(f"""
        SELECT {STREAM}, months, due FROM work JOIN filed USING (facility_id, year)
        ANTI JOIN compared USING ({STREAM})
        ANTI JOIN (SELECT * REPLACE (year - 1 AS year) FROM work WHERE bit_count(months) <= 3) USING ({STREAM}, months)
        WHERE bit_count(months) <= 3 AND bit_count(due) >= 9
    """):
        return found
    alone = f"""
        WITH short AS (
            SELECT {STREAM}, pollutant_code, bit_count(months) AS months, emitted_t,
                emitted_t * (bit_count(due) / bit_count(months) - 1) AS missing_t
            FROM suspects JOIN {tonnes_of("suspects", STREAM)} USING ({STREAM})
        ), main AS (
            FROM (SELECT facility_id, year, {total("missing_t")} AS lacking_t FROM short GROUP BY ALL)
            JOIN (
                SELECT facility_id, year, {total("emitted_t")} AS all_t
                FROM facility_registry SEMI JOIN suspects USING (facility_id, year) GROUP BY ALL
            ) USING (facility_id, year) WHERE lacking_t >= all_t / 2
        )
        FROM short SEMI JOIN main USING (facility_id, year) WHERE missing_t > 0
    """
    return [*found, *desk.doubts(_ONE_QUARTER, alone)]


def same_as_last_year(desk: Desk) -> list[Doubt]:
    """All its figures, or most of its metered tonnes. Work that most plants repeat says nothing."""
    return desk.doubts(
        _REPEATED,
        f"""
        WITH judged AS (
            SELECT {STREAM}, bool_or(metered) AS metered, {total("generated_before_t")} AS mass_t,
                bool_and(coalesce(abs(generated_t - generated_before_t) <= {_NOISE} * generated_t, false)) AS same
            FROM compared WHERE NOT cut_evenly GROUP BY {STREAM} HAVING mass_t > 0
        ), telling AS (
            FROM judged SEMI JOIN (
                SELECT activity, year FROM judged GROUP BY ALL HAVING if(
                    count(DISTINCT facility_id) > {desk.settings.review_fewest_peers},
                    2 * count(DISTINCT facility_id) FILTER (same) < count(DISTINCT facility_id),
                    activity NOT IN {_STEADY}
                )
            ) USING (activity, year)
        ), repeating AS (
            SELECT facility_id, year FROM telling GROUP BY ALL
            HAVING bool_and(same) AND {total("mass_t")} >= {desk.settings.review_smallest_t}
                OR 2 * {total("if(same AND metered, mass_t, 0)")} > {total("mass_t")}
        )
        SELECT *, -emitted_t AS missing_t FROM (
            SELECT facility_id, year, pollutant_code, {total("emitted_t")} AS emitted_t
            FROM streams SEMI JOIN (FROM telling WHERE same) USING ({STREAM})
            SEMI JOIN repeating USING (facility_id, year) GROUP BY ALL
        )
        """,
    )


def new_cleaning(desk: Desk) -> list[Doubt]:
    return desk.doubts(
        _NEW_CLEANING,
        f"""
        SELECT {STREAM}, pollutant_code, 100 * (1 - emitted_t / generated_t) AS now_pct,
            100 * (1 - before_t / generated_before_t) AS before_pct,
            generated_t * before_t / generated_before_t - emitted_t AS missing_t
        FROM compared WHERE {_cleaning_grew(desk)} AND missing_t >= {desk.settings.review_smallest_t}
        """,
    )
