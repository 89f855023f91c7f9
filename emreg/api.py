"""The functions of the public API. Each imports what it needs when it is called."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from data_contracts.text import NO_TEXT, Language, Text
from transforms.common.errors import EmregError, WrongCallError
from transforms.run.job import Job, Progress, RunResult

if TYPE_CHECKING:
    import pandas as pd
    import pandera.pandas

    from emreg.calculating import Calculation
    from emreg.registry import Registry
    from transforms.run.closing import ClosingResult

_DIRECT_OR_CLUSTER = Text(
    "A run on a cluster goes through Prefect, so it cannot be direct.",
    "Расчёт на кластере идёт через Prefect, поэтому его нельзя совместить с --direct.",
)
_BY_WHAT = Text('by must be "facility" or "pollutant".', 'В by нужно "facility" или "pollutant".')


class NotPublishedError(EmregError):
    """The registry was built and held back because of the data. `result` has its counts and findings."""

    def __init__(self, result: RunResult) -> None:
        super().__init__(result.refusal or NO_TEXT)
        self.args = (result,)
        self.result = result


def run(
    inbox: str | PathLike[str],
    out: str | PathLike[str],
    *,
    direct: bool = False,
    strict: bool = False,
    force: bool = False,
    full: bool = False,
    cluster: str | None = None,
    language: Language = "en",
    progress: Progress | None = None,
) -> RunResult:
    """Calculate an inbox and publish the registry in `out`. Raise EmregError if nothing is published."""
    from transforms.run.pipeline import Runner, check_call, run_job

    job = Job(Path(inbox).absolute(), Path(out).absolute(), strict, force, full, language)
    if direct and cluster:
        raise WrongCallError(_DIRECT_OR_CLUSTER)
    check_call(job)
    if direct:
        result = run_job(job, Runner(), progress or Progress())
    else:
        from flows.launch import run_flow

        result = run_flow(job, progress or Progress(), cluster)
    if not result.published:
        raise NotPublishedError(result)
    return result


def open_registry(path: str | PathLike[str], run_id: int | None = None) -> "Registry":
    """Open an output folder, one of the runs in its history, or a copy of registry.duckdb."""
    from emreg.registry import Registry

    return Registry(path, run_id)


def close_year(out: str | PathLike[str], year: int, *, note: str | None = None) -> "ClosingResult":
    """Freeze a year as the last run has it, and publish that as a new run."""
    from transforms.run import closing

    return closing.close_year(Path(out).absolute(), int(year), note)


def reopen_year(out: str | PathLike[str], year: int, *, note: str | None = None) -> "ClosingResult":
    """Let a closed year's late changes in, and publish that as a new run."""
    from transforms.run import closing

    return closing.reopen_year(Path(out).absolute(), int(year), note)


def check(paths: Sequence[str | PathLike[str]], *, language: Language = "en") -> "pd.DataFrame":
    """The findings of these files and folders. Nothing is published."""
    from emreg.checking import findings_query, tried

    with tried([Path(path) for path in paths]) as trial:
        return trial.db.execute(findings_query(language)).df()


def compare(
    inbox: str | PathLike[str], *, facility: str | None = None, language: Language = "en"
) -> "pd.DataFrame":
    """Each standing row and pollutant under every edition: `<edition>_t` and `<edition>_g_s`.

    `method` is the edition that a run would use, and `not_taken` says why others cannot take the row.
    `attrs` has `rows_left_out`, for a fault or a conflict, and `has_facility_list`.
    """
    from emreg.comparing import compared
    from transforms.run.comparison import COMPARISON

    with compared(Path(inbox), facility, language) as made:
        frame = made.db.execute(COMPARISON).df()
    frame.attrs = {"rows_left_out": made.rows_left_out, "has_facility_list": made.has_facility_list}
    return frame


def diff(
    out: str | PathLike[str],
    from_run: int | None = None,
    to_run: int | None = None,
    *,
    language: Language = "en",
) -> "pd.DataFrame":
    """What changed between two kept runs, by default the last two: a row per facility, year and pollutant.

    `causes` lists data, coefficient and method, and `why` says more. `attrs` has `from_run` and `to_run`.
    With no earlier run, the frame is empty and `from_run` is None.
    """
    from emreg.changes.difference import CHANGES, difference

    with difference(Path(out), from_run, to_run, language) as found:
        frame = found.db.execute(CHANGES).df()
    frame.attrs = {"from_run": found.from_run, "to_run": found.to_run}
    return frame


def what_if(
    inbox: str | PathLike[str],
    overlay: str | PathLike[str],
    *,
    by: Literal["facility", "pollutant"] = "facility",
    language: Language = "en",
) -> "pd.DataFrame":
    """How tonnes and money would change if this folder were laid over the inbox. Nothing is published.

    An error that the folder has or causes is raised as EmregError. `attrs` has its `warnings`, the
    `laid` sheets with how many rows each replaces, and the count of the `inbox_errors`.
    """
    from emreg.scenarios import in_words, sound_scenario
    from transforms.run.scenario import changes_query

    if by not in ("facility", "pollutant"):
        raise WrongCallError(_BY_WHAT)
    with sound_scenario(Path(inbox), Path(overlay)) as made:
        frame = made.db.execute(changes_query(by_pollutant=by == "pollutant")).df()
    frame.attrs = {
        "warnings": [in_words(group).say(language) for group in made.findings],
        "laid": [sheet._asdict() for sheet in made.laid],
        "inbox_errors": made.inbox_errors,
    }
    return frame


def calculate(
    tables: Mapping[str, "pd.DataFrame"],
    *,
    settings: Mapping[str, Any] | None = None,
    language: Language = "en",
) -> "Calculation":
    """What a run would make of these frames, as `.emissions`, `.findings`, `.charges` and more. No file is written.

    A key is what the file would be named: `facilities`, `combustion`, `reference/ru_practicum/paints`.
    `settings` are those of emreg.toml. A faulty row is a finding, and is not raised.
    """
    from emreg.calculating import calculate_frames

    return calculate_frames(tables, settings or {}, language)


def schema(table: str) -> "pandera.pandas.DataFrameSchema":
    """The pandera schema of an input or a published table, for a pandas frame. A warning is not raised."""
    from emreg.frame_schemas import frame_schema

    return frame_schema(table)


def export(
    out: str | PathLike[str],
    to: str | PathLike[str],
    *,
    format: Literal["parquet", "csv"] = "parquet",
    public: bool = False,
    run_id: int | None = None,
) -> list[Path]:
    """Write a registry's tables to a folder. Return the path of its datapackage.json, and then theirs."""
    from emreg.exporting import package
    from emreg.stored import Reader

    with open_registry(out, run_id) as registry:
        return package.export(Reader(registry.connection), Path(to), format, public=public)
