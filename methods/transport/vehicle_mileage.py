"""A group of vehicles on the road, by its mileage."""

from data_contracts.activities.vehicles import VEHICLE_MILEAGE
from data_contracts.text import Text
from methods.declaration import Emission, Exact, Method, PerPollutant, Require, Term, Warn
from methods.transport import vehicle_groups as groups
from methods.transport.daily_trips import TRANSITIONAL_FACTOR
from methods.transport.shared import GENERATED, NO_PEAK_LIMIT

_FROM_TABLES = "season IS NOT NULL"
_OWN_CODES = {"co": "0337", "nox": "0301", "so2": "0330", "soot": "0328", "lead": "0184"}
_OWN_FIGURE = "CASE substance " + " ".join(f"WHEN '{s}' THEN {s}_g_km" for s in ("ch", *_OWN_CODES)) + " END"
_NO_OWN_FIGURE = f"{_OWN_FIGURE} IS NULL"


def _gross(rate: str) -> Term:
    return Term("generated_t", f"{rate} * mileage_km * influence_factor * 1e-6", "t", "L3", GENERATED)


_OWN_HYDROCARBONS = Emission(
    [
        Term(
            "pollutant_code",
            "CASE WHEN fuel = 'diesel' THEN '2732' WHEN fuel IN ('cng', 'lpg') THEN '0410' ELSE '2704' END",
            title=Text("Code of the hydrocarbons", "Код углеводородов"),
            kind="text",
        ),
        _gross("ch_g_km"),
    ],
    when="ch_g_km IS NOT NULL",
)
_TABULATED = Emission(
    [
        PerPollutant("exhaust_pollutants", ["substance"]),
        Exact("vehicle_running", ["warm_g_km"], on=groups.PRACTICUM_ROW, when="season = 'warm'"),
        Exact("vehicle_running", ["cold_g_km"], on=groups.PRACTICUM_ROW, when="season <> 'warm'"),
        Term(
            TRANSITIONAL_FACTOR.name,
            TRANSITIONAL_FACTOR.expression,
            clause="L3",
            title=TRANSITIONAL_FACTOR.title,
            when="season = 'transitional'",
        ),
        *groups.PRACTICUM_GAS,
        Term(
            "season_g_km",
            "CASE season WHEN 'warm' THEN warm_g_km WHEN 'cold' THEN cold_g_km"
            " ELSE transitional_factor * cold_g_km END * gas_factor",
            "g/km",
            "L3",
            Text("Driving", "Пробеговый выброс"),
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
                ["co_g_km", "ch_g_km", "nox_g_km"],
                when="season IS NULL",
                advice=Text(
                    "The document has no figures for the road. Give your own, or give season, vehicle and "
                    "size to take those for driving on site.",
                    "В документе нет данных для движения по дорогам. Укажите свои или заполните season, "
                    "vehicle и size, чтобы взять данные для движения по территории.",
                ),
            ),
            Require(["soot_g_km"], when="season IS NULL AND engine = 'diesel'"),
            Require(["lead_g_km"], when=groups.LEADED),
            Require(["vehicle"], when=_FROM_TABLES),
            *groups.practicum_group(when=_FROM_TABLES),
            Warn(
                _FROM_TABLES,
                "season",
                Text(
                    "Blank specific emissions are taken from the tables for driving on site at 10–20 km/h.",
                    "Незаполненные удельные выбросы взяты из таблиц для движения по территории со скоростью "
                    "10–20 км/ч.",
                ),
                code="on_site_figures",
            ),
        ],
        emissions=[
            *(
                Emission([_gross(f"{substance}_g_km")], pollutant=code, when=f"{substance}_g_km IS NOT NULL")
                for substance, code in _OWN_CODES.items()
            ),
            _OWN_HYDROCARBONS,
            _TABULATED,
        ],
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
            groups.PRACTICUM_CLASS_LIMIT,
            NO_PEAK_LIMIT,
        ],
    )
]
