"""Makes regions.json from Natural Earth's admin-1 figures as GeoJSON, whose path is the argument."""

import json
import sys
from pathlib import Path

import numpy as np
import shapely
from shapely import Geometry
from shapely.geometry import shape

from emreg.reports.region.outlines import FIGURES, UNITS_PER_DEGREE, eastwards
from reference.regions import regions

# The source has these two codes the wrong way round.
_CODE_IN_SOURCE = {"RU-MOS": "RU-MOW", "RU-MOW": "RU-MOS"}
_SEAM_DEGREES = 0.001
_STEPS_ACROSS = 400
_SMALLEST_ISLAND_SHARE = 0.0003


def _simplified(whole: Geometry) -> list[list[list[int]]]:
    closed = eastwards(whole).buffer(_SEAM_DEGREES, join_style="bevel")
    parts = [part for part in shapely.get_parts(closed) if part.area > _SMALLEST_ISLAND_SHARE * closed.area]
    kept = shapely.MultiPolygon(parts)
    _, south, _, north = kept.bounds
    simple = shapely.set_precision(kept.simplify((north - south) / _STEPS_ACROSS), 1 / UNITS_PER_DEGREE)
    return [[_steps(ring) for ring in shapely.get_rings(part)] for part in shapely.get_parts(simple)]


def _steps(ring: Geometry) -> list[int]:
    points = np.rint(shapely.get_coordinates(ring)[:-1] * UNITS_PER_DEGREE).astype(int)
    return np.diff(points, axis=0, prepend=0).ravel().tolist()


def main(source: Path) -> None:
    features = json.loads(source.read_text(encoding="utf-8"))["features"]
    figures = {feature["properties"]["iso_3166_2"]: feature["geometry"] for feature in features}
    outlines = {code: _simplified(shape(figures[_CODE_IN_SOURCE.get(code, code)])) for code in regions()}
    lines = (f'"{code}":{json.dumps(rings, separators=(",", ":"))}' for code, rings in outlines.items())
    FIGURES.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
