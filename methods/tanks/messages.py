"""What the tank methods tell the user."""

from data_contracts.text import Text

TEMPERATURES_SWAPPED = Text(
    "The lowest temperature is above the highest.", "Минимальная температура выше максимальной."
)
GIVEN_TWICE = Text(
    "The amount filled is given in two ways. Keep one.",
    "Количество закачанной жидкости указано двумя способами. Оставьте один.",
)
SEASONS_DISAGREE = Text(
    "The two seasons do not add up to the amount for the period. Give the seasons or the total.",
    "Сумма за два сезона не равна количеству за период. Укажите либо сезоны, либо общее количество.",
)
ZERO_OR_TOTAL = Text(
    "Write 0 if nothing was filled. A yearly row may give `{total}` in place of both seasons.",
    "Если закачки не было, укажите 0. В годовой строке вместо двух сезонов можно заполнить столбец `{total}`.",
)
SPLIT_EVENLY = Text(
    "The year's amount was split evenly between the seasons, though a summer filling emits more. Fill in "
    "`{winter}` and `{summer}`.",
    "Годовое количество поделено между сезонами поровну, хотя летом выброс при закачке больше. Заполните "
    "столбцы `{winter}` и `{summer}`.",
)
CONTROL_OF_VERTICAL_ONLY = Text(
    "The tables give vapour control only for vertical tanks above ground.",
    "Средства сокращения выбросов предусмотрены только для наземных вертикальных резервуаров.",
)
TAKEN_AS_UNHEATED = Text(
    "The tank was taken as unheated, though its product, category or temperatures suggest heating, which can "
    "give several times more vapour. Say yes or no.",
    "Принято, что подогрева нет, хотя продукт, категория или температура говорят о подогреве, а с ним паров "
    "может быть в несколько раз больше. Укажите «да» или «нет».",
)
HOT_FOR_ITS_CATEGORY = Text(
    "Category А is for a liquid near the air's temperature, and this one stays above 40 °C. Check the category.",
    "Категория А относится к жидкости с температурой, близкой к температуре воздуха, а здесь она выше 40 °С. "
    "Проверьте категорию.",
)
DELIVERY_ABOVE_TOTAL = Text(
    "One delivery is more than all that was filled in the period. Check the units of both.",
    "Объём одного слива больше, чем закачано за весь период. Проверьте единицы.",
)
PRESSURE_AT_20_ONLY = Text(
    "Table 31 has the vapour pressure at 20 °C only. For other temperatures give `vapour_pressure_mmhg` and "
    "`coolest_pressure_mmhg`.",
    "В таблице 31 давление паров дано только при 20 °С. Для других температур заполните столбцы "
    "`vapour_pressure_mmhg` и `coolest_pressure_mmhg`.",
)
BOTH_TEMPERATURES = Text("Give both temperatures, or neither.", "Укажите обе температуры или ни одной.")
OR_TONNES = Text(
    "Or give `throughput_t` and `density_t_m3`.", "Либо заполните столбцы `throughput_t` и `density_t_m3`."
)
