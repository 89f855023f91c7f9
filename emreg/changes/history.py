"""The runs that an output folder keeps."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from data_contracts.text import Text
from emreg.registry import Registry
from emreg.stored import History, Reader
from transforms.common.errors import EmregError, WrongCallError

_NO_HISTORY = Text(
    "{path} is a registry with no history of runs. Name the folder that `emreg run` publishes in.",
    "{path} — реестр без истории запусков. Укажите папку, в которую публикует emreg run.",
)


def kept_run_ids(out: Path) -> list[int]:
    """Oldest first, and never empty."""
    if run_ids := History(out).run_ids():
        return run_ids
    with Registry(out):
        raise WrongCallError(_NO_HISTORY.fill(path=out))


def kept_runs(out: Path) -> list[dict[str, Any]]:
    """Each kept run's row of `runs`, with `pinned` and `note`. One that cannot be read has only its id."""
    run_ids = kept_run_ids(out)
    recorded: dict[int, dict[str, Any]] = {}
    for run_id in reversed(run_ids):
        # A registry records the runs before it, so the newest is usually the only one opened.
        if run_id not in recorded:
            with suppress(EmregError), Registry(out, run_id) as registry:
                recorded |= {run["run_id"]: run for run in Reader(registry.connection).records("FROM runs")}
    notes = {run_id: History(out).pin_note(run_id) for run_id in run_ids}
    return [
        {**recorded.get(run_id, {}), "run_id": run_id, "pinned": note is not None, "note": note}
        for run_id, note in notes.items()
    ]
