"""The summary of a run in Markdown, for the Prefect server."""

import re

from data_contracts.findings import SEVERITIES, file_in_words, lines_in_words
from data_contracts.text import Language, Text
from transforms.run.job import FindingGroup, RunResult

_LONGEST_TEXT = 500
_PUBLISHED = Text("# Run {run_id} is published", "# Запуск {run_id} опубликован")
_HELD_BACK = Text("# Nothing was published", "# Ничего не опубликовано")
_REGISTRY = Text("Registry: {path}", "Реестр: {path}")
_COUNTS = {
    "files": Text("Files", "Файлов"),
    "files_recalculated": Text("Files calculated", "Рассчитано файлов"),
    "rows_read": Text("Rows read", "Прочитано строк"),
    "rows_accepted": Text("Rows accepted", "Принято строк"),
    "rows_rejected": Text("Rows rejected", "Отклонено строк"),
    "rows_superseded": Text("Rows superseded", "Заменено строк"),
    "errors": Text("Errors", "Ошибок"),
    "warnings": Text("Warnings", "Предупреждений"),
}
_LARGEST = Text("## Top pollutants", "## Основные вещества")
_TOTAL = Text(
    "- {region}, {year}, {pollutant}: {mass:.6g} t", "- {region}, {year}, {pollutant}: {mass:.6g} т"
)
_PARTS = Text(
    "(stationary {stationary:.6g}, mobile {mobile:.6g})",
    "(стационарные {stationary:.6g}, передвижные {mobile:.6g})",
)
_FINDINGS = Text("## Findings", "## Замечания")
_IN_ALL = Text("{count} in all", "всего {count}")
_MORE = Text(
    "{count} more are in the registry's table `findings`.", "Ещё {count} — в таблице `findings` реестра."
)


def verbatim(text: object) -> str:
    """A code span: the one place where no Markdown reader sees links, images or HTML."""
    plain = "".join(char if char.isprintable() else " " for char in str(text))
    plain = plain[:_LONGEST_TEXT] + "…" * (len(plain) > _LONGEST_TEXT)
    fence = "`" * (1 + max(map(len, re.findall("`+", plain)), default=0))
    return f"{fence} {plain} {fence}"


def summary_markdown(result: RunResult, language: Language) -> str:
    lines: list[Text | str] = [_PUBLISHED.fill(run_id=result.run_id) if result.published else _HELD_BACK, ""]
    if result.refusal:
        lines += [result.refusal, ""]
    lines += [_REGISTRY.fill(path=verbatim(result.registry)), "", "| | |", "|---|--:|"]
    lines += [f"| {title.say(language)} | {getattr(result, name)} |" for name, title in _COUNTS.items()]
    if result.published and result.largest:
        lines += ["", _LARGEST, ""]
        for total in result.largest:
            name = verbatim(f"{total.pollutant_code} {total.pollutant.say(language)}")
            place = {"region": verbatim(total.region), "year": total.year}
            parts = _PARTS.fill(stationary=total.stationary_t, mobile=total.mobile_t)
            lines.append(_TOTAL.fill(**place, pollutant=name, mass=total.emitted_t).then(parts))
    if result.finding_groups:
        lines += ["", _FINDINGS, "", *(_finding(group, language) for group in result.finding_groups)]
    if hidden := result.errors + result.warnings - sum(group.occurrences for group in result.finding_groups):
        lines += ["", _MORE.fill(count=hidden)]
    return "\n".join(line.say(language) if isinstance(line, Text) else line for line in lines)


def _finding(group: FindingGroup, language: Language) -> str:
    place = [f"**{SEVERITIES[group.severity].say(language)}**"]
    if group.file:
        place.append(verbatim(file_in_words(group.file, group.sheet).say(language)))
    if group.first_lines:
        place.append(lines_in_words(group.first_lines, group.letters).say(language))
    if group.occurrences > max(len(group.first_lines), 1):
        place.append(_IN_ALL.fill(count=group.occurrences).say(language))
    column = group.column.say(language) if group.column else group.field
    if cells := " = ".join(filter(None, (column, "; ".join(group.first_values)))):
        place.append(verbatim(cells))
    return f"- {', '.join(place)}: {verbatim(group.message.say(language))}"
