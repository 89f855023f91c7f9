"""Charts, drawn by Altair and rendered to inline SVG."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

import altair as alt
import vl_convert
from altair.utils.schemapi import debug_mode
from markupsafe import Markup

from data_contracts.text import Language
from emreg.reports.output.notation import plain, with_comma

if TYPE_CHECKING:
    from shapely import Geometry

ACCENT, ALARM, SAND, QUIET = "#1f6f80", "#c8531f", "#d9a441", "#566670"
_FONT = "Arial, Liberation Sans, sans-serif"
_NUMBERS = {
    "ru": {"decimal": ",", "thousands": "\u00a0", "grouping": [3], "currency": ["", ""]},
    "en": {"decimal": ".", "thousands": ",", "grouping": [3], "currency": ["", ""]},
}
_LONGEST_LABEL = 14
_LETTER_PX, _LINE_PX = 7.2, 13.0

Box = tuple[float, float, float, float]


def svg(chart: Any, datasets: Mapping[str, Sequence[Mapping[str, object]]], language: Language) -> Markup:
    """The data join the chart after Altair has checked it, which would take seconds for a large region."""
    styled = (
        chart.configure(font=_FONT, aria=False, background="transparent", padding=8)
        .configure_view(stroke=None)
        .configure_axis(
            labelColor=QUIET, titleColor=QUIET, titleFontWeight="normal", labelFontSize=11, titleFontSize=12,
            gridColor="#e6ebee", domainColor="#b8c3ca", tickColor="#b8c3ca",
        )
        .configure_legend(orient="top", title=None, labelFontSize=12, labelColor=QUIET, columnPadding=24)
    )  # fmt: skip
    specification = {**styled.to_dict(validate=False), "datasets": datasets}
    # Vega escapes the text that it sets.
    return Markup(
        vl_convert.vegalite_to_svg(specification, format_locale=_NUMBERS[language], allowed_base_urls=[])
    )


class Point(NamedTuple):
    x: float
    y: float
    mass_t: float
    group: str
    label: str = ""


class Area(NamedTuple):
    shape: "Geometry"
    colour: str
    legend: str = ""


@dataclass(frozen=True)
class Frame:
    """A window on the ground in which a pixel is as long across as it is up."""

    width_px: int
    height_px: int
    left: float
    bottom: float
    x_per_px: float
    y_per_px: float

    @classmethod
    def around(
        cls,
        points: Sequence[Point],
        width_px: int,
        height_px: int,
        least_span: float,
        x_unit: float = 1.0,
        margin: float = 1.25,
    ) -> "Frame":
        """`x_unit` is the length of a unit of x in units of y."""
        xs, ys = [point.x for point in points], [point.y for point in points]
        across, up = (max(xs) - min(xs)) * x_unit, max(ys) - min(ys)
        least_span = max(least_span, 1e-9 * max(map(abs, [*xs, *ys])))
        y_per_px = margin * max(across / width_px, max(up, least_span) / height_px)
        x_per_px = y_per_px / x_unit
        left = (min(xs) + max(xs) - width_px * x_per_px) / 2
        bottom = (min(ys) + max(ys) - height_px * y_per_px) / 2
        return cls(width_px, height_px, left, bottom, x_per_px, y_per_px)

    def pixel(self, point: Point) -> tuple[float, float]:
        return (point.x - self.left) / self.x_per_px, (point.y - self.bottom) / self.y_per_px

    def ground(self, x_px: float, y_px: float) -> tuple[float, float]:
        return self.left + x_px * self.x_per_px, self.bottom + y_px * self.y_per_px


# Altair would check each part against its schema as it is made, which takes longer than drawing.
@debug_mode(False)
def scatter(
    points: Sequence[Point],
    frame: Frame,
    colours: Mapping[str, str],
    axes: tuple[alt.Axis, alt.Axis],
    scale_bar: tuple[str, float],
    language: Language,
    ground: Sequence[Area] = (),
) -> Markup:
    """Circles whose area grows with the mass. `scale_bar` is a unit, and how many of it make a unit of y."""
    # Drawn last, so never hidden: what is named, what is alarming, and what is small.
    ordered = sorted(points, key=lambda p: (bool(p.label), colours[p.group] == ALARM, -p.mass_t))
    largest_t = max((point.mass_t for point in points), default=0) or 1
    least, most = (30, 520) if len(points) < 40 else (12, 200) if len(points) < 300 else (6, 160)
    areas = [least + (most - least) * point.mass_t / largest_t for point in ordered]
    right, top = frame.ground(frame.width_px, frame.height_px)
    x = alt.X("x:Q", scale=alt.Scale(domain=[frame.left, right], nice=False, zero=False), axis=axes[0])
    y = alt.Y("y:Q", scale=alt.Scale(domain=[frame.bottom, top], nice=False, zero=False), axis=axes[1])
    shown = {group: colour for group, colour in colours.items() if any(p.group == group for p in points)}
    scale = alt.Scale(domain=list(shown), range=list(shown.values()))
    # An empty legend has no height that Vega can measure.
    colour = alt.Color("group:N", scale=scale) if shown else alt.Color("group:N", legend=None)

    def layer(name: str) -> alt.Chart:
        return alt.Chart(alt.NamedData(name)).encode(x, y)

    backdrop, figures = _backdrop(ground, frame) if ground else ([], {})
    chart = alt.layer(
        *backdrop,
        layer("labels").mark_rule(color="#9aa5ae", strokeWidth=0.7).encode(x2="x2:Q", y2="y2:Q"),
        layer("points")
        .mark_circle(opacity=0.8, stroke="white", strokeWidth=0.6)
        .encode(colour, alt.Size("area:Q", scale=None)),
        layer("bar").mark_rule(color="#1c2a32", strokeWidth=3).encode(x2="x2:Q"),
        layer("bar").mark_text(align="left", dy=-10, fontSize=11).encode(text="label:N"),
        layer("labels").mark_text(fontSize=11, stroke="white", strokeWidth=3).encode(text="label:N"),
        layer("labels").mark_text(fontSize=11, color="#1c2a32").encode(text="label:N"),
    ).properties(width=frame.width_px, height=frame.height_px)
    datasets = {
        "points": [
            {"x": point.x, "y": point.y, "group": point.group, "area": round(area)}
            for point, area in zip(ordered, areas, strict=True)
        ],
        "labels": list(_labels([(p, a) for p, a in zip(ordered, areas, strict=True) if p.label], frame)),
        "bar": [_scale_bar(frame, *scale_bar, language)],
    }
    return svg(chart, datasets | figures, language)


def _backdrop(areas: Sequence[Area], frame: Frame) -> tuple[list[Any], dict[str, list[dict[str, object]]]]:
    """Layers and their data. An area with no legend is drawn first, and a large one before a small one."""
    import shapely

    def feature(area: Area) -> dict[str, object]:
        shape = shapely.transform(area.shape, lambda xy: (xy - top_left) / (frame.x_per_px, -frame.y_per_px))
        # A hole must run against its polygon to be left unfilled.
        simple = shapely.orient_polygons(shapely.transform(shape.simplify(0.4), lambda xy: xy.round(1)))
        return {
            "type": "Feature",
            "geometry": simple.__geo_interface__,
            "legend": area.legend,
            "fill": area.colour,
        }

    def layer(name: str, **style: Any) -> Any:
        shapes = alt.Chart(alt.NamedData(name)).mark_geoshape(strokeJoin="round", **style)
        return shapes.project("identity", scale=1, translate=[0, 0])

    top_left = frame.ground(0, frame.height_px)
    legend = {area.legend: area.colour for area in areas if area.legend}
    layers = [layer("land", stroke="#9aa5ae", strokeWidth=1).encode(alt.Fill("fill:N", scale=None))]
    if legend:
        scale = alt.Scale(domain=list(legend), range=list(legend.values()))
        key = alt.Legend(orient="bottom", symbolType="square", columnPadding=10, labelFontSize=11)
        fill = alt.Fill("legend:N", scale=scale, legend=key)
        layers.append(layer("shaded", stroke="#8b8273", strokeWidth=0.6).encode(fill))
    by_size = sorted(areas, key=lambda area: -area.shape.area)
    return layers, {
        "land": [feature(area) for area in by_size if not area.legend],
        "shaded": [feature(area) for area in by_size if area.legend],
    }


def _scale_bar(frame: Frame, unit: str, per_y: float, language: Language) -> dict[str, object]:
    longest = frame.width_px / 5 * frame.y_per_px * per_y
    power = 10.0 ** math.floor(math.log10(longest))
    length = max(step * power for step in (1, 2, 5) if step * power <= longest or step == 1)
    x, y = frame.ground(12, 12)
    end, _ = frame.ground(12 + length / per_y / frame.y_per_px, 12)
    label = with_comma(f"{length:g}", language)
    return {"x": x, "y": y, "x2": end, "label": f"{label} {unit}"}


def _labels(labelled: Sequence[tuple[Point, float]], frame: Frame) -> Iterator[dict[str, object]]:
    """Each label at the nearest free place around its circle, or left out where there is none."""
    circles = [(*frame.pixel(point), math.sqrt(area) / 2) for point, area in labelled]
    taken: list[Box] = [(x, y, radius, radius) for x, y, radius in circles]
    for (point, _), (x, y, radius) in zip(labelled, circles, strict=True):
        text = " ".join(plain(point.label, _LONGEST_LABEL).split())
        for box in _places(x, y, radius, len(text) * _LETTER_PX / 2):
            inside = box[2] <= box[0] <= frame.width_px - box[2] and box[3] <= box[1] <= frame.height_px
            if inside and not any(_overlap(box, other) for other in taken):
                taken.append(box)
                at_x, at_y = frame.ground(box[0], box[1])
                yield {"x": at_x, "y": at_y, "x2": point.x, "y2": point.y, "label": text}
                break


def _places(x: float, y: float, radius: float, half_width: float) -> Iterator[Box]:
    for gap in (3, 14, 28, 44):
        for across, up in ((1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1)):
            reach = (radius + gap) / math.hypot(across, up)
            yield x + across * (reach + half_width), y + up * (reach + _LINE_PX / 2), half_width, _LINE_PX / 2


def _overlap(a: Box, b: Box) -> bool:
    """A box is its centre, half its width and half its height."""
    return abs(a[0] - b[0]) < a[2] + b[2] and abs(a[1] - b[1]) < a[3] + b[3]
