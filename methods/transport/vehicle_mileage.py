"""A group of vehicles on the road, by its mileage."""

from data_contracts.activities.vehicles import VEHICLE_MILEAGE
from methods.declaration import MASS, Emission, Exact, Method, PerPollutant, Require, Term
from methods.transport import road_limits
from methods.transport import vehicle_checks as checks
from methods.transport import vehicle_groups as groups
from methods.transport.daily_trips import transitional_factor
from methods.transport.road_quantities import ON_THE_ROAD, SYMBOLS
from methods.transport.shared import NO_PEAK_LIMIT

_FROM_TABLES = "season IS NOT NULL"
_OWN_CODES = {"co": "0337", "nox": "0301", "so2": "0330", "soot": "0328", "lead": "0184"}
_OWN_FIGURE = "CASE substance " + " ".join(f"WHEN '{s}' THEN {s}_g_km" for s in ("ch", *_OWN_CODES)) + " END"
_NO_OWN_FIGURE = f"{_OWN_FIGURE} IS NULL"


def _gross(rate: str) -> Term:
    return MASS.equals(f"{rate} * mileage_km * influence_factor * 1e-6", "L3")


_OWN_HYDROCARBONS = Emission(
    [PerPollutant("ru_power_2003/exhaust_pollutants", ["substance"]), _gross("ch_g_km")],
    when="ch_g_km IS NOT NULL",
    keep="substance = 'ch'",
)
_TABULATED = Emission(
    [
        PerPollutant("exhaust_pollutants", ["substance"]),
        Exact("vehicle_running", ["warm_g_km"], on=groups.PRACTICUM_ROW, when="season = 'warm'"),
        Exact("vehicle_running", ["cold_g_km"], on=groups.PRACTICUM_ROW, when="season <> 'warm'"),
        transitional_factor(when="season = 'transitional'"),
        *groups.PRACTICUM_GAS,
        ON_THE_ROAD.equals(
            "CASE season WHEN 'warm' THEN warm_g_km WHEN 'cold' THEN cold_g_km"
            " ELSE transitional_factor * cold_g_km END * gas_factor",
            "L3",
        ),
        _gross("season_g_km"),
    ],
    when=_FROM_TABLES,
    keep=_NO_OWN_FIGURE,
)

METHODS = [
    Method(
        activity=VEHICLE_MILEAGE,
        edition="ru_practicum",
        section="L3",
        status="reconstructed",
        steps=[
            *groups.ENGINE_AND_FUEL,
            Require(
                ["co_g_km", "ch_g_km", "nox_g_km"], when="season IS NULL", advice=checks.OR_ON_SITE_FIGURES
            ),
            Require(["soot_g_km"], when="season IS NULL AND engine = 'diesel'"),
            Require(["lead_g_km"], when=checks.LEADED),
            Require(["vehicle"], when=_FROM_TABLES),
            *groups.practicum_group(when=_FROM_TABLES),
            checks.ON_SITE_FIGURES,
        ],
        emissions=[
            *(
                Emission([_gross(f"{substance}_g_km")], pollutant=code, when=f"{substance}_g_km IS NOT NULL")
                for substance, code in _OWN_CODES.items()
            ),
            _OWN_HYDROCARBONS,
            _TABULATED,
        ],
        symbols=SYMBOLS,
        example={
            "engine": "diesel",
            "mileage_km": 120000,
            "influence_factor": 1,
            "season": "warm",
            "vehicle": "truck",
            "size": 10,
        },
        limits=[
            "The formula is lost. Its variables give specific emission × mileage × influence factors.",
            "The document prints no specific emissions for the road and no factors for condition or age, so "
            "they are inputs. Its climate factor is 1. Where the factors differ by pollutant, include them "
            "in the specific emissions.",
            "With `season`, blank specific emissions come from tables 2, 3 and 5, which are for 10–20 km/h "
            "on site, and the row gets a warning. Give a row for each season.",
            road_limits.PRACTICUM_CLASSES,
            "Your own hydrocarbons take the code of their fuel: 2704 for petrol, 2732 for diesel, 0410 for compressed "
            "gas and 0415 for liquefied.",
            NO_PEAK_LIMIT,
        ],
    )
]
