"""An inbox as it is and with a folder laid over it, and the change in tonnes and money between the two."""

import tempfile
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import NamedTuple

from data_contracts.text import Text
from methods.catalogue import all_methods
from transforms.common.errors import EmregError, WrongCallError
from transforms.common.findings import add_findings_from
from transforms.common.settings import SETTINGS_FILE, Settings, load_settings
from transforms.common.sql import FIXED_POINT, Database, literal, registered, scalar
from transforms.run.job import FindingGroup
from transforms.run.overlay import Overlay, lay_over, read_overlay
from transforms.run.stops import STOPS_HEADER
from transforms.run.summary import finding_groups
from transforms.run.trial import receive, worked_out
from transforms.run.usable_files import list_inbox
from transforms.store.wordings import word_findings

_GROUPS_SHOWN = 30
_NO_PATH = Text("There is no folder {path}.", "Нет папки {path}.")
_NESTED = Text(
    "{overlay} and the inbox {inbox} must lie apart, or a run would count the what-if as real.",
    "{overlay} и входная папка {inbox} должны лежать отдельно, иначе расчёт примет сценарий за настоящие данные.",
)
_NO_FACILITIES = Text(
    "The inbox {inbox} has no list of facilities, so it has no totals or charges to compare.",
    "Во входной папке {inbox} нет списка объектов, поэтому нет ни итогов, ни платы для сравнения.",
)
_NOTHING_GIVEN = Text(
    "{overlay} has no rows and no settings to lay over the inbox.",
    "В {overlay} нет ни строк, ни настроек, которые можно наложить на входную папку.",
)
_FIGURES = """
    SELECT facility_id, year, pollutant_code, name, region, emitted_t, amount, currency,
        coalesce(unpriced, false) AS unpriced, coalesce(provisional, false) OR NOT r.complete AS provisional
    FROM facility_registry r JOIN (SELECT facility_id, name FROM facilities) USING (facility_id)
    LEFT JOIN (
        SELECT facility_id, year, pollutant_code, currency, sum(amount) AS amount,
            bool_or(amount IS NULL AND status <> 'not_charged') AS unpriced, bool_or(provisional) AS provisional
        FROM charges GROUP BY ALL
    ) USING (facility_id, year, pollutant_code)
"""
_FINDING_KEY = ("severity", "code", "file", "line", "field", "facility_id")
_IDLE = {
    Text(
        "No charge uses this rate. Check its country, year and pollutant.",
        "Эта ставка не применяется ни к одной плате. Проверьте страну, год и вещество.",
    ): """
        SELECT file, line, NULL AS facility_id FROM tax_rates
        WHERE file || ':' || line NOT IN (SELECT source FROM charge_factors WHERE source IS NOT NULL)
    """,
    Text(
        "Nothing is emitted under this permit. Check its year, source and pollutant.",
        "По этому нормативу нет выбросов. Проверьте год, источник и вещество.",
    ): "SELECT file, line, facility_id FROM permit_use WHERE emitted_t IS NULL",
    Text(
        "The inbox gives this source's emission as measured after cleaning, so other cleaning does not change it. "
        "To try this device, give the source's rows again with what is generated, and `measured_at=inlet`.",
        "Выброс этого источника задан во входной папке по замеру после очистки, поэтому другая очистка его не "
        "меняет. Чтобы оценить аппарат, задайте строки источника заново по выделению: `measured_at=inlet`.",
    ): """
        SELECT file, line, facility_id FROM abatement SEMI JOIN (
            SELECT facility_id, source_id FROM emissions e JOIN _measured m USING (file, line, pollutant_code)
            WHERE e.generated_t <> m.generated_t AND abs(e.emitted_t - m.emitted_t) <= 1e-9 * m.emitted_t
        ) USING (facility_id, source_id)
    """,
    Text(
        "The inbox has cleaning of single substances at this source and stage, and it holds over this row. "
        "To change it too, give a row for each of those substances.",
        "Во входной папке для этого источника и ступени задана очистка отдельных веществ, и она главнее этой "
        "строки. Чтобы изменить и её, задайте строку для каждого из этих веществ.",
    ): """
        SELECT DISTINCT a.file, a.line, facility_id
        FROM abatement a JOIN abatement b USING (facility_id, source_id, stage)
        JOIN pollutants ON pollutant_code = b.pollutant
        WHERE a.pollutant = if(state = 'solid', 'solids', 'gases') AND coalesce(a.year = b.year, true)
            AND NOT starts_with(b.file, {label})
    """,
}


class Laid(NamedTuple):
    """A sheet of the overlay."""

    file: str
    table: str
    rows: int
    replaces: int | None
    """Rows of the inbox. None for coefficients, which replace by key and say so in a warning."""


@dataclass(frozen=True)
class Scenario:
    db: Database
    """Has the table `compared`, for `changes_query`."""
    label: str
    """Starts the path of each of the overlay's files."""
    laid: list[Laid]
    settings: dict[str, tuple[object, object]]
    """Those that differ, before and after."""
    findings: list[FindingGroup]
    """Those that the inbox alone does not have. With an error among them, the changes mean nothing."""
    inbox_errors: int


@contextmanager
def scenario(inbox: Path, folder: Path) -> Iterator[Scenario]:
    _check_call(inbox, folder)
    settings = load_settings(inbox)
    has_settings = (folder / SETTINGS_FILE).exists()
    changed_settings = load_settings(folder, settings) if has_settings else settings
    overlay = read_overlay(folder)
    if overlay.is_empty and not has_settings:
        raise EmregError(_NOTHING_GIVEN.fill(overlay=folder))
    with tempfile.TemporaryDirectory(prefix="emreg-") as name:
        work = Path(name)
        received = receive(list_inbox(inbox).entries, work)
        with worked_out(received, settings, work, totals=True) as before:
            if not before.has_facility_list:
                raise EmregError(_NO_FACILITIES.fill(inbox=inbox))
            figures = before.db.sql(_FIGURES).to_arrow_table()
            known = before.db.sql(f"SELECT {', '.join(_FINDING_KEY)} FROM state.findings").to_arrow_table()
            measured = before.db.sql(_measured_query(overlay)).to_arrow_table()
            together, replaced = lay_over(before.db, received, overlay)
        with worked_out(together, changed_settings, work, totals=True) as after:
            db = after.db
            with registered(db, _before=figures, _known=known, _measured=measured):
                _compare(db)
                inbox_errors = _keep_new_findings(db, overlay)
            yield Scenario(
                db,
                overlay.label,
                _laid(db, overlay, replaced),
                _differing(settings, changed_settings),
                finding_groups(db, _GROUPS_SHOWN),
                inbox_errors,
            )


def _check_call(inbox: Path, folder: Path) -> None:
    if not inbox.is_dir() or not folder.exists():
        raise WrongCallError(_NO_PATH.fill(path=folder if inbox.is_dir() else inbox))
    if folder.resolve().is_relative_to(inbox.resolve()) or inbox.resolve().is_relative_to(folder.resolve()):
        raise WrongCallError(_NESTED.fill(overlay=folder, inbox=inbox))


def _measured_query(overlay: Overlay) -> str:
    """The results that the overlay's cleaning may only work back from."""
    cleans = any(batch.table == "abatement" for batch in overlay.received.staged.batches)
    measured = [
        name for name, editions in all_methods().items() if any(m.measured for m in editions.values())
    ]
    return f"""
        SELECT file, line, pollutant_code, generated_t, emitted_t FROM emissions
        WHERE {cleans} AND activity IN ({", ".join(map(literal, measured))})
    """


def _differing(before: Settings, after: Settings) -> dict[str, tuple[object, object]]:
    old, new = asdict(before), asdict(after)
    return {name: (old[name], new[name]) for name in old if old[name] != new[name]}


def _compare(db: Database) -> None:
    """A row that is on one side only has no emission on the other."""
    db.execute(f"""
        CREATE TEMP TABLE compared AS
        SELECT facility_id, year, pollutant_code, coalesce(b.name, a.name) AS name,
            coalesce(a.emitted_t, 0)::{FIXED_POINT} AS before_t, coalesce(b.emitted_t, 0)::{FIXED_POINT} AS after_t,
            if(a.emitted_t IS NULL AND b.amount IS NOT NULL, 0, a.amount) AS before_amount,
            if(b.emitted_t IS NULL AND a.amount IS NOT NULL, 0, b.amount) AS after_amount,
            coalesce(b.currency, a.currency) AS currency, coalesce(a.currency <> b.currency, false) AS other_currency,
            coalesce(a.unpriced OR b.unpriced, false) AS unpriced,
            coalesce(a.provisional OR b.provisional, false) AS provisional
        FROM _before a FULL JOIN ({_FIGURES}) b USING (facility_id, year, pollutant_code)
    """)


def changes_query(*, by_pollutant: bool) -> str:
    """A row for each facility and year, or for each of its pollutants, in which something changes."""
    key = "facility_id, year, pollutant_code" if by_pollutant else "facility_id, year"
    amounts = "sum(c.after_amount) - sum(c.before_amount), sum(c.after_amount), -sum(c.before_amount)"
    return f"""
        SELECT facility_id, min(name) AS name, {key.removeprefix("facility_id, ")},
            sum(c.before_t)::DOUBLE AS before_t, sum(c.after_t)::DOUBLE AS after_t,
            sum(c.after_t - c.before_t)::DOUBLE AS change_t,
            sum(c.before_amount) AS before_amount, sum(c.after_amount) AS after_amount,
            if(bool_or(other_currency), NULL, coalesce({amounts})) AS change_amount,
            if(bool_or(other_currency), NULL, min(c.currency)) AS currency,
            bool_or(c.unpriced) AS unpriced, bool_or(c.provisional) AS provisional
        FROM compared c GROUP BY {key}
        HAVING bool_or(c.before_t <> c.after_t OR c.before_amount IS DISTINCT FROM c.after_amount)
        ORDER BY {key}
    """


def _keep_new_findings(db: Database, overlay: Overlay) -> int:
    """Leave the findings that the overlay has or causes. Return how many errors the inbox keeps of its own."""
    label = overlay.label
    same = " AND ".join(f"f.{name} IS NOT DISTINCT FROM k.{name}" for name in _FINDING_KEY)
    old = f"FROM state.findings f WHERE EXISTS (FROM _known k WHERE {same})"
    inbox_errors = scalar(db, f"SELECT count(*) {old} AND severity = 'error'")
    db.execute(f"DELETE {old}")
    # The overlay is the regulator's own, whatever else lies beside its tables.
    db.execute("DELETE FROM state.findings WHERE code = 'regulators_table'")
    db.execute(
        "UPDATE state.findings SET message_en = ?, message_ru = ? WHERE code = 'missing_header' AND file IN ?",
        [*STOPS_HEADER, [sheet.label for sheet in overlay.stops.staged.sheets]],
    )
    for message, rows in _IDLE.items():
        ours = f"FROM ({rows.format(label=literal(label))}) WHERE starts_with(file, {literal(label)})"
        add_findings_from(
            db, "totals", "warning", "idle_overlay", message, f"SELECT *, NULL AS field, NULL AS value {ours}"
        )
    word_findings(db)
    return inbox_errors


def _laid(db: Database, overlay: Overlay, replaced: Counter[str]) -> list[Laid]:
    read = db.execute(
        "SELECT file, table_name, rows_read FROM files WHERE starts_with(file, ?) AND table_name IS NOT NULL",
        [overlay.label],
    ).fetchall()
    read += [
        (sheet.label, sheet.table, sheet.rows_read) for sheet in overlay.stops.staged.sheets if sheet.table
    ]
    return [
        Laid(file, table, rows, None if "/" in table else replaced[file])
        for file, table, rows in sorted(read)
    ]
