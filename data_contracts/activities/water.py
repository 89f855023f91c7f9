"""Wastewater treatment."""

from dataclasses import replace

from data_contracts.activities.water_columns import (
    AERATED,
    AREA,
    CAPACITY,
    CONSTRUCTION_INPUTS,
    EFFLUENT,
    FILM_REMOVED,
    OPEN_AREA,
    SEWAGE,
    STRUCTURE,
    SUBSTANCE,
    TIME,
)
from data_contracts.activity import POLLUTANT, activity
from data_contracts.columns import Column
from data_contracts.text import Text

WASTEWATER = activity(
    "wastewater",
    Text("Wastewater structures", "Объекты очистки стоков"),
    [
        EFFLUENT, STRUCTURE, AREA, OPEN_AREA, *TIME, FILM_REMOVED, *SEWAGE, AERATED,
        Column(
            "last_in_chain", "flag", Text("Last in the chain", "Последний в цепи очистки"),
            aliases=("Последний в цепи",),
            hint=Text(
                "Yes adds chlorine, so it is for chlorinated water. Blank is yes only for a contact tank.",
                "«Да» добавляет хлор: ставьте, если воду хлорируют. Пусто: «да» только для контактного резервуара.",
            ),
        ),
        *SUBSTANCE, CAPACITY, *CONSTRUCTION_INPUTS,
    ],
    aliases=("Сточные воды", "Стоки", "Очистка стоков", "Очистные сооружения", "Очистные", "КОС"),
)  # fmt: skip

_SLUDGE_VOLUME = Text(
    "All that was put on the beds; 0 if none.", "Весь объём, выгруженный на площадки; 0, если не было."
)
SLUDGE_BEDS = activity(
    "sludge_beds",
    Text("Sand and sludge beds", "Песковые и иловые площадки"),
    [
        EFFLUENT,
        replace(
            STRUCTURE,
            hint=Text(
                "A sand bed or a sludge bed. For industrial effluents by the manual of 2017, the structure "
                "that the sludge comes from.",
                "Песковая или иловая площадка. Для промышленных стоков по пособию 2017 года: сооружение, из "
                "которого поступает осадок.",
            ),
        ),
        AREA, OPEN_AREA, *TIME,
        Column(
            "sludge_batch_m3", "number", Text("Largest discharge of sludge", "Наибольшая выгрузка осадка"),
            "m3", plausible=(0.01, 10_000),
            hint=Text("From one settler at a time. For the peak.", "За один раз из одного отстойника. Нужна для г/с."),
        ),
        Column(
            "sludge_warm_m3", "number", Text("Sludge in the warm season", "Осадок за тёплый период"), "m3",
            required=True, plausible=(0.1, 5e6), hint=_SLUDGE_VOLUME,
        ),
        Column(
            "sludge_cold_m3", "number", Text("Sludge in the cold season", "Осадок за холодный период"), "m3",
            required=True, plausible=(0.1, 5e6), hint=_SLUDGE_VOLUME,
        ),
        Column(
            "fresh_cold_h", "number",
            Text("Filling stage in the cold season", "Стадия заполнения в холодный период"), "h",
            plausible=(1, 1000),
            hint=Text(
                "How long new sludge counts as fresh. In the warm season it is 48.",
                "Сколько часов осадок считается свежим. В тёплый период это 48 часов.",
            ),
        ),
        FILM_REMOVED, *SEWAGE, *SUBSTANCE, CAPACITY, *CONSTRUCTION_INPUTS,
    ],
    aliases=("Иловые площадки", "Песковые площадки", "Иловые карты"),
)  # fmt: skip

FILTRATION_FIELDS = activity(
    "filtration_fields",
    Text("Filtration fields", "Поля фильтрации"),
    [
        EFFLUENT,
        replace(
            STRUCTURE,
            hint=Text(
                "The one from which the effluent comes to the fields.",
                "То, от которого стоки поступают на поля фильтрации.",
            ),
        ),
        AREA, *TIME, FILM_REMOVED, *SEWAGE, AERATED, *SUBSTANCE, CAPACITY,
    ],
)  # fmt: skip

WASTEWATER_PLANTS = activity(
    "wastewater_plants",
    Text("Treatment plants by specific emissions", "Очистные сооружения по удельным выбросам"),
    [
        Column(
            "plant", "key", Text("Kind of plant", "Состав очистных сооружений"), required=True,
            vocabulary="treatment_plant", aliases=("Тип очистных сооружений",),
            hint=Text(
                "For joint treatment, storm sewers, livestock farms, and meat and dairy plants.",
                "Для совместной очистки, ливневой канализации, животноводства, мясных и молочных предприятий.",
            ),
        ),
        replace(
            STRUCTURE,
            hint=Text(
                "The one whose area is measured. It stands for its whole group.",
                "То, площадь которого измеряют. Оно представляет всю группу объектов.",
            ),
        ),
        AREA, *TIME, CAPACITY,
    ],
    aliases=("Очистные по удельным выбросам",),
)  # fmt: skip

WASTEWATER_ANALOGUES = activity(
    "wastewater_analogues",
    Text("Treatment plants by an analogous plant", "Очистные сооружения по объекту-аналогу"),
    [
        replace(POLLUTANT, required=True),
        replace(CAPACITY, required=True, positive=True, descriptive=False),
        Column(
            "analogue_capacity_m3_day", "number", Text("Capacity of the analogue", "Производительность аналога"),
            "m3/day", required=True, positive=True, plausible=CAPACITY.plausible, aliases=("Мощность аналога",),
            hint=Text("A working plant with the same process.", "Действующие сооружения с той же технологией."),
        ),
        Column(
            "analogue_mass_t", "number", Text("Yearly emission of the analogue", "Годовой выброс аналога"), "t",
            required=True, plausible=(1e-9, 1e4), aliases=("Валовый выброс аналога", "Выброс аналога"),
            hint=Text(
                "For a whole year, from its inventory or its limits.",
                "За полный год, из его акта инвентаризации или проекта нормативов.",
            ),
        ),
        Column(
            "analogue_peak_g_s", "number", Text("Peak of the analogue", "Максимальный выброс аналога"), "g/s",
            plausible=(1e-10, 1000),
            hint=Text("From the same document. For the peak.", "Из того же документа. Нужен для г/с."),
        ),
        Column(
            "basis", "text", Text("Basis", "Основание"), aliases=("Объект-аналог",),
            hint=Text("Which plant, and which of its documents.", "Какой объект и какой его документ."),
        ),
    ],
    aliases=("Объект-аналог", "Объекты-аналоги", "Очистные по аналогу"),
)  # fmt: skip
