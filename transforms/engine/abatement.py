"""What a source's cleaning does to each pollutant, with its stages in series."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

import pyarrow as pa

from methods.declaration import Method
from reference.devices import substances
from reference.pollutants import STATE_SELECTORS
from reference.tables import Row
from transforms.common.arrays import combinations, encoded, positions_in, with_column
from transforms.common.sql import Database
from transforms.settling.devices import read_figures

# A pattern, since a registry of format 1 lacks the last.
_OF_A_STAGE = "^(stage|pollutant|year|(efficiency|uptime|utilised)_pct|device_figures)$"
_CLEANED = {"setup": pa.string(), "year": pa.int32(), "pollutant_code": pa.string()}


def stages_for(
    rows: Iterable[Row],
    year: int | None,
    selectors: Sequence[str | None],
    activity: str | None = None,
    edition: str | None = None,
) -> list[Row]:
    """The row that applies at each stage. A code beats its group, and then a year beats a blank one.

    `selectors` start with the code, if there is one. Each row comes with the efficiency that its device has
    for this result; for a total over activities, with the one that the row publishes.
    """
    meant = [row for row in rows if row["pollutant"] in selectors and row["year"] in (None, year)]
    applying = [row for row in (_as_printed(row, selectors[0], activity, edition) for row in meant) if row]
    applying.sort(key=lambda row: (-selectors.index(row["pollutant"]), row["year"] is not None))
    by_stage = {row["stage"]: row for row in applying}
    return [by_stage[stage] for stage in sorted(by_stage)]


def _as_printed(row: Row, code: str | None, activity: str | None, edition: str | None) -> Row | None:
    """None where the tables give the row's device no figure for this result."""
    if not row.get("device_figures"):
        return row
    figures = [
        figure
        for figure in read_figures(row["device_figures"])
        if not figure.only_for or substances(figure.only_for).hold(code or "")
    ]
    if activity is None:
        figures.sort(key=lambda figure: (figure.efficiency_pct != row["efficiency_pct"], bool(figure.method)))
    else:
        figures = [f for f in figures if f.activity in (None, activity) and f.method in (None, edition)]
    return (
        row | {"efficiency_pct": figures[0].efficiency_pct, "efficiency_source": figures[0].source}
        if figures
        else None
    )


def shares(stages: Sequence[Row]) -> tuple[float | None, float | None]:
    """The share of what is generated that is caught, and the share of the catch that is used."""
    if not stages:
        return None, None
    caught = used = 0.0
    for stage in stages:
        catch = (1 - caught) * (stage["efficiency_pct"] / 100) * (stage["uptime_pct"] / 100)
        caught += catch
        used += catch * (stage["utilised_pct"] / 100)
    return min(caught, 1.0), min(used / caught, 1.0) if caught else 0.0


@dataclass(frozen=True)
class Cleaning:
    setups: pa.Table
    """For each source that has any, its rows of `abatement` as one JSON text, which like sources share."""
    states: Mapping[str, str]

    def setups_of(self, rows: pa.Table) -> pa.Array:
        """Null for a row whose source has no cleaning."""
        listed = positions_in(self.setups, rows.select(["facility_id", "source_id"]))
        return encoded(self.setups["setup"]).take(listed)

    def shares_of(self, results: pa.Table, method: Method) -> tuple[pa.Array, pa.Array]:
        """What is caught and what is used, for each `setup`, `year` and `pollutant_code`."""
        kinds, samples = combinations(results)
        cells = results.take(samples)
        listed = (cells[name].cast(kind).to_pylist() for name, kind in _CLEANED.items())
        found = [
            _shares(
                setup,
                year,
                (code, STATE_SELECTORS.get(self.states.get(code, ""))),
                method.activity.name,
                method.edition,
            )
            for setup, year, code in zip(*listed, strict=True)
        ]
        caught, used = (pa.array(figures, pa.float64()).take(kinds) for figures in zip(*found, strict=True))
        return caught, used


def load_cleaning(db: Database, where: str) -> Cleaning:
    setups = db.sql(f"""
        SELECT facility_id, source_id, to_json(list_sort(list(stage)))::VARCHAR AS setup
        FROM (SELECT facility_id, source_id, struct_pack(*COLUMNS('{_OF_A_STAGE}')) AS stage FROM abatement {where})
        GROUP BY ALL
    """).to_arrow_table()
    states = dict(db.execute("SELECT pollutant_code, state FROM pollutants").fetchall())
    return Cleaning(with_column(setups, "setup", encoded(setups["setup"])), states)


_stages = lru_cache(maxsize=256)(json.loads)


def _shares(
    setup: str, year: int, selectors: tuple[str, str | None], activity: str, edition: str
) -> tuple[float | None, float | None]:
    return shares(stages_for(_stages(setup), year, selectors, activity, edition))
