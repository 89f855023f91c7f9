"""The closing summary of a run or a check."""

from collections.abc import Mapping, Sequence

from data_contracts.findings import ROUTINE_CODES, SEVERITIES, file_in_words, lines_in_words
from data_contracts.text import Text
from emreg.terminal.console import one_line, say, show, show_table
from transforms.run.job import FindingGroup, RegionalTotal, RunResult

_COUNTS = Text(
    "Rows: {rows_read} read, {rows_accepted} accepted, {rows_rejected} rejected, {rows_superseded} superseded. "
    "Errors: {errors}. Warnings: {warnings}.",
    "Строк: прочитано {rows_read}, принято {rows_accepted}, отклонено {rows_rejected}, заменено {rows_superseded}. "
    "Ошибок: {errors}. Предупреждений: {warnings}.",
)
WITH_MOBILE = Text(
    "Tonnes are of stationary and mobile sources together. Only stationary ones are charged.",
    "Тонны даны по стационарным и передвижным источникам вместе. Плата начисляется только за стационарные.",
)
_LARGEST = (
    Text("Region", "Регион"),
    Text("Year", "Год"),
    Text("Code", "Код"),
    Text("Top pollutants", "Основные вещества"),
    Text("Emitted, t", "Выброс, т"),
    Text("Stationary", "Стационарные"),
    Text("Mobile", "Передвижные"),
)
_IN_ALL = Text(" ({count} in all)", " (всего {count})")
_SEVERAL_FILES = Text("{count} rows in several files", "строк в нескольких файлах: {count}")
_MORE = Text(
    '{count} more findings: emreg query {out} "FROM findings"',
    'Ещё замечаний: {count}. emreg query {out} "FROM findings"',
)
_PUBLISHED = Text(
    "Published run {run_id}: {registry} ({recalculated} of {files} files calculated)",
    "Опубликован запуск {run_id}: {registry} (рассчитано файлов: {recalculated} из {files})",
)
_LONGEST_VALUE = 60


def show_counts(counts: Mapping[str, object]) -> None:
    show(_COUNTS.fill(**counts))


def show_findings(groups: Sequence[FindingGroup]) -> None:
    for group in groups:
        place = [one_line(say(file_in_words(group.file, group.sheet)))] if group.file else []
        if not group.file and group.code in ROUTINE_CODES:
            place.append(say(_SEVERAL_FILES.fill(count=group.occurrences)))
        if group.first_lines:
            more = ", …" if group.occurrences > len(group.first_lines) else ""
            in_all = say(_IN_ALL.fill(count=group.occurrences)) if more else ""
            place.append(say(lines_in_words(group.first_lines, group.letters)) + more + in_all)
        values = "; ".join(
            one_line(v[:_LONGEST_VALUE]) + "…" * (len(v) > _LONGEST_VALUE) for v in group.first_values
        )
        column = one_line(say(group.column) if group.column else group.field)
        # A finding about a header has it as its value too.
        place += filter(None, [" = ".join(filter(None, dict.fromkeys((column, values))))])
        show(f"{say(SEVERITIES[group.severity])}: {', '.join(place)}")
        show(f"  {one_line(say(group.message))}")


def _total_row(total: RegionalTotal) -> list[object]:
    masses = (float(f"{mass:.6g}") for mass in (total.emitted_t, total.stationary_t, total.mobile_t))
    return [total.region, total.year, total.pollutant_code, say(total.pollutant), *masses]


def show_run(result: RunResult) -> None:
    show_findings(result.finding_groups)
    if hidden := result.errors + result.warnings - sum(group.occurrences for group in result.finding_groups):
        show(_MORE.fill(count=hidden, out=result.registry.parent))
    if result.published:
        show()
        show_table(_LARGEST, map(_total_row, result.largest))
        show()
    show_counts(vars(result))
    if result.published:
        files = {"files": result.files, "recalculated": result.files_recalculated}
        show(_PUBLISHED.fill(run_id=result.run_id, registry=result.registry, **files))
