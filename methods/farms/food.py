"""Bakeries, and the dust of elevators and mills."""

from data_contracts.activities.farms import BAKERY, GRAIN_DUST
from data_contracts.text import Text
from methods.declaration import (
    MASS,
    PEAK,
    Ceiling,
    Default,
    Emission,
    Exact,
    Method,
    PerPollutant,
    Quantity,
    Reject,
    Require,
    Term,
    Warn,
)
from methods.farms import messages as say

OUTPUT = Quantity("peak_t_h", "П_ч", "t/h", Text("Output in an hour", "Часовая производительность"))
RELEASE = Quantity(
    "release_kg_t", "q", "kg/t", Text("Release for this mix of flours", "Удельное выделение для смеси муки")
)
DRAWN_OFF = Quantity(
    "drawn_off_t", "M_оп", "t", Text("Dust drawn off the equipment", "Пыль, отходящая от оборудования")
)
CAUGHT = Quantity(
    "caught_share", "η", "", Text("Share that the collectors catch", "Доля, уловленная пылеуловителями")
)

_TABLE = "L6 table 1"
_BAKING = "stage <> 'flour_store'"
_FLOUR_STORE = "stage <> 'baking'"


def _per_tonne_of_bread(rate: str) -> list[Term]:
    return [MASS.equals(f"{rate} * bread_t * 1e-3", _TABLE), PEAK.equals(f"{rate} * peak_t_h / 3.6", _TABLE)]


_BAKERY = Method(
    activity=BAKERY,
    edition="ru_practicum",
    section="L6",
    steps=[
        Default("stage", "'both'", "", _TABLE, Text("Stage", "Стадия"), kind="text"),
        Require(["rye_pct"], when=_BAKING),
        Require(["flour_storage"], when=_FLOUR_STORE),
        Warn(
            "bread_t > 1.05 * peak_t_h * coalesce(hours, period_hours) OR (bread_t > 0 AND hours = 0)",
            "bread_t",
            say.TOO_MUCH_BREAD,
            code="inconsistent_throughput",
        ),
        OUTPUT.default("bread_t / nullif(hours, 0)", when="NOT method_named"),
    ],
    emissions=[
        Emission(
            [
                PerPollutant("baking_releases", ["wheat_kg_t", "rye_kg_t"]),
                RELEASE.equals("(wheat_kg_t * (100 - rye_pct) + rye_kg_t * rye_pct) / 100", _TABLE),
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
    ceilings=[Ceiling("bread_t", "bread_t")],
    symbols={
        "bread_t": "П",
        "hours": "t",
        "rye_pct": "r",
        "wheat_kg_t": "q_пш",
        "rye_kg_t": "q_рж",
        "flour_dust_kg_t": "q_м",
    },
    example={"bread_t": 1000, "rye_pct": 40, "flour_storage": "bulk", "peak_t_h": 0.3},
    limits=[
        "The work asks for a peak but prints no formula for it. Where the row gives `peak_t_h`, it is the "
        "table's rate at that output. Otherwise a row with a blank `method` takes the mean output over `hours`, "
        "which understates an uneven day, and a row that names the edition has no peak.",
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
        Require(["dust_factor"], advice=say.NO_GRAIN_FACTOR),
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
        DRAWN_OFF.equals("operation_factor * product_t * dust_factor", "L6"),
        Reject("drawn_off_t > product_t", "dust_factor", say.MORE_DUST_THAN_GRAIN),
        Warn(
            "pollutant IS NULL AND operation = 'processing'",
            "pollutant",
            say.TAKEN_AS_GRAIN_DUST,
            code="unspecified_dust",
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
                MASS.equals("drawn_off_t", "L6"),
                CAUGHT.equals("1 - emitted_pct / 100", "L6"),
                PEAK.equals("generated_t * 1e6 / (3600 * nullif(hours, 0))"),
            ]
        )
    ],
    symbols={
        "operation_factor": "a",
        "product_t": "П",
        "dust_factor": "k",
        "emitted_pct": "k_в",
        "hours": "t",
    },
    example={"plant": "elevator", "product_t": 50_000, "dust_factor": 0.1},
    limits=[
        "The document gives no values of K, so `dust_factor` is required. It gives no peak: the "
        "one here is the mean over `hours`.",
        "What is drawn off the equipment is generated, and all but the printed share of it is captured. An "
        "`abatement` row for the source takes the place of that share, so the dust is never cleaned twice.",
        "The dust is grain dust, 2937, unless `pollutant` names another, such as flour dust (3721) or feed "
        "dust (2911); a mill that names none gets a warning. A groats mill has no printed share: give `emitted_pct`.",
    ],
)

METHODS = [_BAKERY, _GRAIN_DUST]
