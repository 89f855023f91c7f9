"""Tractors, loaders and other diesel machines that start, warm up and leave their parking place."""

from data_contracts.activities.vehicles import ROAD_MACHINES
from data_contracts.text import Text
from methods.declaration import Band, Default, Emission, Exact, Method, PerPollutant, Require, Step, Term
from methods.transport import daily_trips as daily
from methods.transport.shared import blank_is

_STARTING = ROAD_MACHINES.by_name["start_min"].title
_STARTER_ONLY = {"2704": "true", "0184": "leaded_petrol"}
"""The starting engine burns petrol, so its hydrocarbons and lead are not those of the diesel."""


def _travel(name: str, distance: str, title: Text) -> Term:
    return Term(name, f"60 * {distance} / speed_km_h", "min", "3.2.1", title)


def _diesel() -> list[Step]:
    return [
        PerPollutant("machine_emissions", ["idle_g_min"]),
        Exact("machine_emissions", ["warm_g_min", "warm_moving_g_min"], when="warm_days > 0"),
        Exact("machine_emissions", ["cold_g_min", "cold_moving_g_min"], when=daily.NOT_ONLY_WARM),
        daily.TRANSITIONAL_FACTOR,
        daily.transitional("g_min", "g/min", Text("Warming up", "Выброс при прогреве")),
        daily.transitional("moving_g_min", "g/min", Text("Moving", "Выброс при движении")),
        Exact("machine_starters", ["start_g_min"], optional=True),
        *daily.trips(
            "coalesce(start_g_min, 0) * {season}_start_min + {season}_g_min * {warmup}"
            " + {season}_moving_g_min * leaving_min + idle_g_min * idle_min",
            "{season}_moving_g_min * returning_min + idle_g_min * return_idle_min",
            "3.2.2",
            "3.2.1",
        ),
    ]


def _starter(code: str, when: str) -> Emission:
    return Emission(
        [
            Exact("machine_starters", ["start_g_min"], on={"pollutant_code": f"'{code}'"}),
            *daily.trips("start_g_min * {season}_start_min", "0", "3.2.2", "3.2.1"),
        ],
        pollutant=code,
        when=f"{when} AND {' + '.join(f'{season}_start_min' for season in daily.SEASONS)} > 0",
    )


METHODS = [
    Method(
        activity=ROAD_MACHINES,
        edition="ru_power_2003",
        section="3.2",
        steps=[
            Require(["power_kw"], when="power_class IS NULL"),
            Band("machine_powers", ["power_class"], at="power_kw"),
            *daily.working_days(ROAD_MACHINES, "storage = 'heated'", "3.1.1"),
            *daily.trip_inputs(ROAD_MACHINES),
            *daily.warmup_times({"vehicle": "'road_machine'"}, "table 9"),
            *(
                Default(
                    f"{season}_start_min", "start_min", "min", "3.2.1", daily.in_season(_STARTING, season)
                )
                for season in daily.SEASONS
            ),
            blank_is(ROAD_MACHINES, "leaded_petrol", "false"),
            _travel(
                "leaving_min", "distance_km", Text("Moving time on leaving", "Время движения при выезде")
            ),
            _travel(
                "returning_min",
                "return_distance_km",
                Text("Moving time on return", "Время движения при возврате"),
            ),
        ],
        emissions=[Emission(_diesel()), *(_starter(code, when) for code, when in _STARTER_ONLY.items())],
        example={
            "power_kw": 80,
            "count": 2,
            "release_share": 1,
            "peak_per_h": 1,
            "distance_km": 0.1,
            "speed_km_h": 5,
            "start_min": 1,
            "warm_days": 150,
        },
        limits=[
            "Only starting, warming up and moving to and from the gate are counted, not the machine's work.",
            "The time of moving is 60·L/V minutes. The document prints L/(V·60).",
            "No starting time is printed, so it is an input. The starting engine burns petrol: its "
            "hydrocarbons are 2704, and its lead counts only with `leaded_petrol`. It emits alike in every "
            "season.",
            "A power between two printed classes, such as 20.5 kW, takes the higher.",
            "A heated garage takes the warm season's figures and warm-up time on every day.",
            *daily.SEASON_LIMITS,
        ],
    )
]
