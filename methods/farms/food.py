"""Bakeries, and the dust of elevators and mills."""

from data_contracts.activities.farms import BAKERY, GRAIN_DUST
from methods.declaration import (
    MASS,
    PEAK,
    Ceiling,
    Emission,
    Exact,
    Method,
    PerPollutant,
    Reject,
    Require,
    Warn,
)
from methods.farms import limits
from methods.farms import messages as say
from methods.farms.quantities import (
    BAKING_STAGE,
    CAUGHT,
    DRAWN_OFF,
    DUST_CODE,
    GRAIN_OPERATION,
    OUTPUT,
    RELEASE,
)

_TABLE = "L6 table 1"
_BAKING = "stage <> 'flour_store'"
_FLOUR_STORE = "stage <> 'baking'"

_BAKERY = Method(
    activity=BAKERY,
    edition="ru_practicum",
    section="L6",
    steps=[
        BAKING_STAGE.default("'both'", _TABLE),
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
                MASS.equals("release_kg_t * bread_t * 1e-3", _TABLE),
                PEAK.equals("release_kg_t * peak_t_h / 3.6", _TABLE),
            ],
            when=_BAKING,
        ),
        Emission(
            [
                Exact("flour_dust", ["flour_dust_kg_t"]),
                MASS.equals("flour_dust_kg_t * bread_t * 1e-3", _TABLE),
                PEAK.equals("flour_dust_kg_t * peak_t_h / 3.6", _TABLE),
            ],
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
    limits=limits.BAKERY,
)

_GRAIN_DUST = Method(
    activity=GRAIN_DUST,
    edition="ru_practicum",
    section="L6",
    steps=[
        Require(["dust_factor"], advice=say.NO_GRAIN_FACTOR),
        Exact("grain_plants", ["emitted_pct"]),
        GRAIN_OPERATION.default("if(plant = 'elevator', 'procurement', 'processing')", "L6"),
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
                DUST_CODE.equals("coalesce(pollutant, '2937')", "L6"),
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
    limits=limits.GRAIN_DUST,
)

METHODS = [_BAKERY, _GRAIN_DUST]
