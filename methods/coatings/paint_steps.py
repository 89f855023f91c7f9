"""The steps that the editions of painting share."""

from collections.abc import Sequence
from typing import NamedTuple

from data_contracts.activities.coatings import PAINTING
from methods.coatings import paint_notes as say
from methods.coatings.quantities import (
    CONTENT,
    RELEASED,
    SOLIDS,
    SOLVENT,
    SOLVENT_RATE,
    STAGE,
    THINNER_CONTENT,
    THINNER_RATE,
)
from methods.declaration import (
    Ceiling,
    Emission,
    Exact,
    Interpolate,
    PerPollutant,
    Reject,
    Require,
    Step,
    Unsupported,
    Warn,
)
from methods.own_materials import is_listed, is_own, must_be_usable

AEROSOL = "2902"
SPRAYED = "stage <> 'drying' AND aerosol_pct > 0 AND solids_pct > 0"
THINNED = "thinner IS NOT NULL"
LISTED_PAINT, OWN_PAINT = is_listed("material"), is_own("material")
LISTED_THINNER, OWN_THINNER = f"{THINNED} AND {is_listed('thinner')}", is_own("thinner")
_BY_THINNER = {"material": "thinner"}

# These hold in every edition. They are optional because a material with no usable rows is rejected for that.
FROM_DATA_SHEETS: list[Step] = [
    must_be_usable(PAINTING.by_name["material"]),
    must_be_usable(PAINTING.by_name["thinner"]),
    Exact("own/paints", ["volatile_pct"], when=OWN_PAINT, optional=True),
    Exact("own/paints", {"thinner_volatile_pct": "volatile_pct"}, on=_BY_THINNER, when=OWN_THINNER, optional=True),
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


class Composition(NamedTuple):
    """How an edition's table states a solvent's part of the mass of the paint, and of the thinner."""

    column: str
    of_paint: str
    of_thinner: str
    of_own_paint: Sequence[Step] = ()
    """From a data sheet's share of the volatile part to `column`."""
    of_own_thinner: Sequence[Step] = ()


OF_VOLATILE_PART = Composition(
    "share_pct", "volatile_pct * share_pct * 1e-4", "thinner_volatile_pct * thinner_share_pct * 1e-4"
)
OF_WHOLE_MATERIAL = Composition(
    "content_pct",
    "content_pct / 100",
    "thinner_content_pct / 100",
    [CONTENT.equals("volatile_pct * share_pct / 100", when=OWN_PAINT)],
    [THINNER_CONTENT.equals("thinner_volatile_pct * thinner_share_pct / 100", when=OWN_THINNER)],
)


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
        Exact("paints", {"thinner_volatile_pct": "volatile_pct"}, on=_BY_THINNER, when=LISTED_THINNER),
    ]


def way_of_coating(clause: str, when: str | None = None) -> list[Step]:
    """The share of the vapour that the row's stage releases. It needs `solids_pct`."""
    by_stage = (
        "CASE stage WHEN 'coating' THEN coating_pct WHEN 'drying' THEN drying_pct "
        "ELSE coalesce(coating_pct + drying_pct, 100) END"
    )
    return [
        STAGE.default("'both'", clause),
        # A solvent evaporates whole and leaves no aerosol, however it is applied.
        Require(
            ["application"], when=f"{when or 'true'} AND (solids_pct IS DISTINCT FROM 0 OR stage <> 'both')"
        ),
        Exact(
            "paint_application", ["aerosol_pct", "coating_pct", "drying_pct"], when="application IS NOT NULL"
        ),
        RELEASED.equals(by_stage, clause, when=when),
        Reject("released_pct > 100.001", "coating_pct", say.OVER_ALL_THE_VAPOUR),
    ]


def brush_split(matters: str) -> Warn:
    """For the editions that name the brush and the roller, but print no row for them."""
    return Warn(
        f"application = 'brush_roller' AND ({matters})", "application", say.BRUSH_SPLIT, code="assumed_value"
    )


def each_solvent(shares: Composition, clause: str, results: Sequence[Step], when: str = "") -> list[Emission]:
    """`results` go on from `solvent_kg` and `solvent_kg_h`, for each solvent of the material and its thinner.

    A row without a thinner takes one lookup, and no row gives a pollutant twice.
    """
    share, of_paint, of_thinner, of_own_paint, of_own_thinner = shares
    thinner_share, own_thinner_share = {f"thinner_{share}": share}, {"thinner_share_pct": "share_pct"}
    solvents_of_paint: dict[str, list[Step]] = {
        LISTED_PAINT: [PerPollutant("paint_solvents", [share])],
        OWN_PAINT: [PerPollutant("own/paint_solvents", ["share_pct"], optional=True), *of_own_paint],
    }
    solvents_of_thinner: dict[str, list[Step]] = {
        LISTED_THINNER: [PerPollutant("paint_solvents", thinner_share, on=_BY_THINNER)],
        OWN_THINNER: [
            PerPollutant("own/paint_solvents", own_thinner_share, on=_BY_THINNER, optional=True),
            *of_own_thinner,
        ],
    }
    thinner_rate = THINNER_RATE.default("peak_kg_h * thinner_kg / nullif(material_kg, 0)", clause)
    alone: list[Step] = [
        SOLVENT.equals(f"material_kg * {of_paint}", clause),
        SOLVENT_RATE.equals(f"peak_kg_h * {of_paint}", clause),
    ]
    with_thinner: list[Step] = [
        Exact("paint_solvents", thinner_share, on=_BY_THINNER, when=LISTED_THINNER, optional=True),
        Exact("own/paint_solvents", own_thinner_share, on=_BY_THINNER, when=OWN_THINNER, optional=True),
        *of_own_thinner,
        thinner_rate,
        SOLVENT.equals(f"material_kg * {of_paint} + thinner_kg * coalesce({of_thinner}, 0)", clause),
        SOLVENT_RATE.equals(
            f"peak_kg_h * {of_paint} + thinner_peak_kg_h * coalesce({of_thinner}, 0)", clause
        ),
    ]
    only_in_thinner: list[Step] = [
        Exact("paint_solvents", [share], when=LISTED_PAINT, optional=True),
        Exact("own/paint_solvents", ["share_pct"], when=OWN_PAINT, optional=True),
        *of_own_paint,
        thinner_rate,
        SOLVENT.equals(f"thinner_kg * {of_thinner}", clause),
        SOLVENT_RATE.equals(f"thinner_peak_kg_h * {of_thinner}", clause),
    ]
    unthinned = f"{when} AND thinner IS NULL" if when else "thinner IS NULL"
    return [
        *(
            Emission([*solvents, *steps, *results], when=f"{thinning} AND {paint}")
            for thinning, steps in ((unthinned, alone), (THINNED, with_thinner))
            for paint, solvents in solvents_of_paint.items()
        ),
        *(
            Emission([*solvents, *only_in_thinner, *results], when=thinner, keep=f"{share} IS NULL")
            for thinner, solvents in solvents_of_thinner.items()
        ),
    ]
