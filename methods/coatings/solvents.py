"""How much of each solvent a paint and its thinner held."""

from collections.abc import Sequence
from typing import NamedTuple

from methods.coatings.paint_steps import (
    BY_THINNER,
    LISTED_PAINT,
    LISTED_THINNER,
    OWN_PAINT,
    OWN_THINNER,
    THINNED,
)
from methods.coatings.quantities import CONTENT, SOLVENT, SOLVENT_RATE, THINNER_CONTENT, THINNER_RATE
from methods.declaration import Emission, Exact, PerPollutant, Step


class Composition(NamedTuple):
    """How an edition's table states a solvent's part of a material, and so how much of the solvent was used."""

    column: str
    in_paint: Sequence[Step]
    in_both: Sequence[Step]
    in_thinner: Sequence[Step]
    of_own_paint: Sequence[Step] = ()
    """From a data sheet's share of the volatile part to `column`."""
    of_own_thinner: Sequence[Step] = ()


def of_volatile_part(clause: str) -> Composition:
    thinner_rate = _thinner_rate(clause)
    return Composition(
        "share_pct",
        in_paint=[
            SOLVENT.equals("material_kg * volatile_pct * share_pct * 1e-4", clause),
            SOLVENT_RATE.equals("peak_kg_h * volatile_pct * share_pct * 1e-4", clause),
        ],
        in_both=[
            thinner_rate,
            SOLVENT.equals(
                "material_kg * volatile_pct * share_pct * 1e-4"
                " + thinner_kg * coalesce(thinner_volatile_pct * thinner_share_pct * 1e-4, 0)",
                clause,
            ),
            SOLVENT_RATE.equals(
                "peak_kg_h * volatile_pct * share_pct * 1e-4"
                " + thinner_peak_kg_h * coalesce(thinner_volatile_pct * thinner_share_pct * 1e-4, 0)",
                clause,
            ),
        ],
        in_thinner=[
            thinner_rate,
            SOLVENT.equals("thinner_kg * thinner_volatile_pct * thinner_share_pct * 1e-4", clause),
            SOLVENT_RATE.equals(
                "thinner_peak_kg_h * thinner_volatile_pct * thinner_share_pct * 1e-4", clause
            ),
        ],
    )


def of_whole_material(clause: str) -> Composition:
    thinner_rate = _thinner_rate(clause)
    return Composition(
        "content_pct",
        in_paint=[
            SOLVENT.equals("material_kg * content_pct / 100", clause),
            SOLVENT_RATE.equals("peak_kg_h * content_pct / 100", clause),
        ],
        in_both=[
            thinner_rate,
            SOLVENT.equals(
                "material_kg * content_pct / 100 + thinner_kg * coalesce(thinner_content_pct / 100, 0)",
                clause,
            ),
            SOLVENT_RATE.equals(
                "peak_kg_h * content_pct / 100 + thinner_peak_kg_h * coalesce(thinner_content_pct / 100, 0)",
                clause,
            ),
        ],
        in_thinner=[
            thinner_rate,
            SOLVENT.equals("thinner_kg * thinner_content_pct / 100", clause),
            SOLVENT_RATE.equals("thinner_peak_kg_h * thinner_content_pct / 100", clause),
        ],
        of_own_paint=[CONTENT.equals("volatile_pct * share_pct / 100", when=OWN_PAINT)],
        of_own_thinner=[
            THINNER_CONTENT.equals("thinner_volatile_pct * thinner_share_pct / 100", when=OWN_THINNER)
        ],
    )


def _thinner_rate(clause: str) -> Step:
    return THINNER_RATE.default("peak_kg_h * thinner_kg / nullif(material_kg, 0)", clause)


def each_solvent(shares: Composition, results: Sequence[Step], when: str = "") -> list[Emission]:
    """`results` go on from `solvent_kg` and `solvent_kg_h`, for each solvent of the material and its thinner.

    A row without a thinner takes one lookup, and no row gives a pollutant twice.
    """
    share, in_paint, in_both, in_thinner, of_own_paint, of_own_thinner = shares
    thinner_share, own_thinner_share = {f"thinner_{share}": share}, {"thinner_share_pct": "share_pct"}
    solvents_of_paint: dict[str, list[Step]] = {
        LISTED_PAINT: [PerPollutant("paint_solvents", [share])],
        OWN_PAINT: [PerPollutant("own/paint_solvents", ["share_pct"], optional=True), *of_own_paint],
    }
    solvents_of_thinner: dict[str, list[Step]] = {
        LISTED_THINNER: [PerPollutant("paint_solvents", thinner_share, on=BY_THINNER)],
        OWN_THINNER: [
            PerPollutant("own/paint_solvents", own_thinner_share, on=BY_THINNER, optional=True),
            *of_own_thinner,
        ],
    }
    with_thinner: list[Step] = [
        Exact("paint_solvents", thinner_share, on=BY_THINNER, when=LISTED_THINNER, optional=True),
        Exact("own/paint_solvents", own_thinner_share, on=BY_THINNER, when=OWN_THINNER, optional=True),
        *of_own_thinner,
        *in_both,
    ]
    only_in_thinner: list[Step] = [
        Exact("paint_solvents", [share], when=LISTED_PAINT, optional=True),
        Exact("own/paint_solvents", ["share_pct"], when=OWN_PAINT, optional=True),
        *of_own_paint,
        *in_thinner,
    ]
    unthinned = f"{when} AND thinner IS NULL" if when else "thinner IS NULL"
    return [
        *(
            Emission([*solvents, *steps, *results], when=f"{thinning} AND {paint}")
            for thinning, steps in ((unthinned, in_paint), (THINNED, with_thinner))
            for paint, solvents in solvents_of_paint.items()
        ),
        *(
            Emission([*solvents, *only_in_thinner, *results], when=thinner, keep=f"{share} IS NULL")
            for thinner, solvents in solvents_of_thinner.items()
        ),
    ]
