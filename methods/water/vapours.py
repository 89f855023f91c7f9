"""Which substances stand over the water: the steps that both editions take.

`vapour_source` says where a row's concentrations come from: the table of `sewage` by pH, the table of its
industrial `effluent`, or one named `substance` with its concentration in the water.
"""

from methods.declaration import POLLUTANT, Exact, PerPollutant, Step
from methods.water import checks
from methods.water.quantities import NO_FILM, VAPOUR_SOURCE

SEWAGE = "vapour_source = 'sewage'"
EFFLUENT = "vapour_source = 'effluent'"
SUBSTANCE = "vapour_source = 'substance'"
CHLORINE = "0349"
NOT_CHLORINE = f"pollutant_code <> '{CHLORINE}'"
NEEDS_PRESSURE = "(equilibrium_mean_mg_m3 IS NULL OR concentration_max_g_l IS NOT NULL)"

BOTH_IN_AIR = ["equilibrium_max_mg_m3", "equilibrium_mean_mg_m3"]
MOLAR_MASS = Exact("molar_masses", ["molar_mass_g_mol"])
_NAMED = {"pollutant_code": "pollutant"}


def source(film_note: str) -> list[Step]:
    """What the row's substances and structure are. It goes on from the edition's `is_sewage`."""
    return [
        VAPOUR_SOURCE.equals(
            "CASE WHEN pollutant IS NOT NULL THEN 'substance' WHEN is_sewage THEN 'sewage'"
            " WHEN effluent <> 'industrial' THEN 'effluent' END"
        ),
        Exact("vapour_pressures", ["dissolved_as"], on=_NAMED, when="pollutant IS NOT NULL", optional=True),
        Exact("filmless_liquids", ["in_water"], on=_NAMED, when="dissolved_as = 'liquid'", optional=True),
        NO_FILM.equals(
            "coalesce(vapour_source = 'sewage' OR dissolved_as = 'gas'"
            " OR (in_water IS NOT NULL AND film_collector IS NOT TRUE), false)",
            film_note,
        ),
        Exact("common/water_structures", ["structure_group"], optional=True),
    ]


OF_EFFLUENT: list[Step] = [PerPollutant("industrial_vapours", BOTH_IN_AIR), MOLAR_MASS]
NAMED_SUBSTANCE: list[Step] = [
    POLLUTANT.equals("pollutant"),
    MOLAR_MASS,
    checks.GAS_FORMS_NO_FILM,
    checks.FILM_COLLECTOR_UNSAID,
]
