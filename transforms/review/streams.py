"""Sums by stream, which is one activity of one source in one year. They are kept between runs.

| view | one row per | holds |
| `work` | stream | its months, one bit each, and how much was done |
| `streams` | stream and pollutant | the tonnes, for the facilities that can be compared stream by stream |

Tonnes are nearly as many as the results, and dear to keep. So a rule that can first narrow its suspects to a few
has theirs summed by `tonnes_of`, which serves for any facility.
"""

from data_contracts.columns import Table
from data_contracts.review import STREAM_MASSES, STREAM_WORK
from methods.catalogue import contracts
from reference.editions import EDITIONS
from transforms.common.sql import Database, exact_sum, has_rows, literal, quoted
from transforms.store.inputs import accepted_table, stored_activities
from transforms.totals.months import MONTH_BITS, WHOLE_YEAR
from transforms.totals.parts import append, in_parts

STREAM = "facility_id, source_id, activity, year"
ORIGINS = f"(SELECT _origin, activity, method, year, {MONTH_BITS} AS months FROM state.origins)"
RESULTS = f"(SELECT *, coalesce(cleaned_t, generated_t) AS emitted_t FROM state.results JOIN {ORIGINS} USING (_origin))"
# What a plant meters. Unlike its hours, areas and herds, these add up over periods and differ each year.
_AMOUNTS = (
    "fuel_amount", "gas_1000m3", "fuel_t", "material_kg", "bread_t", "bitumen_t", "product_t", "mass_t",
    "throughput_t", "throughput_m3", "mileage_km", "amount",
)  # fmt: skip
# A tonne of steam takes about 2.5 GJ.
_KW_PER_UNIT = {"capacity_kw": 1, "capacity_mw": 1000, "capacity_gcal_h": 1163, "capacity_t_h": 700}
# Their places in these lists stand for the names, since numbers are quicker to compare and to write.
_MEASURES, _METHODS = sorted(_AMOUNTS), sorted(EDITIONS)
_ACTIVITIES_AT_ONCE = 8


def total(expression: str) -> str:
    """The same in any order of rows. An input has no upper bound, and a fixed-point sum has."""
    return f"{exact_sum(f'if(({expression}) > 1e14, 1e14, {expression})')}::DOUBLE"


def tonnes_of(suspects: str, matched_by: str, results: str = RESULTS) -> str:
    """Rows as `streams` has them, for those that match some `suspects` in these columns."""
    return f"""(
        SELECT {STREAM}, pollutant_code, {exact_sum("generated_t")}::DOUBLE AS generated_t,
            {exact_sum("emitted_t")}::DOUBLE AS emitted_t
        FROM {results} SEMI JOIN {suspects} USING ({matched_by}) GROUP BY {STREAM}, pollutant_code
    )"""


def show_streams(db: Database) -> None:
    db.execute(f"""
        CREATE OR REPLACE TEMP VIEW work AS
        SELECT {STREAM}, months, as_a_whole, amount, hours, capacity_kwh, kind,
            {_MEASURES}[measure_place] AS measure, {_METHODS}[method_place] AS method
        FROM {STREAM_WORK.name};
        CREATE OR REPLACE TEMP VIEW streams AS FROM {STREAM_MASSES.name}
    """)


def sum_streams(db: Database, wanted: str) -> None:
    """Sum again the facilities that meet a condition, as the published registry shows them."""
    stored = stored_activities(db)

    def sum_part(own: Database, part: str) -> None:
        _sum_work(own, part, stored)
        _sum_tonnes(own, part)

    in_parts(db, wanted, sum_part, refills=[STREAM_WORK.name, STREAM_MASSES.name])


def _work_of(contract: Table, stored: list[str], wanted: str) -> str:
    amounts = [name for name in _AMOUNTS if name in stored]
    measures = [f"if({name} IS NULL, NULL, {_MEASURES.index(name) + 1})" for name in amounts]
    # A blank cell adds nothing, as a column that is not yet stored does not.
    named = [
        f"if({quoted(column.name)} IS NULL, 0, hash({literal(column.name)}, {quoted(column.name)}))::HUGEINT"
        for column in contract.columns
        if column.name in stored and (column.kind in ("key", "choice") or column.name in ("process", "unit"))
    ]
    capacities = [f"{name} * {kw}" for name, kw in _KW_PER_UNIT.items() if name in stored]
    return f"""
        SELECT _origin, facility_id, source_id, coalesce({", ".join([*amounts, "NULL::DOUBLE"])}) AS amount,
            coalesce({", ".join([*measures, "NULL::INTEGER"])}) AS measure,
            hash({" + ".join([*named, "0::HUGEINT"])}) AS named,
            {"hours" if "hours" in stored else "NULL::DOUBLE"} AS hours,
            coalesce({", ".join([*capacities, "NULL::DOUBLE"])}) AS capacity_kw
        FROM {accepted_table(contract.name)} WHERE {wanted}
    """


def _sum_work(db: Database, wanted: str, stored: dict[str, list[str]]) -> None:
    """A `kind` is a hash of the edition, the fuel or material and the like, and the measure.

    A stream of several has none, and a sum that lacks a row is unknown.
    """
    # The frozen rows of a closed year may be of any activity.
    sent = f"""SELECT DISTINCT activity FROM state.submissions WHERE {wanted}
        UNION SELECT activity FROM state.origins WHERE _origin < 0"""
    rows = [
        _work_of(contracts()[name], stored[name], wanted)
        for (name,) in db.execute(sent).fetchall()
        if name in contracts() and "facility_id" in stored.get(name, ())
    ]
    # Each table that a statement scans holds some megabytes until its end.
    for first in range(0, len(rows), _ACTIVITIES_AT_ONCE):
        append(db, STREAM_WORK.name, _summed_work(rows[first : first + _ACTIVITIES_AT_ONCE]))


def _summed_work(rows: list[str]) -> str:
    sums = {"amount": "amount", "hours": "hours", "capacity_kwh": "hours * capacity_kw"}
    known = ", ".join(
        f"if(count({sql}) = count(*), {total(sql)}, NULL) AS {name}" for name, sql in sums.items()
    )
    kind = "hash(edition, named, measure)"
    return f"""
        SELECT {STREAM}, bit_or(months) AS months, max(months) = {WHOLE_YEAR} AS as_a_whole, {known},
            min(measure) AS measure_place, min(place) AS method_place,
            if(min({kind}) = max({kind}), min({kind}), NULL) AS kind
        FROM ({" UNION ALL ".join(rows)})
        JOIN (SELECT *, hash(method) AS edition, list_position({_METHODS}, method) AS place FROM {ORIGINS})
            USING (_origin)
        GROUP BY {STREAM}
    """


def _sum_tonnes(db: Database, wanted: str) -> None:
    """A facility is compared by its tonnes if it has several years, a stream of one kind, or one with no amount."""
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE comparable AS
        SELECT facility_id FROM {STREAM_WORK.name} WHERE {wanted} GROUP BY facility_id
        HAVING min(year) < max(year) OR count(kind) > 0 OR count(amount) < count(*)
    """)
    if has_rows(db, "comparable"):
        tonnes = tonnes_of("comparable", "facility_id", f"(FROM {RESULTS} WHERE {wanted})")
        append(db, STREAM_MASSES.name, f"FROM {tonnes}")
