"""What the dust methods tell the user."""

from data_contracts.text import Text

NO_CODE = Text(
    "The dust has no code, so it is counted as 2902. Mineral dust is usually 2907, 2908 or 2909.",
    "Код пыли не указан, она учтена как 2902. Неорганической пыли обычно отвечают 2907, 2908 или 2909.",
)
OR_RATE_AND_HOURS = Text("Or give `rate_t_h` and `hours`.", "Либо заполните столбцы `rate_t_h` и `hours`.")
OR_MASS_AND_HOURS = Text("Or give `mass_t` and `hours`.", "Либо заполните столбцы `mass_t` и `hours`.")
OR_MASS_AND_RATE = Text("Or give `mass_t` and `rate_t_h`.", "Либо заполните столбцы `mass_t` и `rate_t_h`.")
TOO_MUCH_FOR_THE_TIME = Text(
    "This mass cannot be handled at this throughput in this time. Check `mass_t`, `rate_t_h` and `hours`, "
    "and their units.",
    "Такую массу не переработать при такой производительности за это время. Проверьте столбцы `mass_t`, "
    "`rate_t_h` и `hours` и их единицы.",
)
TOO_LONG_FOR_THE_MASS = Text(
    "At this throughput the mass takes less time than `hours` says. Check `mass_t`, `rate_t_h` and `hours`: "
    "any two of them are enough.",
    "При такой производительности эта масса перерабатывается быстрее, чем указано. Проверьте столбцы "
    "`mass_t`, `rate_t_h` и `hours`: достаточно любых двух.",
)
MORE_IN_20_MINUTES = Text(
    "More is handled in 20 minutes than in the whole period. Check `mass_20min_t` and `mass_t`.",
    "За 20 минут пересыпается больше, чем за весь период. Проверьте столбцы `mass_20min_t` и `mass_t`.",
)
AVERAGED_TWICE = Text(
    "`mass_20min_t` is already a 20-minute figure. Leave `release_min` blank, or give `rate_t_h` instead.",
    "Столбец `mass_20min_t` уже отнесён к 20 минутам. Очистите столбец `release_min` или укажите вместо "
    "массы за 20 минут производительность в столбце `rate_t_h`.",
)
NO_OWN_TIME = Text(
    "The row does not say how long the source gave dust, so 70 % of the period was taken, as `ru_power_2003` "
    "prescribes. That can be many times too much. Fill in `hours`.",
    "Время пыления не указано, поэтому принято 70 % периода, как предписывает методика `ru_power_2003`. "
    "Выброс может быть завышен во много раз. Заполните столбец `hours`.",
)
HOURS_NOT_THE_TIME = Text(
    "`ru_power_2003` counts 70 % of the period, whatever `hours` says. To have the row's own time counted, "
    "leave `method` blank or give `activity_share`.",
    "Методика `ru_power_2003` считает выброс за 70 % периода, каким бы ни было время работы. Чтобы учесть "
    "ваше время, очистите столбец `method` или заполните столбец `activity_share`.",
)
MASS_NOT_COUNTED = Text(
    "Formula 2.2 of `ru_power_2003` does not go by the mass handled. It counts work for 70 % of the period, or "
    "for `activity_share` of it, which means another mass. To have this mass counted, leave `method` blank.",
    "Методика `ru_power_2003` (формула 2.2) не учитывает массу материала: она считает работу в течение 70 % "
    "периода или доли из столбца `activity_share`, а это другая масса. Чтобы учесть вашу массу, очистите "
    "столбец `method`.",
)
SHARE_OF_PERIOD = Text("This is a share of the period: from 0 to 1.", "Это доля периода: от 0 до 1.")
SURFACE_BELOW_PLAN = Text(
    "The actual surface cannot be smaller than the area in plan.",
    "Фактическая поверхность не может быть меньше площади в плане.",
)
AS_POWER_STATION = Text(
    "The row was calculated by `ru_power_2003`, as the store of a power station or boiler house. For this "
    "material a quarry or building site (`by_construction`) or an asphalt plant (`ru_asphalt`) can have figures "
    "several times apart. Name the edition in `method`.",
    "Строка рассчитана как склад ТЭС или котельной (методика `ru_power_2003`). Для этого материала в карьере "
    "или на стройке (методика `by_construction`) и на асфальтобетонном заводе (методика `ru_asphalt`) "
    "результат может отличаться в разы. Укажите методику в столбце `method`.",
)
SAND_OF_ASPHALT_PLANT = Text(
    "By its name this is the sand of an asphalt plant, which `ru_asphalt` describes. Name this edition in "
    "`method` to use it all the same.",
    "Судя по названию, это песок асфальтобетонного завода, а для него есть методика `ru_asphalt`. Чтобы всё же "
    "применить эту методику, укажите её в столбце `method`.",
)
AS_ASPHALT_PLANT = Text(
    "The row was calculated by `ru_asphalt`, roughly, from the loss of materials allowed at an asphalt plant. "
    "Other editions go by wind and lump size, and can differ several times. Name the edition in `method`.",
    "Строка рассчитана ориентировочно, по нормам убыли материалов на асфальтобетонном заводе (методика "
    "`ru_asphalt`). Другие методики учитывают ветер и крупность, и результат может отличаться в разы. Укажите "
    "методику в столбце `method`.",
)
AS_ASPHALT_QUARRY = Text(
    "The row was calculated by `ru_asphalt`, for the quarry of an asphalt plant. It counts all the fines as "
    "airborne, and can give hundreds of times the dust of `by_construction`. For that edition fill in "
    "`material`, `lump_mm` and `drop_m`; to keep this one, name it in `method`.",
    "Строка рассчитана как карьер асфальтобетонного завода (методика `ru_asphalt`): вся мелкая фракция "
    "считается улетевшей, и пыли может выйти в сотни раз больше, чем даёт методика `by_construction`. Для "
    "расчёта по ней заполните столбцы `material`, `lump_mm` и `drop_m`; чтобы оставить этот расчёт, укажите "
    "методику в столбце `method`.",
)
IGNORES_LUMP_AND_DROP = Text(
    "`ru_asphalt` ignores lump size and drop, and gives many times more dust than `by_construction`. Name it in "
    "`method` to use it all the same.",
    "Методика `ru_asphalt` не учитывает крупность и высоту пересыпки и даёт во много раз больше пыли, чем "
    "методика `by_construction`. Чтобы всё же применить её, укажите её в столбце `method`.",
)
SEASONAL_QUARRY = Text(
    "Seasonal work was assumed. A quarry that works all year takes a moisture factor of 0.01, and so 10 to 100 "
    "times less dust: say yes or no.",
    "Принята сезонная работа. При круглогодичной работе карьера коэффициент влажности равен 0,01, и пыли в "
    "10–100 раз меньше: укажите «да» или «нет».",
)
TOO_MANY_TRIPS = Text(
    "So few trucks cannot make these trips at this speed. Check `trips_per_h`, `trip_km`, `trucks` and "
    "`speed_km_h`.",
    "Столько машин не успеет сделать эти ходки при такой скорости. Проверьте столбцы `trips_per_h`, `trip_km`, "
    "`trucks` и `speed_km_h`.",
)
OR_AIRFLOW = Text("Or give `airflow_m_s`.", "Либо заполните столбец `airflow_m_s`.")
MORE_AT_ONCE = Text(
    "More machines work at once than there are. Give their number in `count`.",
    "Одновременно работает больше станков, чем их есть. Укажите их число в столбце `count`.",
)
NO_MACHINES = Text(
    "This document has no table of machines; `by_construction` has one.",
    "В этой методике нет таблицы станков; её содержит методика `by_construction`.",
)
OR_OWN_GASES = Text("Or give `co_l_kg` and `no2_l_kg`.", "Либо заполните столбцы `co_l_kg` и `no2_l_kg`.")
HARDNESS_TWICE = Text(
    "Table А.16 prints a hardness of 14 in both rows of TNT: 52 l/kg of carbon monoxide and 3.2 of nitrogen "
    "dioxide, and 70 and 2.9. The second was taken.",
    "В таблице А.16 крепость 14 входит в обе строки для тротила: 52 л/кг оксида углерода и 3,2 диоксида азота "
    "либо 70 и 2,9. Взята вторая.",
)
