"""Painting, printing and battery charging."""

from dataclasses import replace

from data_contracts.activities.welding import STANDARD
from data_contracts.activity import COUNT, HOURS, POLLUTANT, RELEASE_MIN, activity
from data_contracts.columns import Column
from data_contracts.text import Text

_COLOUR = (
    r"(?:(?:светло|темно|ярко|серо|красно|желто|сине)[- ]?)?"
    r"(?:бел|сер|черн|красн|син|голуб|зелен|желт|коричнев|бежев|оранжев|серебрист|салатов|бесцветн|защитн)"
    r"(?:ая|яя|ый|ий|ой|ого|его)"
)
PAINT_VARIANT = rf"\b{_COLOUR}\b|\bral\s*\d{{4}}|\b(?:глянцев|матов|полуматов)\w+"
"""Words that the documents' tables ignore, but that tell one data sheet from another."""
# A leading «эмаль» or «грунтовка» is no filler: it tells apart the materials that share a brand.
_PAINT_FILLERS = (
    rf"[(,]?\s*\b{_COLOUR}\b\)?|\bцвета?\b|\bral\s*\d{{4}}|{STANDARD}|\bмарк[аи]\b|^лкм\b"
    r"|\b(?:авто|нитро)(?=эмал|краск|лак|грунт|шпа)|\bавтомобильн\w+"
    r"|\b(?:алкидн|пентафталев|глифталев|битумн|глянцев|матов|полуматов|универсальн|антикоррозионн)\w+"
    r"|\b(?:техническ|нефтян)\w+|(?<=\d)[\s,(]+(?:эмаль|краска|лак|растворитель)\b\)?"
)

PAINTING = activity(
    "painting",
    Text("Painting", "Окраска"),
    [
        Column(
            "material", "key", Text("Material", "Материал"), vocabulary="paint", fillers=_PAINT_FILLERS,
            own_table="paint_compositions",
            aliases=("paint", "ЛКМ", "Марка", "Марка ЛКМ", "Краска", "Лакокрасочный материал"),
            hint=Text(
                "A paint, varnish or solvent, by brand, such as ПФ-115 or white spirit; or one of your own paints.",
                "Марка краски, лака или растворителя, например ПФ-115 или уайт-спирит. Если её нет в списке, "
                "опишите её на листе «Составы ЛКМ».",
            ),
        ),
        Column(
            "application", "key", Text("Way of coating", "Способ нанесения"), vocabulary="paint_application",
            aliases=("Способ окраски", "Способ", "Метод нанесения", "Метод окраски",
                     "Способ нанесения покрытия"),
            hint=Text(
                "Such as a brush, a roller or a spray gun. A solvent alone needs none.",
                "Например, кисть, валик или краскопульт. Для одного растворителя можно не указывать.",
            ),
        ),
        Column(
            "material_kg", "number", Text("Amount used", "Расход"), "kg", plausible=(0.1, 1e6),
            aliases=("Расход ЛКМ", "Расход материала", "Расход краски", "Годовой расход", "Масса ЛКМ"),
            hint=Text(
                "In the period, from the stores' records.",
                "За период, по данным склада или актам списания.",
            ),
        ),
        replace(
            HOURS, aliases=(*HOURS.aliases, "Время окраски"),
            hint=Text(
                "The time in which this amount was applied. It gives the peak.",
                "За сколько часов нанесён этот расход. Нужно для расчёта г/с.",
            ),
        ),
        Column(
            "peak_kg_h", "number", Text("Highest rate of use", "Максимальный расход"), "kg/h",
            plausible=(0.005, 500),
            aliases=("Максимальный часовой расход", "Часовой расход", "Макс. расход",
                     "Максимальный расход ЛКМ"),
            hint=Text(
                "Twice the use in the busiest 30 minutes, or three times that in the busiest 20.",
                "Наибольший расход за 30 минут, умноженный на 2, или за 20 минут, умноженный на 3.",
            ),
        ),
        Column(
            "stage", "choice", Text("Stage", "Стадия"), aliases=("Операция", "Процесс", "Этап"),
            choices={
                "both": ("окраска и сушка", "окраска + сушка", "нанесение и сушка", "coating_and_drying"),
                "coating": ("окраска", "нанесение", "покраска", "painting"),
                "drying": ("сушка",),
            },
            hint=Text(
                "Blank is both. Where the dryer has its own source, give the whole amount in each row.",
                "Пусто означает окраску и сушку. Если у сушки свой источник, укажите весь расход в обеих "
                "строках.",
            ),
        ),
        Column(
            "thinner", "key", Text("Thinner", "Растворитель"), vocabulary="paint", fillers=_PAINT_FILLERS,
            own_table="paint_compositions",
            aliases=("Разбавитель", "Марка растворителя"),
            hint=Text("A solvent added to the material.", "Растворитель, которым разбавляют материал."),
        ),
        Column(
            "thinner_kg", "number", Text("Thinner used", "Расход растворителя"), "kg", plausible=(0.01, 1e6),
            aliases=("Расход разбавителя",),
            hint=Text("In the period, if a thinner is named.", "За период, если растворитель указан."),
        ),
        Column(
            "thinner_peak_kg_h", "number",
            Text("Highest rate of use of the thinner", "Максимальный расход растворителя"), "kg/h",
            plausible=(0.001, 500),
            hint=Text("Blank keeps the period's ratio to the material.", "Если пусто, в пропорции к ЛКМ."),
        ),
        Column(
            "duct_m", "number", Text("Length of the duct", "Длина воздуховода"), "m", plausible=(0.1, 200),
            hint=Text(
                "To the cleaning device or, without one, to the outlet. Blank means that nothing settles.",
                "До очистного устройства, а без него до места выброса. Если пусто, оседание не учитывается.",
            ),
        ),
        Column(
            "indoors_unvented", "flag", Text("Indoors without extraction", "В помещении без вытяжки"),
            hint=Text(
                "If so, the Belarusian manual leaves the aerosol out. Blank is no.",
                "Если да, по белорусской методике аэрозоль краски не учитывается. Пусто означает «нет».",
            ),
        ),
        Column(
            "area_m2", "number", Text("Painted area", "Площадь окраски"), "m2", plausible=(0.1, 1e7),
            aliases=("Окрашиваемая площадь", "Площадь"),
            hint=Text(
                "In place of the amount used, with a pollutant and its release per m2. Count every coat.",
                "Вместо расхода, вместе с веществом и его выделением с 1 м2. Учитывайте каждый слой.",
            ),
        ),
        Column(
            "peak_m2_h", "number", Text("Highest rate of painting", "Максимальная производительность"),
            "m2/h", plausible=(0.1, 10_000),
            hint=Text("For the peak of a row by painted area.", "Для г/с при расчёте по площади окраски."),
        ),
        replace(
            POLLUTANT,
            hint=Text("Only for a row by painted area.", "Только для расчёта по площади окраски."),
        ),
        Column(
            "release_g_m2", "number", Text("Release per area", "Удельное выделение с поверхности"), "g/m2",
            plausible=(0.01, 2000),
            hint=Text(
                "Of the named pollutant from one coat, from the process sheet.",
                "Указанного вещества с одного слоя, из технологической документации.",
            ),
        ),
        Column(
            "volatile_pct", "number", Text("Volatile part", "Доля летучей части"), "%", maximum=100,
            plausible=(1, 100), aliases=("Летучая часть",), override=True,
            hint=Text(
                "From the data sheet. Blank takes the table's.",
                "Из паспорта материала. Если пусто, берётся из таблицы.",
            ),
        ),
        Column(
            "solids_pct", "number", Text("Solids", "Сухой остаток"), "%", maximum=100, plausible=(1, 100),
            aliases=("Доля твёрдой составляющей",), override=True,
            hint=Text(
                "From the data sheet. Blank takes the table's.",
                "Из паспорта материала. Если пусто, берётся из таблицы.",
            ),
        ),
        Column(
            "thinner_volatile_pct", "number",
            Text("Volatile part of the thinner", "Летучая часть растворителя"), "%", maximum=100,
            plausible=(1, 100), override=True,
            hint=Text(
                "From the data sheet. Blank takes the table's.",
                "Из паспорта материала. Если пусто, берётся из таблицы.",
            ),
        ),
        Column(
            "thinner_share_pct", "number",
            Text("Share in the thinner's volatile part", "Доля вещества в летучей части растворителя"), "%",
            maximum=100, override=True,
            hint=Text(
                "From the data sheet. Blank takes the table's.",
                "Из паспорта материала. Если пусто, берётся из таблицы.",
            ),
        ),
        Column(
            "thinner_content_pct", "number", Text("Share in the thinner", "Доля вещества в растворителе"),
            "%", maximum=100, override=True,
            hint=Text(
                "From the data sheet. Blank takes the table's.",
                "Из паспорта материала. Если пусто, берётся из таблицы.",
            ),
        ),
        Column(
            "settling_factor", "number", Text("Settling factor", "Коэффициент оседания"), maximum=1,
            override=True,
            hint=Text(
                "The share of the aerosol that passes. Blank goes by the duct.",
                "Доля аэрозоля, которая не оседает. Если пусто, берётся по длине воздуховода.",
            ),
        ),
        RELEASE_MIN,
    ],
    aliases=("Покраска", "Окрасочные работы", "Нанесение ЛКМ", "Лакокрасочные работы", "Покрасочные работы",
             "Малярные работы", "Малярка", "Окрасочный участок", "Краска", "ЛКМ"),
)  # fmt: skip

BATTERY_CHARGING = activity(
    "battery_charging",
    Text("Battery charging", "Зарядка аккумуляторов"),
    [
        Column(
            "battery", "key", Text("Kind of battery", "Тип батареи"), vocabulary="battery",
            aliases=("Тип аккумулятора",), hint=Text("Blank is lead-acid.", "Пусто означает свинцовую."),
        ),
        Column(
            "capacity_ah", "number", Text("Rated capacity", "Номинальная ёмкость"), "A*h", required=True,
            positive=True, plausible=(1, 20_000), aliases=("Ёмкость", "Ёмкость батареи"),
            hint=Text(
                "From the marking: 6СТ-190 is 190. Give each capacity a row.",
                "По маркировке: 6СТ-190 — это 190. Для каждой ёмкости своя строка.",
            ),
        ),
        Column(
            "charges", "number", Text("Charges in the period", "Количество зарядок"), required=True,
            plausible=(1, 1e6), aliases=("Число зарядок", "Зарядок"),
            hint=Text("Of all batteries of this capacity.", "Всех батарей этой ёмкости за период."),
        ),
        Column(
            "simultaneous", "integer", Text("Batteries charged at once", "Заряжается одновременно"),
            plausible=(1, 500),
            aliases=("Одновременно", "Количество одновременно заряжаемых батарей"),
            hint=Text(
                "The most at one time. Needed for the peak.",
                "Наибольшее число батарей на зарядке. Нужно для расчёта г/с.",
            ),
        ),
        Column(
            "charge_hours", "number", Text("Length of one charge", "Время зарядки"), "h", positive=True,
            plausible=(0.5, 100), aliases=("Продолжительность зарядки",),
            hint=Text("Of one battery. Needed for the peak.", "Одной батареи. Нужно для расчёта г/с."),
        ),
        RELEASE_MIN,
    ],
    aliases=("Аккумуляторная", "Аккумуляторный участок", "Аккумуляторы", "АКБ", "Зарядка АКБ"),
)  # fmt: skip

PRINTING = activity(
    "printing",
    Text("Printing", "Полиграфия"),
    [
        Column(
            "machine", "key", Text("Machine or operation", "Машина или операция"),
            vocabulary="printing_machine", required=True,
            aliases=("Машина", "Марка оборудования", "Марка", "Станок", "Операция"),
            hint=Text("A model or a name from the table.", "Марка или наименование из таблицы."),
        ),
        HOURS,
        COUNT,
        Column(
            "surface_m2", "number", Text("Releasing surface", "Площадь поверхности выделения"), "m2",
            plausible=(0.01, 100), aliases=("Площадь",),
            hint=Text(
                "Of one unit, where the table gives the release per m2.",
                "Одной единицы, если выделение в таблице дано на 1 м2.",
            ),
        ),
        Column(
            "impressions_h", "number", Text("Impressions an hour", "Оттисков в час"), "1/h",
            plausible=(10, 200_000), aliases=("Листопрогонов в час",),
            hint=Text(
                "Of one press. Blank takes the table's release per hour.",
                "Одной машины. Если пусто, берётся часовое выделение из таблицы.",
            ),
        ),
        RELEASE_MIN,
    ],
    aliases=("Типография", "Полиграфическое оборудование", "Печать"),
)  # fmt: skip
