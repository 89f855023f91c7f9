"""Dust from loading, unloading and transferring bulk materials."""

from data_contracts.activities.dust import BULK_HANDLING
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Default, Method, Quantity, Reject, Require, Step, Warn
from methods.dust import messages as say
from methods.dust import quantities, shared, throughput
from methods.dust.quantities import HANDLED, RATE, TIME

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
    limits=[
        "Formula 1.1 is lost. Its handling part is formula 1.4; its storage part is `bulk_storage`.",
        shared.THROUGHPUT_LIMIT + " The dust then follows `mass_t`, and the peak `rate_t_h`.",
        "One wind speed serves both the mass and the peak.",
        "Table А.1 has no crushed stone, which takes the factors of the worked example. The sand example "
        "disagrees with its own table, so sand needs `dust_fraction` and `aerosol_fraction`.",
        "Table А.5 does not say which band holds an edge. It goes to the finer band, which emits more.",
        shared.DUST_CODE_LIMIT,
    ],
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
    limits=[
        "With a blank `method`, the rate of formula 2.1 runs for the row's own time, which comes to its dust "
        "per tonne times the tonnes handled. A row that gives neither hours nor mass takes formula 2.2, with "
        "a warning.",
        "Named in `method`, the edition calculates as printed: the peak over `activity_share` of the period, "
        "0.7 unless given. `hours`, or a `mass_t` over a tenth off the implied one, get a warning. More dust "
        "than material is an error, and a `mass_t` of 0 gives no dust.",
        shared.THROUGHPUT_LIMIT,
        "The document is for the coal and reagent stores of power stations and boiler houses. Other editions "
        "have other figures for limestone and sand, so with a blank `method` these two get a warning. Sand "
        "whose `equipment` or source is named for an asphalt plant is left to `ru_asphalt`.",
        "A transfer point with an extraction unit (2.3–2.4) is `stack_flow`.",
        shared.DUST_CODE_LIMIT,
    ],
)

_RU_ASPHALT = Method(
    activity=BULK_HANDLING,
    edition="ru_asphalt",
    section="3.1.3",
    steps=[
        *throughput.mass_and_rate("3.1.6"),
        TIME.default("mass_t / rate_t_h", "3.1.7"),
        Default("operation", "'unloading'", title=Text("Operation", "Операция"), kind="text"),
        # These materials lose the same in handling, whatever the store.
        Default(
            "storage",
            "'open_stack'",
            title=Text("Kind of store", "Вид хранения"),
            when="material IN ('crushed_stone', 'black_crushed_stone', 'gravel', 'sand', 'cold_asphalt')",
            kind="text",
        ),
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
    limits=[
        "A row is one operation. Loading and unloading take a row each, and storage is `bulk_storage`.",
        shared.THROUGHPUT_LIMIT,
        "The loss of «до 0,2» % in unloading bitumen is taken as 0.2.",
        *shared.LOSS_LIMITS,
    ],
)

METHODS = [_BY_CONSTRUCTION, _RU_POWER, _RU_ASPHALT]
