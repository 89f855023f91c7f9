"""A facility's own paints and welding materials, from their data sheets."""

from dataclasses import replace
from typing import NamedTuple

from data_contracts.activities.coatings import PAINT_VARIANT, PAINTING
from data_contracts.activities.welding import WELDING
from data_contracts.activity import FACILITY_ID, POLLUTANT
from data_contracts.columns import Column, Table
from data_contracts.text import Text

_BASIS = Column(
    "basis", "text", Text("Basis", "Основание"),
    aliases=("Обоснование", "Источник данных", "Документ", "Паспорт"),
    hint=Text(
        "The data sheet or certificate, with its number. The calculation cites it. Once for a material is enough.",
        "Паспорт или сертификат с номером: ссылка попадёт в расчёт. Достаточно указать один раз для материала.",
    ),
)  # fmt: skip

PAINT_COMPOSITIONS = Table(
    "paint_compositions",
    Text("Own paints", "Составы ЛКМ"),
    [
        FACILITY_ID,
        Column(
            "material", "text", Text("Material", "Материал"), required=True,
            aliases=PAINTING.by_name["material"].aliases,
            hint=Text(
                "A paint or thinner, named as in painting. Repeat it in the row of each substance.",
                "Краска или растворитель, как они названы на листе окраски. Повторите в строке каждого вещества.",
            ),
        ),
        Column(
            "volatile_pct", "number", Text("Volatile part", "Доля летучей части"), "%", required=True,
            maximum=100, plausible=(1.001, 100), aliases=("Летучая часть", "Доля летучих веществ"),
            hint=Text(
                "100 less the solids of the data sheet, and less any water. The same in all the material's rows.",
                "100 минус сухой остаток по паспорту и минус вода, если она есть. Одна во всех строках материала.",
            ),
        ),
        replace(
            POLLUTANT, required=True, aliases=(*POLLUTANT.aliases, "Компонент"),
            hint=Text(
                "A solvent of the volatile part, by name or code, such as xylene or 0616. One to a row.",
                "Компонент летучей части: название или код, например ксилол или 0616. По одному в строке.",
            ),
        ),
        Column(
            "share_pct", "number", Text("Share in the volatile part", "Доля вещества в летучей части"), "%",
            required=True, maximum=100,
            aliases=("Доля вещества", "Доля компонента", "Содержание в летучей части",
                     "Содержание компонента в летучей части"),
            hint=Text(
                "Of the volatile part, not of the whole paint. A material's shares add up to 100.",
                "От летучей части, а не от всей краски. Доли одного материала в сумме дают 100.",
            ),
        ),
        _BASIS,
    ],
    role="master",
    key=("facility_id", "material", "pollutant"),
    aliases=("Состав ЛКМ", "Свои краски", "Свои ЛКМ", "Состав красок", "Составы красок", "Паспорта ЛКМ"),
    example={
        "facility_id": "F1", "material": "Эмаль по паспорту", "volatile_pct": 45, "pollutant": "0616",
        "share_pct": 100,
    },
)  # fmt: skip

WELDING_MATERIALS = Table(
    "welding_materials",
    Text("Own welding materials", "Свои сварочные материалы"),
    [
        FACILITY_ID,
        Column(
            "material", "text", WELDING.by_name["material"].title, required=True,
            aliases=WELDING.by_name["material"].aliases,
            hint=Text(
                "An electrode, wire or flux, named as in welding. Repeat it in the row of each substance.",
                "Электрод, проволока или флюс, как они названы на листе сварки. Повторите в строке каждого "
                "вещества.",
            ),
        ),
        replace(
            POLLUTANT, required=True,
            hint=Text(
                "A name or code, one to a row. Give the parts of the welding aerosol, and not its total.",
                "Название или код, по одному в строке. Укажите составляющие сварочного аэрозоля, а не его сумму.",
            ),
        ),
        Column(
            "factor_g_kg", "number", Text("Emission per kilogram used", "Удельное выделение"), "g/kg",
            required=True, plausible=(1e-4, 150),
            aliases=("Удельный выброс", "Удельный показатель", "Удельное выделение на килограмм материала"),
            hint=Text(
                "Grams of the substance per kilogram of the material, from its data sheet or certificate.",
                "Граммов вещества на килограмм материала, по его паспорту или сертификату.",
            ),
        ),
        _BASIS,
    ],
    role="master",
    key=("facility_id", "material", "pollutant"),
    aliases=("Свои электроды", "Паспорта электродов", "Состав электродов", "Паспорта сварочных материалов"),
    example={"facility_id": "F1", "material": "Электрод по паспорту", "pollutant": "0123", "factor_g_kg": 9},
)  # fmt: skip


class MaterialKind(NamedTuple):
    table: Table
    activity: Table
    listed_in: str
    """The name of the editions' tables that list the materials which need no data sheet."""
    sorts: str = "$^"
    """A regular expression for a leading word, which may be left out but tells materials of one brand apart."""
    variants: str = "$^"
    """A regular expression for a filler, such as a colour, in which two names of one material cannot differ."""

    @property
    def columns(self) -> list[Column]:
        """Those of the activity that may name such a material."""
        return [column for column in self.activity.columns if column.own_table == self.table.name]


MATERIAL_KINDS = {
    kind.table.name: kind
    for kind in (
        MaterialKind(
            PAINT_COMPOSITIONS, PAINTING, "paint_solvents",
            r"^(?:грунт-эмаль|эмаль|краска|лак|грунт(?:овка)?|шпа[тк]левка|растворитель|разбавитель)\s",
            PAINT_VARIANT,
        ),
        MaterialKind(WELDING_MATERIALS, WELDING, "welding_factors"),
    )
}  # fmt: skip
_DESCRIBE_IT = Text(
    "If it is another material, copy its figures from its data sheet into the table `{table}`.",
    "Если это другой материал, перенесите данные из его паспорта в таблицу `{table}`.",
)
HOW_TO_DESCRIBE = {
    kind.columns[0].vocabulary: _DESCRIBE_IT.fill(table=name) for name, kind in MATERIAL_KINDS.items()
}
"""For a name that a vocabulary lacks."""
