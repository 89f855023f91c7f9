"""Bakeries, and the dust of elevators and mills."""

from data_contracts.activities.farms import BAKERY, GRAIN_DUST
from data_contracts.text import Text
from methods.declaration import Default, Emission, Exact, Method, PerPollutant, Reject, Require, Term
from methods.farms.titles import GENERATED, PEAK

_TABLE = "L6 table 1"
_BAKING = "stage <> 'flour_store'"
_FLOUR_STORE = "stage <> 'baking'"


def _per_tonne_of_bread(rate: str) -> list[Term]:
    return [
        Term("generated_t", f"{rate} * bread_t * 1e-3", "t", _TABLE, GENERATED),
        Term("peak_g_s", f"{rate} * peak_t_h / 3.6", "g/s", _TABLE, PEAK),
    ]


_BAKERY = Method(
    activity=BAKERY,
    edition="ru_practicum",
    section="L6",
    steps=[
        Default("stage", "'both'", "", _TABLE, Text("Stage", "Стадия"), kind="text"),
        Require(["rye_pct"], when=_BAKING),
        Require(["flour_storage"], when=_FLOUR_STORE),
    ],
    emissions=[
        Emission(
            [
                PerPollutant("baking_releases", ["wheat_kg_t", "rye_kg_t"]),
                Term(
                    "release_kg_t",
                    "(wheat_kg_t * (100 - rye_pct) + rye_kg_t * rye_pct) / 100",
                    "kg/t",
                    _TABLE,
                    Text("Release for this mix of flours", "Удельное выделение для смеси муки"),
                ),
                *_per_tonne_of_bread("release_kg_t"),
            ],
            when=_BAKING,
        ),
        Emission(
            [Exact("flour_dust", ["flour_dust_kg_t"]), *_per_tonne_of_bread("flour_dust_kg_t")],
            pollutant="3721",
            when=_FLOUR_STORE,
        ),
    ],
    example={"bread_t": 1000, "rye_pct": 40, "flour_storage": "bulk", "peak_t_h": 0.3},
    limits=[
        "The work asks for a peak but prints no formula for it. Where the row gives `peak_t_h`, it is the "
        "table's rate at that output. Otherwise there is none: the mean over `hours` would understate it.",
        "Acetaldehyde is printed once, for both flours, and looks ten times too high. It is kept, with a "
        "warning.",
        "Flour dust depends on the way of storage, not on the flour. The fuel of the ovens is `combustion`.",
    ],
)

_GRAIN_DUST = Method(
    activity=GRAIN_DUST,
    edition="ru_practicum",
    section="L6",
    steps=[
        Require(
            ["dust_factor"],
            advice=Text(
                "The document gives no values of K. Take it from the plant's design or from measurements.",
                "Значения K в методике не приведены. Возьмите его из проекта или по замерам.",
            ),
        ),
        Exact("grain_plants", ["emitted_pct"]),
        Default(
            "operation",
            "CASE plant WHEN 'elevator' THEN 'procurement' ELSE 'processing' END",
            "",
            "L6",
            Text("Operation", "Операция"),
            kind="text",
        ),
        Exact("grain_operations", ["operation_factor"]),
        Term(
            "drawn_off_t",
            "operation_factor * product_t * dust_factor",
            "t",
            "L6",
            Text("Dust drawn off the equipment", "Пыль, отходящая от оборудования"),
        ),
        Reject(
            "drawn_off_t > product_t",
            "dust_factor",
            Text("This factor gives more dust than grain.", "При таком коэффициенте пыли больше, чем зерна."),
        ),
    ],
    emissions=[
        Emission(
            [
                Term(
                    "pollutant_code",
                    "coalesce(pollutant, '2937')",
                    "",
                    "L6",
                    Text("Dust", "Пыль"),
                    kind="text",
                ),
                Term(
                    "generated_t",
                    "drawn_off_t * emitted_pct / 100",
                    "t",
                    "L6",
                    Text("Dust after the collectors", "Выброс пыли после пылеуловителей"),
                ),
            ],
            after_cleaning="true",
        )
    ],
    example={"plant": "elevator", "product_t": 50_000, "dust_factor": 0.1},
    limits=[
        "The document gives no values of K, so `dust_factor` is required. It gives no peak.",
        "The share emitted already allows for the dust collectors. An `abatement` row therefore leaves the "
        "emission as it is, and only works back to what was generated.",
        "The dust is grain dust, 2937, unless `pollutant` names another, such as flour dust (3721) or feed "
        "dust (2911). A groats mill has no printed share: give `emitted_pct`.",
    ],
)

METHODS = [_BAKERY, _GRAIN_DUST]
