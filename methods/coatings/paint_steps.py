"""The steps that the editions of painting share."""

from collections.abc import Sequence

from data_contracts.text import Text
from methods.declaration import (
    Band,
    Default,
    Emission,
    Exact,
    PerPollutant,
    Reject,
    Require,
    Step,
    Term,
    Unsupported,
    Warn,
)

AEROSOL_CODE = "2902"
SPRAYED = "stage <> 'drying' AND aerosol_pct > 0 AND solids_pct > 0"
THINNED = "thinner IS NOT NULL"

ALREADY_AVERAGED = Unsupported(
    "release_min IS NOT NULL",
    "release_min",
    Text(
        "This edition averages the peak through peak_kg_h. Leave the length of the release blank.",
        "В этой методике осреднение уже заложено в максимальный расход. Не указывайте продолжительность "
        "выброса.",
    ),
)
DUCT_SETTLING = Band("duct_settling", ["settling_factor"], at="coalesce(duct_m, 0)")


def amounts(when: str | None = None) -> list[Step]:
    """The inputs of a row by mass."""
    return [
        Require(["material", "material_kg"], when=when),
        Require(["thinner", "thinner_kg"], when="coalesce(thinner_kg, thinner_peak_kg_h) > 0"),
        Require(["thinner_kg"], when=THINNED),
    ]


def application(clause: str, when: str | None = None) -> list[Step]:
    """The share of the vapour that the row's stage releases. It needs `solids_pct`."""
    return [
        Default("stage", "'both'", "", clause, Text("Stage", "Стадия"), kind="text"),
        # A solvent evaporates whole and leaves no aerosol, however it is applied.
        Require(["application"], when=f"{when or 'true'} AND (solids_pct > 0 OR stage <> 'both')"),
        Exact(
            "paint_application", ["aerosol_pct", "coating_pct", "drying_pct"], when="application IS NOT NULL"
        ),
        Term(
            "released_pct",
            "CASE stage WHEN 'coating' THEN coating_pct WHEN 'drying' THEN drying_pct "
            "ELSE coalesce(coating_pct + drying_pct, 100) END",
            "%",
            clause,
            Text("Share of the vapour released at this source", "Доля паров, выделяющихся на этом источнике"),
            when=when,
        ),
        Reject(
            "released_pct > 100.001",
            "coating_pct",
            Text(
                "Coating and drying together release more than 100 % of the vapour. Give both shares.",
                "Доли паров при окраске и сушке в сумме больше 100 %. Укажите обе доли.",
            ),
        ),
    ]


def brush_split(matters: str) -> Warn:
    """For the editions that name the brush and the roller, but print no row for them."""
    return Warn(
        f"application = 'brush_roller' AND ({matters})",
        "application",
        Text(
            "This edition does not split the vapour of a brush or roller between coating and drying. The 25 "
            "and 75 % are the midpoints of СО 153-34.02.317-2003, clause 9.3.",
            "В этой методике нет долей паров при окраске и сушке для кисти и валика. Приняты 25 и 75 %: "
            "средние значения по СО 153-34.02.317-2003, п. 9.3.",
        ),
        code="assumed_value",
    )


def volatile_part(clause: str, when: str | None = None) -> list[Step]:
    """For the editions whose shares are of the volatile part."""
    return [
        Exact("paints", ["volatile_pct"], when=when),
        Default("solids_pct", "100 - volatile_pct", "%", clause, Text("Solids", "Сухой остаток"), when=when),
        Warn(
            "solids_pct + volatile_pct > 100.5",
            "solids_pct",
            Text(
                "The solids and the volatile part add up to over 100 %. Give volatile_pct as well.",
                "Сухой остаток и летучая часть в сумме больше 100 %. Укажите и долю летучей части.",
            ),
        ),
        Exact("paints", {"thinner_volatile_pct": "volatile_pct"}, on={"material": "thinner"}, when=THINNED),
    ]


def vapours(
    share: str, fraction: str, results: Sequence[Step], clause: str, when: str = "true"
) -> list[Emission]:
    """One result for each solvent of the material and of its thinner.

    `share` is the column of `paint_solvents`. `fraction` is the solvent's part of the material's mass, with
    `{0}` before each name that the thinner has its own of. `results` go on from `solvent_kg` and
    `solvent_kg_h`. A row without a thinner takes one lookup, and no row gives a pollutant twice.
    """
    of_paint, of_thinner = fraction.format(""), fraction.format("thinner_")
    thinner_share, thinner_key = {f"thinner_{share}": share}, {"material": "thinner"}
    thinner_rate = Default(
        "thinner_peak_kg_h",
        "peak_kg_h * thinner_kg / nullif(material_kg, 0)",
        "kg/h",
        clause,
        Text("Highest rate of use of the thinner", "Максимальный расход растворителя"),
    )

    def solvent(mass: str, rate: str) -> list[Step]:
        return [
            Term("solvent_kg", mass, "kg", clause, Text("The substance used", "Израсходовано вещества")),
            Term("solvent_kg_h", rate, "kg/h", clause, Text("Its highest rate", "Его максимальный расход")),
            *results,
        ]

    alone = [
        PerPollutant("paint_solvents", [share]),
        *solvent(f"material_kg * {of_paint}", f"peak_kg_h * {of_paint}"),
    ]
    with_thinner = [
        PerPollutant("paint_solvents", [share]),
        Exact("paint_solvents", thinner_share, on=thinner_key, optional=True),
        thinner_rate,
        *solvent(
            f"material_kg * {of_paint} + thinner_kg * coalesce({of_thinner}, 0)",
            f"peak_kg_h * {of_paint} + thinner_peak_kg_h * coalesce({of_thinner}, 0)",
        ),
    ]
    only_in_thinner = [
        PerPollutant("paint_solvents", thinner_share, on=thinner_key),
        Exact("paint_solvents", [share], optional=True),
        thinner_rate,
        *solvent(f"thinner_kg * {of_thinner}", f"thinner_peak_kg_h * {of_thinner}"),
    ]
    return [
        Emission(alone, when=f"{when} AND thinner IS NULL".removeprefix("true AND ")),
        Emission(with_thinner, when=THINNED),
        Emission(only_in_thinner, when=THINNED, keep=f"{share} IS NULL"),
    ]
