"""The calculation of a facility's emissions, source by source."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path

from data_contracts.text import Text
from emreg.explain.model import STATUSES, RowExplanation
from emreg.explain.rows import explain_rows
from emreg.reports import common
from emreg.reports.annex.formulas import Reducer
from emreg.reports.annex.layout import Annex
from emreg.reports.annex.wording import Citations
from emreg.reports.annex.working import Working
from emreg.reports.common import CODE, EMITTED, PEAK, POLLUTANT, peak
from emreg.reports.facility.page import microorganisms_grid, totals_grid
from emreg.reports.output.grid import Grid, heading
from emreg.reports.subjects import FacilityYear, Record
from reference.editions import EDITIONS
from transforms.store.declarations import stored_method

_TITLE = Text("Calculation of emissions to air", "Расчёт выбросов загрязняющих веществ в атмосферу")
_HOW_TO_READ = Text(
    "Each formula is given as it applied to the row: in symbols, then in numbers. M is the mass in the period and "
    "G is the peak. Other letters are defined where they first appear in a table, and may differ from the "
    "method's own; a prime marks a value that is restated. Figures are shown to seven digits, and were worked "
    "out unrounded. A number in square brackets refers to the list of methods at the end; "
    "the formula, clause or table follows it.",
    "Каждая формула приведена в том виде, в каком она применена к исходным данным: в обозначениях, затем в числах. "
    "M — валовый выброс за период, G — максимальный разовый выброс. Остальные обозначения вводятся в каждой таблице "
    "и могут отличаться от принятых в методике; штрихом отмечено пересчитанное значение. Числа показаны с семью "
    "значащими цифрами, расчёт выполнен без округления. В квадратных скобках указан номер в списке методик, "
    "за ним — формула, пункт или таблица.",
)
_SOURCE = Text("Source {id}", "Источник {id}")
_ROW = Text(
    "Method: {method} ({status}). Data: {file}, line {line}.",
    "Методика: {method} ({status}). Исходные данные: {file}, строка {line}.",
)
_SECTION = Text("{edition}, section {section}", "{edition}, раздел {section}")
_WARNING = Text("Warning. {message}", "Предупреждение. {message}")
_DECLARED = Text("Declared by the enterprise, and not calculated", "Заявлено предприятием, без расчёта")
_SOURCE_TOTAL = Text("Total of source {id} for the year", "Итого по источнику {id} за год")
_ADDING = Text(
    "Masses add up. A peak adds the highest period of each source and activity; of rows that never run together, "
    "the largest counts.",
    "Массы складываются. Максимальный выброс — сумма наибольших по периодам значений для каждого источника и вида "
    "работ; из строк, которые не работают одновременно, берётся наибольшая.",
)


def write_calculation(subject: FacilityYear, path: Path) -> None:
    annex, citations = Annex(subject, _TITLE), Citations(subject.language)
    annex.paragraph(subject.caption, bold=True)
    for caution in subject.cautions:
        annex.paragraph(caution, bold=True)
    annex.paragraph(_HOW_TO_READ)
    for summary in filter(lambda grid: grid.rows, (totals_grid(subject), microorganisms_grid(subject))):
        annex.heading(summary.title, 1)
        annex.grid(summary)
    annex.paragraph(_ADDING)
    _write_sources(annex, subject, citations)
    if citations.editions:
        annex.heading(Text("Methods", "Список методик"), 1)
    for edition in citations.editions:
        annex.paragraph(f"{citations.number(edition)} {EDITIONS[edition].title.say(subject.language)}")
    annex.save(path)


def _write_sources(annex: Annex, subject: FacilityYear, citations: Citations) -> None:
    by_source: dict[str, list[RowExplanation]] = defaultdict(list)
    for row in explain_rows(subject.db, subject.code, year=subject.year):
        by_source[row.source_id].append(row)
    totals = subject.totals("source_id", "true")
    reducer, method = Reducer(subject.db), cache(partial(stored_method, subject.db))
    for source_id, rows in by_source.items():
        source = subject.sources[source_id]
        title = _SOURCE.fill(id=source_id).say(subject.language)
        mobile = Text(" (mobile)", " (передвижной)").say(subject.language) if source["mobile"] else ""
        annex.heading(". ".join(filter(None, (title + mobile, source["name"]))), 1)
        if declared := [row for row in rows if _is_only_declared(row)]:
            annex.heading(_DECLARED, 2)
            annex.grid(_declared_grid(subject, declared))
        for row in (row for row in rows if not _is_only_declared(row)):
            working = Working(subject, method(row.activity, row.edition).activity, reducer, citations)
            _write_row(annex, subject, row, working, citations)
        own = [total for total in totals if total["source_id"] == source_id]
        if own and (len(declared) < len(rows) or len(own) < len(rows)):
            annex.heading(_SOURCE_TOTAL.fill(id=source_id), 2)
            annex.grid(_total_grid(subject, own))


def _is_only_declared(row: RowExplanation) -> bool:
    """There is no working to show: the mass stands as it was given."""
    worked = any(
        line.name in ("caught", "release_min") for r in row.results for line in (*row.inputs, *r.lines)
    )
    return row.activity == "declared" and not worked and not row.warnings


def _write_row(
    annex: Annex, subject: FacilityYear, row: RowExplanation, working: Working, citations: Citations
) -> None:
    annex.heading(f"{row.activity_title.say(subject.language)}, {row.period}", 2)
    method = citations.cited(_SECTION.fill(edition=row.edition, section=row.section))
    annex.paragraph(
        _ROW.fill(method=method, status=STATUSES[row.status], file=row.file, line=row.line), leads=True
    )
    annex.working(working.parts(row))
    for warning in row.warnings:
        annex.paragraph(_WARNING.fill(message=citations.titled(citations.cited(warning), working.titles)))


def _declared_grid(subject: FacilityYear, rows: Sequence[RowExplanation]) -> Grid:
    cells = [
        [
            result.pollutant_code, subject.pollutant(result.pollutant_code), row.period,
            result.published["emitted_t"], result.published["peak_g_s"], f"{row.file}:{row.line}",
        ]
        for row in rows
        for result in row.results
    ]  # fmt: skip
    period, place = heading("Period", "Период", "code"), heading("File and line", "Файл и строка")
    return Grid(_DECLARED, [CODE, POLLUTANT, period, EMITTED, PEAK, place], cells)


def _total_grid(subject: FacilityYear, totals: Sequence[Record]) -> Grid:
    rows = [
        [
            code := t["pollutant_code"],
            subject.pollutant(code),
            t["generated_t"],
            t["captured_t"],
            t["emitted_t"],
            peak(t),
        ]
        for t in totals
    ]
    return Grid(_SOURCE_TOTAL, [CODE, POLLUTANT, common.GENERATED, common.CAPTURED, EMITTED, PEAK], rows)
