"""Grinding, polishing, sharpening, cutting on machine tools, and spark erosion."""

from collections.abc import Sequence

from data_contracts.activities.machining import METALWORKING
from methods.declaration import (
    MASS,
    PEAK,
    Band,
    Ceiling,
    Emission,
    Exact,
    Interpolate,
    Method,
    PerPollutant,
    Require,
    Step,
    Unsupported,
    Warn,
)
from methods.workshops import machine_notes as say
from methods.workshops.machine_steps import (
    AS_LISTED,
    BY_WORKPIECE,
    CHIPS_ONLY,
    COOLED,
    DRY_STEEL,
    DUST_OF_THE_WORKPIECE,
    DUSTY,
    HAS_A_DRY_FIGURE,
    MACHINE,
    STEEL_UNDER_A_COOLANT,
    THERMOSET,
    WET_CUTTING,
)
from methods.workshops.quantities import ROOM_FACTOR, TRIETHANOLAMINE, WET_FACTOR
from methods.workshops.shared import (
    OWN,
    OWN_CODE,
    RU_POWER_SYMBOLS,
    TABULATED,
    VENTILATION_IS_SAID,
    all_dust_leaves,
    share_at_once,
    share_leaving_the_shop,
    time_was_worked,
)

DUST_RATES: dict[str, list[Step]] = {
    "rated_by = 'wheel'": [
        PerPollutant("wheel_dust", []),
        Interpolate("wheel_dust", ["rate_g_s"], at="wheel_mm"),
    ],
    "rated_by = 'wheel_band'": [
        PerPollutant("wheel_band_dust", []),
        Band("wheel_band_dust", ["rate_g_s"], at="wheel_mm"),
    ],
    f"rated_by = 'workpiece' AND NOT {THERMOSET} AND NOT {CHIPS_ONLY}": [
        PerPollutant("workpiece_dust", ["rate_g_s"])
    ],
    "rated_by = 'sharpening'": [PerPollutant("sharpening_dust", ["rate_g_s"])],
}
"""Where a machine's dust is printed, by what it depends on."""
LEFT_BY_COOLANT: list[Step] = [Exact("coolant_dust", ["wet_factor"], when=COOLED), WET_FACTOR.default("1")]
NOTHING_FROM_DRY_STEEL = Emission([MASS.equals("0")], pollutant="0123", when=DRY_STEEL, keep="false")
SYMBOLS = {
    "rate_g_s": "g_i", "mist_g_s_kw": "g_СОЖ", "power_kw": "N", "wheel_mm": "D", "wheel_speed_m_s": "v",
    "hours": "t", "release_min": "τ",
}  # fmt: skip


def dust(factors: Sequence[Step], results: Sequence[Step]) -> list[Emission]:
    return [
        Emission([*factors, *rate, DUST_OF_THE_WORKPIECE, *results], when=f"{DUSTY} AND {kind}")
        for kind, rate in DUST_RATES.items()
    ]


def coolant(clause: str, table: str) -> list[Emission]:
    with_amine = f"{TABULATED} AND (with_triethanolamine OR coolant = 'triethanolamine')"
    return [
        Emission(when=f"{TABULATED} AND {COOLED} AND coolant <> 'triethanolamine'", steps=[
            PerPollutant("coolant_mist", ["mist_g_s_kw"]),
            MASS.equals("3.6e-3 * mist_g_s_kw * power_kw * hours * count", clause),
            PEAK.equals("mist_g_s_kw * power_kw * simultaneous", clause),
        ]),
        Emission(pollutant="X-TRIETHANOLAMINE", when=with_amine, steps=[
            TRIETHANOLAMINE.default("3e-6", table),
            MASS.equals("3.6e-3 * triethanolamine_g_h_kw / 3600 * power_kw * hours * count", clause),
            PEAK.equals("triethanolamine_g_h_kw / 3600 * power_kw * simultaneous", clause),
        ]),
    ]  # fmt: skip


LEAVING_THE_SHOP = share_leaving_the_shop("5.1.4")
VENTILATION_UNSAID = "ventilated IS NULL AND room_factor IS NULL"
UPKEEP = PEAK.equals("peak_g_s * upkeep_factor", "5.1.5", when="upkeep_factor IS NOT NULL")
RU_POWER_DUST = [
    MASS.equals("3.6e-3 * room_factor * wet_factor * rate_g_s * hours * count", "5.1.6–5.1.7"),
    PEAK.equals("room_factor * wet_factor * rate_g_s * simultaneous", "5.1.3–5.1.4"),
    UPKEEP,
]

RU_POWER_2003 = Method(
    activity=METALWORKING,
    edition="ru_power_2003",
    section="5.1",
    steps=[
        *MACHINE,
        *STEEL_UNDER_A_COOLANT,
        *AS_LISTED,
        Unsupported(f"{BY_WORKPIECE} AND workpiece_group = 'plastic'", "workpiece", say.NO_PLASTICS),
        *HAS_A_DRY_FIGURE,
    ],
    emissions=[
        *dust([*LEFT_BY_COOLANT, VENTILATION_IS_SAID, LEAVING_THE_SHOP], RU_POWER_DUST),
        Emission(when=f"{WET_CUTTING} AND NOT {CHIPS_ONLY}", steps=[
            *LEFT_BY_COOLANT,
            PerPollutant("workpiece_dust", ["rate_g_s"], optional=True),
            Warn(VENTILATION_UNSAID, "ventilated", say.TAKEN_AS_VENTILATED, code="assumed_value"),
            LEAVING_THE_SHOP,
            *RU_POWER_DUST,
        ]),
        Emission(when="rated_by = 'paste'", steps=[
            VENTILATION_IS_SAID,
            LEAVING_THE_SHOP,
            Interpolate("paste_dust", ["rate_g_s"], at="wheel_mm"),
            PerPollutant("paste_dust_shares", ["share_pct"]),
            DUST_OF_THE_WORKPIECE,
            MASS.equals("3.6e-3 * room_factor * rate_g_s * share_pct / 100 * hours * count", "5.1.6–5.1.7"),
            PEAK.equals("room_factor * rate_g_s * share_pct / 100 * simultaneous", "5.1.3–5.1.4"),
            UPKEEP,
        ]),
        *coolant("5.1.8", "table 36"),
        NOTHING_FROM_DRY_STEEL,
        # The user's pollutant may be a mist or a gas, which the factor for dust does not fit.
        Emission(when=OWN, steps=[
            Require(["rate_g_s"]),
            OWN_CODE,
            Warn("NOT ventilated AND room_factor IS NULL", "ventilated", say.OWN_RATE_IN_FULL, code="unused_input"),
            ROOM_FACTOR.default("1", "5.1.4"),
            MASS.equals("3.6e-3 * room_factor * rate_g_s * hours * count", "5.1.7"),
            PEAK.equals("room_factor * rate_g_s * simultaneous", "5.1.3"),
            UPKEEP,
        ]),
    ],
    symbols=SYMBOLS | RU_POWER_SYMBOLS | {"share_pct": "f", "upkeep_factor": "K_об"},
    example={"machine": "Заточные станки", "wheel_mm": 300, "count": 2, "hours": 500, "ventilated": False},
    limits=say.RU_POWER_2003_LIMITS,
)  # fmt: skip

GIVES_DUST = f"({OWN} OR {DUSTY} AND rated_by <> 'bath' AND NOT {CHIPS_ONLY})"

RU_PRACTICUM = Method(
    activity=METALWORKING,
    edition="ru_practicum",
    section="L2",
    steps=[
        share_at_once(THERMOSET),
        *MACHINE,
        *AS_LISTED,
        time_was_worked("parts_kg"),
        *all_dust_leaves(f"{GIVES_DUST} AND (ventilated IS NOT NULL OR workpiece_group IS DISTINCT FROM 'plastic')"),
    ],
    emissions=[
        *dust(LEFT_BY_COOLANT, results=[
            MASS.equals("3.6e-3 * wet_factor * rate_g_s * hours * count", "L2"),
            PEAK.equals("wet_factor * rate_g_s * simultaneous", "L2"),
        ]),
        Emission(pollutant="X-THERMOSET-DUST", when=f"{BY_WORKPIECE} AND {THERMOSET}", steps=[
            Require(["parts_kg", "part_g"]),
            Band("thermoset_dust", ["dust_g_kg"], at="part_g"),
            MASS.equals("dust_g_kg * parts_kg * 1e-6", "L2"),
            PEAK.equals("dust_g_kg * if(hours = 0, 0, parts_kg * share_at_once / hours) / 3600", "L2"),
        ]),
        Emission(when="rated_by = 'bath' AND bath_m2 IS NULL", steps=[
            PerPollutant("spark_erosion", ["rate_g_s"]),
            MASS.equals("3.6e-3 * rate_g_s * hours * count", "L2"),
            PEAK.equals("rate_g_s * simultaneous", "L2"),
        ]),
        Emission(when="rated_by = 'bath' AND bath_m2 IS NOT NULL", steps=[
            PerPollutant("spark_erosion", ["rate_g_s_m2"]),
            MASS.equals("3.6e-3 * rate_g_s_m2 * bath_m2 * hours * count", "L2"),
            PEAK.equals("rate_g_s_m2 * bath_m2 * simultaneous", "L2"),
        ]),
        *coolant("L2", "L2 table 4"),
        NOTHING_FROM_DRY_STEEL,
        Emission(when=OWN, steps=[
            Require(["rate_g_s"]),
            OWN_CODE,
            MASS.equals("3.6e-3 * rate_g_s * hours * count", "L2"),
            PEAK.equals("rate_g_s * simultaneous", "L2"),
        ]),
    ],
    ceilings=[Ceiling("parts_kg / 1000", "parts_kg", counting="pollutant_code = 'X-THERMOSET-DUST'")],
    symbols=SYMBOLS | {"dust_g_kg": "g_m", "parts_kg": "B", "part_g": "m", "rate_g_s_m2": "g_F", "bath_m2": "F"},
    example={"machine": "Плоскошлифовальные станки", "wheel_mm": 350, "count": 1, "hours": 1200},
    limits=say.RU_PRACTICUM_LIMITS,
)  # fmt: skip

METHODS = [RU_POWER_2003, RU_PRACTICUM]
