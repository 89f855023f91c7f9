"""What a source's cleaning does to each pollutant, with its stages in series."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import pyarrow as pa

from reference.pollutants import STATE_SELECTORS
from reference.tables import Row

_SHARES = [("caught", pa.float64()), ("used", pa.float64())]


def stages_for(rows: Iterable[Row], year: int | None, selectors: Sequence[str | None]) -> list[Row]:
    """The row that applies at each stage. A code beats its group, and then a year beats a blank one."""
    applying = [row for row in rows if row["pollutant"] in selectors and row["year"] in (None, year)]
    applying.sort(key=lambda row: (-selectors.index(row["pollutant"]), row["year"] is not None))
    by_stage = {row["stage"]: row for row in applying}
    return [by_stage[stage] for stage in sorted(by_stage)]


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
    """One numbered set-up for each source, and another for each year that has rows of its own."""

    setups: pa.Table
    by_code: pa.Table
    facilities: frozenset[str]
    solids: Sequence[str]
    gases: Sequence[str]


def plan_cleaning(abatement: Iterable[Row], states: Mapping[str, str]) -> Cleaning:
    by_source: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for row in abatement:
        by_source[row["facility_id"], row["source_id"]].append(row)
    setups: list[tuple[object, ...]] = []
    by_code: list[tuple[object, ...]] = []
    for source, rows in by_source.items():
        codes = {row["pollutant"] for row in rows} - set(STATE_SELECTORS.values())
        for year in {row["year"] for row in rows}:
            number = len(setups)
            solids, gases = (shares(stages_for(rows, year, [group])) for group in STATE_SELECTORS.values())
            setups.append((*source, year, number, *solids, *gases))
            for code in codes:
                stages = stages_for(rows, year, [code, STATE_SELECTORS.get(states.get(code, ""))])
                by_code.append((number, code, *shares(stages)))
    setup_fields = [
        ("_facility", pa.string()),
        ("_source", pa.string()),
        ("_year", pa.int32()),
        ("_setup", pa.int32()),
        *((f"_{state}_{share}", kind) for state in STATE_SELECTORS for share, kind in _SHARES),
    ]
    code_fields = [
        ("_code_setup", pa.int32()),
        ("_code", pa.string()),
        *((f"_code_{s}", k) for s, k in _SHARES),
    ]
    return Cleaning(
        _table(setups, setup_fields),
        _table(by_code, code_fields),
        frozenset(facility for facility, _ in by_source),
        *([code for code, state in states.items() if state == wanted] for wanted in STATE_SELECTORS),
    )


def _table(rows: Sequence[tuple[object, ...]], fields: Sequence[tuple[str, pa.DataType]]) -> pa.Table:
    return pa.table({name: pa.array([row[i] for row in rows], kind) for i, (name, kind) in enumerate(fields)})
