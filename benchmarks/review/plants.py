"""Honest plants of seven kinds. Every figure is made up, and the same for the same seed."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from random import Random
from typing import Any

Row = dict[str, Any]
Work = Iterator[tuple[str, str, Row]]
"""A year's usual rows, each with its activity and source."""

YEAR = 2026
AMOUNTS = ("fuel_amount", "gas_1000m3", "material_kg", "bread_t", "product_t", "mass_t", "bitumen_t")
_WHOLE, _QUARTERS = {"": 1.0}, {"-Q1": 0.25, "-Q2": 0.25, "-Q3": 0.25, "-Q4": 0.25}
_HEATING, _SUMMER = {"-Q1": 0.4, "-Q2": 0.12, "-Q3": 0.12, "-Q4": 0.36}, {"-Q2": 0.45, "-Q3": 0.55}
_WINTER = {"-Q1": 0.55, "-Q4": 0.45}
_OWN_PAINT = "Эмаль Своя"
# The fuel's columns, and how much of it raises a tonne of steam.
_FUELS = [
    ({"fuel": "Природный газ Брянск-Москва"}, "gas_1000m3", 0.08),
    ({"fuel": "Мазут малосернистый"}, "fuel_amount", 0.07),
    ({"fuel": "Кузнецкий уголь", "furnace": "fixed_grate_manual"}, "fuel_amount", 0.14),
]


@dataclass
class Plant:
    facility: Row
    tables: dict[str, list[Row]] = field(default_factory=lambda: defaultdict(list))

    def add(self, table: str, **row: Any) -> None:
        self.tables[table].append({"facility_id": self.facility["facility_id"], **row})

    def rows(self, year: int, *tables: str) -> list[Row]:
        """Of these activities, or of all."""
        rows = (row for name in tables or self.tables for row in self.tables.get(name, ()))
        return [row for row in rows if row.get("period", "").startswith(str(year))]

    def remove(self, rows: list[Row]) -> None:
        gone = set(map(id, rows))
        for kept in self.tables.values():
            kept[:] = [row for row in kept if id(row) not in gone]


def _boiler(chance: Random, capacity_t_h: float, fuel: int, source: str = "0001") -> tuple[str, str, Row]:
    columns, measure, per_t = _FUELS[fuel]
    capacity_t_h, hours = round(min(max(capacity_t_h, 0.2), 25), 1), chance.uniform(1500, 3400)
    burnt = capacity_t_h * hours * per_t * chance.uniform(0.25, 0.8)
    row = {
        "method": "ru_practicum",
        **columns,
        measure: burnt,
        "capacity_t_h": capacity_t_h,
        "hours": hours,
    }
    if fuel and chance.random() < 0.4:
        row["sulphur_pct"] = round((0.5, 0.4)[fuel - 1] * chance.uniform(0.6, 1.4), 2)
    return "combustion", source, row


def _boiler_house(chance: Random, size: float) -> Work:
    yield _boiler(chance, 3 * size, chance.choice((1, 2)))
    if chance.random() < 0.5:
        yield _boiler(chance, 2 * size, 0, "0002")


def _welding(chance: Random, material_kg: float) -> tuple[str, str, Row]:
    hours = min(material_kg / chance.uniform(0.5, 2.5), 4000)
    return (
        "welding",
        "6001",
        {"material": chance.choice(("МР-3", "АНО-4")), "material_kg": material_kg, "hours": hours},
    )


def _workshop(chance: Random, size: float) -> Work:
    yield _welding(chance, 900 * size * chance.lognormvariate(0, 0.4))
    paint_kg = 1500 * size * chance.lognormvariate(0, 0.4)
    paint = {
        "material": chance.choice(("ПФ-115", "МЛ-12", _OWN_PAINT)),
        "application": chance.choice(("pneumatic", "airless")),
    }
    yield (
        "painting",
        "0003",
        {**paint, "material_kg": paint_kg, "hours": min(paint_kg / chance.uniform(1, 5), 4000)},
    )
    if chance.random() < 0.6:
        grinder = {
            "machine": "Заточные станки",
            "wheel_mm": 300,
            "count": math.ceil(2 * size),
            "ventilated": "true",
        }
        yield "metalworking", "0004", {**grinder, "hours": chance.uniform(200, 1500)}
    if chance.random() < 0.4:
        yield _boiler(chance, size, 0)


def _asphalt_plant(chance: Random, size: float) -> Work:
    hours, capacity_t_h = chance.uniform(600, 1500), round(min(40 * size, 160) + 10)
    burnt = {"fuel_amount": capacity_t_h * hours * chance.uniform(0.005, 0.009), "capacity_t_h": capacity_t_h}
    yield "combustion", "0001", {"method": "ru_asphalt", **_FUELS[1][0], **burnt, "hours": hours}
    yield (
        "bitumen",
        "0003",
        {"method": "by_construction", "process": "melting", "bitumen_t": 300 * size, "hours": hours},
    )
    dust = {"pollutant": "2908", "concentration_g_m3": round(chance.uniform(15, 45)), "measured_at": "inlet"}
    yield "stack_flow", "0002", {"method": "ru_asphalt", **dust, "hours": hours}


def _bakery(chance: Random, size: float) -> Work:
    bread = {"bread_t": 4000 * size, "rye_pct": chance.randrange(0, 70), "flour_storage": "bulk"}
    yield "bakery", "0003", {**bread, "hours": chance.uniform(3000, 6000)}
    yield _boiler(chance, 2 * size, 0)


def _farm(chance: Random, size: float) -> Work:
    herd = {"head": 3000 * size, "mass_kg": 70, "capacity_head": 12000}
    yield "livestock", "0003", {"animal": "Откорм свиней", **herd, "heated": "true"}
    yield "manure", "6001", {"structure": "manure_store", **herd}
    if chance.random() < 0.7:
        yield "grain_dust", "0004", {"plant": "feed_mill", "product_t": 2500 * size, "dust_factor": 0.1}


def _factory(chance: Random, size: float) -> Work:
    for source in ("0003", "0004", "0005"):
        for code in chance.sample(("0301", "0337", "0616", "0621", "2902", "2936"), 3):
            mass_t = 0.5 * size * chance.lognormvariate(0, 1)
            peak_g_s = mass_t / (3.6e-3 * chance.uniform(500, 6000))
            yield "declared", source, {"pollutant": code, "mass_t": mass_t, "peak_g_s": peak_g_s}


def _treatment_plant(_: Random, size: float) -> Work:
    areas = dict.fromkeys(("area_m2", "open_area_m2"), round(200 * size))
    settler = {"effluent": "domestic", "structure": "secondary_settler", "ph_max": 6.4, "ph_mean": 6.4}
    yield (
        "wastewater",
        "6001",
        {"method": "by_wastewater_2017", **settler, **areas, "hours": 8760},
    )


KINDS: dict[str, tuple[Callable[[Random, float], Work], list[dict[str, float]]]] = {
    "boiler house": (_boiler_house, [_WHOLE, _WHOLE, _HEATING, _WINTER]),
    "workshop": (_workshop, [_WHOLE, _WHOLE, _QUARTERS]),
    "asphalt plant": (_asphalt_plant, [_WHOLE, _SUMMER]),
    "bakery": (_bakery, [_WHOLE, _WHOLE, _QUARTERS]),
    "farm": (_farm, [_WHOLE]),
    "factory": (_factory, [_WHOLE, _WHOLE, _QUARTERS]),
    "treatment plant": (_treatment_plant, [_WHOLE]),
}


def honest_plant(chance: Random, facility_id: str, kind: str, years: range) -> Plant:
    """Sizes are log-normal: the largest of 50 is about 100 times the smallest."""
    region, category = chance.choice(("RU-TUL", "RU-KLU")), chance.choice(("I", "II", "II", "III"))
    listed = {"name": f"{kind} {facility_id}", "region": region, "latitude": 54, "category": category}
    plant = Plant({"facility_id": facility_id, **listed, "industry": kind})
    usual_work, calendars = KINDS[kind]
    calendar = chance.choice(calendars)
    work = list(usual_work(chance, chance.lognormvariate(0, 1)))
    for source in sorted({source for _, source, _ in work}):
        _equip(chance, plant, source, [(activity, row) for activity, at, row in work if at == source])
    if any(row.get("material") == _OWN_PAINT for *_, row in work):
        paint = {"material": _OWN_PAINT, "volatile_pct": chance.randrange(25, 70), "share_pct": 50}
        for code in ("0616", "2752"):
            plant.add("paint_compositions", **paint, pollutant=code)
    for activity, source, usual in work:
        for year in years:
            level = 1 if activity == "wastewater" else chance.uniform(0.8, 1.2)
            for part, share in calendar.items():
                row = usual | {
                    name: usual[name] * level * share for name in (*AMOUNTS, "head") if name in usual
                }
                if "hours" in usual:
                    row["hours"] = min(
                        usual["hours"] * math.sqrt(level) * share, 8760 if share == 1 else 2160
                    )
                rounded = {name: float(f"{v:.4g}") if isinstance(v, float) else v for name, v in row.items()}
                plant.add(activity, source_id=source, period=f"{year}{part}", **rounded)
    return plant


def _equip(chance: Random, plant: Plant, source: str, work: list[tuple[str, Row]]) -> None:
    diameter_m, velocity_m_s = chance.choice((0.3, 0.5, 0.8)), round(chance.uniform(4, 12), 1)
    flow_m3_s = round(math.pi / 4 * diameter_m**2 * velocity_m_s * chance.uniform(0.98, 1.02), 2)
    stack = {"diameter_m": diameter_m, "velocity_m_s": velocity_m_s, "flow_m3_s": flow_m3_s}
    plant.add("sources", source_id=source, height_m=12, **(stack if source < "6" else {}))
    activity, row = work[0]
    dusty = activity in ("stack_flow", "metalworking", "grain_dust") or "furnace" in row
    if dusty and chance.random() < 0.8:
        device, low, high = chance.choice(
            (("Циклон ЦН-15", 75, 92), ("Батарейный циклон", 82, 95), ("Рукавный фильтр", 97, 99.9))
        )
        efficiency_pct = round(chance.uniform(low, high), 1)
        plant.add(
            "abatement", source_id=source, pollutant="solids", device=device, efficiency_pct=efficiency_pct
        )
