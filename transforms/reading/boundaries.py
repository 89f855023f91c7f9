"""Reads the regulator's GeoJSON of municipalities. A fault costs the map its shading and nothing else."""

import json
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely import Geometry

from data_contracts.text import Text

_NAME_PROPERTY = re.compile(
    r"(?!.*(type|code))(.*name|.*municipal|назв|наимен|муницип|район|мо$|title$|district$)"
)
_SHOWN_FIRST = ("name", "name_ru", "name:ru", "municipality", "название", "наименование")
_LONGEST_NAME = 200
_STEPS_ACROSS = 1000
_MOST_NAMED = 5

UNSHADED = Text(
    "The map is not shaded; no figure depends on this.", "Заливки на карте не будет; на расчёт это не влияет."
)
_NOT_JSON = Text(
    "The file boundaries.geojson is not JSON: line {line}, character {column}. Export it again as GeoJSON.",
    "Файл boundaries.geojson — не JSON: строка {line}, знак {column}. Выгрузите его заново в GeoJSON.",
)
_NO_FEATURES = Text(
    "The file boundaries.geojson holds no features. Export the municipalities as GeoJSON, a polygon for each.",
    "В файле boundaries.geojson нет фигур. Выгрузите муниципальные образования в GeoJSON, по полигону на каждое.",
)
_SKIPPED = Text(
    "In boundaries.geojson, {count} of {total} features are left off the map (numbers {numbers}): {cause}",
    "В boundaries.geojson не попали на карту фигуры: {count} из {total} (номера {numbers}). Причина: {cause}",
)
_NOT_A_POLYGON = Text("they are not polygons, or are damaged.", "это не полигоны либо они повреждены.")
_NOT_DEGREES = Text(
    "the coordinates are not longitude and latitude in degrees. Export them in WGS 84.",
    "координаты — не долгота и широта в градусах. Выгрузите их в системе WGS 84.",
)
_NO_NAME = Text("they have no property “name”.", "у них нет свойства «name» или «название».")


class Boundary(NamedTuple):
    names: list[str]
    shape: bytes


def read_boundaries(content: bytes) -> tuple[list[Boundary], list[Text]]:
    """The sound features, and what is wrong with the others."""
    try:
        features = _features(json.loads(_decoded(content)))
    except json.JSONDecodeError as error:
        return [], [_NOT_JSON.fill(line=error.lineno, column=error.colno).then(UNSHADED)]
    except (RecursionError, ValueError):
        features = []
    if not features:
        return [], [_NO_FEATURES.then(UNSHADED)]
    boundaries, skipped = [], dict[Text, list[str]]()
    for number, feature in enumerate(features, 1):
        read = _boundary(feature)
        if isinstance(read, Boundary):
            boundaries.append(read)
        else:
            skipped.setdefault(read, []).append(str(number))
    return boundaries, [
        _SKIPPED.fill(
            count=len(numbers),
            total=len(features),
            numbers=", ".join(numbers[:_MOST_NAMED]) + ", …" * (len(numbers) > _MOST_NAMED),
            cause=cause,
        )
        for cause, numbers in skipped.items()
    ]


def _decoded(content: bytes) -> str:
    """GeoJSON is UTF-8, but Russian desktop GIS also writes it in the Windows code page."""
    try:
        return content.decode(json.detect_encoding(content))
    except UnicodeDecodeError:
        return content.decode("cp1251", errors="replace")


def _features(document: object) -> list[Any]:
    if not isinstance(document, dict):
        return []
    features = [document] if document.get("type") == "Feature" else document.get("features")
    return features if isinstance(features, list) else []


def _boundary(feature: Any) -> Boundary | Text:
    try:
        shape = shapely.force_2d(shapely.from_geojson(json.dumps(feature["geometry"])))
    except (shapely.errors.ShapelyError, KeyError, TypeError, RecursionError):
        return _NOT_A_POLYGON
    if shapely.get_dimensions(shape) != 2 or shape.is_empty:
        return _NOT_A_POLYGON
    if not (np.abs(shapely.get_coordinates(shape)) <= (360, 90)).all():
        return _NOT_DEGREES
    if not (names := _names(feature.get("properties"))):
        return _NO_NAME
    return Boundary(names, _simplified(shape).wkb) if shape.convex_hull.area else _NOT_A_POLYGON


def _simplified(shape: Geometry) -> Geometry:
    _, south, _, north = shape.bounds
    return shape.simplify((north - south) / _STEPS_ACROSS)


def _names(properties: object) -> list[str]:
    if not isinstance(properties, Mapping):
        return []
    names = {
        key.casefold(): value.strip()[:_LONGEST_NAME].encode(errors="replace").decode()
        for key, value in properties.items()
        if isinstance(value, str) and value.strip() and _NAME_PROPERTY.match(key.casefold())
    }
    # Of names for several levels, as NAME_1 and NAME_2, the lowest has the highest number.
    order = [*_SHOWN_FIRST, *sorted(names, key=lambda key: (re.sub(r"\D", "", key), key), reverse=True)]
    return list(dict.fromkeys(names[key] for key in order if key in names))
