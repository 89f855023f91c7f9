"""What a what-if tells its user: the faults that stop it, what was laid over, and the changes."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import Any

from data_contracts.text import NO_TEXT, Text
from emreg.terminal.console import one_line, say, show, show_table
from emreg.terminal.summary import WITH_MOBILE, show_findings
from methods.catalogue import contracts
from transforms.common.errors import EmregError
from transforms.common.sql import Database, records
from transforms.run.job import FindingGroup
from transforms.run.scenario import Scenario, changes_query, scenario

_MOST_POLLUTANT_ROWS = 40
_FAULTY = Text(
    "The what-if has errors or causes them, so nothing was compared.\n{errors}",
    "В сценарии есть ошибки или он их вызывает, поэтому сравнения нет.\n{errors}",
)
_LINES = Text(", line {lines}", ", строка {lines}")
_LAID = Text(
    "{file}: {title}. Rows: {rows}. Rows of the inbox that they take out: {replaces}.",
    "{file}: {title}. Строк: {rows}. Убрано ими строк входной папки: {replaces}.",
)
_COEFFICIENTS = Text("{file}: own rows of {title}: {rows}.", "{file}: своих строк таблицы {title}: {rows}.")
_SETTING = Text("The setting {name}: {before} → {after}.", "Настройка {name}: {before} → {after}.")
_INBOX_ERRORS = Text(
    "The inbox has errors of its own: {count}. Their rows count on neither side. See: emreg check {inbox}",
    "Во входной папке есть свои ошибки: {count}. Эти строки не учтены ни до, ни после. См.: emreg check {inbox}",
)
NO_CHANGE = Text("No emitted mass and no charge would change.", "Ни выбросы, ни плата не изменятся.")
_DETAILS = Text(
    "For each pollutant, add: --by pollutant", "Чтобы увидеть каждое вещество, добавьте: --by pollutant"
)
_TOTAL = Text("Total", "Итого")
_REMARKS = {
    "unpriced": Text("not all is priced", "плата не за всё"),
    "provisional": Text("provisional", "предварительно"),
}
_FACILITY, _YEAR = Text("Facility", "Объект"), Text("Year", "Год")
_TONNES = {
    "before_t": Text("Before, t", "Было, т"),
    "after_t": Text("After, t", "Станет, т"),
    "change_t": Text("Change, t", "Разница, т"),
}
_MONEY = {
    "before_amount": Text("Charge before", "Плата была"),
    "after_amount": Text("Charge after", "Плата станет"),
    "change_amount": Text("Change", "Разница"),
}


def in_words(group: FindingGroup) -> Text:
    place = Text(*[one_line(group.file)] * 2)
    if group.first_lines:
        lines = _LINES.fill(lines=", ".join(map(str, dict.fromkeys(group.first_lines))))
        place = Text(place.en + lines.en, place.ru + lines.ru)
    values = one_line("; ".join(group.first_values))[:120]
    cells = (" = ".join(filter(None, (column, values))) for column in group.column or NO_TEXT)
    return Text(
        *(
            f"{', '.join(filter(None, (where, cell)))}: {message}".removeprefix(": ")
            for where, cell, message in zip(place, cells, group.message, strict=True)
        )
    )


@contextmanager
def sound_scenario(inbox: Path, overlay: Path) -> Iterator[Scenario]:
    """A rejected row would pass for a cut in emissions, or for no change. So any new error is raised."""
    with scenario(inbox, overlay) as made:
        faults = [group for group in made.findings if group.severity == "error"]
        # The overlay's own come first, since they cause the others.
        faults.sort(key=lambda group: not (group.file or "").startswith(made.label))
        if errors := list(map(in_words, faults)):
            raise EmregError(_FAULTY.fill(errors=Text(*map("\n".join, zip(*errors, strict=True)))))
        yield made


def show_overlay(made: Scenario, inbox: Path) -> None:
    for sheet in made.laid:
        title = contracts()[sheet.table].title if sheet.table in contracts() else sheet.table
        message = _COEFFICIENTS if sheet.replaces is None else _LAID
        show(message.fill(file=one_line(sheet.file), title=title, rows=sheet.rows, replaces=sheet.replaces))
    for name, (before, after) in made.settings.items():
        show(_SETTING.fill(name=name, before=json.dumps(before), after=json.dumps(after)))
    show_findings(made.findings)
    if made.inbox_errors:
        show(_INBOX_ERRORS.fill(count=made.inbox_errors, inbox=inbox))


def show_changes(db: Database, language: str, *, by_pollutant: bool) -> None:
    facilities = records(db, changes_query(by_pollutant=False))
    show()
    if not facilities:
        show(NO_CHANGE)
        return
    show(WITH_MOBILE)
    figures: list[Text | str] = [*_TONNES.values(), *_MONEY.values(), "", ""]
    rows = [[row["facility_id"], row["name"], row["year"], *_figures(row)] for row in facilities]
    rows += [[say(_TOTAL), None, row["year"], *_figures(row)] for row in _totals(db)]
    show_table([_FACILITY, Text("Name", "Наименование"), _YEAR, *figures], rows)
    pollutants = records(db, f"""
        SELECT c.*, name_{language} AS pollutant FROM ({changes_query(by_pollutant=True)}) c
        LEFT JOIN pollutants USING (pollutant_code) ORDER BY facility_id, year, pollutant_code
    """)  # fmt: skip
    show()
    if len(pollutants) > _MOST_POLLUTANT_ROWS and not by_pollutant:
        show(_DETAILS)
        return
    rows = [
        [r["facility_id"], r["year"], r["pollutant_code"], r["pollutant"], *_figures(r)] for r in pollutants
    ]
    show_table([_FACILITY, _YEAR, Text("Code", "Код"), Text("Pollutant", "Вещество"), *figures], rows)


def _totals(db: Database) -> list[dict[str, Any]]:
    """Of the facilities that change, where a year has several."""
    sums = [f"sum({name}) AS {name}" for name in (*_TONNES, *_MONEY)]
    sums += [f"bool_or({name}) AS {name}" for name in _REMARKS]
    return records(db, f"""
        SELECT year, currency, {", ".join(sums)} FROM ({changes_query(by_pollutant=False)})
        GROUP BY ALL HAVING count(*) > 1 ORDER BY year, currency
    """)  # fmt: skip


def _figures(row: dict[str, Any]) -> list[object]:
    tonnes = (
        Decimal(f"{row[name]:.6f}") if abs(row[name]) >= 1e-5 else float(f"{row[name]:.3g}")
        for name in _TONNES
    )
    remarks = ", ".join(say(text) for name, text in _REMARKS.items() if row[name])
    return [*tonnes, *(row[name] for name in _MONEY), row["currency"], remarks]
