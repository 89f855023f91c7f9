"""What is refused or doubted in the days, temperatures and departures of a parking place."""

from data_contracts.text import Text
from methods.declaration import IMPLAUSIBLE, Reject, Require, Warn

SOME_DAYS = Require(
    ["warm_days"],
    when="transitional_days IS NULL AND cold_days IS NULL",
    advice=Text(
        "Give the working days of at least one season.",
        "Укажите число рабочих дней хотя бы для одного периода года.",
    ),
)
DAYS_WITHIN_PERIOD = Reject(
    "warm_days + transitional_days + cold_days > period_days",
    "warm_days",
    Text(
        "The warm, transitional and cold days together are more than the period has.",
        "Сумма дней тёплого, переходного и холодного периодов больше числа дней в отчётном периоде.",
    ),
    code="beyond_period",
)
MORE_LEAVE_THAN_THERE_ARE = Warn(
    "peak_per_h > count",
    "peak_per_h",
    Text(
        "More leave in an hour than the group has. Check `peak_per_h` and `count`.",
        "За час выезжает больше машин, чем есть в группе. Проверьте столбцы `peak_per_h` и `count`.",
    ),
    code=IMPLAUSIBLE,
)
_NOT_COLD = Text(
    "The cold season is the months below -5 °C. Check the sign, or count these days in another season.",
    "Холодный период — это месяцы холоднее -5 °C. Проверьте знак или отнесите дни к другому периоду.",
)
TEMPERATURES = [
    Reject("cold_days > 0 AND cold_season_c > -5", "cold_season_c", _NOT_COLD, code="not_cold"),
    Reject("cold_days > 0 AND coldest_month_c > -5", "coldest_month_c", _NOT_COLD, code="not_cold"),
    Reject(
        "cold_days > 0 AND coldest_month_c > cold_season_c",
        "coldest_month_c",
        Text(
            "The coldest month cannot be warmer than the mean of the cold season.",
            "Самый холодный месяц не может быть теплее, чем холодный период в среднем.",
        ),
    ),
]
ONE_WARMUP_TIME = Warn(
    "warmup_min IS NOT NULL AND sign(warm_days) + sign(transitional_days) + sign(cold_days) > 1",
    "warmup_min",
    Text(
        "This time is used in every season of the row. For the cold one alone, give `cold_warmup_min`.",
        "Это время применено ко всем периодам года в строке. Только для холодного периода заполните столбец "
        "`cold_warmup_min`.",
    ),
    code="one_warmup_time",
)
OR_COLD_WARMUP = Text(
    "It sets the warm-up time on cold days. Or give that time as `cold_warmup_min`.",
    "По ней определяется время прогрева в холодные дни. Либо укажите его в столбце `cold_warmup_min`.",
)
