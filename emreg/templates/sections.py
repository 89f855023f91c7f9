"""The sheets of the workbook, in order. A table that is not named here gets a sheet at the end."""

from data_contracts.text import Text
from emreg.templates.guides import Guide, Section

_SEASON_DAYS = "warm_days transitional_days cold_days"
_HERD = "head live_mass_t peak_live_mass_t"

_SITE = Section(Text("The enterprise", "Предприятие"), "#7F7F7F", {
    "facilities": Guide(
        purpose=Text("One row: the name, region and category. Needed for your own forms and charge.",
                     "Одна строка: название, регион и категория. Нужна для ваших форм и платы."),
        sometimes="category climate_zone", useful="taxpayer_id protected_area",
    ),
    "sources": Guide(
        purpose=Text("Stacks, vents and open sites. A row for each.",
                     "Трубы, вытяжки и открытые площадки. Строка на каждый источник."),
        useful="name kind height_m diameter_m velocity_m_s flow_m3_s temperature_c",
    ),
    "abatement": Guide(
        purpose=Text("Cyclones and filters, if there are any.", "Циклоны и фильтры, если они есть."),
        sometimes="efficiency_pct device", useful="uptime_pct",
    ),
})  # fmt: skip

_COMMON = Section(Text("Common kinds of work", "Частые виды работ"), "#1F4E79", {
    "combustion": Guide(
        "Котельная",
        Text("Boilers, forges and asphalt mixers. A row for each unit and fuel.",
             "Котлы, горны и асфальтосмесители. Строка на каждый агрегат и вид топлива."),
        sometimes="fuel_amount gas_1000m3 capacity_kw capacity_gcal_h capacity_t_h furnace "
                  "heat_mj_kg ash_pct sulphur_pct",
        useful="hours",
        amounts="fuel_amount gas_1000m3 hours peak_month_amount peak_month_gas_1000m3",
    ),
    "welding": Guide(
        "Сварка",
        Text("Welding and surfacing. A row for each brand of electrode or wire.",
             "Сварка и наплавка. Строка на каждую марку электродов или проволоки."),
        needed="material material_kg", useful="hours", amounts="material_kg hours frogs joint_area_cm2",
    ),
    "painting": Guide(
        "Окраска",
        Text("Paints, varnishes and solvents. A row for each material.",
             "Краски, лаки и растворители. Строка на каждый материал."),
        needed="material application material_kg", useful="hours thinner thinner_kg",
        amounts="material_kg thinner_kg area_m2 hours",
    ),
    "metalworking": Guide(
        "Станки",
        Text("Lathes, milling, drilling and grinding machines. A row for each kind.",
             "Токарные, фрезерные, сверлильные, заточные и шлифовальные станки. Строка на каждый вид."),
        needed="ventilated", sometimes="workpiece wheel_mm power_kw", useful="count coolant", amounts="hours parts_kg",
    ),
    "diesel_units": Guide(
        "ДЭС",
        Text("Diesel generators and other stationary diesels.", "Дизель-генераторы и другие стационарные дизели."),
        useful="overhauled", amounts="fuel_t",
    ),
    "vehicle_parking": Guide(
        "Автостоянка",
        Text("Car parks and garages. A row for each group of like vehicles.",
             "Стоянки и гаражи. Строка на каждую группу однотипных машин."),
        needed="origin engine size", sometimes=f"{_SEASON_DAYS} cold_season_c", useful="count peak_per_h storage",
        amounts=_SEASON_DAYS,
    ),
    "road_machines": Guide(
        "Спецтехника", Text("Tractors, loaders and road machines.", "Тракторы, погрузчики и дорожные машины."),
        needed="power_kw", sometimes=f"{_SEASON_DAYS} cold_season_c", useful="count peak_per_h",
        amounts=_SEASON_DAYS,
    ),
    "metal_cutting": Guide(
        purpose=Text("Gas, plasma and arc cutting.", "Газовая, плазменная и дуговая резка."),
        sometimes="hours length_m thickness_mm", useful="count", amounts="hours length_m electrode_kg",
    ),
    "woodworking": Guide(
        purpose=Text("Saws, planers and other joinery machines.", "Пилы, фуганки и другие столярные станки."),
        needed="hours ventilated", useful="count", amounts="hours days",
    ),
    "filling_stations": Guide(
        "АЗС", Text("Filling vehicles. A row for each fuel.", "Заправка машин. Строка на каждый вид топлива."),
        sometimes="autumn_winter_m3 spring_summer_m3 throughput_m3", useful="drain_m3 drain_s",
        amounts="autumn_winter_m3 spring_summer_m3 throughput_m3",
    ),
    "oil_tanks": Guide(
        "Склад ГСМ", Text("Tanks of fuel and oil.", "Резервуары с топливом, мазутом и маслом."),
        needed="tank_category", sometimes="autumn_winter_t spring_summer_t throughput_t", useful="tanks fill_m3_h",
        amounts="autumn_winter_t spring_summer_t throughput_t throughput_m3",
    ),
    "battery_charging": Guide(
        "Аккумуляторная", Text("Charging lead batteries.", "Зарядка свинцовых аккумуляторов."),
        useful="simultaneous charge_hours", amounts="charges",
    ),
})  # fmt: skip

_OWN = Section(Text("What the lists lack", "Если нужного нет в списках"), "#548235", {
    "paint_compositions": Guide(
        purpose=Text("Your own paint, from its data sheet. A row for each substance of the volatile part.",
                     "Своя краска по её паспорту. Строка на каждое вещество летучей части."),
        useful="basis",
    ),
    "welding_materials": Guide(
        purpose=Text("Your own electrodes or wire. A row for each substance.",
                     "Свои электроды или проволока. Строка на каждое вещество."),
        useful="basis",
    ),
    "factors": Guide(
        purpose=Text("Any other process, as an amount times a factor. A row for each substance.",
                     "Любой другой процесс: количество × удельное выделение. Строка на каждое вещество."),
        useful="hours", amounts="amount hours",
    ),
    "declared": Guide(
        purpose=Text("Masses that were calculated elsewhere. Do not repeat what other sheets give.",
                     "Массы, уже рассчитанные отдельно. Не повторяйте то, что внесено на другие листы."),
        useful="peak_g_s measured_at", amounts="mass_t peak_g_s",
    ),
    "stack_flow": Guide(
        "Замеры", Text("A measured concentration and flow of gas.", "Измеренные концентрация и расход газа."),
        sometimes="concentration_g_m3 concentration_mg_m3 flow_m3_s flow_m3_h measured_g_s", useful="measured_at",
        amounts="hours concentration_g_m3 concentration_mg_m3 measured_g_s",
    ),
})  # fmt: skip

_CHARGE = Section(Text("The charge", "Плата"), "#BF8F00", {
    "permits": Guide(
        purpose=Text("Your permitted masses, for your own charge. Leave it empty in a workbook that you send.",
                     "Разрешённые выбросы, для своего расчёта платы. В книге для отправки оставьте лист пустым."),
        useful="temporary_limit_t limit_g_s",
    ),
    "claims": Guide(
        purpose=Text("What you filed yourself. It is compared with the calculation, and never added to it.",
                     "То, что вы уже подали сами. Сверяется с расчётом и к нему не прибавляется."),
        useful="amount",
    ),
})  # fmt: skip

_DUSTY = "material shelter wind_m_s moisture_pct"
_DUST = Section(Text("Bulk materials and quarries", "Сыпучие материалы и карьеры"), "#9E5E2E", {
    "bulk_handling": Guide(
        "Пересыпка", Text("Loading and unloading coal, sand, crushed stone or cement.",
                          "Погрузка и разгрузка угля, песка, щебня, цемента."),
        needed=f"{_DUSTY} lump_mm drop_m", sometimes="mass_t rate_t_h hours", useful="pollutant",
        amounts="mass_t rate_t_h hours",
    ),
    "bulk_storage": Guide(
        purpose=Text("Dust blown from stockpiles.", "Пыление штабелей и открытых складов."),
        needed=f"{_DUSTY} area_m2 lump_mm hours", useful="pollutant", amounts="mass_t area_m2 hours",
    ),
    "conveyors": Guide(
        "Конвейеры", Text("Open belt conveyors.", "Открытые ленточные транспортёры."),
        needed="hours", useful="count pollutant", amounts="hours mass_t",
    ),
    "crushing": Guide(
        purpose=Text("Crushers and screens.", "Дробилки и грохоты."),
        needed="machine rock hours", useful="count pollutant", amounts="hours mass_t",
    ),
    "excavation": Guide(
        purpose=Text("Excavators digging and loading rock.", "Выемка и погрузка породы экскаваторами."),
        needed="shelter wind_m_s moisture_pct", sometimes="mass_t rate_t_h hours",
        useful="material lump_mm drop_m pollutant", amounts="mass_t hours",
    ),
    "drilling": Guide(
        purpose=Text("Drilling rigs and hammers.", "Буровые станки и перфораторы."),
        sometimes="machine dust_g_h", useful="count pollutant", amounts="hours",
    ),
    "blasting": Guide(
        purpose=Text("Dust and gases of blasts.", "Пыль и газы от взрывов."),
        needed="explosive wind_m_s", sometimes="rock hardness", useful="pollutant", amounts="blasts",
    ),
    "quarry_haulage": Guide(
        "Карьерный транспорт", Text("Dust from a quarry's roads and lorries' loads.",
                                    "Пыль с карьерных дорог и из кузовов."),
        needed="material capacity_t speed_km_h road moisture_pct wind_m_s", useful="pollutant", amounts="hours",
    ),
    "bitumen": Guide(
        purpose=Text("Making, heating and storing bitumen.", "Приготовление, нагрев и хранение битума."),
        needed="process", useful="hours", amounts="bitumen_t hours",
    ),
})  # fmt: skip

_FARMS = Section(Text("Farms and food", "Сельское хозяйство и пищевые производства"), "#70AD47", {
    "livestock": Guide(
        purpose=Text("Cattle, pigs, poultry and fur animals.", "Коровники, свинарники, птичники, зверофермы."),
        needed="head mass_kg", sometimes="capacity_head", useful="days", amounts=_HERD,
    ),
    "manure": Guide(
        "Навоз", Text("Storing and treating manure.", "Хранение и переработка навоза."),
        needed="head mass_kg", sometimes="capacity_head", useful="animal structure days", amounts=_HERD,
    ),
    "grain_dust": Guide(
        purpose=Text("Elevators, mills and feed plants.", "Элеваторы, мельницы, комбикормовые заводы."),
        needed="dust_factor", useful="operation hours", amounts="product_t hours",
    ),
    "bakery": Guide(
        purpose=Text("Baking and the flour store. The ovens' fuel goes on «Котельная».",
                     "Выпечка и склад муки. Топливо печей вносится на лист «Котельная»."),
        needed="rye_pct flour_storage", useful="hours peak_t_h", amounts="bread_t hours",
    ),
})  # fmt: skip

_WATER = Section(Text("Wastewater", "Сточные воды"), "#2E9CCA", {
    "wastewater": Guide(
        "Очистные сооружения", Text("Open tanks and settlers. A row for each structure.",
                                    "Отстойники, аэротенки, нефтеловушки. Строка на каждое сооружение."),
        needed="open_area_m2", sometimes="ph_mean pollutant concentration_mean_g_l",
        useful="ph_max aerated last_in_chain", amounts="hours ice_hours",
    ),
    "sludge_beds": Guide(
        purpose=Text("Beds on which sand and sludge dry.", "Площадки, где сохнут песок и ил."),
        needed="open_area_m2", sometimes="ph_mean fresh_cold_h", useful="ph_max sludge_batch_m3",
        amounts="hours ice_hours sludge_warm_m3 sludge_cold_m3",
    ),
    "filtration_fields": Guide(
        purpose=Text("Fields onto which sewage is let.", "Карты, на которые выпускают стоки."),
        sometimes="ph_mean", useful="ph_max ice_hours", amounts="hours ice_hours",
    ),
    "wastewater_plants": Guide(
        "Очистные по удельным выбросам", Text("A treatment plant by its kind and area, with no analyses.",
                                              "Очистные по их составу и площади, без анализов стоков."),
        useful="ice_hours", amounts="hours ice_hours",
    ),
    "wastewater_analogues": Guide(
        "Очистные по аналогу", Text("A treatment plant by the emissions of a like one.",
                                    "Очистные по выбросам такого же объекта."),
        useful="analogue_peak_g_s basis", amounts="capacity_m3_day",
    ),
})  # fmt: skip

_TRANSPORT = Section(Text("Transport and railways", "Транспорт и железная дорога"), "#7030A0", {
    "vehicle_mileage": Guide(
        purpose=Text("Vehicles on the road, by their mileage.", "Автомобили в пути, по пробегу."),
        needed="engine vehicle season", sometimes="size", amounts="mileage_km",
    ),
    "locomotives": Guide(
        purpose=Text("Shunting and industrial diesel locomotives.", "Маневровые и промышленные тепловозы."),
        needed="age_years", useful="count", amounts="hours age_years",
    ),
    "mainline_trains": Guide(
        purpose=Text("Diesel locomotives that haul trains.", "Тепловозы пассажирских и грузовых поездов."),
        needed="age_years", sometimes="model passenger_1000km",
        amounts="passenger_1000km freight_1000tkm age_years",
    ),
    "track_machines": Guide(
        purpose=Text("Machines that lay and mend track.", "Машины для укладки и ремонта пути."),
        needed="age_years", useful="count", amounts="hours age_years",
    ),
    "refrigerated_wagons": Guide(
        "Рефрижераторы", Text("The diesels of refrigerated wagons.", "Дизели рефрижераторных вагонов."),
        needed="age_years", useful="count", amounts="hours age_years",
    ),
    "rail_grinding": Guide(
        "Шлифовка рельсов", Text("Dressing and grinding rail joints.", "Зачистка и шлифовка рельсовых стыков."),
        useful="dust_g_s", amounts="joints",
    ),
})  # fmt: skip

OTHER = Section(Text("Other work", "Другие работы"), "#A5A5A5", {
    "reagent_tanks": Guide(
        purpose=Text("Tanks of acids and other reagents.", "Баки с кислотами и другими реагентами."),
        needed="concentration_pct tank_category throughput_m3", useful="fill_m3_h",
        amounts="throughput_m3 throughput_t",
    ),
    "printing": Guide(
        purpose=Text("A printing shop's machines.", "Оборудование типографии."),
        needed="hours", useful="count", amounts="hours",
    ),
})  # fmt: skip

SECTIONS = (_SITE, _COMMON, _OWN, _CHARGE, _DUST, _FARMS, _WATER, _TRANSPORT, OTHER)
GUIDES = {table: guide for section in SECTIONS for table, guide in section.guides.items()}
