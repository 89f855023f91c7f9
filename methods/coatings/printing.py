"""Vapours and dust from the machines and baths of a printing works."""

from data_contracts.activities.coatings import PRINTING
from data_contracts.text import Text
from methods.coatings.titles import GENERATED, PEAK, no_peak_when_idle
from methods.declaration import Default, Emission, Exact, Method, PerPollutant, Reject, Require, Term, Warn

_CLAUSE = "L8 table 1"
_BY_IMPRESSION = "impressions_h * release_mg_impression"

METHODS = [
    Method(
        activity=PRINTING,
        edition="ru_practicum",
        section="L8",
        steps=[
            Require(["hours"]),
            Default("count", "1", "", _CLAUSE, Text("Number of units", "Количество единиц")),
        ],
        emissions=[
            Emission(
                [
                    PerPollutant("printing_releases", ["basis"]),
                    Exact("printing_releases", ["release_mg_h"], optional=True),
                    Exact(
                        "printing_releases",
                        ["release_mg_impression"],
                        when="impressions_h IS NOT NULL",
                        optional=True,
                    ),
                    Reject(
                        f"coalesce({_BY_IMPRESSION}, release_mg_h) IS NULL",
                        "impressions_h",
                        Text(
                            "The table has no release per hour for this press. Give the impressions an "
                            "hour, or your own release_mg_h.",
                            "В таблице нет часового выделения для этой машины. Укажите число оттисков в час "
                            "или своё значение release_mg_h.",
                        ),
                    ),
                    Reject(
                        "basis = 'surface' AND surface_m2 IS NULL",
                        "surface_m2",
                        Text(
                            "The table gives this release per m2. Give the area of the releasing surface.",
                            "Выделение в таблице дано на 1 м2. Укажите площадь поверхности выделения.",
                        ),
                    ),
                    Warn(
                        "basis = 'either'",
                        "surface_m2",
                        Text(
                            "The text does not show whether the table's figure is per unit or per m2. It is "
                            "taken per m2 where the row gives a surface, and per unit otherwise.",
                            "По тексту не видно, дано ли выделение на единицу оборудования или на 1 м2. Если "
                            "площадь указана, оно принято на 1 м2, иначе на единицу.",
                        ),
                        code="unit_or_surface",
                    ),
                    Warn(
                        "basis = 'unit' AND surface_m2 IS NOT NULL",
                        "surface_m2",
                        Text(
                            "The table gives a release per unit, which the surface does not change.",
                            "Выделение в таблице дано на единицу оборудования и от площади не зависит.",
                        ),
                        code="unused_input",
                    ),
                    Warn(
                        "impressions_h IS NOT NULL AND release_mg_impression IS NULL",
                        "impressions_h",
                        Text(
                            "The table has no release per impression for this machine. That per hour is used.",
                            "В таблице нет выделения на оттиск для этой машины. Принято часовое выделение.",
                        ),
                        code="unused_input",
                    ),
                    Term(
                        "unit_mg_h",
                        f"coalesce({_BY_IMPRESSION}, "
                        "release_mg_h * CASE basis WHEN 'unit' THEN 1 ELSE coalesce(surface_m2, 1) END)",
                        "mg/h",
                        _CLAUSE,
                        Text("Release of one unit", "Выделение от единицы оборудования"),
                    ),
                    Term("generated_t", "unit_mg_h * count * hours * 1e-9", "t", _CLAUSE, GENERATED),
                    Term("peak_g_s", "unit_mg_h * count * 1e-3 / 3600", "g/s", _CLAUSE, PEAK),
                    no_peak_when_idle(_CLAUSE),
                ]
            )
        ],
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
]
