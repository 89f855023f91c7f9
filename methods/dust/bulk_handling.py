"""Dust from loading, unloading and transferring bulk materials."""

from data_contracts.activities.dust import BULK_HANDLING
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Exact, Method, Quantity, Reject, Require, Step, Warn
from methods.dust import limits, quantities, shared, throughput
from methods.dust import messages as say
from methods.dust.quantities import HANDLED, OPERATION, RATE, STORE, TIME

IN_20_MINUTES = Quantity("mass_20min_t", "G", "t", Text("Most handled in 20 minutes", "Масса за 20 минут"))
RELEASE_SHARE = Quantity(
    "release_share",
    "k_20",
    "",
    Text("Share of 20 minutes that a release lasts", "Доля 20-минутного интервала, занятая выбросом"),
)

_SITE = {"wind_m_s": 4, "shelter": "open_4_sides", "moisture_pct": 9.5, "lump_mm": 30, "drop_m": 1}

_BY_CONSTRUCTION = Method(
    activity=BULK_HANDLING,
    edition="by_construction",
    section="1.1–1.2",
    steps=[*throughput.mass_and_rate("1.2"), *shared.transfer_loss("1.4")],
    emissions=[shared.dust_of_throughput("1.4", "1.2")],
    ceilings=[throughput.WITHIN_THE_MASS],
    symbols=quantities.FACTORS | quantities.BY_CONSTRUCTION,
    example={"material": "limestone", "pollutant": "2909", "mass_t": 4320, "rate_t_h": 16, **_SITE},
    limits=limits.HANDLING_CONSTRUCTION,
)

# Formula 2.2 has no mass in it, and would charge even a transfer point that stood idle.
_BY_OWN_MASS = "mass_t IS NOT NULL AND (NOT method_named OR mass_t = 0)"
_AS_PRINTED = f"NOT ({_BY_OWN_MASS})"
_RELEASE_SHARE = "least(coalesce(release_min, 20), 20) / 20"
_MASS_AS_PRINTED = (
    f"coalesce(3 * mass_20min_t, rate_t_h, mass_t / hours) * {_RELEASE_SHARE}"
    " * 8760 * year_share * coalesce(activity_share, 0.7)"
)
_RU_POWER_CHECKS: list[Step] = [
    *throughput.AGREEMENT,
    Reject("mass_20min_t IS NOT NULL AND release_min < 20", "release_min", say.AVERAGED_TWICE),
    Warn(
        "mass_t > 0 AND mass_20min_t > mass_t",
        "mass_20min_t",
        say.MORE_IN_20_MINUTES,
        code=throughput.INCONSISTENT,
    ),
    Warn(
        f"method_named AND mass_t > 0 AND abs({_MASS_AS_PRINTED} - mass_t) > 0.1 * mass_t",
        "mass_t",
        say.MASS_NOT_COUNTED,
        code=throughput.INCONSISTENT,
    ),
    Require(
        ["rate_t_h"],
        when=f"{_AS_PRINTED} AND coalesce(mass_20min_t, mass_t / nullif(hours, 0)) IS NULL",
        advice=say.OR_MASS_AND_HOURS,
    ),
    shared.leave_to_asphalt_plant(
        "coalesce(mass_t, rate_t_h * hours) IS NOT NULL "
        "AND coalesce(storage, 'open_stack') IN ('open_stack', 'mechanised')"
    ),
    shared.assumed_works(say.AS_POWER_STATION, "material IN ('limestone', 'sand')"),
]

_RU_POWER = Method(
    activity=BULK_HANDLING,
    edition="ru_power_2003",
    section="2.1–2.2",
    steps=[
        *_RU_POWER_CHECKS,
        HANDLED.default("coalesce(rate_t_h, 3 * mass_20min_t) * hours", "2.2"),
        RATE.default("mass_t / nullif(hours, 0)", "2.1", when="mass_20min_t IS NULL"),
        IN_20_MINUTES.default("rate_t_h / 3", "2.1"),
        *shared.transfer_loss("2.1"),
        *throughput.printed_time("2.2", unless=_BY_OWN_MASS),
        RELEASE_SHARE.equals(_RELEASE_SHARE, "1.6", when=_AS_PRINTED),
    ],
    emissions=[
        shared.dust(
            PEAK.equals("1e4 * airborne_t_t * mass_20min_t / 12", "2.1"),
            MASS.equals(
                "31.536 * year_share * peak_g_s * release_share * activity_share", "2.2", when=_AS_PRINTED
            ),
            MASS.equals("airborne_t_t * mass_t", "2.1", when=_BY_OWN_MASS),
        )
    ],
    ceilings=[throughput.WITHIN_THE_MASS],
    running_h=throughput.RUNNING_H_AS_PRINTED,
    symbols=quantities.FACTORS | quantities.RU_POWER,
    example={"material": "coal", "pollutant": "2909", "rate_t_h": 90, **_SITE},
    limits=limits.HANDLING_RU_POWER,
)

_RU_ASPHALT = Method(
    activity=BULK_HANDLING,
    edition="ru_asphalt",
    section="3.1.3",
    steps=[
        *throughput.mass_and_rate("3.1.6"),
        TIME.default("mass_t / rate_t_h", "3.1.7"),
        OPERATION.default("'unloading'"),
        Exact("any_store", ["usual_storage"], optional=True),
        STORE.default("usual_storage", when="usual_storage IS NOT NULL"),
        *shared.natural_loss("operation"),
    ],
    emissions=[shared.DUST_OF_LOSS],
    ceilings=[throughput.WITHIN_THE_MASS],
    symbols=quantities.NATURAL_LOSS,
    example={
        "material": "crushed_stone",
        "pollutant": "2908",
        "operation": "unloading",
        "mass_t": 20000,
        "hours": 1200,
        "shelter": "open_4_sides",
        "moisture_pct": 4,
    },
    limits=limits.HANDLING_RU_ASPHALT,
)

METHODS = [_BY_CONSTRUCTION, _RU_POWER, _RU_ASPHALT]
