"""A group of vehicles on the road, by its mileage."""

from data_contracts.activities.vehicles import VEHICLE_MILEAGE
from methods.declaration import MASS, Emission, Exact, Method, PerPollutant, Require, Term
from methods.transport import road_limits
from methods.transport import vehicle_checks as checks
from methods.transport import vehicle_groups as groups
from methods.transport.daily_trips import transitional_factor
from methods.transport.road_quantities import ON_THE_ROAD, SYMBOLS

_FROM_TABLES = "season IS NOT NULL"
_OWN_CODES = {"co": "0337", "nox": "0301", "so2": "0330", "soot": "0328", "lead": "0184"}
_NO_OWN_FIGURE = (
    "CASE substance WHEN 'ch' THEN ch_g_km WHEN 'co' THEN co_g_km WHEN 'nox' THEN nox_g_km"
    " WHEN 'so2' THEN so2_g_km WHEN 'soot' THEN soot_g_km WHEN 'lead' THEN lead_g_km END IS NULL"
)


def _by_own_figure(substance: str) -> Term:
    return MASS.equals(f"{substance}_g_km * mileage_km * influence_factor * 1e-6", "L3")


_OWN_HYDROCARBONS = Emission(
    [PerPollutant("ru_power_2003/exhaust_pollutants", ["substance"]), _by_own_figure("ch")],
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
        MASS.equals("season_g_km * mileage_km * influence_factor * 1e-6", "L3"),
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
                Emission([_by_own_figure(substance)], pollutant=code, when=f"{substance}_g_km IS NOT NULL")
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
        limits=road_limits.MILEAGE,
    )
]
