"""Works a facility's rows out again, by the formulas and tables that the registry holds."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace

from data_contracts.activity import LEADING, REVISION
from data_contracts.text import Text
from emreg.explain.cleaning import CAUGHT_SHARE, add_cleaning
from emreg.explain.legend import legend_of
from emreg.explain.model import Line, Remark, Result, RowExplanation
from emreg.explain.steps import OVERRIDE, Sheet
from emreg.stored import Reader
from emreg.stored.reader import Cleaning
from emreg.stored.tracing import Branch, Trace
from reference.tables import Row
from transforms.common.sql import literal

_NOT_WORKING = {"year", *(column.name for column in (*LEADING, REVISION))}
_FIGURES = ("generated_t", "peak_g_s", "burst_g_s", "cells", "cells_s")
_MICROORGANISMS = Text("Microorganisms", "Микроорганизмы")
_SPLIT = Text(
    "Share of the nitrogen oxides given as {code}", "Доля оксидов азота, относимая к веществу {code}"
)
_BY_SETTING = Remark(Text("the registry's settings", "настройки реестра"))
_ADDED = Remark(Text("the parts above, together", "сумма частей выше"))
_CONTEXT = Remark(Text("period or master data", "период или справочник"))

Place = tuple[str, int]


def explain_rows(
    db: Reader,
    facility_id: str,
    source_id: str | None = None,
    pollutant_code: str | None = None,
    year: int | None = None,
) -> list[RowExplanation]:
    """By source and period, each with only the pollutant that is asked for."""
    facility = f"facility_id = {literal(facility_id)}"
    rows = f"{facility} AND source_id = coalesce({literal(source_id)}, source_id) AND period LIKE '{year or ''}%'"
    results = db.records(
        f"""FROM (FROM emissions WHERE {rows} UNION ALL BY NAME FROM microorganisms WHERE {rows})
        LEFT JOIN pollutants USING (pollutant_code)
        WHERE {"pollutant_code = " + literal(pollutant_code) if pollutant_code else "true"} ORDER BY pollutant_code""",
    )
    published = _by_place(results)
    cleaning = db.cleaning(facility_id)
    methods = {(result["activity"], result["method"]) for result in results}
    explained = [
        _explained(trace, published[place], cleaning)
        for trace in db.traces(facility_id, methods, rows)
        if (place := (trace.inputs["file"], trace.inputs["line"])) in published
    ]
    return sorted(explained, key=lambda row: (row.source_id, row.period, row.file, row.line))


def _by_place(rows: list[Row]) -> dict[Place, list[Row]]:
    found = defaultdict(list)
    for row in rows:
        found[row["file"], row["line"]].append(row)
    return found


def _explained(trace: Trace, published: list[Row], cleaning: Callable[[Row], Cleaning]) -> RowExplanation:
    legend, contract, row = legend_of(trace.method, trace.tables), trace.method.activity, trace.inputs
    inputs = Sheet(legend)
    for name, value in row.items():
        column = contract.by_name.get(name)
        origin = _CONTEXT if not column else OVERRIDE if column.override else None
        given = column is not None and name not in _NOT_WORKING
        if value is not None:
            inputs.add(inputs.named(name, value, origin=origin, given=given))
    shared = Sheet(legend, inputs.known)
    shared.add_steps(trace.shared)
    parts: dict[str | None, list[tuple[Branch, float | None]]] = defaultdict(list)
    for branch in trace.branches:
        for code, share in branch.published_as.items():
            parts[code].append((branch, share))
    return RowExplanation(
        row["file"],
        row["line"],
        row["source_id"],
        row["period"],
        legend,
        [line for line in inputs.lines if line.name not in _NOT_WORKING],
        shared.lines,
        [_result(shared, parts[result["pollutant_code"]], result, cleaning(result)) for result in published],
        list(trace.warnings),
    )


def _result(
    shared: Sheet, parts: Sequence[tuple[Branch, float | None]], published: Row, cleaning: Cleaning
) -> Result:
    code = published["pollutant_code"]
    name = Text(published["name_en"] or code, published["name_ru"] or code) if code else _MICROORGANISMS
    whole = _added([_part(shared, branch, share, code) for branch, share in parts], shared)
    outcomes = [whole.known[figure] for figure in _FIGURES if figure in whole.known]
    after_cleaning = any(branch.after_cleaning for branch, _ in parts)
    own = whole.known.get(CAUGHT_SHARE)
    caught = cleaning.caught_share if cleaning.stages else own.value if own else None
    passing = 1 - caught if isinstance(caught, float) and not after_cleaning else 1.0
    if not _comes_to(outcomes, passing, published):
        return Result(code or "", name, [], [], published, repeated=False)
    if cleaning.stages or caught:
        outcomes += add_cleaning(whole, cleaning, published, after_cleaning=after_cleaning)
    return Result(code or "", name, whole.lines, outcomes, published, repeated=True)


def _part(shared: Sheet, branch: Branch, share: float | None, code: str | None) -> Sheet:
    sheet = Sheet(shared.legend, shared.known)
    sheet.known["pollutant_code"] = sheet.named("pollutant_code", branch.pollutant_code)
    sheet.add_steps(branch.steps)
    # An input may have the name of a figure, and stand as it was given.
    for figure in _FIGURES:
        if figure in sheet.known and sheet.known[figure].value is None:
            del sheet.known[figure]
    if share is not None:
        sheet.add(Line("nitrogen_share", share, _SPLIT.fill(code=code), "", Text("k_N", "k_N"), _BY_SETTING))
        for line in [sheet.known[figure] for figure in _FIGURES if figure in sheet.known]:
            scaled = Line(line.name, _number(line) * share, line.title, line.unit, line.symbol)
            sheet.add_worked(scaled, f"{line.name} * nitrogen_share")
    return sheet


def _added(parts: Sequence[Sheet], shared: Sheet) -> Sheet:
    if len(parts) == 1:
        return parts[0]
    whole = Sheet(shared.legend)
    whole.lines = [line for part in parts for line in part.lines]
    whole.known = {name: line for part in parts for name, line in part.known.items() if name == CAUGHT_SHARE}
    for figure in _FIGURES:
        terms = {f"part_{n}": part.known[figure] for n, part in enumerate(parts) if figure in part.known}
        whole.known |= terms
        if len(terms) == 1:
            [whole.known[figure]] = terms.values()
        elif terms:
            total = math.fsum(map(_number, terms.values()))
            line = replace(next(iter(terms.values())), value=total, origin=_ADDED, notes=(), given=False)
            whole.add_worked(line, " + ".join(terms))
    return whole


def _number(line: Line) -> float:
    return line.value if isinstance(line.value, float) else math.nan


def _comes_to(outcomes: Sequence[Line], passing: float, published: Row) -> bool:
    worked = {line.name.replace("generated_t", "emitted_t"): _number(line) * passing for line in outcomes}
    return all(
        math.isclose(worked.get(name, math.nan), published[name], rel_tol=1e-7, abs_tol=1e-14)
        for name in ("emitted_t", *_FIGURES[1:])
        if published.get(name) is not None
    )
