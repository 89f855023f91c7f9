"""The outline of each region, for the map. NOTICE.md says where the figures come from."""

import json
from functools import cache
from pathlib import Path

import numpy as np
import shapely
from shapely import Geometry

FIGURES = Path(__file__).with_name("regions.json")
UNITS_PER_DEGREE = 1000


def eastwards(shape: Geometry) -> Geometry:
    """With longitudes from 0 to 360, so that Chukotka is not torn at 180°."""
    return shapely.transform(shape, lambda points: np.column_stack([points[:, 0] % 360, points[:, 1]]))


@cache
def _figures() -> dict[str, list[list[list[int]]]]:
    return json.loads(FIGURES.read_text(encoding="utf-8"))


def outline_of(region: str) -> Geometry | None:
    """A ring is stored as its first point and then each step, in thousandths of a degree."""
    if region not in _figures():
        return None
    polygons = (
        [np.reshape(steps, (-1, 2)).cumsum(axis=0) / UNITS_PER_DEGREE for steps in rings]
        for rings in _figures()[region]
    )
    return shapely.MultiPolygon([(shell, holes) for shell, *holes in polygons])
