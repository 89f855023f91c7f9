"""What a source's cleaning does to each pollutant, with its stages in series."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import pyarrow as pa

from methods.declaration import Method
from reference.devices import substances
from reference.pollutants import STATE_SELECTORS
from reference.tables import Row
from transforms.settling.devices import read_figures

_SHARES = [("caught", pa.float64()), ("used", pa.float64())]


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
    """One numbered set-up for each source, and another for each year that has rows of its own."""

    setups: pa.Table
    by_code: pa.Table
    facilities: frozenset[str]
    solids: Sequence[str]
    gases: Sequence[str]
    special: frozenset[tuple[str | None, str | None]]
    """The activities and editions that print figures of their own for some device here."""
    abatement: Sequence[Row]
    states: Mapping[str, str]

    def of(self, method: Method) -> "Cleaning":
        """For the results of one method."""
        activity, edition = method.activity.name, method.edition
        if self.special.isdisjoint({(activity, edition), (None, edition)}):
            return self
        return plan_cleaning(self.abatement, self.states, activity, edition)


def plan_cleaning(
    abatement: Sequence[Row], states: Mapping[str, str], activity: str = "", edition: str = ""
) -> Cleaning:
    by_source: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for row in abatement:
        by_source[row["facility_id"], row["source_id"]].append(row)
    setups: list[tuple[object, ...]] = []
    by_code: list[tuple[object, ...]] = []
    special: set[tuple[str | None, str | None]] = set()
    for source, rows in by_source.items():
        codes = {row["pollutant"] for row in rows} - set(STATE_SELECTORS.values())
        for figure in (f for row in rows for f in read_figures(row.get("device_figures") or "[]")):
            if figure.only_for:
                codes |= set(filter(substances(figure.only_for).hold, states))
            if figure.method:
                special.add((figure.activity, figure.method))
        for year in {row["year"] for row in rows}:
            number = len(setups)
            solids, gases = (
                shares(stages_for(rows, year, [group], activity, edition))
                for group in STATE_SELECTORS.values()
            )
            setups.append((*source, year, number, *solids, *gases))
            for code in codes:
                stages = stages_for(
                    rows, year, [code, STATE_SELECTORS.get(states.get(code, ""))], activity, edition
                )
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
        [code for code, state in states.items() if state == "solid"],
        [code for code, state in states.items() if state == "gas"],
        frozenset(special),
        abatement if special else (),
        states,
    )


def _table(rows: Sequence[tuple[object, ...]], fields: Sequence[tuple[str, pa.DataType]]) -> pa.Table:
    return pa.table({name: pa.array([row[i] for row in rows], kind) for i, (name, kind) in enumerate(fields)})
