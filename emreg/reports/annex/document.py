"""The calculation of a facility's emissions, source by source."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from data_contracts.text import Text
from emreg.explain.model import RowExplanation
from emreg.explain.results import ADDING
from emreg.explain.rows import explain_rows
from emreg.explain.wording import cautions, short_title
from emreg.explain.working import WARNING, Working
from emreg.reports import common
from emreg.reports.annex.layout import Annex
from emreg.reports.common import CODE, EMITTED, PEAK, POLLUTANT, peak
from emreg.reports.facility.page import microorganisms_grid, totals_grid
from emreg.reports.output.grid import Grid, heading
from emreg.reports.subjects import FacilityYear, Record
from reference.editions import EDITIONS

_TITLE = Text("Calculation of emissions to air", "Расчёт выбросов загрязняющих веществ в атмосферу")
_HOW_TO_READ = Text(
    "Each substance is headed by what is emitted to the air. Its formulas follow as they applied to the row: in "
    "symbols, then in numbers. A symbol is the method's own where it has one, and a prime marks a second value "
    "of the same symbol. Figures are shown to seven digits, and were worked out unrounded. A number in square "
    "brackets refers to the list of methods at the end; the formula, clause or table follows it.",
    "Для каждого вещества сначала указан выброс в атмосферу, затем формулы в том виде, в каком они применены: "
    "в обозначениях и в числах. Обозначения взяты из методики, если они в ней есть; штрихом отмечено второе "
    "значение с тем же обозначением. Числа показаны с семью значащими цифрами, расчёт выполнен без округления. "
    "В квадратных скобках указан номер в списке методик, за ним — формула, пункт или таблица.",
)
_SOURCE = Text("Source {id}", "Источник {id}")
_DECLARED = Text("Declared by the enterprise, and not calculated", "Заявлено предприятием, без расчёта")
_SOURCE_TOTAL = Text("Total of source {id} for the year", "Итого по источнику {id} за год")


class _Citations:
    """Numbers the documents in the order in which they are first cited."""

    def __init__(self) -> None:
        self.editions: list[str] = []

    def number(self, edition: str) -> str:
        if edition not in self.editions:
            self.editions.append(edition)
        return f"[{self.editions.index(edition) + 1}]"


def write_calculation(subject: FacilityYear, path: Path) -> None:
    annex, citations = Annex(subject, _TITLE), _Citations()
    annex.paragraph(subject.caption, bold=True)
    for caution in subject.cautions:
        annex.paragraph(caution, bold=True)
    annex.paragraph(_HOW_TO_READ)
    for summary in filter(lambda grid: grid.rows, (totals_grid(subject), microorganisms_grid(subject))):
        annex.heading(summary.title, 1)
        annex.grid(summary)
    annex.paragraph(ADDING)
    _write_sources(annex, subject, citations)
    if citations.editions:
        annex.heading(Text("Methods", "Список методик"), 1)
    for edition in citations.editions:
        title = EDITIONS[edition].title.say(subject.language)
        annex.paragraph(
            f"{citations.number(edition)} {title}. {cautions(edition).say(subject.language)}".strip()
        )
    annex.save(path)


def _write_sources(annex: Annex, subject: FacilityYear, citations: _Citations) -> None:
    by_source: dict[str, list[RowExplanation]] = defaultdict(list)
    for row in explain_rows(subject.db, subject.code, year=subject.year):
        by_source[row.source_id].append(row)
    totals = subject.totals("source_id", "true")
    for source_id, rows in by_source.items():
        source = subject.sources[source_id]
        title = _SOURCE.fill(id=source_id).say(subject.language)
        mobile = Text(" (mobile)", " (передвижной)").say(subject.language) if source["mobile"] else ""
        annex.heading(". ".join(filter(None, (title + mobile, source["name"]))), 1)
        declared = [row for row in rows if _is_only_declared(row)]
        own = [total for total in totals if total["source_id"] == source_id]
        if own and (len(declared) < len(rows) or len(own) < len(rows)):
            annex.heading(_SOURCE_TOTAL.fill(id=source_id), 2)
            annex.grid(_total_grid(subject, own))
        if declared:
            annex.heading(_DECLARED, 2)
            annex.grid(_declared_grid(subject, declared))
        for row in (row for row in rows if not _is_only_declared(row)):
            _write_row(annex, subject, row, citations)


def _is_only_declared(row: RowExplanation) -> bool:
    """There is no working to show: the mass stands as it was given."""
    worked = any(
        line.name in ("caught_share", "release_min") for r in row.results for line in (*row.inputs, *r.lines)
    )
    return row.activity == "declared" and not worked and not row.warnings


def _write_row(annex: Annex, subject: FacilityYear, row: RowExplanation, citations: _Citations) -> None:
    language = subject.language
    working = Working(row, language, citations.number, subject.pollutant_names, "by_hand")
    annex.heading(f"{row.legend.method.activity.title.say(language)}, {row.period}", 2)
    document = f"{short_title(row.edition).say(language)} {citations.number(row.edition)}"
    annex.paragraph(working.method(document), leads=True)
    annex.working(working.parts())
    for warning in row.warnings:
        annex.paragraph(WARNING.fill(message=warning))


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
