"""A measured concentration and gas flow, or a measured rate, over the working time."""

from data_contracts.activities.furnaces import STACK_FLOW
from data_contracts.text import Text
from methods.declaration import Default, Emission, Method, Reject, Require, Step, Term
from methods.furnaces.burning import MASS, PEAK

_BY_FLOW = "measured_g_s IS NULL"
_GIVEN_TWICE = Text(
    "The same quantity is given in two columns. Keep one.",
    "Одна и та же величина указана в двух столбцах. Оставьте одно значение.",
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
    Default(
        "concentration_g_m3",
        "concentration_mg_m3 / 1000",
        "g/m3",
        title=Text("Concentration", "Концентрация"),
        when=_BY_FLOW,
    ),
    Default(
        "flow_m3_s",
        "coalesce(flow_m3_h / 3600, source_flow_m3_s)",
        "m3/s",
        title=Text("Gas flow", "Объёмный расход"),
        when=_BY_FLOW,
    ),
    Require(["concentration_g_m3", "flow_m3_s"], when=_BY_FLOW),
    Default(
        "measured_at",
        f"CASE WHEN {_BY_FLOW} THEN 'inlet' ELSE 'outlet' END",
        title=Text("Measured at", "Место замера"),
        kind="text",
    ),
]
_SIDE = (
    "As in the document, a concentration is taken as measured before cleaning, and the `abatement` table is "
    "applied to it. With `measured_at` = outlet it is what was emitted. So is `measured_g_s`, unless "
    "`measured_at` says otherwise."
)


def _emission(peak_clause: str, clause: str, factor: str = "") -> Emission:
    rate = f"coalesce(measured_g_s, concentration_g_m3 * flow_m3_s{factor})"
    return Emission(
        [
            Term("pollutant_code", "pollutant", title=Text("Pollutant", "Вещество"), kind="text"),
            Term("peak_g_s", rate, "g/s", peak_clause, PEAK),
            Term("generated_t", "0.0036 * peak_g_s * hours", "t", clause, MASS),
        ],
        after_cleaning="measured_at = 'outlet'",
    )


METHODS = [
    Method(
        activity=STACK_FLOW,
        edition="ru_power_2003",
        section="2.3–2.4, 5.1.5, 5.2.4",
        measured=True,
        steps=[
            *_MEASUREMENT,
            Default(
                "upkeep_factor",
                "1",
                "",
                "5.1.5",
                Text(
                    "Factor for sound working of the equipment", "Коэффициент исправной работы оборудования"
                ),
                when=_BY_FLOW,
            ),
        ],
        emissions=[_emission("2.3", "2.4", " * upkeep_factor")],
        example={"pollutant": "2909", "concentration_g_m3": 1.5, "flow_m3_s": 2, "hours": 1000},
        limits=[
            _SIDE,
            "Clauses 5.1.5 and 5.2.4 multiply by a factor for sound working and give no value for it. It is "
            "1, as in 2.3, unless `upkeep_factor` is given. Time without cleaning is `uptime_pct` of the "
            "`abatement` table.",
        ],
    ),
    Method(
        activity=STACK_FLOW,
        edition="ru_asphalt",
        section="3.1.1, 3.7",
        measured=True,
        steps=_MEASUREMENT,
        emissions=[_emission("3.1.2", "3.1.1")],
        example={"pollutant": "2908", "concentration_g_m3": 30, "flow_m3_s": 4, "hours": 1200},
        limits=[
            _SIDE,
            "Table 2.4, of typical mixers, is lost, so flow and concentration are inputs. The typical "
            "crushers and screens of table 3.15 are the activity `crushing`.",
            "Hydrocarbons from stores of bitumen and tar (3.7) are the measured rate over `hours`.",
        ],
    ),
]
