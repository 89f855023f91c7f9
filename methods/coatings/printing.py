"""Vapours and dust from the machines and baths of a printing works."""

from data_contracts.activities.coatings import PRINTING
from methods.coatings import printing_notes as say
from methods.coatings.quantities import UNIT_RELEASE, no_peak_when_idle
from methods.declaration import (
    MASS,
    PEAK,
    UNITS,
    Emission,
    Exact,
    Method,
    PerPollutant,
    Reject,
    Require,
    Warn,
)

_CLAUSE = "L8 table 1"


METHODS = [
    Method(
        activity=PRINTING,
        edition="ru_practicum",
        section="L8",
        steps=[Require(["hours"]), UNITS.default("1", _CLAUSE)],
        emissions=[
            Emission([
                PerPollutant("printing_releases", ["basis"]),
                Exact("printing_releases", ["release_mg_h"], optional=True),
                Exact("printing_releases", ["release_mg_impression"], when="impressions_h IS NOT NULL", optional=True),
                Reject(
                    "coalesce(impressions_h * release_mg_impression, release_mg_h) IS NULL",
                    "impressions_h", say.NO_HOURLY_RELEASE,
                ),
                Reject("basis = 'surface' AND surface_m2 IS NULL", "surface_m2", say.PER_AREA),
                Warn("basis = 'either'", "surface_m2", say.UNIT_OR_SURFACE, code="unit_or_surface"),
                UNIT_RELEASE.equals(
                    "coalesce(impressions_h * release_mg_impression,"
                    " release_mg_h * if(basis = 'unit', 1, coalesce(surface_m2, 1)))",
                    _CLAUSE,
                ),
                MASS.equals("unit_mg_h * count * hours * 1e-9", _CLAUSE),
                PEAK.equals("unit_mg_h * count * 1e-3 / 3600", _CLAUSE),
                no_peak_when_idle(_CLAUSE),
            ])
        ],
        symbols={
            "release_mg_h": "q_ч", "release_mg_impression": "q_отт", "impressions_h": "N", "surface_m2": "F",
            "hours": "t", "release_min": "τ",
        },
        example={"machine": "ПОЛ-6", "hours": 2000, "count": 2},
        limits=say.LIMITS,
    )
]  # fmt: skip
