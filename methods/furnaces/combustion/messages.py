"""What the shared steps say of a row."""

from data_contracts.text import Text

AMOUNT_TWICE = Text(
    "The fuel is given in both columns, for tonnes and for thousand m3. Keep one.",
    "Расход указан и в тоннах, и в тыс. м³. Оставьте одно значение.",
)
ONLY_GAS_BY_VOLUME = Text(
    "Only gas is measured in thousand m3. Give this fuel in tonnes.",
    "В тыс. м³ указывается только газ. Укажите расход этого топлива в тоннах.",
)
ONE_HEAT = Text(
    "Heat per m3 is for gas only, in place of `heat_mj_kg`. Keep the one that suits the fuel.",
    "Теплота сгорания на м³ указывается только для газа, вместо столбца `heat_mj_kg`. Оставьте одно "
    "значение, подходящее для топлива.",
)
UNLISTED_FUEL = Text(
    "For a fuel outside the list, give `fuel_class`, `heat_mj_kg` and, unless it is gas, `ash_pct` and "
    "`sulphur_pct`.",
    "Для топлива не из списка заполните столбцы `fuel_class`, `heat_mj_kg` и, если это не газ, `ash_pct` и "
    "`sulphur_pct`.",
)
NO_ANALYSIS = Text(
    "No table has the figures of this fuel. Give `heat_mj_kg`, `ash_pct` and `sulphur_pct` from the "
    "supplier's certificate, or choose a coal by its basin, such as `fuel=kuznetsk_coal`.",
    "Характеристик этого топлива нет в таблицах. Заполните столбцы `heat_mj_kg`, `ash_pct` и `sulphur_pct` по "
    "сертификату поставщика или выберите уголь по бассейну, например `fuel=kuznetsk_coal`.",
)
NO_ANALYSIS_OF_SHALE = Text(
    "No table has the figures of this shale. Give `heat_mj_kg`, `ash_pct` and `sulphur_pct` from the "
    "supplier's certificate, and for a boiler `nox_kg_gj`.",
    "Характеристик этого сланца нет в таблицах. Заполните столбцы `heat_mj_kg`, `ash_pct` и `sulphur_pct` по "
    "сертификату поставщика, а для котла ещё и столбец `nox_kg_gj`.",
)
NO_HEAT_OF_GAS = Text(
    "No table has the heat of this gas. Give `heat_mj_kg` from the supplier's certificate, in MJ/m3.",
    "Теплоты сгорания этого газа нет в таблицах. Заполните столбец `heat_mj_kg` по паспорту, в МДж/м³.",
)
_CERTIFICATE = Text(
    "Give `heat_mj_kg`, `ash_pct` and `sulphur_pct` if you have the supplier's certificate.",
    "Если есть сертификат поставщика, заполните столбцы `heat_mj_kg`, `ash_pct` и `sulphur_pct`.",
)
FUEL_OF_ANOTHER_DOCUMENT = Text(
    "This edition does not list the fuel, so the figures that the row lacks are those that another document "
    "prints for it.",
    "В этой методике такого топлива нет, поэтому недостающие характеристики взяты из другой методики.",
).then(_CERTIFICATE)
LIKE_FUEL = Text(
    "No table lists this very fuel, so the figures that the row lacks are those of the nearest: sulphurous "
    "oil (1.9 % of sulphur) for fuel oil, diesel for heating oil, firewood for wood waste, and for a coal or "
    "peat those of its basin or kind.",
    "Именно этого топлива в таблицах нет, поэтому недостающие характеристики взяты по ближайшему: для мазута "
    "— сернистый (1,9 % серы), для печного топлива — дизельное, для древесных отходов — дрова, для угля и "
    "торфа — по бассейну или виду.",
).then(_CERTIFICATE)
TYPICAL_GAS = Text(
    "The heat of natural gas was taken as 33.08 MJ/m3 (Minprirody's order 371 of 2022, second-hand). Give "
    "`heat_mj_kg` if you have the supplier's certificate, in MJ/m3.",
    "Теплота сгорания природного газа принята равной 33,08 МДж/м³ (приказ Минприроды № 371 от 2022 г., по "
    "вторичным данным). Если есть паспорт газа, заполните столбец `heat_mj_kg`: для газа он в МДж/м³.",
)
TAKEN_AS_HARD_COAL = Text(
    "The coal was taken as hard coal. If it is not, fill in `fuel_class`.",
    "Уголь принят каменным. Если это не так, заполните столбец `fuel_class`.",
)
LISTED_BY_THE_OTHER = Text(
    "This edition does not list the fuel, and another for boilers does. Name this one to use it all the same.",
    "В этой методике такого топлива нет, а в другой методике для котлов оно есть. Чтобы применить эту, "
    "укажите её в столбце `method`.",
)
SULPHUR_OF_GAS = Text(
    "The sulphur of a gas is not given as a percentage. For its sulphur dioxide, give `sulphur_mg_m3` or "
    "`h2s_pct`.",
    "Сера в газе указывается не в процентах. Чтобы получить диоксид серы, заполните столбец `sulphur_mg_m3` "
    "или `h2s_pct`.",
)

NO_WORKING_TIME = Text(
    "The working time is zero though the amount is not. Give the hours, or leave them blank.",
    "Время работы равно нулю, а расход — нет. Укажите часы или оставьте поле пустым.",
)
MONTH_WITHOUT_DAYS = Text(
    "The coldest month's fuel gives no peak without the number of its days.",
    "Без числа дней расход за самый холодный месяц не даёт максимального выброса.",
)
MONTH_OVER_PERIOD = Text(
    "More fuel is burnt in the coldest month than in the whole period. Check the units.",
    "Расход за самый холодный месяц больше расхода за весь период. Проверьте единицы.",
)
NOT_A_SHARE = Text("This is a share from 0 to 1, not a percentage.", "Это доля от 0 до 1, а не проценты.")

NO_OUTPUT = Text(
    "Give the rated output in one of `capacity_t_h`, `capacity_kw`, `capacity_mw` and `capacity_gcal_h`.",
    "Укажите номинальную мощность в одном из столбцов: `capacity_t_h`, `capacity_kw`, `capacity_mw` или "
    "`capacity_gcal_h`.",
)
OUTPUT_FROM_FUEL = Text(
    "The boiler's output is not given, so it was estimated from the rate at which fuel is burnt.",
    "Мощность котла не указана, поэтому она оценена по расходу топлива.",
).then(NO_OUTPUT)
MORE_FUEL_THAN_OUTPUT = Text(
    "This is over ten times the fuel that a boiler of this output can burn in its time. Check the units: fuel "
    "is in tonnes, and gas in thousand m3.",
    "Это более чем в десять раз больше, чем котёл такой мощности может сжечь за время работы. Проверьте "
    "единицы: топливо указывается в тоннах, а газ — в тыс. м³.",
)
AN_ENGINE = Text(
    "By its name this is a diesel engine, which gives about ten times the nitrogen oxides of a furnace. It "
    "belongs in `diesel_units`.",
    "Судя по названию, это дизельная установка, а она даёт примерно в десять раз больше оксидов азота, чем "
    "топка. Для неё есть таблица `diesel_units`.",
)
NO_FURNACE = Text(
    "Solid fuel needs `furnace`: choose it from the list, by the equipment's passport.",
    "Для твёрдого топлива нужен столбец `furnace`: выберите значение из списка по паспорту оборудования.",
)
USUAL_FURNACE = Text(
    "`furnace` is blank, so it was taken as a hand-fired grate for coal, a shaft furnace for wood and peat, "
    "and a pushing grate for shale. Carbon monoxide and solids depend much on it.",
    "Столбец `furnace` не заполнен, поэтому принято: для угля — решётка с ручным забросом, для дров и торфа — "
    "шахтная топка, для сланцев — наклонно-переталкивающая. От этого сильно зависят оксид углерода и зола.",
)
LIKE_FURNACE = Text(
    "No document has all the figures of this fuel on this grate, so the rest are those of its usual furnace: "
    "a hand-fired grate for coal, a shaft for wood and peat, a pushing grate for shale, a chamber for oil and "
    "gas. Your own go in `q3_pct`, `q4_pct` and `solids_factor`.",
    "Для этого топлива на такой решётке в методиках есть не все данные, поэтому недостающие взяты по обычной "
    "для него топке: с ручным забросом для угля, шахтной для дров и торфа, наклонно-переталкивающей для "
    "сланцев, камерной для жидкого топлива и газа. Свои значения укажите в столбцах `q3_pct`, `q4_pct` и "
    "`solids_factor`.",
)
LOSSES_OF_TABLE_45 = Text(
    "This edition has no heat losses for this furnace and fuel, so they are from table 45 of "
    "`ru_power_2003`. Give `q3_pct` and `q4_pct` if you have the boiler's regime chart.",
    "В этой методике нет потерь тепла для такой топки и топлива, поэтому они взяты из таблицы 45, методика "
    "`ru_power_2003`. Если есть режимная карта котла, заполните столбцы `q3_pct` и `q4_pct`.",
)
NOX_OF_TABLE_43 = Text(
    "The table for boilers has no nitrogen oxides of wood or peat, so they are those of a forge, from table "
    "43 of `ru_power_2003`. Give `nox_kg_gj` if you have a measurement.",
    "В таблице для котлов нет оксидов азота для дров и торфа, поэтому они взяты как для горна: таблица 43, "
    "методика `ru_power_2003`. Если есть замеры, заполните столбец `nox_kg_gj`.",
)
NO_NOX = Text(
    "No table has the nitrogen oxides of this fuel in a boiler. Give `nox_kg_gj`.",
    "Оксидов азота для этого топлива в котле нет ни в одной таблице. Заполните столбец `nox_kg_gj`.",
)

NO_LOAD = Text(
    "A hot-water boiler needs `hours`, or its output in `capacity_kw`, `capacity_mw` or `capacity_gcal_h`.",
    "Для водогрейного котла нужен столбец `hours` либо мощность: столбец `capacity_kw`, `capacity_mw` или "
    "`capacity_gcal_h`.",
)
GRATES_ONLY = Text(
    "This edition's formula for solid fuel is for a grate. For a chamber furnace, give `nox_kg_gj`.",
    "Формула этой методики для твёрдого топлива относится к слоевым топкам. Для камерной топки заполните "
    "столбец `nox_kg_gj`.",
)

NO_SOLID_FUEL = Text(
    "This edition covers liquid fuel and gas only.", "Эта методика охватывает только жидкое топливо и газ."
)
BOILERS_ELSEWHERE = Text(
    "This edition leaves boilers to another document. Name it in `method` to use it all the same.",
    "Эта методика отсылает котлы к другому документу. Чтобы применить её, укажите её в столбце `method`.",
)
LIKE_A_BOILER = Text(
    "The furnace, an output under 25 t/h or a coldest month suggests a boiler. For a mixer, give "
    "`appliance=asphalt_mixer`.",
    "Тип топки, производительность менее 25 т/ч или расход за холодный месяц указывают на котёл. Для "
    "асфальтосмесителя укажите `appliance=asphalt_mixer`.",
)
NO_SUCH_FURNACE = Text(
    "An asphalt mixer has no such furnace. Leave `furnace` blank, or correct `appliance`.",
    "У асфальтосмесителя нет такой топки. Оставьте столбец `furnace` пустым или исправьте столбец `appliance`.",
)

BORROWED_TABLES = Text(
    "Its own tables of fuels and heat losses were not seen, so those of the other editions stand in.",
    "Её собственные таблицы топлив и потерь тепла недоступны, поэтому взяты таблицы других методик.",
)
NO_BENZOPYRENE = Text(
    "Benzo(a)pyrene (0703) is not given: this edition's formula for it was not recovered. If you have the "
    "figure, enter it in `declared`.",
    "Бенз(а)пирен (0703) не рассчитан: формулу этой методики для него восстановить не удалось. Если значение "
    "известно, внесите его в таблицу `declared`.",
)
TOO_LARGE = Text(
    "This edition is for boilers of under 30 t/h of steam or 20 Gcal/h.",
    "Эта методика предназначена для котлов производительностью менее 30 т пара в час или 20 Гкал/ч.",
)

NO_GAS = Text(
    "This edition covers forges on solid and liquid fuel only.",
    "Эта методика охватывает только горны на твёрдом и жидком топливе.",
)
NO_STEAM = Text(
    "A forge has no output in tonnes an hour. If this is one, give `appliance=forge`.",
    "У горна нет производительности в т/ч. Если это всё же горн, укажите `appliance=forge`.",
)
NO_FUEL_OIL = Text("Its table 45 has no fuel oil.", "В её таблице 45 нет мазута.")

NO_FUEL_OIL_ASH = Text(
    "This edition gives no fuel-oil ash (2904), which a boiler house on fuel oil reports. Leave `method` blank "
    "to have it.",
    "Эта методика не даёт мазутной золы (2904), а котельная на мазуте её учитывает. Чтобы получить её, "
    "оставьте столбец `method` пустым.",
)
