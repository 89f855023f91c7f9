"""The regulator's boundaries that lie in a region, and the facilities of each."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import shapely
from shapely import Geometry

from data_contracts.matching import fold
from data_contracts.text import Text
from emreg.reports import common
from emreg.reports.common import sum_or_none
from emreg.reports.output.grid import Cell, Grid, heading
from emreg.reports.region.outlines import eastwards, outline_of
from emreg.reports.region.tables import FACILITIES
from emreg.reports.subjects import Record, RegionYear

# The outline is coarse, so a district on its edge may lie well across it.
_LEAST_SHARE_INSIDE = 0.3
_ELSEWHERE = Text("In none of the boundaries", "Вне заданных границ")
_HOW = Text(
    "A facility goes by the municipality on its record, or else by its coordinates.",
    "Объект отнесён по муниципальному образованию из его учётной записи, а если такого нет — по координатам.",
)


@dataclass
class Municipality:
    name: str
    spellings: set[str]
    shape: Geometry
    facilities: list[Record] = field(default_factory=list)

    @property
    def stationary_t(self) -> float | None:
        return sum_or_none(self.facilities, "stationary_t")


def place_of(facility: Record) -> Geometry | None:
    if facility["latitude"] is None or facility["longitude"] is None:
        return None
    return shapely.Point(facility["longitude"] % 360, facility["latitude"])


def municipalities(subject: RegionYear, facilities: Sequence[Record]) -> list[Municipality]:
    """The largest emitter first. A facility is in one at most."""
    areas = _in_region(subject, facilities)
    named = defaultdict(list)
    for area in areas:
        for spelling in area.spellings:
            named[spelling].append(area)
    tree = shapely.STRtree([area.shape for area in areas])
    for facility in facilities:
        found = named.get(fold(facility["municipality"] or ""), [])
        if len(found) != 1:
            found = [areas[at] for at in tree.query(place_of(facility), "intersects")]
        if found:  # a town lies within its district, in files that cut no hole for it
            min(found, key=lambda area: (area.shape.area, area.name)).facilities.append(facility)
    return sorted(areas, key=lambda area: (area.stationary_t is None, -(area.stationary_t or 0), area.name))


def _in_region(subject: RegionYear, facilities: Sequence[Record]) -> list[Municipality]:
    """Figures of one name are one municipality. The file may also hold other regions."""
    outline = outline_of(subject.code)
    sites = defaultdict(list)
    for facility in facilities:
        sites[fold(facility["municipality"] or "")].append(place_of(facility))
    areas: dict[str, Municipality] = {}
    for names, figure in subject.db.boundaries():
        shape, spellings = shapely.make_valid(eastwards(shapely.from_wkb(figure))), set(map(fold, names))
        inside = outline is None or shape.intersection(outline).area >= _LEAST_SHARE_INSIDE * shape.area
        if inside or any(shape.intersects(site) for name in spellings for site in sites.get(name, ())):
            area = areas.setdefault(names[0], Municipality(names[0], set(), shape))
            area.shape = area.shape.union(shape)
            area.spellings |= spellings - {""}
    return list(areas.values())


def municipalities_grid(areas: Sequence[Municipality], facilities: Sequence[Record]) -> Grid:
    def row(name: Cell, own: Sequence[Record]) -> list[Cell]:
        return [name, len(own), sum_or_none(own, "stationary_t"), sum_or_none(own, "mobile_t")]

    placed = {facility["facility_id"] for area in areas for facility in area.facilities}
    others = [facility for facility in facilities if facility["facility_id"] not in placed]
    return Grid(
        Text("Emissions by municipality", "Выбросы по муниципальным образованиям"),
        [heading("Municipality", "Муниципальное образование"), FACILITIES, common.STATIONARY, common.MOBILE],
        [row(area.name, area.facilities) for area in areas],
        [*([row(_ELSEWHERE, others)] if others else []), row(common.TOTAL, facilities)],
        [_HOW],
    )
