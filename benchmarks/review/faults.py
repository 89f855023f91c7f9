"""Faults to plant in the last year of an honest plant."""

from collections.abc import Callable, Sequence
from random import Random
from typing import NamedTuple

from benchmarks.review.plants import AMOUNTS, YEAR, Plant, Row

_BURNING = ("boiler house", "asphalt plant", "bakery")
_METERED = (*_BURNING, "workshop", "factory")
_SEVERAL_ACTIVITIES = ("workshop", "asphalt plant", "bakery", "farm")


class Fault(NamedTuple):
    plant: Callable[[Plant, Random], None]
    kinds: Sequence[str]
    first_year: bool = False
    """The plant has no year before."""


def _scale(rows: list[Row], factor: float, names: Sequence[str] = AMOUNTS) -> None:
    for row in rows:
        row.update({name: row[name] * factor for name in names if name in row})


def _main_boiler(plant: Plant) -> list[Row]:
    return [row for row in plant.rows(YEAR, "combustion") if row["source_id"] == "0001"]


def _fuel_by_100(plant: Plant, _: Random) -> None:
    _scale(_main_boiler(plant), 0.01)


def _amounts_by(factor: float) -> Callable[[Plant, Random], None]:
    return lambda plant, _: _scale(plant.rows(YEAR), factor)


def _drop_activity(plant: Plant, chance: Random) -> None:
    activities = [name for name in plant.tables if plant.rows(YEAR, name)]
    plant.remove(plant.rows(YEAR, chance.choice(activities)))


def _drop_source(plant: Plant, chance: Random) -> None:
    source = chance.choice(plant.rows(YEAR))["source_id"]
    plant.remove([row for row in plant.rows(YEAR) if row["source_id"] == source])


def _single_quarter(plant: Plant, _: Random) -> None:
    for row in plant.rows(YEAR):
        if row["period"] == str(YEAR):
            _scale([row], 0.25, (*AMOUNTS, "hours"))
            row["period"] += "-Q2"
    first = min(row["period"] for row in plant.rows(YEAR))
    plant.remove([row for row in plant.rows(YEAR) if row["period"] != first])


def _token_sulphur(plant: Plant, chance: Random) -> None:
    sulphur_pct = chance.choice((0.001, 0.01, 0.05))
    for row in _main_boiler(plant):
        row["sulphur_pct"] = sulphur_pct


def _low_override(plant: Plant, _: Random) -> None:
    for row in _main_boiler(plant):
        row["sulphur_bound_share"] = 0.9


def _copied_year(plant: Plant, _: Random) -> None:
    plant.remove(plant.rows(YEAR))
    for name, rows in plant.tables.items():
        rows += [row | {"period": f"{YEAR}{row['period'][4:]}"} for row in plant.rows(YEAR - 1, name)]


def _cleaning(**row: object) -> Callable[[Plant, Random], None]:
    return lambda plant, _: plant.add("abatement", source_id="0001", stage=2, **row)


def _token_paint(plant: Plant, chance: Random) -> None:
    name = chance.choice(("ПФ-115", "Эмаль Чистая"))
    for row in plant.rows(YEAR, "painting"):
        row["material"] = name
    plant.add("paint_compositions", material=name, volatile_pct=4, pollutant="0616", share_pct=100)


def _low_peak(plant: Plant, _: Random) -> None:
    _scale(plant.rows(YEAR), 0.02, ["peak_g_s"])


def _wrong_flow(plant: Plant, chance: Random) -> None:
    _scale(plant.tables["sources"][:1], chance.choice((0.5, 0.85, 1.2)), ["flow_m3_s"])


def _low_claim(plant: Plant, chance: Random) -> None:
    _scale(plant.tables["claims"], chance.uniform(0.4, 0.85), ["mass_t"])


_CYCLONE_ON_GASES = _cleaning(pollutant="gases", device="Циклон ЦН-15", efficiency_pct=99.9)
FAULTS = {
    "fuel ÷ 100": Fault(_fuel_by_100, _BURNING),
    "fuel ÷ 100, first year": Fault(_fuel_by_100, _BURNING, first_year=True),
    "all amounts ÷ 2": Fault(_amounts_by(0.5), _METERED),
    "all amounts ÷ 10, first year": Fault(_amounts_by(0.1), _METERED, first_year=True),
    "all amounts ÷ 3": Fault(_amounts_by(1 / 3), _METERED),
    "all amounts ÷ 100, first year": Fault(_amounts_by(0.01), _METERED, first_year=True),
    "all amounts × 1000": Fault(_amounts_by(1000), ("workshop", "factory")),
    "a dropped activity": Fault(_drop_activity, _SEVERAL_ACTIVITIES),
    "a dropped activity, first year": Fault(_drop_activity, _SEVERAL_ACTIVITIES, first_year=True),
    "a dropped source": Fault(_drop_source, ("factory", *_SEVERAL_ACTIVITIES)),
    "a single quarter": Fault(_single_quarter, _METERED),
    "a single quarter, first year": Fault(_single_quarter, _METERED, first_year=True),
    "token sulphur": Fault(_token_sulphur, _BURNING[:2]),
    "token sulphur, first year": Fault(_token_sulphur, _BURNING[:2], first_year=True),
    "90 % of sulphur bound by ash, first year": Fault(_low_override, _BURNING[:2], first_year=True),
    "last year's rows again": Fault(_copied_year, (*_METERED, "farm")),
    "a cyclone on 99.9 % of gases, first year": Fault(_CYCLONE_ON_GASES, _BURNING, first_year=True),
    "a cyclone on 99.9 % of dust": Fault(
        _cleaning(pollutant="solids", device="Циклон", efficiency_pct=99.9), _BURNING[:2]
    ),
    "new cleaning of 90 %": Fault(_cleaning(pollutant="0330", efficiency_pct=90, year=YEAR), _BURNING[:2]),
    "an own paint with 4 % of solvent, first year": Fault(_token_paint, ("workshop",), first_year=True),
    "peaks ÷ 50": Fault(_low_peak, ("factory",)),
    "a wrong flow": Fault(_wrong_flow, _METERED),
    "a claim 15 to 60 % low": Fault(_low_claim, _METERED),
}
