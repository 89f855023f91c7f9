"""What is refused or doubted in a vehicle's description, and in which words."""

from data_contracts.text import Text
from methods.declaration import Reject, Require, Unsupported, Warn, usual
from methods.transport.shared import ASSUMED

LEADED = "fuel IN ('leaded_ai93', 'leaded_a76')"

ENGINE_OR_FUEL = Require(
    ["engine"], when="fuel IS NULL", advice=Text("Or give `fuel`.", "Либо заполните столбец `fuel`.")
)
WHICH_GAS = Warn(
    "engine = 'gas' AND fuel IS NULL",
    "fuel",
    Text(
        "The gas was taken as compressed, which is methane. For propane and butane give `fuel=lpg`.",
        "Газ принят за сжатый (метан). Для пропан-бутана укажите топливо `fuel=lpg`.",
    ),
    code=ASSUMED,
)
FUEL_SUITS_ENGINE = Reject(
    "(fuel = 'diesel') <> (engine = 'diesel') OR (engine = 'gas' AND fuel NOT IN ('cng', 'lpg'))",
    "fuel",
    Text(
        "This fuel does not suit the engine. Only a diesel burns diesel fuel, and a gas engine burns gas.",
        "Топливо не соответствует двигателю. Дизельное топливо — только для дизельного, а для газового — "
        "сжатый или сжиженный газ.",
    ),
    code="wrong_fuel",
)
LEAD_IS_COUNTED = Warn(
    LEADED,
    "fuel",
    Text(
        "In the documents А-76, А-92 and АИ-93 are leaded, so lead is counted. For petrol without lead give "
        "`fuel=unleaded`.",
        "В методиках бензины А-76, А-92 и АИ-93 этилированные, поэтому посчитан свинец. Для бензина без свинца "
        "укажите топливо `fuel=unleaded`.",
    ),
)
PETROL_TAKEN_AS_CARBURETTOR = Warn(
    "engine = 'petrol' AND origin = 'foreign'",
    "engine",
    Text(
        "A petrol engine is taken as a carburettor one, which emits more. Say `engine=injection` if it is so.",
        "Бензиновый двигатель принят за карбюраторный, у которого выбросы выше. Если это не так, укажите "
        "`engine=injection`.",
    ),
    code=ASSUMED,
)
OWN_MEASURE = "CASE vehicle WHEN 'car' THEN engine_l WHEN 'truck' THEN payload_t WHEN 'bus' THEN length_m END"
WHAT_SIZE_IS = Text(
    "It is a car's engine in litres, a truck's payload in tonnes, or a bus's length in metres.",
    "Это объём двигателя легкового автомобиля в литрах, грузоподъёмность грузового в тоннах или длина автобуса "
    "в метрах.",
)
_ANOTHER_UNIT = "size > if(vehicle IN ('car', 'bus'), 100, 500)"
SIZE_IS_REAL = [
    Reject(
        _ANOTHER_UNIT,
        "size",
        Text("No such vehicle exists.", "Таких автомобилей не бывает.").then(WHAT_SIZE_IS),
        code="wrong_unit",
    ),
    *(
        usual("size", low, high, of=of, when=f"vehicle = '{vehicle}' AND NOT {_ANOTHER_UNIT}")
        for vehicle, low, high, of in (
            ("car", 0.5, 8, Text("a car's engine, in litres", "объёма двигателя легкового автомобиля, л")),
            ("truck", 0.2, 45, Text("a truck's payload, in tonnes", "грузоподъёмности автомобиля, т")),
            ("bus", 3.5, 24, Text("a bus's length, in metres", "длины автобуса, м")),
        )
    ),
]
# With no control the table is not read, so the engine would apply the figure to every pollutant.
CONTROL_DIFFERS_BY_POLLUTANT = Reject(
    "control_factor IS NOT NULL AND coalesce(emission_control, 'none') = 'none'",
    "control_factor",
    Text(
        "This factor differs by pollutant, so one figure cannot replace it. Give `emission_control`.",
        "Этот коэффициент свой для каждого вещества, и одним числом его заменить нельзя. Заполните столбец "
        "`emission_control`.",
    ),
    code="ambiguous_override",
)

# ru_power_2003

NO_ROAD_TRAINS = Unsupported(
    "vehicle = 'road_train'",
    "vehicle",
    Text(
        "`ru_power_2003` has no road trains. Give it as a truck with its payload, or use `ru_practicum`.",
        "В методике `ru_power_2003` нет автопоездов. Укажите его как грузовой автомобиль с его грузоподъёмностью "
        "или выберите методику `ru_practicum`.",
    ),
)
# It follows the lookup, since the user's own table may have the engine.
PRINTED_ONLY_AS_FOREIGN = Unsupported(
    "idle_g_min IS NULL AND origin = 'cis' AND (engine = 'injection' OR (engine = 'diesel' AND vehicle = 'car'))",
    "origin",
    Text(
        "`ru_power_2003` prints injection engines and diesel cars only for foreign makes. To take those figures give "
        "`origin=foreign`; for a petrol engine, `engine=carburettor` gives the higher ones of the home makes.",
        "В методике `ru_power_2003` инжекторные двигатели и дизельные легковые есть только среди зарубежных. Чтобы "
        "взять их показатели, укажите производство `origin=foreign`. Для бензинового двигателя можно указать "
        "`engine=carburettor`: это отечественные показатели, они выше.",
    ),
)

# ru_practicum


def practicum_has_the_engine(when: str) -> list[Unsupported]:
    return [
        Unsupported(
            f"{when} AND (engine = 'injection' OR (engine = 'diesel' AND vehicle = 'car'))",
            "engine",
            Text(
                "`ru_practicum` has no figures for injection engines or for diesel cars. For a parking place, "
                "`ru_power_2003` has them with `origin=foreign`. Or give a petrol engine as `engine=carburettor`.",
                "В методике `ru_practicum` нет данных для инжекторных двигателей и дизельных легковых автомобилей. "
                "Для стоянки они есть в методике `ru_power_2003`, если указать производство `origin=foreign`. "
                "Бензиновый двигатель можно также указать как `engine=carburettor`: выбросы будут выше.",
            ),
        ),
        Unsupported(
            f"{when} AND fuel = 'lpg'",
            "fuel",
            Text(
                "`ru_practicum` has figures for compressed gas, but not for liquefied.",
                "В методике `ru_practicum` есть данные для сжатого газа, но не для сжиженного.",
            ),
        ),
    ]


ORIGIN_UNSAID = Warn(
    "NOT method_named AND origin IS NULL AND vehicle <> 'road_train'",
    "origin",
    Text(
        "`ru_power_2003` needs `origin`, and it is blank. So the row took the figures of `ru_practicum`, which are "
        "for old home makes.",
        "Для методики `ru_power_2003` нужен столбец `origin`, а он пуст. Поэтому взяты показатели методики "
        "`ru_practicum`, то есть старых отечественных машин.",
    ),
    code=ASSUMED,
)
RAMPS_FOR_CARS_ONLY = Unsupported(
    "ramp_km > 0 AND vehicle <> 'car'",
    "ramp_km",
    Text(
        "`ru_practicum` has ramp figures for cars only. Use `ru_power_2003`.",
        "В методике `ru_practicum` выбросы на пандусе даны только для легковых автомобилей. Выберите методику "
        "`ru_power_2003`.",
    ),
)
NO_DIESELS_CHECKED_ON_DEPARTURE = Unsupported(
    "emission_control = 'departure' AND engine = 'diesel'",
    "emission_control",
    Text(
        "Table 8 has no factors for checking diesels on departure. Give `emission_control=maintenance` instead.",
        "В таблице 8 нет коэффициентов контроля дизелей при выпуске на линию. Укажите `emission_control=maintenance`.",
    ),
)
ONLY_BUSES_STAND_BY = Reject(
    "standby_warmup_min > 0 AND (vehicle <> 'bus' OR storage <> 'open' OR preheating)",
    "standby_warmup_min",
    Text(
        "Warming up while standing is for buses kept in the open with no preheating.",
        "Прогрев за время отстоя учитывается только для автобусов на открытой стоянке без подогрева.",
    ),
)
OR_ON_SITE_FIGURES = Text(
    "The document has no figures for the road. Give your own, or give `season`, `vehicle` and `size` to take those "
    "for driving on site.",
    "В документе нет данных для движения по дорогам. Укажите свои или заполните столбцы `season`, `vehicle` и "
    "`size`, чтобы взять данные для движения по территории.",
)
ON_SITE_FIGURES = Warn(
    "season IS NOT NULL",
    "season",
    Text(
        "Blank specific emissions are taken from the tables for driving on site at 10–20 km/h.",
        "Незаполненные удельные выбросы взяты из таблиц для движения по территории со скоростью 10–20 км/ч.",
    ),
    code="on_site_figures",
)
