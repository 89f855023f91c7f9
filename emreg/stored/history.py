"""The runs that an output folder keeps."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from emreg.stored.pair import RunPair
from transforms.store.connection import side_by_side
from transforms.store.folder import PUBLISHED_FILES, REGISTRY, OutputFolder


class History:
    def __init__(self, out: Path) -> None:
        self._folder = OutputFolder(out)

    def run_ids(self) -> list[int]:
        """Oldest first."""
        return self._folder.run_ids()

    def pin_note(self, run_id: int) -> str | None:
        return self._folder.pin_note(run_id)

    @contextmanager
    def pair(self, earlier: int | None, later: int) -> Iterator[RunPair]:
        """With no `earlier` run, the later one stands alone."""
        runs = {"later": later} if earlier is None else {"later": later, "earlier": earlier}
        with side_by_side(**{side: self._folder.kept_registry(run) for side, run in runs.items()}) as db:
            yield RunPair(db)

    @staticmethod
    def owns(path: Path) -> bool:
        """Whether a run of any folder wrote there. The files beside a registry are links into its history."""
        place = path.resolve()
        of_a_run = (place.parent / REGISTRY).exists() and place.name in PUBLISHED_FILES
        return of_a_run or any(
            (folder / REGISTRY).exists() and folder.parent.name == "history" for folder in place.parents
        )
