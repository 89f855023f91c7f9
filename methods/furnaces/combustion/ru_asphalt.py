"""The burners of an asphalt plant, and its boiler house."""

from dataclasses import replace

from data_contracts.activities.combustion import COMBUSTION
from data_contracts.text import Text
from methods.declaration import (
    MASS,
    PEAK,
    Emission,
    Exact,
    Interpolate,
    Method,
    Require,
    Step,
    Unsupported,
    Warn,
)
from methods.furnaces.combustion import boiler, fuel, limits, messages, yields
from methods.furnaces.combustion.quantities import (
    ASH,
    CHEMICAL_LOSS,
    MECHANICAL_LOSS,
    PEAK_FUEL,
    SOLIDS_FACTOR,
    SULPHUR_BOUND,
    SYMBOLS,
)
from methods.furnaces.combustion.yields import UNNAMED

_BOILER = "appliance = 'boiler'"
_MIXER = "appliance = 'asphalt_mixer'"

_SOLIDS = Emission(
    [
        yields.solids_code(),
        SOLIDS_FACTOR.default(
            "fly_ash_pct / 100 / (100 - combustibles_pct)", "ru_practicum L1 1.1", when=UNNAMED
        ),
        SOLIDS_FACTOR.default("0.01", "3.2.1"),
        MASS.equals("ash_pct * fuel_burnt * solids_factor", "3.2.1"),
        PEAK.equals("ash_pct * peak_fuel_g_s * solids_factor", "3.2.2"),
    ],
    when=fuel.NOT_GAS,
)
_CARBON_MONOXIDE = Emission(
    [
        yields.CO_ESTIMATE_GIVEN,
        CHEMICAL_LOSS.default("0.5", "3.5.2"),
        MECHANICAL_LOSS.default("0", "3.5.1"),
        *yields.co_yield("3.5.2"),
        MASS.equals("0.001 * co_kg_t * fuel_burnt * (1 - q4_pct / 100)", "3.5.1"),
        PEAK.equals("0.001 * co_kg_t * peak_fuel_g_s * (1 - q4_pct / 100)", "3.5.3"),
    ],
    pollutant="0337",
)
_NITROGEN_OXIDES = Emission(
    [
        Unsupported("coalesce(nox_kg_gj, capacity_t_h, capacity_kw) IS NULL", "capacity_t_h",
                    messages.NO_OUTPUT, code=fuel.MISSING),
        Interpolate("mixer_nox", ["nox_kg_gj"], at="capacity_t_h", when=f"{_MIXER} AND capacity_t_h IS NOT NULL"),
        Interpolate("mixer_nox_by_power", ["nox_kg_gj"], at="capacity_kw",
                    when=f"{_MIXER} AND capacity_t_h IS NULL AND capacity_kw IS NOT NULL"),
        *(replace(step, when=f"{_BOILER} AND {step.when}") for step in boiler.STEAM),
        Interpolate("by_construction/boiler_nox", ["nox_kg_gj"], at="capacity_t_h", when=_BOILER),
        *yields.nox_prevented("3.4.1"),
        MASS.equals("0.001 * fuel_burnt * heat_mj_kg * nox_kg_gj * (1 - nox_reduction_share)", "3.4.1"),
        PEAK.equals("0.001 * peak_fuel_g_s * heat_mj_kg * nox_kg_gj * (1 - nox_reduction_share)", "3.4.3"),
    ],
    pollutant="0301",
)  # fmt: skip
_SULPHUR_DIOXIDE = Emission(
    [
        *yields.share(SULPHUR_BOUND.default("0.02", "3.3.1")),
        MASS.equals("0.02 * fuel_burnt * sulphur_pct * (1 - sulphur_bound_share)", "3.3.1"),
        PEAK.equals("0.02 * peak_fuel_g_s * sulphur_pct * (1 - sulphur_bound_share)", "3.3.3"),
    ],
    pollutant="0330",
    when=yields.HAS_SULPHUR,
)

_NO_SOLID_FUEL = Text(
    "This edition covers liquid fuel and gas only.", "Эта методика охватывает только жидкое топливо и газ."
)
_BOILERS_ELSEWHERE = Text(
    "This edition leaves boilers to another document. Name it in `method` to use it all the same.",
    "Эта методика отсылает котлы к другому документу. Чтобы применить её, укажите её в столбце `method`.",
)
_LIKE_A_BOILER = Text(
    "The furnace, an output under 25 t/h or a coldest month suggests a boiler. For a mixer, give "
    "`appliance=asphalt_mixer`.",
    "Тип топки, производительность менее 25 т/ч или расход за холодный месяц указывают на котёл. Для "
    "асфальтосмесителя укажите `appliance=asphalt_mixer`.",
)
_NO_SUCH_FURNACE = Text(
    "An asphalt mixer has no such furnace. Leave `furnace` blank, or correct `appliance`.",
    "У асфальтосмесителя нет такой топки. Оставьте столбец `furnace` пустым или исправьте столбец `appliance`.",
)
_SCOPE: list[Step] = [
    Unsupported(fuel.IS_SOLID, "fuel_class", _NO_SOLID_FUEL),
    Unsupported(f"{_BOILER} AND {UNNAMED}", "method", _BOILERS_ELSEWHERE),
    Unsupported(
        "appliance_assumed AND (furnace = 'chamber' OR capacity_t_h < 25 OR coldest_month_g_s IS NOT NULL)",
        "appliance",
        _LIKE_A_BOILER,
    ),
    Unsupported(f"{UNNAMED} AND furnace NOT IN ('dryer_drum', 'chamber')", "furnace", _NO_SUCH_FURNACE),
]

_NO_ASH = "fuel_class = 'light_oil' AND ash_pct IS NULL"
_ASH: list[Step] = [
    Warn(_NO_ASH, "fuel", messages.FUEL_OF_ANOTHER_DOCUMENT, code=fuel.ASSUMED),
    Exact("common/stand_in_fuels", ["ash_pct"], optional=True, when=_NO_ASH),
    Require(["ash_pct"], when=_NO_ASH),
    ASH.default("0.1", "3.2.1", when=fuel.NOT_GAS),
]

METHODS = [
    Method(
        activity=COMBUSTION,
        edition="ru_asphalt",
        section="3.2–3.6, 3.11",
        describes=("asphalt_mixer", "boiler"),
        steps=[
            *fuel.fuel(with_ash=False),
            *_ASH,
            *fuel.COLDEST_MONTH_RATE,
            *_SCOPE,
            fuel.BURNT_IN_NO_TIME,
            fuel.MEAN_RATE,
            PEAK_FUEL.default("coalesce(coldest_month_g_s, mean_fuel_g_s)", "3.11, 3.4.3"),
            boiler.KILOWATTS,
        ],
        emissions=[
            _SOLIDS,
            _CARBON_MONOXIDE,
            _NITROGEN_OXIDES,
            _SULPHUR_DIOXIDE,
            yields.sulphur_dioxide_of_gas(UNNAMED),
            yields.fuel_oil_ash(),
        ],
        ceilings=fuel.CEILINGS,
        symbols={**SYMBOLS, "ash_pct": "g_т", "q3_pct": "g_3", "q4_pct": "g_4"},
        example={"fuel": "Мазут сернистый", "fuel_amount": 500, "hours": 1600, "capacity_t_h": 50},
        limits=[
            "For the burners of asphalt mixers, reactors and bitumen heaters. Stone dust of the drum is a "
            "`stack_flow` row.",
            "Clause 3.11 leaves a boiler house to another document, so a boiler is calculated here only where "
            "this edition is named. Its nitrogen oxides then come from table А.21 of `by_construction`.",
            "Formulas 3.2.2, 3.3.3 and 3.5.3 are garbled. Like 3.4.3, each peak is the mass over `hours`. A "
            "row that gives the coldest month takes its peak from that, as 3.11 asks.",
            "Formula 3.4.2 turns gas into tonnes though its heat is per m3, so gas stays in thousand m3.",
            "Section 3.9 lists both solids (3.2, as 2902) and fuel-oil ash as vanadium (3.6, as 2904). The "
            "second is not taken off the first.",
            limits.FUELS,
            f"Figure 3.1 is lost. {limits.CLEANING}",
        ],
    )
]
