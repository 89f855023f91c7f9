"""A measured concentration and gas flow, or a measured rate, over the working time."""

from data_contracts.activities.furnaces import STACK_FLOW
from data_contracts.text import Text
from methods.declaration import (
    MASS,
    PEAK,
    Default,
    Emission,
    Method,
    Quantity,
    Reject,
    Step,
    Term,
    Unsupported,
)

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
_GIVEN_TWICE = Text(
    "The same quantity is given in two columns. Keep one.",
    "Одна и та же величина указана в двух столбцах. Оставьте одно значение.",
)
_NO_CONCENTRATION = Text(
    "Give `concentration_g_m3` or `concentration_mg_m3`, or else `measured_g_s`.",
    "Заполните столбец `concentration_g_m3` или `concentration_mg_m3` либо столбец `measured_g_s`.",
)
_NO_FLOW = Text(
    "A concentration needs the gas flow: give `flow_m3_s` or `flow_m3_h`, here or in `sources`.",
    "К концентрации нужен расход газа: заполните столбец `flow_m3_s` или `flow_m3_h` либо укажите расход в "
    "таблице `sources`.",
)
_MEASUREMENT: list[Step] = [
    Reject("concentration_g_m3 + concentration_mg_m3 IS NOT NULL", "concentration_mg_m3", _GIVEN_TWICE),
    Reject("flow_m3_s + flow_m3_h IS NOT NULL", "flow_m3_h", _GIVEN_TWICE),
    Reject(
        "measured_g_s + coalesce(concentration_g_m3, concentration_mg_m3) IS NOT NULL",
        "measured_g_s",
        Text(
            "Give either the emission rate or the concentration, not both.",
            "Укажите либо выброс в г/с, либо концентрацию, но не оба значения.",
        ),
    ),
    _CONCENTRATION.default("concentration_mg_m3 / 1000", when=_BY_FLOW),
    _FLOW.default("coalesce(flow_m3_h / 3600, source_flow_m3_s)", when=_BY_FLOW),
    Unsupported(f"{_BY_FLOW} AND concentration_g_m3 IS NULL", "concentration_g_m3", _NO_CONCENTRATION,
                code="missing_value"),
    Unsupported(f"{_BY_FLOW} AND flow_m3_s IS NULL", "flow_m3_s", _NO_FLOW, code="missing_value"),
    Default(
        "measured_at",
        f"CASE WHEN {_BY_FLOW} THEN 'inlet' ELSE 'outlet' END",
        title=Text("Measured at", "Место замера"),
        kind="text",
    ),
]  # fmt: skip
_SIDE = (
    "As in the document, a concentration is taken as measured before cleaning, and the `abatement` table is "
    "applied to it. With `measured_at` = outlet it is what was emitted. So is `measured_g_s`, unless "
    "`measured_at` says otherwise."
)


_POLLUTANT = Term("pollutant_code", "pollutant", title=Text("Pollutant", "Вещество"), kind="text")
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
                    _POLLUTANT,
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
        limits=[
            _SIDE,
            "Clauses 5.1.5 and 5.2.4 multiply by a factor for sound working and give no value for it. It is "
            "1, as in 2.3, unless `upkeep_factor` is given, which multiplies a measured rate too. Time without "
            "cleaning is `uptime_pct` of the `abatement` table.",
        ],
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
                    _POLLUTANT,
                    PEAK.equals("coalesce(measured_g_s, concentration_g_m3 * flow_m3_s)", "3.1.2"),
                    MASS.equals("0.0036 * peak_g_s * hours", "3.1.1"),
                ],
                after_cleaning=_AT_OUTLET,
            )
        ],
        symbols=_SYMBOLS,
        example={"pollutant": "2908", "concentration_g_m3": 30, "flow_m3_s": 4, "hours": 1200},
        limits=[
            _SIDE,
            "Table 2.4, of typical mixers, is lost, so flow and concentration are inputs. The typical "
            "crushers and screens of table 3.15 are the activity `crushing`.",
            "Hydrocarbons from stores of bitumen and tar (3.7) are the measured rate over `hours`.",
        ],
    ),
]
