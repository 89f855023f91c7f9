"""Steps that the railway methods share: wear, climate and the five engine loads."""

from data_contracts.text import Text
from methods.declaration import Exact, PerPollutant, Quantity, Reject, Require, Step, Warn
from methods.transport import railway_notes as say
from methods.transport.shared import ASSUMED

_LOADS = ("idle", "load_25", "load_50", "load_75", "full_load")
LOAD_RATES = [f"{load}_kg_h" for load in _LOADS]
_LOAD_SHARES = [f"{load}_pct" for load in _LOADS]

CONDITION = Quantity(
    "condition_factor", "k_f", "", Text("Condition factor", "Коэффициент технического состояния")
)
CLIMATE = Quantity("climate_factor", "k_t", "", Text("Climate factor", "Коэффициент климатических условий"))
MEAN_RATE = Quantity(
    "mean_kg_h", "m_ср", "kg/h", Text("Mean emission over the loads", "Средний по режимам удельный выброс")
)
_SUBSCRIPTS = ("хх", "25", "50", "75", "100")
SYMBOLS = {
    "count": "N", "hours": "T", "age_years": "t_экс", "latitude": "φ",
    **{rate: f"m_{load}" for rate, load in zip(LOAD_RATES, _SUBSCRIPTS, strict=True)},
    **{share: f"τ_{load}" for share, load in zip(_LOAD_SHARES, _SUBSCRIPTS, strict=True)},
}  # fmt: skip


def condition(clause: str) -> list[Step]:
    return [
        Require(["age_years"], when="condition_factor IS NULL"),
        CONDITION.default("if(age_years < 2, 1.0, 1.2)", clause),
    ]


def climate(clause: str) -> list[Step]:
    return [
        Warn(
            "latitude IS NULL AND climate_factor IS NULL AND country <> 'BY'",
            "climate_factor",
            say.NO_LATITUDE,
            code=ASSUMED,
        ),
        CLIMATE.default("CASE WHEN latitude < 44 THEN 1.2 WHEN latitude > 60 THEN 0.8 ELSE 1.0 END", clause),
    ]


def load_shares(table: str) -> list[Step]:
    return [
        Exact(table, _LOAD_SHARES),
        Reject(
            f"abs({' + '.join(_LOAD_SHARES)} - 100) > 0.5",
            "idle_pct",
            say.SHARES_NOT_100,
            code="shares_not_100",
        ),
    ]


def mean_rate(table: str, clause: str) -> list[Step]:
    return [
        PerPollutant(table, LOAD_RATES),
        MEAN_RATE.equals(
            "(idle_kg_h * idle_pct + load_25_kg_h * load_25_pct + load_50_kg_h * load_50_pct"
            " + load_75_kg_h * load_75_pct + full_load_kg_h * full_load_pct) / 100",
            clause,
        ),
    ]
