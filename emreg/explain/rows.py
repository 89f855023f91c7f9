"""Works a facility's rows out again, by the formulas and tables that the registry holds."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import pyarrow as pa

from data_contracts.activity import LEADING
from data_contracts.text import Text
from emreg.explain.cleaning import cleaning_lines
from emreg.explain.model import Line, Result, RowExplanation
from emreg.explain.steps import step_lines
from methods.declaration import Method
from reference.editions import EDITIONS
from reference.pollutants import STATE_SELECTORS
from reference.tables import Row
from transforms.common.library import Library
from transforms.common.settings import Settings
from transforms.common.sql import Database, literal, quoted, records, scalar
from transforms.engine.abatement import stages_for
from transforms.engine.compiling.queries import NITROGEN_SPLIT, Queries, counts_cells
from transforms.engine.context import Context, load_context
from transforms.store.declarations import stored_library, stored_method

_SHOWN_IN_HEADING = {
    "file",
    "line",
    "year",
    "_row",
    "method_named",
    "appliance_assumed",
    *(column.name for column in LEADING),
}
_MICROORGANISMS = Text("Microorganisms", "Микроорганизмы")
_SPLIT = Text("Share of the nitrogen oxides given as {code}", "Доля оксидов азота, относимая к {code}")
_BY_SETTING = Text("the setting split_nitrogen_oxides", "настройка split_nitrogen_oxides")
_ADDED = Text("The parts above, together", "Сумма частей выше")
_CONTEXT = Text(
    "from the period, the master data or the settings", "из периода, справочных данных или настроек"
)

Place = tuple[str, int]


@dataclass(frozen=True)
class _Published:
    results: dict[Place, list[Row]]
    warnings: dict[Place, list[Row]]
    abatement: list[Row]


def explain_rows(
    db: Database,
    facility_id: str,
    source_id: str | None = None,
    pollutant_code: str | None = None,
    year: int | None = None,
) -> list[RowExplanation]:
    """By source and period, each with only the pollutant that is asked for."""
    facility = f"facility_id = {literal(facility_id)}"
    rows = f"{facility} AND source_id = coalesce({literal(source_id)}, source_id) AND period LIKE '{year or ''}%'"
    results = records(
        db,
        f"""FROM (FROM emissions WHERE {rows} UNION ALL BY NAME FROM microorganisms WHERE {rows})
        LEFT JOIN pollutants USING (pollutant_code)
        WHERE {"pollutant_code = " + literal(pollutant_code) if pollutant_code else "true"} ORDER BY pollutant_code""",
    )
    warnings = records(
        db, f"FROM findings WHERE {facility} AND severity = 'warning' ORDER BY code, message_en"
    )
    published = _Published(
        _by_place(results), _by_place(warnings), records(db, f"FROM abatement WHERE {facility}")
    )
    settings = Settings.from_json(scalar(db, "SELECT arg_max(settings, run_id) FROM runs"))
    context = load_context(db, settings, Library(), only=facility_id)
    explained: list[RowExplanation] = []
    for activity, edition in sorted({(result["activity"], result["method"]) for result in results}):
        method = stored_method(db, activity, edition)
        inputs = db.sql(
            f"FROM inputs.{quoted(activity)} WHERE {rows} AND method = {literal(edition)}"
        ).to_arrow_table()
        with_tables = replace(context, library=stored_library(db, method.table_ids))
        explained += _explain_method(db, method, inputs.combine_chunks(), with_tables, published)
    return sorted(explained, key=lambda row: (row.source_id, row.period, row.file, row.line))


def _by_place(rows: list[Row]) -> dict[Place, list[Row]]:
    found = defaultdict(list)
    for row in rows:
        found[row["file"], row["line"]].append(row)
    return found


def _explain_method(
    db: Database, method: Method, inputs: pa.Table, context: Context, published: _Published
) -> Iterator[RowExplanation]:
    queries = Queries(method, method.activity, inputs, context, "trace")
    traces = queries.traces()
    with queries.bound(db):
        shared, *branches = (_by_place(records(db, query)) for query in traces)
    for row in inputs.to_pylist():
        place = row["file"], row["line"]
        if place not in published.results:
            continue
        [traced] = shared[place]
        values = {
            name.removeprefix("_input_"): value
            for name, value in traced.items()
            if name.startswith("_input_")
        }
        given = _input_lines(method, {**values, **row})
        lines = step_lines(method, context.library, method.steps, 0, traced, values)
        parts: dict[str | None, list[tuple[list[Line], bool]]] = defaultdict(list)
        for emission, branch in zip(method.branches, branches, strict=True):
            for part in branch.get(place, ()):
                known = values | ({"pollutant_code": emission.pollutant} if emission.pollutant else {})
                worked = step_lines(method, context.library, emission.steps, len(method.steps), part, known)
                parts[None if counts_cells(emission) else part["pollutant_code"]].append(
                    (worked, part["_after"])
                )
        if context.settings.split_nitrogen_oxides and not method.measured:
            for worked, after in parts.pop("0301", ()):
                for code, share in NITROGEN_SPLIT.items():
                    split = Line("nitrogen_share", share, title=_SPLIT.fill(code=code), origin=_BY_SETTING)
                    parts[code].append(([*worked, split], after))
        abatement = [stage for stage in published.abatement if stage["source_id"] == row["source_id"]]
        yield RowExplanation(
            *place,
            row["source_id"],
            row["period"],
            method.activity.name,
            method.activity.title,
            method.edition,
            EDITIONS[method.edition].title,
            method.section,
            method.status,
            given,
            lines,
            [
                _result(result, parts[result["pollutant_code"]], abatement)
                for result in published.results[place]
            ],
            [
                Text(warning["message_en"], warning["message_ru"])
                for warning in published.warnings.get(place, ())
            ],
        )


def _input_lines(method: Method, values: Row) -> list[Line]:
    lines = []
    for name, value in values.items():
        if value is not None and name not in _SHOWN_IN_HEADING and not name.startswith("_"):
            column = method.activity.by_name.get(name)
            lines.append(
                Line(name, value, column.unit, column.title) if column else Line(name, value, origin=_CONTEXT)
            )
    return lines


def _result(published: Row, parts: list[tuple[list[Line], bool]], abatement: list[Row]) -> Result:
    lines = [line for worked, _ in parts for line in worked]
    code = published["pollutant_code"]
    if code is None:
        return Result("", _MICROORGANISMS, lines, published)
    after_cleaning = any(after for _, after in parts)
    if len(parts) > 1 or any(line.name == "nitrogen_share" for line in lines):
        lines.append(
            Line("generated_t", published["emitted_t" if after_cleaning else "generated_t"], "t", _ADDED)
        )
    stages = stages_for(abatement, published["year"], [code, STATE_SELECTORS.get(published["state"])])
    lines += cleaning_lines(stages, published, after_cleaning=after_cleaning)
    return Result(code, Text(published["name_en"] or code, published["name_ru"] or code), lines, published)
