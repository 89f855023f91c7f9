"""A measured concentration and gas flow, or a measured rate, over the working time."""

from data_contracts.activities.furnaces import STACK_FLOW
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, POLLUTANT, Emission, Method, Quantity, Reject, Step, Unsupported
from methods.furnaces import limits
from methods.furnaces import messages as say

_MEASURED_AT = Quantity.of(STACK_FLOW, "measured_at")
_CONCENTRATION = Quantity("concentration_g_m3", "C", "g/m3", Text("Concentration", "Концентрация"))
_FLOW = Quantity("flow_m3_s", "V", "m3/s", Text("Gas flow", "Объёмный расход"))
_UPKEEP = Quantity(
    "upkeep_factor", "К_об", "",
    Text("Factor for sound working of the equipment", "Коэффициент исправной работы оборудования"),
)  # fmt: skip
_SYMBOLS = {
    "concentration_mg_m3": "C_mg", "flow_m3_h": "V_h", "source_flow_m3_s": "V_s", "measured_g_s": "g",
    "hours": "T", "release_min": "τ",
}  # fmt: skip

_BY_FLOW = "measured_g_s IS NULL"
_MEASUREMENT: list[Step] = [
    Reject("concentration_g_m3 + concentration_mg_m3 IS NOT NULL", "concentration_mg_m3", say.GIVEN_TWICE),
    Reject("flow_m3_s + flow_m3_h IS NOT NULL", "flow_m3_h", say.GIVEN_TWICE),
    Reject(
        "measured_g_s + coalesce(concentration_g_m3, concentration_mg_m3) IS NOT NULL",
        "measured_g_s",
        say.RATE_AND_CONCENTRATION,
    ),
    _CONCENTRATION.default("concentration_mg_m3 / 1000", when=_BY_FLOW),
    _FLOW.default("coalesce(flow_m3_h / 3600, source_flow_m3_s)", when=_BY_FLOW),
    Unsupported(f"{_BY_FLOW} AND concentration_g_m3 IS NULL", "concentration_g_m3", say.NO_CONCENTRATION,
                code="missing_value"),
    Unsupported(f"{_BY_FLOW} AND flow_m3_s IS NULL", "flow_m3_s", say.NO_FLOW, code="missing_value"),
    _MEASURED_AT.default("if(measured_g_s IS NULL, 'inlet', 'outlet')"),
]  # fmt: skip
_AT_OUTLET = "measured_at = 'outlet'"

METHODS = [
    Method(
        activity=STACK_FLOW,
        edition="ru_power_2003",
        section="2.3–2.4, 5.1.5, 5.2.4",
        measured=True,
        steps=[*_MEASUREMENT, _UPKEEP.default("1", "5.1.5")],
        emissions=[
            Emission(
                [
                    POLLUTANT.equals("pollutant"),
                    PEAK.equals(
                        "coalesce(measured_g_s, concentration_g_m3 * flow_m3_s) * upkeep_factor", "2.3, 5.1.5"
                    ),
                    MASS.equals("0.0036 * peak_g_s * hours", "2.4, 5.1.7"),
                ],
                after_cleaning=_AT_OUTLET,
            )
        ],
        symbols={**_SYMBOLS, "generated_t": "M_год", "peak_g_s": "M_макс"},
        example={"pollutant": "2909", "concentration_g_m3": 1.5, "flow_m3_s": 2, "hours": 1000},
        limits=limits.STACK_RU_POWER,
    ),
    Method(
        activity=STACK_FLOW,
        edition="ru_asphalt",
        section="3.1.1, 3.7",
        measured=True,
        steps=_MEASUREMENT,
        emissions=[
            Emission(
                [
                    POLLUTANT.equals("pollutant"),
                    PEAK.equals("coalesce(measured_g_s, concentration_g_m3 * flow_m3_s)", "3.1.2"),
                    MASS.equals("0.0036 * peak_g_s * hours", "3.1.1"),
                ],
                after_cleaning=_AT_OUTLET,
            )
        ],
        symbols=_SYMBOLS,
        example={"pollutant": "2908", "concentration_g_m3": 30, "flow_m3_s": 4, "hours": 1200},
        limits=limits.STACK_RU_ASPHALT,
    ),
]
