"""Makes a region's inbox, runs it, and counts who is on the list."""

import csv
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle
from pathlib import Path
from random import Random

import emreg
from benchmarks.review.faults import FAULTS
from benchmarks.review.plants import KINDS, YEAR, Plant, Row, honest_plant
from transforms.common.settings import Settings
from transforms.run.trial import trial
from transforms.run.usable_files import list_inbox

_NEWCOMERS = 0.1


@dataclass(frozen=True)
class Score:
    honest: int
    flagged: dict[str, set[str]]
    """The honest plants that are on the list in any year, with their rules."""
    caught: dict[str, list[set[str]]]
    """For each plant of each fault, the rules that list it in the year of the fault."""

    @property
    def caught_share(self) -> float:
        planted = [rules for plants in self.caught.values() for rules in plants]
        return sum(map(bool, planted)) / len(planted)

    @property
    def flagged_share(self) -> float:
        return len(self.flagged) / self.honest


def score(work: Path, seed: int, honest: int, per_fault: int, *, bare: bool = False) -> Score:
    """A `bare` region has no permits, and names no industries."""
    chance, kinds = Random(seed), cycle(KINDS)
    plan: list[tuple[str | None, str]] = [(None, next(kinds)) for _ in range(honest)]
    plan += [(name, chance.choice(fault.kinds)) for name, fault in FAULTS.items() for _ in range(per_fault)]
    plants = []
    for number, (fault, kind) in enumerate(plan):
        is_new = FAULTS[fault].first_year if fault else chance.random() < _NEWCOMERS
        plants.append(
            honest_plant(chance, f"F{number:04}", kind, range(YEAR if is_new else YEAR - 2, YEAR + 1))
        )
    _write(work / "honest", plants)
    _add_permits_and_claims(chance, plants, work / "honest")
    for plant, (fault, _) in zip(plants, plan, strict=True):
        if fault:
            FAULTS[fault].plant(plant, chance)
            if "claim" not in fault:  # a plant files what its rows give, so its claim must not give it away
                plant.tables.pop("claims")
        if bare:
            plant.tables.pop("permits")
            plant.facility.pop("industry")
    _write(work / "inbox", plants)
    emreg.run(work / "inbox", work / "out", direct=True)
    with emreg.open_registry(work / "out") as registry:
        items = registry.execute("SELECT facility_id, year, rule FROM review").fetchall()
    flagged, caught = {}, defaultdict(list)
    for plant, (fault, _) in zip(plants, plan, strict=True):
        own = [
            (year, rule) for facility_id, year, rule in items if facility_id == plant.facility["facility_id"]
        ]
        if fault:
            caught[fault].append({rule for year, rule in own if year == YEAR})
        elif own:
            flagged[plant.facility["facility_id"]] = {rule for _, rule in own}
    return Score(honest, flagged, caught)


def _add_permits_and_claims(chance: Random, plants: Sequence[Plant], inbox: Path) -> None:
    """A permit is 0.9 to 3 times the plant's mean emission. A claim is within 2 % of the last year's."""
    with trial(list_inbox(inbox).entries, Settings()) as tried:
        if refused := tried.db.execute(
            "SELECT DISTINCT file, message_en FROM findings WHERE severity = 'error'"
        ).fetchall():
            raise ValueError(f"An honest row was rejected: {refused}")
        totals = tried.db.execute("""
            SELECT facility_id, pollutant_code, list(year ORDER BY year), list(mass_t ORDER BY year) FROM (
                SELECT facility_id, pollutant_code, year, round(sum(emitted_t), 9) AS mass_t FROM emissions GROUP BY ALL
            ) GROUP BY ALL ORDER BY ALL
        """).fetchall()
    by_id = {plant.facility["facility_id"]: plant for plant in plants}
    for facility_id, code, years, masses_t in totals:
        limit_t = sum(masses_t) / len(years) * chance.uniform(0.9, 3)
        for year in years:
            by_id[facility_id].add("permits", year=year, pollutant=code, limit_t=f"{limit_t:.9f}")
        claimed_t = round(masses_t[-1] * chance.uniform(0.98, 1.02), 3)
        by_id[facility_id].add("claims", year=YEAR, pollutant=code, mass_t=claimed_t)


def _write(inbox: Path, plants: Sequence[Plant]) -> None:
    tables: dict[str, list[Row]] = defaultdict(list, facilities=[plant.facility for plant in plants])
    for plant in plants:
        for name, rows in plant.tables.items():
            tables[name] += rows
    inbox.mkdir(parents=True)
    for name, rows in tables.items():
        with (inbox / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(column for row in rows for column in row)))
            writer.writeheader()
            writer.writerows(rows)
