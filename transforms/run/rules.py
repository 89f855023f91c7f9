"""All that calculating a batch needs, as one file in the run's own folder that any worker can load."""

import pickle
from dataclasses import dataclass
from pathlib import Path

from transforms.engine.context import Context
from transforms.settling.submissions import Verdicts


@dataclass(frozen=True)
class Rules:
    context: Context
    verdicts: Verdicts

    def save(self, work: Path) -> Path:
        location = work / "rules.pickle"
        location.write_bytes(pickle.dumps(self))
        return location

    @staticmethod
    def load(location: Path) -> "Rules":
        return pickle.loads(location.read_bytes())
