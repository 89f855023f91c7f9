"""The steps that the editions of painting share."""

from data_contracts.activities.coatings import PAINTING
from methods.coatings import paint_notes as say
from methods.coatings.quantities import RELEASED, SOLIDS, STAGE
from methods.declaration import Ceiling, Exact, Interpolate, Reject, Require, Step, Unsupported, Warn
from methods.own_materials import is_listed, is_own, must_be_usable

AEROSOL = "2902"
SPRAYED = "stage <> 'drying' AND aerosol_pct > 0 AND solids_pct > 0"
THINNED = "thinner IS NOT NULL"
LISTED_PAINT, OWN_PAINT = is_listed("material"), is_own("material")
LISTED_THINNER, OWN_THINNER = f"{THINNED} AND {is_listed('thinner')}", is_own("thinner")
BY_THINNER = {"material": "thinner"}

# These hold in every edition. They are optional because a material with no usable rows is rejected for that.
FROM_DATA_SHEETS: list[Step] = [
    must_be_usable(PAINTING.by_name["material"]),
    must_be_usable(PAINTING.by_name["thinner"]),
    Exact("own/paints", ["volatile_pct"], when=OWN_PAINT, optional=True),
    Exact("own/paints", {"thinner_volatile_pct": "volatile_pct"}, on=BY_THINNER, when=OWN_THINNER, optional=True),
]  # fmt: skip

ALREADY_AVERAGED = Unsupported("release_min IS NOT NULL", "release_min", say.ALREADY_AVERAGED)
# Nothing settles in the first 2 m.
DUCT_SETTLING = Interpolate("duct_settling", ["settling_factor"], at="greatest(coalesce(duct_m, 0), 2)")
# Printed shares are rounded, and may sum to a little over 100.
ALL_THE_MATERIAL = Ceiling("1.01 * (material_kg + coalesce(thinner_kg, 0)) / 1000", "material_kg")

SHARED_SYMBOLS = {
    "thinner_kg": "Q′",
    "thinner_volatile_pct": "f′_р",
    "thinner_share_pct": "f′_k",
    "peak_kg_h": "P_ч",
    "hours": "t",
    "duct_m": "L",
    "settling_factor": "K_ос",
    "release_min": "τ",
}


def amounts(when: str | None = None) -> list[Step]:
    """The inputs of a row by mass."""
    return [
        Require(["material", "material_kg"], when=when),
        Require(["thinner", "thinner_kg"], when="coalesce(thinner_kg, thinner_peak_kg_h) > 0"),
        Require(["thinner_kg"], when=THINNED),
    ]


def composition(clause: str, when: str | None = None) -> list[Step]:
    """What follows from the material's `volatile_pct`, and the thinner's own."""
    return [
        SOLIDS.default("100 - volatile_pct", clause, when=when),
        Warn("solids_pct + volatile_pct > 100.5", "solids_pct", say.OVER_THE_WHOLE),
        Exact("paints", {"thinner_volatile_pct": "volatile_pct"}, on=BY_THINNER, when=LISTED_THINNER),
    ]


def way_of_coating(clause: str, when: str | None = None) -> list[Step]:
    """The share of the vapour that the row's stage releases. It needs `solids_pct`."""
    return [
        STAGE.default("'both'", clause),
        # A solvent evaporates whole and leaves no aerosol, however it is applied.
        Require(
            ["application"], when=f"{when or 'true'} AND (solids_pct IS DISTINCT FROM 0 OR stage <> 'both')"
        ),
        Exact(
            "paint_application", ["aerosol_pct", "coating_pct", "drying_pct"], when="application IS NOT NULL"
        ),
        RELEASED.equals(
            "CASE stage WHEN 'coating' THEN coating_pct WHEN 'drying' THEN drying_pct "
            "ELSE coalesce(coating_pct + drying_pct, 100) END",
            clause,
            when=when,
        ),
        Reject("released_pct > 100.001", "coating_pct", say.OVER_ALL_THE_VAPOUR),
    ]


def brush_split(matters: str) -> Warn:
    """For the editions that name the brush and the roller, but print no row for them."""
    return Warn(
        f"application = 'brush_roller' AND ({matters})", "application", say.BRUSH_SPLIT, code="assumed_value"
    )
