"""Steps that the railway methods share: wear, climate and the five engine loads."""

from data_contracts.text import Text
from methods.declaration import Exact, PerPollutant, Quantity, Reject, Require, Step, Warn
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
    "hours": "T", "age_years": "t_экс", "latitude": "φ",
    **{rate: f"m_{load}" for rate, load in zip(LOAD_RATES, _SUBSCRIPTS, strict=True)},
    **{share: f"τ_{load}" for share, load in zip(_LOAD_SHARES, _SUBSCRIPTS, strict=True)},
}  # fmt: skip

_NO_LATITUDE = Text(
    "The facility has no latitude, so the climate factor is taken as 1. Give the latitude in `facilities`, or "
    "`climate_factor` in this row.",
    "У объекта не указана широта, поэтому коэффициент климатических условий принят равным 1. Укажите широту в "
    "таблице `facilities` или заполните столбец `climate_factor` в этой строке.",
)
_SHARES_NOT_100 = Text(
    "The shares of time at the five loads must sum to 100 %. Give all five.",
    "Доли времени пяти режимов должны давать в сумме 100 %. Укажите все пять.",
)

AGE_LIMIT = (
    "The condition factor is printed for under and over 2 years in service. Exactly 2 takes the larger, 1.2."
)
CLIMATE_LIMIT = (
    "The climate factor is 1.2 south of 44° N, 0.8 north of 60° N, and 1 from 44° to 60° inclusive. A "
    "facility with no latitude takes 1, unless the row gives `climate_factor`. It gets a warning, except in "
    "Belarus, which lies wholly in that band."
)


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
            _NO_LATITUDE,
            code=ASSUMED,
        ),
        CLIMATE.default("CASE WHEN latitude < 44 THEN 1.2 WHEN latitude > 60 THEN 0.8 ELSE 1.0 END", clause),
    ]


def load_shares(table: str) -> list[Step]:
    return [
        Exact(table, _LOAD_SHARES),
        Reject(
            f"abs({' + '.join(_LOAD_SHARES)} - 100) > 0.5", "idle_pct", _SHARES_NOT_100, code="shares_not_100"
        ),
    ]


def mean_rate(table: str, clause: str) -> list[Step]:
    weighted = " + ".join(f"{rate} * {share}" for rate, share in zip(LOAD_RATES, _LOAD_SHARES, strict=True))
    return [PerPollutant(table, LOAD_RATES), MEAN_RATE.equals(f"({weighted}) / 100", clause)]
