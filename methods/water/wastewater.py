"""Vapours from settlers, traps, aeration tanks, ponds and other treatment structures."""

from collections.abc import Sequence

from data_contracts.activities.water import WASTEWATER
from data_contracts.text import Text
from methods.declaration import Band, Default, Emission, Exact, Method, Reject, Require, Step, Term
from methods.water import surface, vapours

_CONTACT_TANK = "structure = 'contact_tank'"
# No table has a stage factor for a contact tank: it gives chlorine alone, unless the row has its own.
_STAGE: list[Step] = [
    *surface.stream("stage_factor"),
    Exact("treatment_stages", ["stage_factor"], when=f"NOT {_CONTACT_TANK}"),
    Require(
        ["stage_factor"],
        when=f"{_CONTACT_TANK} AND vapour_source <> 'sewage'",
        advice=Text(
            "The tables cover a contact tank only for the chlorine of sewage.",
            "В таблицах контактный резервуар есть только для хлора в бытовых стоках.",
        ),
    ),
    Default(
        "last_in_chain",
        _CONTACT_TANK,
        title=Text("Last in the chain", "Последний в цепи очистки"),
        kind="flag",
    ),
    Reject(
        f"{_CONTACT_TANK} AND NOT last_in_chain AND stage_factor IS NULL",
        "last_in_chain",
        Text(
            "A contact tank gives only chlorine, which is counted at the last structure. Mark that one as "
            "last and remove this row, or give stage_factor.",
            "Контактный резервуар выделяет только хлор, а он учитывается на последнем объекте. Отметьте тот "
            "объект как последний и удалите эту строку или укажите stage_factor.",
        ),
    ),
]
_HAS_STAGE = " AND stage_factor IS NOT NULL"
_AREA = "area_m2 * cover_factor * stage_factor"
_FORMULAS_2017 = surface.evaporation(_AREA, f"{_AREA} * open_hours", "4", "5")
_FORMULAS_CONSTRUCTION = surface.evaporation(_AREA, f"{_AREA} * open_hours", "6.1", "6.2")


# Table Б.2 has the same chlorine at every pH, so any will do.
_CHLORINE_2017 = Band(
    "sewage_vapours", ["equilibrium_max_mg_m3", "equilibrium_mean_mg_m3"], at="coalesce(ph_mean, 7)"
)


def _chlorine(lookups: Sequence[Step], formulas: list[Step], table: str) -> Emission:
    stage = Term("stage_factor", "1", "", table, Text("Stage factor of chlorine", "Коэффициент Км для хлора"))
    return Emission(
        [*lookups, vapours.MOLAR_MASS, stage, *formulas],
        pollutant=vapours.CHLORINE,
        when="vapour_source = 'sewage' AND last_in_chain",
    )


_SETTLER = {
    "effluent": "domestic",
    "structure": "secondary_settler",
    "area_m2": 50.24,
    "open_area_m2": 13.7,
    "hours": 8040,
    "ph_max": 7.2,
    "ph_mean": 7.0,
}
_CHLORINE_LIMIT = (
    "Chlorine comes only from a row marked `last_in_chain`, so mark one structure of a plant. A contact tank "
    "gives nothing else unless the row has a `stage_factor`."
)

METHODS = [
    Method(
        activity=WASTEWATER,
        edition="by_wastewater_2017",
        section="5.1–5.2",
        status="recovered",
        sums_pollutants=True,
        steps=[
            surface.NO_COMBINED_2017,
            surface.SCOPE_2017,
            *vapours.source_2017(vapours.AERATED, f" AND (NOT {_CONTACT_TANK} OR stage_factor IS NOT NULL)"),
            *surface.open_time("5"),
            *surface.COVER_2017,
            *_STAGE,
            *surface.WEATHER_2017,
        ],
        emissions=[
            *vapours.emissions_2017(_FORMULAS_2017, _HAS_STAGE),
            _chlorine([_CHLORINE_2017], _FORMULAS_2017, "Б.2"),
        ],
        example={**_SETTLER, "aerated": True, "last_in_chain": True},
        limits=[
            "A factor of formulas 4 and 5 is lost. All four worked examples give 290/√m and 280/√m.",
            _CHLORINE_LIMIT,
            "An aeration tank of industrial effluents is the «объекты биологической очистки» of table А.3.",
            *vapours.LIMITS_2017,
        ],
    ),
    Method(
        activity=WASTEWATER,
        edition="by_construction",
        section="6",
        status="recovered",
        steps=[
            *vapours.SOURCE_CONSTRUCTION,
            *surface.open_time("6.2"),
            *surface.COVER_CONSTRUCTION,
            *_STAGE,
            *surface.WEATHER_CONSTRUCTION,
        ],
        emissions=[
            *vapours.emissions_construction(_FORMULAS_CONSTRUCTION, _HAS_STAGE),
            _chlorine(vapours.BY_PH, _FORMULAS_CONSTRUCTION, "А.27"),
        ],
        example={**_SETTLER, "water_max_c": 25, "water_mean_c": 16},
        limits=[
            "Formulas 6.1 and 6.2 are lost, and are read from the worked examples. The first example takes a "
            "cover factor that contradicts table А.26, and most later ones do not follow from their inputs.",
            "Table А.26 is interpolated. Above an open share of 0.8 the factor is 1.",
            _CHLORINE_LIMIT,
            "The biological treatment of `industrial` effluents takes the pH rows of table А.27, "
            "without ammonia. `combined` effluents hold domestic sewage, and keep it.",
            "The two-tier settler, biotank, decanter and clarifier take the stage factors of the examples.",
            *vapours.LIMITS_CONSTRUCTION,
        ],
    ),
]
