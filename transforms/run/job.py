"""What a run is asked to do, and what it reports."""

import uuid
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from data_contracts.text import Language, Text
from transforms.store.folder import REGISTRY, OutputFolder


def now_utc() -> datetime:
    return datetime.now(UTC).replace(tzinfo=None)


@dataclass(frozen=True)
class Job:
    inbox: Path
    out: Path
    strict: bool = False
    force: bool = False
    full: bool = False
    language: Language = "en"
    started_at: datetime = field(default_factory=now_utc)
    token: str = field(default_factory=lambda: uuid.uuid4().hex[:12])
    roomy: bool = False
    """It has run out of memory once."""

    @property
    def folder(self) -> OutputFolder:
        return OutputFolder(self.out)

    @property
    def work(self) -> Path:
        """Beside the registry, so that publishing is a rename and every worker can reach it."""
        return self.out / f".work-{self.token}"

    @property
    def built(self) -> Path:
        return self.work / "built"

    @property
    def database(self) -> Path:
        return self.built / REGISTRY


class Progress:
    """Hears how far a run is. This one tells nobody."""

    def begin(self, stage: Text, total: int | None = None) -> None:
        pass

    def advance(self, done: int) -> None:
        pass


class RegionalTotal(NamedTuple):
    region: str
    year: int
    pollutant_code: str
    pollutant: Text
    emitted_t: float
    stationary_t: float = 0.0
    mobile_t: float = 0.0


class FindingGroup(NamedTuple):
    """Findings of one file that say the same thing."""

    severity: str
    code: str
    file: str | None
    field: str | None
    message: Text
    occurrences: int
    first_lines: Sequence[int]
    first_values: Sequence[str]
    sheet: str | None = None
    letters: str | None = None
    """Of the column, in a workbook that has it."""
    column: Text | None = None
    """What to call `field`."""


@dataclass(frozen=True)
class RunResult:
    """Rows are counted over every file, master data included."""

    registry: Path
    """The published registry, or the one that was built and held back."""
    run_id: int
    refusal: Text | None
    """Why nothing was published."""
    files: int
    files_recalculated: int
    rows_read: int
    rows_accepted: int
    rows_rejected: int
    rows_superseded: int
    errors: int
    warnings: int
    largest: Sequence[RegionalTotal]
    """The largest pollutants of the largest regions, in each one's last year."""
    finding_groups: Sequence[FindingGroup]
    """The first few, errors first. The registry has every finding."""

    @property
    def published(self) -> bool:
        return self.refusal is None
