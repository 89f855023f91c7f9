"""Vapours and dust from the machines and baths of a printing works."""

from data_contracts.activities.coatings import PRINTING
from data_contracts.text import Text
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
_BY_IMPRESSION = "impressions_h * release_mg_impression"
_BY_HOUR = "release_mg_h * CASE basis WHEN 'unit' THEN 1 ELSE coalesce(surface_m2, 1) END"

_NO_HOURLY_RELEASE = Text(
    "The table has no release per hour for this press. Give `impressions_h`, or your own `release_mg_h`.",
    "В таблице нет часового выделения для этой машины. Заполните столбец `impressions_h` или укажите своё "
    "значение в столбце `release_mg_h`.",
)
_PER_AREA = Text(
    "The table gives this release per m². Give the area of the releasing surface in `surface_m2`.",
    "Выделение в таблице дано на 1 м². Укажите площадь поверхности выделения в столбце `surface_m2`.",
)
_UNIT_OR_SURFACE = Text(
    "The text does not show whether the table's figure is per unit or per m². It is taken per m² where the row "
    "gives a surface, and per unit otherwise.",
    "По тексту не видно, дано ли выделение на единицу оборудования или на 1 м². Если площадь указана, оно "
    "принято на 1 м², иначе на единицу.",
)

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
                Reject(f"coalesce({_BY_IMPRESSION}, release_mg_h) IS NULL", "impressions_h", _NO_HOURLY_RELEASE),
                Reject("basis = 'surface' AND surface_m2 IS NULL", "surface_m2", _PER_AREA),
                Warn("basis = 'either'", "surface_m2", _UNIT_OR_SURFACE, code="unit_or_surface"),
                UNIT_RELEASE.equals(f"coalesce({_BY_IMPRESSION}, {_BY_HOUR})", _CLAUSE),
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
        limits=[
            "The work prints a table of rates and no formula. The mass is the rate times the hours, and the "
            "peak has all units working.",
            "The table has one column per m2 and one per unit, and the text loses blank cells. A lone figure "
            "for dust, ozone or lead from a machine is read per unit. One for a bath or a vapour may be "
            "either, and carries a warning.",
            "Water vapour, hydrogen and oxygen are printed but are not pollutants, and are left out.",
            "One figure for polystyrene and soot together, foil and ink dust, and anti-set-off powder are "
            "2902. Permanganate and ferromanganese are 0143, iron aerosols 0123, and lead salts 0184, each "
            "with its whole mass.",
        ],
    )
]  # fmt: skip
