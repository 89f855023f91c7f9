"""Compares an inbox's rows across editions, and prints the result for a reader."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from data_contracts.text import Language, Text
from emreg.checking import tried
from emreg.terminal.console import language, one_line, say, show, show_table
from methods.catalogue import all_methods, contracts
from reference.editions import EDITIONS
from transforms.common.errors import EmregError, WrongCallError
from transforms.common.sql import Database, records
from transforms.run.comparison import ORDER, Compared, compare_editions

_LINES_SHOWN, _REMARKS_SHOWN = 200, 12
_REFUSED = "×"
_NO_ROWS = Text(
    "There is no usable activity row to compare. See why with: emreg check {inbox}",
    "Нет ни одной пригодной строки для сравнения. Причины покажет: emreg check {inbox}",
)
_NO_SUCH_FACILITY = Text(
    "The inbox has no rows of facility {id}.", "Во входной папке нет строк объекта {id}."
)
_LEGEND = Text(
    "Tonnes emitted under each edition. The spread is the largest figure less the smallest.\n"
    f"A blank: the edition gives no such pollutant. {_REFUSED}: it cannot take the row.",
    "Выброс в тоннах по каждой методике. Разброс — разность наибольшего и наименьшего значений.\n"
    f"Пусто: методика не даёт этого вещества. {_REFUSED}: она неприменима к строке.",
)
_LEADING = (
    Text("Facility", "Объект"),
    Text("Source", "Источник"),
    Text("Period", "Период"),
    Text("Row", "Строка"),
    Text("A run uses", "В расчёт идёт"),
    Text("Code", "Код"),
)
_SPREAD = (Text("Spread, t", "Разброс, т"), Text("Max/min", "Макс/мин"))
_NONE = Text("none", "никакая")
_CANNOT = Text("  {edition} cannot take {rows}: {reason}.", "  {edition} неприменима, {rows}: {reason}.")
_TAKES = Text("  {edition} takes {rows}, but {reason}.", "  {edition} применима, {rows}, но {reason}.")
_ROWS = Text("{first} and {others} more", "{first} и ещё {others}")
_MORE = Text(
    "  There is more. Add --facility ID, or --format csv for everything.",
    "  Показано не всё. Добавьте --facility КОД или --format csv.",
)
_ALONE = Text(
    "These have one edition, and so nothing to compare: {names}.",
    "Здесь одна методика, и сравнивать не с чем: {names}.",
)


@contextmanager
def compared(inbox: Path, facility: str | None, language: Language) -> Iterator[Compared]:
    with tried([inbox]) as trial:
        made = compare_editions(trial, language, facility)
        if facility is not None and not made.rows + made.rows_left_out:
            raise WrongCallError(_NO_SUCH_FACILITY.fill(id=facility))
        if not made.rows:
            raise EmregError(_NO_ROWS.fill(inbox=inbox))
        yield made


def show_comparison(db: Database) -> None:
    activities = db.execute("SELECT activity, count(method) < count(*) FROM standing GROUP BY 1 ORDER BY 1")
    alone = []
    blocks = 0
    for activity, has_rejected in activities.fetchall():
        if len(all_methods()[activity]) == 1 and not has_rejected:
            alone.append(activity)
            continue
        if not blocks:
            show(_LEGEND)
        blocks += 1
        show(f"\n{say(contracts()[activity].title)} ({activity})")
        whole = _show_figures(db, activity)
        if not (_show_remarks(db, activity) and whole):
            show(_MORE)
    if alone:
        show("\n" * bool(blocks) + say(_ALONE.fill(names=", ".join(alone))))


def _rounded(value: float | None, digits: int) -> float | None:
    return None if value is None else float(f"{value:.{digits}g}")


def _show_figures(db: Database, activity: str) -> bool:
    """Return whether every line was shown."""
    editions = list(all_methods()[activity])
    query = f"FROM comparison WHERE activity = ? ORDER BY {ORDER} LIMIT {_LINES_SHOWN + 1}"
    found = records(db, query, [activity])
    lines, last = [], None
    for row in found[:_LINES_SHOWN]:
        place = f"{row['file']}:{row['line']}"
        named = [row["facility_id"], row["source_id"], row["period"], place, row["method"] or say(_NONE)]
        figures = [
            _REFUSED.rjust(len(e)) if e in (row["refused"] or ()) else _rounded(row[f"{e}_t"], 6)
            for e in editions
        ]
        spread = _rounded(row["spread_t"], 3), _rounded(row["spread_ratio"], 3)
        lines.append(
            [*(named if place != last else [""] * len(named)), row["pollutant_code"], *figures, *spread]
        )
        last = place
    show_table([*_LEADING, *editions, *_SPREAD], lines)
    return len(found) <= _LINES_SHOWN


def _show_remarks(db: Database, activity: str) -> bool:
    """Return whether every remark was shown."""
    query = f"""
        SELECT refused, edition, reasons, min((file, line)) AS first, count(*) FROM remarks WHERE activity = ?
        GROUP BY ALL ORDER BY refused DESC, edition, count(*) DESC, first LIMIT {_REMARKS_SHOWN + 1}
    """
    found = db.execute(query, [activity]).fetchall()
    for refused, edition, reason, (file, line), count in found[:_REMARKS_SHOWN]:
        rows = _ROWS.fill(first=f"{file}:{line}", others=count - 1) if count > 1 else f"{file}:{line}"
        # The id heads the edition's column above.
        named = Text(edition, f"«{EDITIONS[edition].short_title.ru}» ({edition})")
        remark = (_CANNOT if refused else _TAKES).fill(edition=named, rows=rows, reason=reason)
        show(one_line(remark.say(language())))
    return len(found) <= _REMARKS_SHOWN
