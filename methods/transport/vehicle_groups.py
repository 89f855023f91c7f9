"""From a vehicle's kind, engine, fuel and size to its row in the tables."""

from data_contracts.activities.vehicles import ENGINE, FUEL, SIZE_CLASS
from data_contracts.text import Text
from methods.declaration import Band, Default, Exact, Reject, Require, Step, Term, Unsupported

LEADED = "fuel IN ('leaded_ai93', 'leaded_a76')"
_FUEL_OF_ENGINE = "CASE engine WHEN 'diesel' THEN 'diesel' WHEN 'gas' THEN 'cng' ELSE 'unleaded' END"

ENGINE_AND_FUEL: list[Step] = [
    Default("fuel", _FUEL_OF_ENGINE, title=FUEL.title, kind="text"),
    Reject(
        "(fuel = 'diesel') <> (engine = 'diesel') OR (fuel = 'cng') <> (engine = 'gas')",
        "fuel",
        Text(
            "This fuel does not suit the engine. Diesel goes with diesel and compressed gas with gas; "
            "petrol and liquefied gas go with carburettor or injection.",
            "Топливо не соответствует двигателю. Дизельное топливо — для дизельного, сжатый газ — для "
            "газового, бензин и сжиженный газ — для карбюраторного или инжекторного.",
        ),
        code="wrong_fuel",
    ),
]
PETROL_IS_CARBURETTOR = Term(
    "engine", "'carburettor'", title=ENGINE.title, when="engine = 'petrol'", kind="text"
)
IGNITION = Term(
    "ignition",
    "CASE WHEN engine = 'diesel' THEN 'diesel' ELSE 'spark' END",
    title=Text("Ignition", "Тип воспламенения"),
    kind="text",
)
SIZE_IN_RIGHT_UNIT = Reject(
    "size > CASE vehicle WHEN 'car' THEN 15 WHEN 'bus' THEN 40 ELSE 500 END",
    "size",
    Text(
        "No such vehicle exists. Give a car's engine in litres, a truck's payload in tonnes and a bus's "
        "length in metres.",
        "Таких автомобилей не бывает. Укажите объём двигателя легкового автомобиля в литрах, "
        "грузоподъёмность грузового в тоннах, длину автобуса в метрах.",
    ),
    code="wrong_unit",
)

PRACTICUM_ROW = {"engine": "CASE WHEN engine = 'gas' THEN 'carburettor' ELSE engine END"}
"""The keys of a row in the practicum's tables, where gas takes the figures of a carburettor."""


def practicum_group(when: str = "true") -> list[Step]:
    sized = f"{when} AND vehicle IN ('truck', 'bus')"
    return [
        Unsupported(
            f"{when} AND (engine = 'injection' OR (engine = 'diesel' AND vehicle = 'car'))",
            "engine",
            Text(
                "ru_practicum has no figures for injection engines or for diesel cars.",
                "В ru_practicum нет данных для инжекторных двигателей и для дизельных легковых автомобилей.",
            ),
        ),
        Unsupported(
            f"{when} AND fuel = 'lpg'",
            "fuel",
            Text(
                "ru_practicum has figures for compressed gas, but not for liquefied.",
                "В ru_practicum есть данные для сжатого газа, но не для сжиженного.",
            ),
        ),
        PETROL_IS_CARBURETTOR,
        SIZE_IN_RIGHT_UNIT,
        Require(["size"], when=f"{sized} AND size_class IS NULL"),
        Band("truck_sizes", ["size_class"], at="size", when=f"{when} AND vehicle = 'truck'"),
        Band("ru_power_2003/vehicle_sizes", ["size_class"], at="size", when=f"{when} AND vehicle = 'bus'"),
        Term("size_class", "1", title=SIZE_CLASS.title, when="vehicle IN ('car', 'road_train')"),
    ]


_GAS_MATTERS = "engine = 'gas' AND substance <> 'nox'"
PRACTICUM_GAS: list[Step] = [
    Exact("gas_factors", ["gas_factor"], when=_GAS_MATTERS),
    Term(
        "gas_factor",
        "1",
        clause="L3",
        title=Text("Factor for compressed gas", "Коэффициент для сжатого газа"),
        when=f"NOT ({_GAS_MATTERS})",
    ),
]
PRACTICUM_CLASS_LIMIT = (
    "Trucks are classed by payload, and an edge belongs to the lighter class. Buses have named classes only, "
    "so their lengths are those of `ru_power_2003` table 8; `size_class`, from 1 for extra small to 5 for "
    "extra large, names the class directly. Cars and road trains need no size."
)
