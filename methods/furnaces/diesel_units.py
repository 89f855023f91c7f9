"""Stationary diesel generators, pumps and compressors."""

from data_contracts.activities.furnaces import DIESEL_UNITS
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Ceiling, Emission, Exact, Method, Term, Warn
from methods.furnaces import second_hand

# The stem of a pollutant's two columns in `diesel_factors`: its code, and the subscript of e and q.
_POLLUTANTS = {
    "co": ("0337", "CO"),
    "nox": ("0301", "NOx"),
    "hydrocarbons": ("2732", "CH"),
    "soot": ("0328", "C"),
    "so2": ("0330", "SO2"),
    "formaldehyde": ("1325", "CH2O"),
    "benzopyrene": ("0703", "BaP"),
}
_CONDITION = Text("Condition of the engine", "Состояние двигателя")
_OTHER_GROUP = Text(
    "This power is unusual for the group: А is under 73.6 kW, Б up to 736 kW, and В and Г are above that "
    "(recalled). Check `group` and the unit of `power_kw`.",
    "Такая мощность необычна для этой группы: А — менее 73,6 кВт, Б — до 736 кВт, В и Г — выше (по памяти). "
    "Проверьте столбцы `group` и `power_kw`.",
)


def _emission(stem: str, code: str) -> Emission:
    return Emission(
        [
            Exact("diesel_factors", [f"{stem}_g_kwh", f"{stem}_g_kg"], on={"engine_group": '"group"'}),
            MASS.equals(f"{stem}_g_kg * fuel_t / 1000"),
            PEAK.equals(f"{stem}_g_kwh * power_kw / 3600"),
        ],
        pollutant=code,
    )


METHODS = [
    Method(
        activity=DIESEL_UNITS,
        edition="ru_diesel_2001",
        section="specific emissions",
        steps=[
            second_hand.warning(),
            Warn(
                """CASE "group" WHEN 'А' THEN power_kw > 73.6 WHEN 'Б' THEN power_kw NOT BETWEEN 73.6 AND 736 """
                "ELSE power_kw < 736 END",
                "group",
                _OTHER_GROUP,
            ),
            Term("condition", "CASE WHEN overhauled THEN 'overhauled' ELSE 'new' END", title=_CONDITION, kind="text"),
        ],
        emissions=[_emission(stem, code) for stem, (code, _) in _POLLUTANTS.items()],
        # Nitrogen oxides come from the air. Carbon gains oxygen: 28/12 of its mass as CO.
        ceilings=[Ceiling("fuel_t * 28 / 12", "fuel_t", counting="pollutant_code NOT IN ('0301', '0304')")],
        symbols={
            "fuel_t": "G_т", "power_kw": "P_э", "release_min": "τ", "generated_t": "W", "peak_g_s": "M",
            **{f"{stem}_g_kwh": f"e_{subscript}" for stem, (_, subscript) in _POLLUTANTS.items()},
            **{f"{stem}_g_kg": f"q_{subscript}" for stem, (_, subscript) in _POLLUTANTS.items()},
        },
        example={"group": "Б", "power_kw": 100, "fuel_t": 1.2},
        limits=[
            second_hand.LIMIT,
            "Two sources agree on the formulas. The factors are from one, a transcription of Kazakhstan's "
            "РНД 211.2.02.04-2004, which has the same method. No published result was found to check them against.",
            "Hydrocarbons are 2732, as Russian inventories code them; that source has 2754.",
            "The powers that divide the groups are recalled, so they give only a warning.",
        ],
    )
]  # fmt: skip
