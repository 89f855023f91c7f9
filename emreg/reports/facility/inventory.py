"""The inventory of sources, in the four sections of the practicum's laboratory work 9."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from data_contracts.text import Text
from emreg.explain.cleaning import device_name
from emreg.reports import common
from emreg.reports.common import CODE, NO_STATIONARY, POLLUTANT, SOURCE, peak, summed
from emreg.reports.output.grid import Cell, Grid, heading
from emreg.reports.output.workbook import write_workbook
from emreg.reports.subjects import FacilityYear, Record
from transforms.common.sql import literal, quoted

_TITLE = Text(
    "Inventory of the sources of emissions to air", "Инвентаризация источников выбросов загрязняющих веществ"
)
_TO_FILL = Text(
    "The registry has no data for the blank cells: fill them in where they apply.",
    "Для пустых ячеек в реестре нет данных: при необходимости заполните их.",
)
_STATES = {
    "solid": Text("solids", "твёрдые"),
    "gas": Text("gases and liquids", "газообразные и жидкие"),
    None: Text("not in the catalogue", "нет в каталоге веществ"),
}
_SOURCE_FIELDS = (
    "x_m",
    "y_m",
    None,
    None,
    "height_m",
    "diameter_m",
    "velocity_m_s",
    "flow_m3_s",
    "temperature_c",
)


def write_inventory(subject: FacilityYear, path: Path) -> None:
    results = subject.records(
        f"FROM (FROM emissions WHERE {subject.where} AND NOT mobile) LEFT JOIN pollutants USING (pollutant_code)"
    )
    sheets = {
        Text("Section I", "Раздел I"): _emitters(subject, results),
        Text("Section II", "Раздел II"): _sources(subject, subject.totals("source_id")),
        Text("Section III", "Раздел III"): _cleaning(subject, results),
        Text("Section IV", "Раздел IV"): _totals(subject),
    }
    if mobile := subject.totals("source_id", "mobile"):
        sheets[Text("Mobile sources", "Передвижные")] = Grid(
            Text(
                "Mobile sources, which are in none of the sections",
                "Передвижные источники (вне разделов I–IV)",
            ),
            [SOURCE, CODE, POLLUTANT, common.PEAK, common.EMITTED],
            [
                [
                    t["source_id"],
                    code := t["pollutant_code"],
                    subject.pollutant(code),
                    peak(t),
                    t["emitted_t"],
                ]
                for t in mobile
            ],
            [[None, None, common.TOTAL, None, summed(mobile, "emitted_t")]],
        )
    write_workbook(path, subject, _TITLE, sheets)


def _emitters(subject: FacilityYear, stationary: Sequence[Record]) -> Grid:
    """An emitter is the rows of a source with one activity and one piece of equipment."""
    emitters: dict[tuple[str, str, str], list[Record]] = defaultdict(list)
    described = _equipment_and_hours(subject, {result["activity"] for result in stationary})
    for published in stationary:
        result = published | described[published["activity"], published["file"], published["line"]]
        emitters[result["source_id"], result["activity"], result["equipment"] or ""].append(result)
    rows: list[list[Cell]] = []
    counts: dict[str, int] = defaultdict(int)
    for (source_id, activity, equipment), results in sorted(emitters.items()):
        counts[source_id] += 1
        emitter = [
            subject.sources[source_id]["name"], source_id, f"{source_id}{counts[source_id]:02}",
            equipment or subject.activity_titles[activity], None, None, _hours(results),
        ]  # fmt: skip
        for code in sorted({result["pollutant_code"] for result in results}):
            mass = summed((result for result in results if result["pollutant_code"] == code), "generated_t")
            rows.append([*emitter, subject.pollutant(code), code, mass])
    headings = [
        heading("Works, shop or section", "Производство, цех, участок", number="А"),
        heading("Source", "Номер источника загрязнения", "code", 1),
        heading("Emitter", "Номер источника выделения", "code", 2),
        heading("Name of the emitter", "Наименование источника выделения", number=3),
        heading("Product", "Выпускаемая продукция", number=4),
        heading("Hours a day", "Время работы в сутки, ч", "number", 5),
        heading("Hours a year", "Время работы за год, ч", "number", 6),
        POLLUTANT.numbered(7),
        CODE.numbered(8),
        heading("Generated before cleaning, t a year", "Отходит от источника выделения, т/год", "mass", 9),
    ]
    title = Text("Section I. Emitters", "Раздел I. Источники выделения загрязняющих веществ")
    return Grid(title, headings, rows, notes=[_TO_FILL], empty=NO_STATIONARY)


def _equipment_and_hours(subject: FacilityYear, activities: set[str]) -> dict[tuple[str, str, int], Record]:
    """Of each input row. Not every activity has hours."""
    selects = [
        f"SELECT {literal(name)} AS activity, COLUMNS('^(file|line|equipment|hours)$') "
        f"FROM inputs.{quoted(name)} WHERE {subject.whose}"
        for name in sorted(activities)
    ]
    rows = subject.records(" UNION ALL BY NAME ".join(selects)) if selects else []
    return {(row["activity"], row["file"], row["line"]): row for row in rows}


def _hours(results: Sequence[Record]) -> float | None:
    """Not known where rows of one period share the emitter: they may have run together or in turn."""
    rows = {(result["file"], result["line"]): result for result in results}.values()
    if len({row["period"] for row in rows}) < len(rows) or any(row.get("hours") is None for row in rows):
        return None
    return summed(rows, "hours")


def _sources(subject: FacilityYear, by_source: Sequence[Record]) -> Grid:
    rows: list[list[Cell]] = []
    for source_id, source in subject.sources.items():
        described = [source_id, *(source[name] if name else None for name in _SOURCE_FIELDS)]
        totals = [total for total in by_source if total["source_id"] == source_id]
        rows += [[*described, total["pollutant_code"], peak(total), total["emitted_t"]] for total in totals]
        if not totals and not source["mobile"]:
            rows.append([*described, None, None, None])
    headings = [
        heading("Source", "Номер источника", "code"),
        heading("X of a point or first end, m", "X точки или первого конца, м", "number"),
        heading("Y of a point or first end, m", "Y точки или первого конца, м", "number"),
        heading("X of the second end, m", "X второго конца, м", "number"),
        heading("Y of the second end, m", "Y второго конца, м", "number"),
        heading("Height, m", "Высота, м", "number"),
        heading("Diameter, m", "Диаметр устья, м", "number"),
        heading("Velocity, m/s", "Скорость, м/с", "number"),
        heading("Gas flow, m³/s", "Объёмный расход, м³/с", "number"),
        heading("Temperature, °C", "Температура, °C", "number"),
        heading("Substance code", "Код вещества", "code"),
        common.PEAK,
        heading("Emitted, t a year", "Суммарный выброс, т/год", "mass"),
    ]
    # The practicum numbers the coordinates 10 to 13 and prints them second.
    headings = [column.numbered(number) for number, column in enumerate(headings, 1)]
    title = Text("Section II. Sources", "Раздел II. Характеристика источников загрязнения")
    return Grid(title, headings, rows, notes=[_TO_FILL], empty=NO_STATIONARY)


def _cleaning(subject: FacilityYear, results: Sequence[Record]) -> Grid:
    """A device has a line for each efficiency that it was given, which may differ by substance or method."""
    cleaning = subject.db.cleaning(subject.code)
    stages: dict[tuple[Any, ...], Record] = {}
    codes: dict[tuple[Any, ...], set[str]] = defaultdict(set)
    for result in results:
        for stage in cleaning(result).stages:
            key = tuple(stage[name] for name in ("source_id", "stage", "file", "line", "efficiency_pct"))
            stages[key] = stage
            codes[key].add(result["pollutant_code"])
    rows: list[list[Cell]] = [
        [
            stage["source_id"], _device(stage), None, stage["efficiency_pct"], ", ".join(sorted(codes[key])),
            None, stage["uptime_pct"], None, None,
        ]
        for key, stage in sorted(stages.items())
    ]  # fmt: skip
    headings = [
        heading("Source", "Номер источника", "code", 1),
        heading("Cleaning equipment", "Пылегазоулавливающее оборудование", number=2),
        heading("Design efficiency, %", "КПД проектный, %", "number", 3),
        heading("Actual efficiency, %", "КПД фактический, %", "number", 4),
        heading("Substances cleaned", "Коды улавливаемых веществ", number=5),
        heading("Required uptime, %", "Коэффициент обеспеченности нормативный, %", "number", 6),
        heading("Actual uptime, %", "Коэффициент обеспеченности фактический, %", "number", 7),
        heading("Capital cost, thousand roubles", "Капитальные вложения, тыс. руб.", "number", 8),
        heading("Cost of cleaning, thousand roubles", "Затраты на газоочистку, тыс. руб.", "number", 9),
    ]
    title = Text(
        "Section III. Gas cleaning", "Раздел III. Показатели работы газоочистных и пылеулавливающих установок"
    )
    empty = Text("Nothing passed through cleaning.", "Выбросы на очистку не поступали.")
    return Grid(title, headings, rows, notes=[_TO_FILL], empty=empty)


def _device(stage: Record) -> Text:
    device = Text(stage["device"] or "", device_name(stage))
    return (
        device.then(Text("(stage {n})", "(ступень {n})").fill(n=stage["stage"]))
        if stage["stage"] > 1
        else device
    )


def _totals(subject: FacilityYear) -> Grid:
    def masses(totals: Sequence[Record]) -> list[Cell]:
        generated, treated, captured, utilised, emitted = (
            summed(totals, f"{name}_t")
            for name in ("generated", "treated", "captured", "utilised", "emitted")
        )
        untreated, passed = (round(rest, 12) for rest in (generated - treated, treated - captured))
        return [generated, untreated, treated, passed, captured, utilised, emitted]

    totals = subject.totals("facility_id")
    rows = [[code := t["pollutant_code"], subject.pollutant(code), *masses([t])] for t in totals]
    groups = {title: [t for t in totals if t["state"] == state] for state, title in _STATES.items()}
    sums: list[list[Cell]] = [
        [None, title, *masses(group)] for title, group in {common.TOTAL: totals, **groups}.items() if group
    ]
    headings = [
        CODE.numbered(1),
        POLLUTANT.numbered(2),
        heading("Generated", "Отходит от источников выделения", "mass", 3),
        heading("Emitted without cleaning", "Выбрасывается без очистки", "mass", 4),
        heading("Sent to cleaning", "Поступает на очистку", "mass", 5),
        heading("Of that, emitted", "Из поступивших на очистку выброшено", "mass", 6),
        heading("Of that, captured", "Уловлено и обезврежено", "mass", 7),
        heading("Of the catch, utilised", "Из них утилизировано", "mass", 8),
        heading("Emitted in all", "Всего выброшено в атмосферу", "mass", 9),
    ]
    title = Text(
        "Section IV. Total emissions, cleaning and utilisation, t a year",
        "Раздел IV. Суммарные выбросы загрязняющих веществ, их очистка и утилизация, т/год",
    )
    return Grid(title, headings, rows, sums, empty=NO_STATIONARY)
