"""A difference, printed for a reader: by region, by facility, and then by pollutant."""

from collections.abc import Sequence

from data_contracts.text import Text
from emreg.changes.causes import KINDS
from emreg.changes.difference import Difference
from emreg.stored import RunPair
from emreg.terminal.console import say, show, show_table
from emreg.terminal.summary import WITH_MOBILE
from transforms.common.sql import exact_sum

_ROWS_SHOWN = 40
_RUNS = Text(
    "From run {0} ({1:%Y-%m-%d %H:%M} UTC) to run {2} ({3:%Y-%m-%d %H:%M} UTC).",
    "От запуска {0} ({1:%d.%m.%Y %H:%M} UTC) к запуску {2} ({3:%d.%m.%Y %H:%M} UTC).",
)
_UPGRADED = Text(
    "The runs used different versions of emreg. That is given as a cause only where there is no other.",
    "Запуски выполнены разными версиями emreg. Это названо причиной только там, где нет других.",
)
_MORE = Text(
    "These are the {shown} largest of {count}. For all, add: --format csv",
    "Показаны {shown} наибольших из {count}. Чтобы получить все, добавьте: --format csv",
)
_BLANKS = Text(
    "A blank is a figure that the run does not have.", "Пустая ячейка: в этом запуске такого значения нет."
)
_REGION, _FACILITY, _YEAR = Text("Region", "Регион"), Text("Facility", "Объект"), Text("Year", "Год")
_CHANGE = (
    Text("Change, t", "Изменение, т"),
    Text("Change in charge", "Изменение платы"),
    Text("Currency", "Валюта"),
)
_WHY = Text("Why", "Причина")
_SUMS = f"{exact_sum('change_t')}::DOUBLE AS change_t, sum(change_amount) AS change_amount, max(currency)"


def show_difference(found: Difference) -> None:
    db = found.db
    began, ended = (
        db.scalar(f"SELECT finished_at FROM {side}.runs WHERE run_id = {run_id}")
        for side, run_id in zip(RunPair.sides, (found.from_run, found.to_run), strict=True)
    )
    show(say(_RUNS).format(found.from_run, began, found.to_run, ended))
    show(WITH_MOBILE)
    if found.upgraded:
        show(_UPGRADED)
    kinds = ", ".join(
        f"if(bool_or(contains(causes, '{k}')), '{say(text)}', NULL)" for k, text in KINDS.items()
    )
    _show_largest(
        db,
        Text("By region", "По регионам"),
        [_REGION, _YEAR, Text("Facilities", "Объектов"), *_CHANGE],
        f"SELECT region, year, count(DISTINCT facility_id), {_SUMS} FROM changes GROUP BY ALL",
    )
    _show_largest(
        db,
        Text("By facility", "По объектам"),
        [_REGION, _FACILITY, _YEAR, *_CHANGE, _WHY],
        f"SELECT region, facility_id, year, {_SUMS}, concat_ws(', ', {kinds}) FROM changes GROUP BY ALL",
    )
    masses = Text("Before, t", "Было, т"), Text("After, t", "Стало, т")
    _show_largest(
        db,
        Text("By pollutant", "По веществам"),
        [_REGION, _FACILITY, _YEAR, Text("Code", "Код"), *masses, *_CHANGE, _WHY],
        "SELECT * EXCLUDE (before_amount, after_amount, causes) FROM changes",
    )
    if db.scalar("SELECT bool_or(before_t IS NULL OR after_t IS NULL OR change_amount IS NULL) FROM changes"):
        show(_BLANKS)


def _show_largest(db: RunPair, title: Text, headers: Sequence[Text], query: str) -> None:
    """The largest in tonnes and the largest in money take turns, since a rate moves no mass."""
    count = db.scalar(f"SELECT count(*) FROM ({query})")
    rows = db.rows(f"""
        FROM (
            FROM ({query}) ORDER BY least(
                if(change_t <> 0, rank() OVER (ORDER BY abs(change_t) DESC), {count}),
                if(change_amount <> 0, rank() OVER (ORDER BY abs(change_amount) DESC), {count})
            ), COLUMNS(*) LIMIT {_ROWS_SHOWN}
        ) ORDER BY ALL
    """)
    show(f"\n{say(title)}")
    show_table(headers, [[float(f"{v:.7g}") if isinstance(v, float) else v for v in row] for row in rows])
    if count > len(rows):
        show(_MORE.fill(shown=len(rows), count=count))
