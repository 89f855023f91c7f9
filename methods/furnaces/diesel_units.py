"""Stationary diesel generators, pumps and compressors."""

from data_contracts.activities.furnaces import DIESEL_UNITS
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Ceiling, Emission, Exact, Method, Quantity, Warn
from methods.furnaces import limits, second_hand
from methods.furnaces import messages as say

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
_CONDITION = Quantity.text("condition", Text("Condition of the engine", "Состояние двигателя"))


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
                say.OTHER_GROUP,
            ),
            _CONDITION.equals("if(overhauled, 'overhauled', 'new')"),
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
        limits=limits.DIESEL_UNITS,
    )
]  # fmt: skip
