"""The columns that activities share."""

from collections.abc import Sequence

from data_contracts.columns import Column, Table
from data_contracts.text import Text

FACILITY_ID = Column(
    "facility_id", "text", Text("Facility id", "Код объекта"), required=True,
    aliases=("Объект", "Предприятие", "Код предприятия", "Идентификатор объекта", "Номер объекта"),
    hint=Text("As the regulator lists it; the same in all your files.",
              "Как в списке надзорного органа; один и тот же во всех ваших файлах."),
)  # fmt: skip
SOURCE_ID = Column(
    "source_id", "source", Text("Source id", "Номер источника"), required=True,
    aliases=("Источник", "Код источника", "№ источника", "Источник выброса", "ИЗА", "ИЗАВ",
             "Номер источника выброса", "Номер ИЗАВ"),
    hint=Text("As in your inventory: from 0001 for stacks, from 6001 for fugitive sources.",
              "По вашей инвентаризации: трубы с 0001, неорганизованные источники с 6001."),
)  # fmt: skip
PERIOD = Column(
    "period", "period", Text("Period", "Период"), required=True,
    aliases=("Отчётный период", "Год", "Отчётный год", "year"),
    hint=Text("2025, 2025-Q1 or 2025-03", "2025, 1 кв. 2025 или март 2025"),
)  # fmt: skip
METHOD = Column(
    "method", "key", Text("Edition", "Методика"), vocabulary="edition", aliases=("Метод",),
    hint=Text(
        "Blank takes the first edition that has the row's keys and inputs.",
        "Если пусто, берётся первая методика, в которой есть все данные строки.",
    ),
)  # fmt: skip
EQUIPMENT = Column(
    "equipment", "text", Text("Equipment", "Оборудование"), aliases=("Источник выделения",),
    hint=Text("In your own words. It names the emitter in the inventory.",
              "Своими словами. Это название источника выделения в инвентаризации."),
)  # fmt: skip
REVISION = Column(
    "revision", "integer", Text("Revision", "Номер корректировки"), maximum=1e15,
    aliases=("Корректировка", "Ревизия", "Версия", "Редакция"),
    hint=Text(
        "A higher number replaces what another file gave. Blank is 0.",
        "Больший номер заменяет данные из другого файла. Пусто означает 0.",
    ),
)  # fmt: skip
EXCLUSIVE_GROUP = Column(
    "exclusive_group", "text", Text("Exclusive group", "Группа неодновременной работы"),
    hint=Text(
        "Rows of a facility with the same label never run together: the largest peak counts.",
        "Строки объекта с одной меткой не работают одновременно: в г/с идёт наибольшая.",
    ),
)  # fmt: skip

HOURS = Column(
    "hours", "number", Text("Working time", "Время работы"), "h", within_period="hours",
    aliases=("Часы", "Часы работы", "Наработка"),
    hint=Text("Per machine, in the period.", "На единицу оборудования, за период."),
)  # fmt: skip
COUNT = Column(
    "count", "integer", Text("Number of units", "Количество единиц"), plausible=(1, 10_000),
    aliases=("Количество", "Кол-во"), hint=Text("Blank is 1.", "Пусто означает 1."),
)  # fmt: skip
POLLUTANT = Column(
    "pollutant", "pollutant", Text("Pollutant", "Загрязняющее вещество"),
    aliases=("pollutant_code", "Вещество", "Код вещества", "Код ЗВ", "ЗВ", "Код загрязняющего вещества",
             "Наименование вещества", "Наименование загрязняющего вещества"),
    hint=Text("A code such as 0301, or a name.", "Код, например 0301, или название."),
)  # fmt: skip
RELEASE_MIN = Column(
    "release_min", "number", Text("Length of one release", "Продолжительность выброса"), "min",
    positive=True,
    hint=Text(
        "A source that acts for under 20 minutes has its peak averaged over 20.",
        "Выброс короче 20 минут осредняется на 20 минут.",
    ),
)  # fmt: skip

APPLIANCE = "appliance"
"""The name of the `choice` column that an activity has if its editions describe different things."""
METHOD_NAMED = Column("method_named", "flag", Text("The row named its edition", "Методика указана в строке"))
APPLIANCE_ASSUMED = Column(
    "appliance_assumed",
    "flag",
    Text("Nothing said what the appliance is", "Вид оборудования нигде не указан"),
)
# False where its rows were refused, and NULL for a material of the documents.
_OWN_MATERIAL = Text("It is the facility's own material", "Собственный материал объекта")

LEADING = (FACILITY_ID, SOURCE_ID, PERIOD, METHOD)
TRAILING = (EQUIPMENT, REVISION, EXCLUSIVE_GROUP)


def activity(
    name: str, title: Text, columns: Sequence[Column], *, mobile: bool = False, aliases: Sequence[str] = ()
) -> Table:
    """An activity's contract: its own columns between the shared ones."""
    return Table(name, title, (*LEADING, *columns, *TRAILING), mobile=mobile, aliases=aliases)


def noted_columns(contract: Table) -> list[Column]:
    """What the engine notes of a row. Formulas may read these, and they are kept with its inputs."""
    own = [Column(f"own_{c.name}", "flag", _OWN_MATERIAL) for c in contract.columns if c.own_table]
    return [METHOD_NAMED, *[APPLIANCE_ASSUMED] * (APPLIANCE in contract.by_name), *own]


def kept_columns(contract: Table) -> dict[str, Column]:
    return contract.by_name | {column.name: column for column in noted_columns(contract)}
