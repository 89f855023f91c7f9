"""The map of a region: its outline, its municipalities shaded by emission, and its facilities."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise

import altair as alt
import shapely
from shapely import Geometry

from data_contracts.text import Language, Text
from emreg.reports.output.charts import ACCENT, ALARM, Area, Frame, Point, scatter
from emreg.reports.output.notation import plain, written
from emreg.reports.output.page import Figure
from emreg.reports.region.municipalities import Municipality, place_of
from emreg.reports.region.outlines import outline_of
from emreg.reports.subjects import Record, RegionYear

_KM_PER_DEGREE = 111.2
_WIDTH_PX, _HEIGHT_PX = 450, 340
_LAND, _NO_DATA = "#eef2f3", "#ffffff"
_SHADES = ("#fdf3cf", "#f8dd9a", "#efbf6b", "#d99a45")
_TITLE = Text("Where the facilities are", "Расположение объектов")
_GROUPS = {False: Text("facility", "объект"), True: Text("with a limit exceeded", "с превышением норматива")}
_NO_PLACES = Text(
    "No facility has both a latitude and a longitude.", "Ни у одного объекта не заданы и широта, и долгота."
)
_CIRCLES = Text(
    "A larger circle emits more from stationary sources. Numbers are ranks.",
    "Чем крупнее круг, тем больше стационарный выброс. Числа — места в списке крупнейших.",
)
_UNPLACED = Text(
    "Not shown, for want of coordinates: {count}.", "Не показано объектов без координат: {count}."
)
_ASTRAY = Text(
    "Not shown, since their coordinates are far from the region: {ids}.",
    "Не показаны объекты с координатами далеко за пределами региона: {ids}.",
)
_SHADING = Text(
    "Shading is the year's emission from stationary sources.",
    "Заливка — годовой выброс стационарных источников.",
)
_OF_OTHER_REGIONS = Text(
    "Nothing in boundaries.geojson lies in this region. Its coordinates must be longitude first, then latitude.",
    "В boundaries.geojson нет границ в этом регионе. В координатах сначала должна идти долгота, затем широта.",
)
_CREDIT = Text(
    "The outline is approximate. Made with Natural Earth.", "Контур приблизительный, по данным Natural Earth."
)


def region_map(
    subject: RegionYear, facilities: Sequence[Record], areas: Sequence[Municipality], ranks_shown: int
) -> Figure:
    language, outline = subject.language, outline_of(subject.code)
    places = {f["facility_id"]: place for f in facilities if (place := place_of(f)) is not None}
    astray = _astray(places, outline)
    points = [
        Point(
            place.x, place.y, f["stationary_t"] or 0, _GROUPS[f["exceeds"]].say(language),
            str(rank) if rank <= ranks_shown and f["stationary_t"] is not None else "",
        )
        for rank, f in enumerate(facilities, 1)
        if (place := places.get(f["facility_id"])) is not None and f["facility_id"] not in astray
    ]  # fmt: skip
    drawn = [*([] if outline is None else [Area(outline, _LAND)]), *_shaded(areas, language)]
    if not points and not drawn:
        return Figure(_TITLE, None, [_NO_PLACES])
    notes = [_CIRCLES if points else _NO_PLACES]
    if points and len(places) < len(facilities):
        notes.append(_UNPLACED.fill(count=len(facilities) - len(places)))
    if astray:
        notes.append(_ASTRAY.fill(ids=plain(", ".join(astray), 300)))
    if areas:
        notes.append(_SHADING)
    else:
        notes += subject.db.boundary_faults() or [_OF_OTHER_REGIONS] * bool(subject.db.boundaries())
    degrees = "format(datum.value > 180 ? datum.value - 360 : datum.value, '.3~f') + '°'"
    axis = alt.Axis(title=None, labelExpr=degrees, tickCount=6)
    colours = {_GROUPS[False].say(language): ACCENT, _GROUPS[True].say(language): ALARM}
    scale_bar = Text("km", "км").say(language), _KM_PER_DEGREE
    chart = scatter(points, _frame(points, drawn), colours, (axis, axis), scale_bar, language, drawn)
    return Figure(_TITLE, chart, [*notes, *([] if outline is None else [_CREDIT])])


def _astray(places: dict[str, Geometry], outline: Geometry | None) -> list[str]:
    """One mistyped place would shrink the region to a dot. If all are far, the map shows that."""
    if outline is None:
        return []
    box, reach = outline.envelope, max(1.0, math.sqrt(outline.area))
    far = [facility_id for facility_id, place in places.items() if box.distance(place) > reach]
    return far if len(far) < len(places) else []


def _frame(points: Sequence[Point], areas: Sequence[Area]) -> Frame:
    shapes = [*(shapely.Point(point.x, point.y) for point in points), *(area.shape for area in areas)]
    west, south, east, north = shapely.total_bounds(shapes)
    x_unit = max(math.cos(math.radians((south + north) / 2)), 0.05)
    corners = [Point(west, south, 0, ""), Point(east, north, 0, "")]
    return Frame.around(corners, _WIDTH_PX, _HEIGHT_PX, least_span=0.1, x_unit=x_unit, margin=1.12)


def _shaded(areas: Sequence[Municipality], language: Language) -> list[Area]:
    """In the order of the legend: the least first, and last those with no figure."""
    masses = sorted(area.stationary_t for area in areas if area.stationary_t is not None)
    breaks = _breaks(masses)
    labels = _labels([written(mass, "number", language) for mass in breaks], language)
    shades = (
        [_SHADES[round(at * (len(_SHADES) - 1) / len(breaks))] for at in range(len(labels))]
        if breaks
        else [_SHADES[1]]
    )
    shaded = []
    for area in sorted(areas, key=lambda area: math.inf if area.stationary_t is None else area.stationary_t):
        if area.stationary_t is None:
            shaded.append(Area(area.shape, _NO_DATA, Text("no data", "нет данных").say(language)))
        else:
            band = bisect_right(breaks, area.stationary_t)
            shaded.append(Area(area.shape, shades[band], labels[band]))
    return shaded


def _breaks(masses: Sequence[float]) -> list[float]:
    """Round figures that part the masses into bands of about as many each."""
    quantiles = (masses[len(masses) * at // len(_SHADES)] for at in range(1, len(_SHADES))) if masses else ()
    rounded = {float(f"{mass:.1g}") for mass in quantiles}
    return sorted(mass for mass in rounded if masses[0] < mass <= masses[-1])


def _labels(breaks: Sequence[str], language: Language) -> list[str]:
    if not breaks:
        return [Text("has emissions", "есть выбросы").say(language)]
    labels = [
        Text("under {} t", "до {} т").say(language).format(breaks[0]),
        *(Text("{}–{} t", "{}–{} т").say(language).format(*pair) for pair in pairwise(breaks)),
    ]
    return [*labels, Text("{} t or more", "от {} т").say(language).format(breaks[-1])]
