"""Cars, trucks and buses that warm up, idle and drive between their parking place and the gate."""

from collections.abc import Mapping

from data_contracts.activities.vehicles import VEHICLE_PARKING
from data_contracts.text import Text
from methods.declaration import (
    Band,
    Default,
    Emission,
    Exact,
    Method,
    PerPollutant,
    Reject,
    Require,
    Step,
    Term,
    Unsupported,
    Warn,
)
from methods.transport import daily_trips as daily
from methods.transport import vehicle_groups as groups
from methods.transport.shared import blank_is

_CONTROL = Text("Factor for emission control", "Коэффициент экологического контроля")
_CATALYSED = ("co", "ch", "nox")
_DIESEL_CHECKED_ON_DEPARTURE = "emission_control = 'departure' AND engine = 'diesel'"
_EXAMPLE = {
    "vehicle": "truck", "engine": "diesel", "size": 10, "count": 5, "release_share": 0.8, "distance_km": 0.2,
    "warm_days": 150, "transitional_days": 40, "cold_days": 60, "cold_season_c": -9,
}  # fmt: skip


def _parking(indoors: str, clause: str) -> list[Step]:
    return [
        *groups.ENGINE_AND_FUEL,
        # With no control the table is not read, so the engine would apply the figure to every pollutant.
        Reject(
            "control_factor IS NOT NULL AND coalesce(emission_control, 'none') = 'none'",
            "control_factor",
            Text(
                "This factor differs by pollutant, so one figure cannot replace it. Give emission_control.",
                "Этот коэффициент свой для каждого вещества, и одним числом его заменить нельзя. Укажите "
                "emission_control.",
            ),
            code="ambiguous_override",
        ),
        *daily.working_days(VEHICLE_PARKING, indoors, clause),
        *daily.trip_inputs(VEHICLE_PARKING),
        blank_is(VEHICLE_PARKING, "preheating", "false"),
        blank_is(VEHICLE_PARKING, "emission_control", "'none'"),
        blank_is(VEHICLE_PARKING, "ramp_km", "0"),
        blank_is(VEHICLE_PARKING, "underground", "false"),
        groups.IGNITION,
    ]


def _rates(on: Mapping[str, str]) -> list[Step]:
    """Only the cells that the row's seasons need are read, so a suspect one warns only where it is used."""
    warming = Text("Warming up", "Выброс при прогреве")
    preheated = f"{daily.NOT_ONLY_WARM} AND preheating"
    return [
        Exact("vehicle_idle", ["idle_g_min"], on=on),
        Exact("vehicle_warmup", ["warm_g_min"], on=on, when="warm_days > 0"),
        Exact("vehicle_running", ["warm_g_km"], on=on, when="warm_days > 0"),
        Exact("vehicle_warmup", ["cold_g_min"], on=on, when=f"{daily.NOT_ONLY_WARM} AND NOT preheating"),
        Exact("vehicle_warmup", {"cold_g_min": "preheated_g_min"}, on=on, when=preheated),
        Exact("vehicle_running", ["cold_g_km"], on=on, when=daily.NOT_ONLY_WARM),
        daily.TRANSITIONAL_FACTOR,
        daily.transitional("g_min", "g/min", warming),
        daily.transitional("g_km", "g/km", Text("Driving", "Пробеговый выброс")),
    ]


def _control(table: str, applies: str, clause: str, on: Mapping[str, str]) -> list[Step]:
    return [
        Exact(table, ["control_factor"], on=on, when=applies),
        Default("control_factor", "1", "", clause, _CONTROL, when=f"NOT ({applies})"),
    ]


def _ramp(up: str, down: str) -> tuple[str, str]:
    """What holds on leaving and on return."""
    return (
        f"CASE WHEN underground THEN {up} ELSE {down} END",
        f"CASE WHEN underground THEN {down} ELSE {up} END",
    )


def _catalyst(name: str, title: Text) -> Term:
    cases = " ".join(f"WHEN '{substance}' THEN {name}_{substance}" for substance in _CATALYSED)
    return Term(name, f"coalesce(CASE substance {cases} END, 1)", "", "3.1.4", title)


def _power_exhaust() -> Emission:
    leaving, returning = _ramp("ramp_up_factor", "ramp_down_factor")
    return Emission(
        [
            PerPollutant("exhaust_pollutants", ["substance"]),
            *_rates({}),
            *_control("exhaust_factors", "emission_control <> 'none'", "3.1.3", {}),
            Exact("exhaust_factors", ["ramp_up_factor", "ramp_down_factor"], when="ramp_km > 0"),
            Term(
                "distance_km",
                f"distance_km + ramp_km * {leaving}",
                "km",
                "table 10",
                Text("Distance on leaving, with the ramp weighted", "Приведённый пробег при выезде"),
                when="ramp_km > 0",
            ),
            Term(
                "return_distance_km",
                f"return_distance_km + ramp_km * {returning}",
                "km",
                "table 10",
                Text("Distance on return, with the ramp weighted", "Приведённый пробег при возврате"),
                when="ramp_km > 0",
            ),
            _catalyst("catalyst", Text("Catalyst factor", "Коэффициент нейтрализатора")),
            _catalyst(
                "warmup_catalyst",
                Text("Catalyst factor in warm-up", "Коэффициент нейтрализатора при прогреве"),
            ),
            *daily.trips(
                "{season}_g_min * {warmup} * control_factor * warmup_catalyst"
                " + ({season}_g_km * distance_km + idle_g_min * idle_min * control_factor) * catalyst",
                "({season}_g_km * return_distance_km + idle_g_min * return_idle_min * control_factor)"
                " * catalyst",
                "3.1.5",
                "3.1.4",
            ),
        ]
    )


def _practicum_exhaust() -> Emission:
    leaving, returning = _ramp("ramp_up_g_km", "ramp_down_g_km")
    on_ramp = "ramp_km > 0 AND substance IN ('co', 'ch', 'nox')"
    table_vehicle = "CASE WHEN vehicle = 'car' AND storage <> 'open' THEN 'car_indoors' ELSE vehicle END"
    controlled = f"emission_control <> 'none' AND substance <> 'nox' AND NOT ({_DIESEL_CHECKED_ON_DEPARTURE})"
    return Emission(
        [
            PerPollutant("exhaust_pollutants", ["substance"]),
            *_rates({"vehicle": table_vehicle, **groups.PRACTICUM_ROW}),
            *_control("exhaust_control", controlled, "L3", {}),
            *groups.PRACTICUM_GAS,
            Exact("car_ramps", ["ramp_up_g_km", "ramp_down_g_km"], when=on_ramp),
            Term(
                "leaving_ramp_g_km",
                leaving,
                "g/km",
                "L3",
                Text("On the ramp, leaving", "Выброс на пандусе при выезде"),
                when=on_ramp,
            ),
            Term(
                "returning_ramp_g_km",
                returning,
                "g/km",
                "L3",
                Text("On the ramp, returning", "Выброс на пандусе при возврате"),
                when=on_ramp,
            ),
            *daily.trips(
                "(({season}_g_min * {warmup} + idle_g_min * idle_min) * control_factor"
                " + {season}_g_km * distance_km + coalesce(leaving_ramp_g_km, {season}_g_km) * ramp_km)"
                " * gas_factor",
                "(idle_g_min * return_idle_min * control_factor + {season}_g_km * return_distance_km"
                " + coalesce(returning_ramp_g_km, {season}_g_km) * ramp_km) * gas_factor",
                "L3",
                "L3",
                cold_extra="cold_g_min * standby_warmup_min * control_factor * gas_factor",
            ),
        ]
    )


def _practicum_lead() -> Emission:
    return Emission(
        [
            Exact("petrol_lead", ["lead_g_l"]),
            # Idling burns what warming up does in the warm season, all the year round.
            Exact("petrol_use", ["warm_l_min", "warm_l_km"]),
            *(
                Exact("petrol_use", [f"{season}_l_min", f"{season}_l_km"], when=f"{season}_days > 0")
                for season in ("transitional", "cold")
            ),
            *_control("exhaust_control", "emission_control <> 'none'", "L3", {"substance": "'lead'"}),
            *daily.trips(
                "lead_g_l * (({season}_l_min * {warmup} + warm_l_min * idle_min) * control_factor"
                " + {season}_l_km * (distance_km + ramp_km))",
                "lead_g_l * (warm_l_min * return_idle_min * control_factor"
                " + {season}_l_km * (return_distance_km + ramp_km))",
                "L3",
                "L3",
                cold_extra="lead_g_l * cold_l_min * standby_warmup_min * control_factor",
            ),
        ],
        pollutant="0184",
        when=f"{groups.LEADED} OR (fuel = 'unleaded' AND lead_g_l > 0)",
    )


_POWER = Method(
    activity=VEHICLE_PARKING,
    edition="ru_power_2003",
    section="3.1",
    steps=[
        Unsupported(
            "vehicle = 'road_train'",
            "vehicle",
            Text(
                "ru_power_2003 has no road trains. Give it as a truck with its payload, or use ru_practicum.",
                "В ru_power_2003 нет автопоездов. Укажите его как грузовой автомобиль с его "
                "грузоподъёмностью или выберите ru_practicum.",
            ),
        ),
        Require(["origin"]),
        Require(["size"], when="size_class IS NULL"),
        groups.SIZE_IN_RIGHT_UNIT,
        Band("vehicle_sizes", ["size_class"], at="size"),
        Warn(
            "engine = 'petrol' AND origin = 'foreign'",
            "engine",
            Text(
                "A petrol engine is taken as a carburettor one, which emits more. Say injection if it is so.",
                "Бензиновый двигатель принят за карбюраторный, у которого выбросы выше. Если он "
                "инжекторный, укажите это.",
            ),
            code="assumed_value",
        ),
        groups.PETROL_IS_CARBURETTOR,
        *_parking("storage = 'heated'", "3.1.1"),
        *daily.warmup_times({}, "table 9"),
    ],
    emissions=[_power_exhaust()],
    example={**_EXAMPLE, "origin": "cis", "peak_per_h": 2},
    limits=[
        *daily.SEASON_LIMITS,
        "Tables 13, 16 and 19 are headed g/min, but the formulas take them as g/km.",
        "A bus whose length lies between two classes takes the longer. `size_class` names a category of "
        "table 8 directly. Tables 15 and 16 misprint two lengths as 5 and 7.0 m; table 8 decides.",
        "A heated garage takes the warm season's figures and warm-up time on every day. An unheated one "
        "counts as open. Preheating lowers the emission a minute but not the time.",
        "Petrol is unleaded unless `fuel` says otherwise. Liquefied gas takes the figures of unleaded "
        "petrol, as in table 8, with its hydrocarbons as 0410. Gas takes the petrol columns of table 10.",
        "The document prints no factors for catalysts, so they are inputs.",
        "The ramp rows of table 10 multiply the emission of driving. Its row for smoke tests enters no "
        "formula and is not used.",
    ],
)

_STANDBY = "standby_warmup_min > 0"
_PRACTICUM = Method(
    activity=VEHICLE_PARKING,
    edition="ru_practicum",
    section="L3",
    status="reconstructed",
    steps=[
        *_parking("storage <> 'open'", "L3"),
        *groups.practicum_group(),
        Unsupported(
            "ramp_km > 0 AND vehicle <> 'car'",
            "ramp_km",
            Text(
                "ru_practicum has ramp figures for cars only. Use ru_power_2003.",
                "В ru_practicum выбросы на пандусе даны только для легковых автомобилей. "
                "Выберите ru_power_2003.",
            ),
        ),
        Unsupported(
            _DIESEL_CHECKED_ON_DEPARTURE,
            "emission_control",
            Text(
                "Table 8 has no factors for checking diesels on departure. Give maintenance instead.",
                "В таблице 8 нет коэффициентов контроля дизелей при выпуске на линию. Укажите «при ТО-2».",
            ),
        ),
        blank_is(VEHICLE_PARKING, "standby_warmup_min", "0"),
        Reject(
            f"{_STANDBY} AND (vehicle <> 'bus' OR storage <> 'open' OR preheating)",
            "standby_warmup_min",
            Text(
                "Warming up while standing is for buses kept in the open with no preheating.",
                "Прогрев за время отстоя учитывается только для автобусов на открытой стоянке без подогрева.",
            ),
        ),
        *daily.warmup_times(
            {},
            "L3 table 9",
            [
                daily.StatedWarmup("warm", "storage <> 'open'", "0.5"),
                daily.StatedWarmup("cold", "preheating", "6"),
                daily.StatedWarmup("cold", _STANDBY, "12"),
            ],
        ),
        Term(
            "peak_per_h",
            "release_share * count * 60 / greatest(departure_min, 20)",
            "1/h",
            "L3",
            Text("Rate of departure", "Интенсивность выезда"),
            when="departure_min IS NOT NULL",
        ),
    ],
    emissions=[_practicum_exhaust(), _practicum_lead()],
    example={**_EXAMPLE, "departure_min": 120},
    limits=[
        "Most formulas are lost. They take the forms of `ru_power_2003` 3.1. The peak spreads all departures "
        "over `departure_min`, or over 20 minutes if that is shorter; without it, `peak_per_h` serves.",
        *daily.SEASON_LIMITS,
        groups.PRACTICUM_CLASS_LIMIT,
        "Any closed parking place takes the warm figures and 0.5 minutes of warm-up. Preheating gives 6 "
        "minutes in the cold season, and a bus with `standby_warmup_min` takes 12.",
        "The factors for compressed gas also apply to idling, though table 7 has no such note.",
        "Ramps have no figure for SO2 or lead, which count as on the level.",
        "The lead formulas are lost and no share kept by the engine is printed, so all the lead in the "
        "petrol burnt is counted. Petrol is unleaded unless `fuel` says otherwise.",
    ],
)

METHODS = [_POWER, _PRACTICUM]
