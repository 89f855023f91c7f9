"""What a rule finds. A rule is a function of the registry and the settings, and is published by its name."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from data_contracts.columns import Column
from data_contracts.text import Text, figure
from data_contracts.units import header_of
from methods.catalogue import contracts
from reference.pollutants import pollutants
from transforms.common.library import Library
from transforms.common.settings import Settings
from transforms.common.sql import Database, has_rows, records

_LARGEST_T = 1e12


@dataclass(frozen=True)
class Desk:
    """What a rule works with. The database holds the tables of `streams.py` and `figures.py`."""

    db: Database
    settings: Settings
    library: Library

    def doubts(self, message: Text, query: str) -> list["Doubt"]:
        return [Doubt(message, row) for row in records(self.db, query)]

    def has_suspects(self, query: str) -> bool:
        """Keep its rows as the temporary table `suspects`. Mostly there are none, and the details are spared."""
        self.db.execute(f"CREATE OR REPLACE TEMP TABLE suspects AS {query}")
        return has_rows(self.db, "suspects")


@dataclass(frozen=True)
class Doubt:
    """About one pollutant. Those of one rule, facility, year, source and activity make one item."""

    message: Text
    evidence: Mapping[str, Any]
    """The fields of the message, with `facility_id`, `year`, `pollutant_code` and `missing_t`.

    `missing_t` is what the facility would have emitted above its figure if the doubt is right, and is negative
    where the figure is too high. `source_id` and `activity` are optional, and so is `missing_amount`, for a
    doubt about money itself.
    """

    @property
    def missing_t(self) -> float:
        """Absurd inputs can give any float, and must not stop a run."""
        mass_t = self.evidence["missing_t"]
        return 0.0 if math.isnan(mass_t) else max(-_LARGEST_T, min(mass_t, _LARGEST_T))

    def worded(self) -> Text:
        fields = {name: figure(v) if isinstance(v, float) else v for name, v in self.evidence.items()}
        fields["last_year"] = self.evidence["year"] - 1
        fields["pollutant"] = _named(self.evidence["pollutant_code"])
        if contract := contracts().get(self.evidence.get("activity") or ""):
            fields["activity"] = Text(f"“{contract.title.en}”", f"«{contract.title.ru}»")
            if column := contract.by_name.get(self.evidence.get("measure") or ""):
                fields["measure"] = quoted_header(column)
        return self.message.fill(**fields)


Rule = Callable[[Desk], Iterable[Doubt]]
AT_STREAM = Text("Source {source_id}, {activity}:", "Источник {source_id}, {activity}:")


def quoted_header(column: Column) -> Text:
    """With its unit, which the figure beside it lacks."""
    return Text(f"“{header_of(column, 'en')}”", f"«{header_of(column, 'ru')}»")


def _named(code: str | None) -> Text | str:
    known = pollutants().get(code or "")
    return Text(*(f"{name} ({code})" for name in known.name)) if known else str(code)
