"""What the farm methods tell the user."""

from data_contracts.text import Text

OR_LIVE_MASS = Text(
    "Or give `live_mass_t` for the whole herd.", "Либо заполните столбец `live_mass_t` для всего стада."
)
LIVE_MASS_DIFFERS = Text(
    "The live mass of the herd is not the number of animals times their mean mass. It is used as given.",
    "Общая живая масса не равна поголовью, умноженному на среднюю массу. Принята общая масса.",
)
PEAK_BELOW_MEAN = Text("The highest live mass is below the mean.", "Наибольшая живая масса меньше средней.")
SEASONS_TOO_LONG = Text(
    "The seasons add up to more days than the period has.",
    "Сумма дней по периодам года больше числа дней в отчётном периоде.",
)
SEASONS_DISAGREE = Text(
    "The days of each season disagree with the row's season or days. Give one or the other.",
    "Дни по периодам года расходятся с периодом года или днями содержания. Оставьте что-то одно.",
)
DAYS_OF_THE_SEASON = Text(
    "A row for one season of the year needs the days of that season.",
    "В строке за один период года нужно указать число его дней.",
)
SEASONS_SHORT = Text(
    "The seasons cover only part of the period, and the rest emits nothing. If that is meant, give their sum in "
    "`days`.",
    "Дни по периодам года покрывают не весь отчётный период, за остальные выброс не начислен. Если так и "
    "задумано, укажите их сумму в столбце `days`.",
)
SMALL_PIG_FARM = Text(
    "The tables begin at 12,000 pigs a year. Their figures were taken for this smaller farm.",
    "Таблицы начинаются с 12 тыс. свиней в год. Для этой меньшей фермы приняты их данные.",
)
BARE_SPECIES = Text(
    "A bare species takes the figures for holding pens before slaughter. For a farm, name the house or the "
    "stage, such as «Коровы» or «Откорм свиней».",
    "Для вида без уточнения приняты данные для скотобаз (предубойное содержание). Для фермы укажите помещение "
    "или этап, например «Коровы» или «Откорм свиней».",
)
PEN_NEVER_EMPTY = Text(
    "The pen was taken as full for the whole period. Its animals are not fed, and count only while they digest: "
    "give those days in `days`.",
    "Принято, что скотобаза занята весь период. Животных на ней не кормят, и выброс считают только за время "
    "переваривания пищи: укажите эти дни в столбце `days`.",
)
TWO_SIZES = Text(
    "This stage has one set of figures for up to 36,000 pigs a year, and another from 54,000.",
    "Для этого этапа данные различаются: до 36 тыс. свиней в год и от 54 тыс.",
)
OTHER_SIZE = Text(
    "This stage is printed only for complexes of the other size. Their figures are taken.",
    "Этот этап приведён только для комплексов другой мощности. Приняты их данные.",
)
SEASONS_EQUAL = Text(
    "No season is given, so the three count equally. Give the days of each, or mark the house as heated.",
    "Период года не указан, три периода учтены поровну. Укажите дни каждого или отметьте, что помещение "
    "отапливается.",
)
SEASONS_NEEDED = Text(
    "At this capacity the release depends on the season. Fill in `warm_days`, `transitional_days` and "
    "`cold_days`, or the row's one `season`.",
    "При такой мощности выделение зависит от периода года. Заполните столбцы `warm_days`, `transitional_days` и "
    "`cold_days` или укажите один период в столбце `season`.",
)
STRUCTURES_OF_PIGS_ONLY = Text(
    "Only pig complexes have figures by structure. For other animals leave it blank, and give the herd once.",
    "Данные по сооружениям есть только для свинокомплексов. Для других животных оставьте ячейку пустой и "
    "укажите поголовье один раз.",
)
FIRST_APPROXIMATION = Text(
    "This is a first approximation: the animals' own release times `manure_ratio`, which is 100 for a farm over "
    "a whole year, and 2 for a holding pen.",
    "Это первое приближение: выделение от самих животных умножено на 100 для фермы (за год в целом) или на 2 "
    "для скотобазы. Своё отношение можно указать в столбце `manure_ratio`.",
)
TOO_MUCH_BREAD = Text(
    "So much bread cannot be baked at this output in this time. Check `bread_t`, `peak_t_h` and `hours`, and "
    "their units.",
    "Столько изделий не выпечь при такой производительности за это время. Проверьте столбцы `bread_t`, "
    "`peak_t_h` и `hours` и их единицы.",
)
NO_GRAIN_FACTOR = Text(
    "The document gives no values of K. Take it from the plant's design or from measurements.",
    "Значения коэффициента К в методике не приведены. Возьмите его из проекта или по замерам.",
)
MORE_DUST_THAN_GRAIN = Text(
    "This factor gives more dust than grain.", "При таком коэффициенте пыли больше, чем зерна."
)
TAKEN_AS_GRAIN_DUST = Text(
    "The dust has no code, so it is counted as grain dust, 2937. Flour dust is 3721, and feed dust 2911.",
    "Код пыли не указан, она учтена как зерновая, 2937. Код мучной пыли — 3721, комбикормовой — 2911.",
)
