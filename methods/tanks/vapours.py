"""The steps that the three kinds of tank share."""

from data_contracts.activities.tanks import OIL_TANKS
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, POLLUTANT, Band, Emission, PerPollutant, Quantity, Reject, Step
from methods.tanks import messages as say

VAPOUR_MASS = Quantity("vapour_t", "M_год", "t", Text("Gross emission of vapour", "Валовый выброс паров"))
VAPOUR_PEAK = Quantity(
    "vapour_g_s", "M_макс", "g/s", Text("Peak emission of vapour", "Максимальный разовый выброс паров")
)
_CONTROL = Quantity.of(OIL_TANKS, "vapour_control")
_REGIME = Quantity.text("regime", Text("Part of table 24", "Раздел таблицы 24"))
TANK_SYMBOLS = {
    "volume_m3": "V_р",
    "fill_m3_h": "V_ч",
    "peak_tank_factor": "K_р.макс",
    "mean_tank_factor": "K_р.ср",
    "turnover_factor": "K_об",
    "temperature_max_c": "t_макс",
    "temperature_min_c": "t_мин",
    "density_t_m3": "ρ_ж",
}
COMPONENT_SYMBOLS = {"share_pct": "C_i", "generated_t": "M_i", "peak_g_s": "G_i"}

TEMPERATURES_IN_ORDER = Reject(
    "temperature_min_c > temperature_max_c", "temperature_min_c", say.TEMPERATURES_SWAPPED
)
ONE_UNIT = Reject("throughput_m3 + throughput_t IS NOT NULL", "throughput_t", say.GIVEN_TWICE)

TANK_FACTORS: list[Step] = [
    _CONTROL.default("'none'"),
    Reject(
        "vapour_control <> 'none' AND construction <> 'vertical'",
        "vapour_control",
        say.CONTROL_OF_VERTICAL_ONLY,
    ),
    _REGIME.equals(
        "CASE WHEN mode = 'buffer' THEN 'buffer' "
        "WHEN vapour_control IN ('pontoon', 'floating_roof') THEN vapour_control ELSE 'open' END"
    ),
    Band(
        "tank_factors",
        ["peak_tank_factor", "mean_tank_factor"],
        on={"tank_category": "if(regime = 'open', tank_category, 'any')"},
        at="volume_m3",
    ),
]


def components(clause: str) -> list[Emission]:
    """Splits `vapour_t` and `vapour_g_s` by table 23, unless the row names one substance."""
    return [
        Emission(
            [
                PerPollutant("vapour_composition", ["share_pct"]),
                MASS.equals("vapour_t * share_pct / 100", clause),
                PEAK.equals("vapour_g_s * share_pct / 100", clause),
            ],
            when="pollutant IS NULL",
        ),
        Emission(
            [
                POLLUTANT.equals("pollutant"),
                MASS.equals("vapour_t", clause),
                PEAK.equals("vapour_g_s", clause),
            ],
            when="pollutant IS NOT NULL",
        ),
    ]
