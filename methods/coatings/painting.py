"""Solvent vapour and paint aerosol from coating and drying."""

from data_contracts.activities.coatings import PAINTING
from data_contracts.text import Text
from methods.coatings.paint_steps import (
    AEROSOL_CODE,
    ALREADY_AVERAGED,
    DUCT_SETTLING,
    SPRAYED,
    amounts,
    application,
    brush_split,
    vapours,
    volatile_part,
)
from methods.coatings.titles import GENERATED, PEAK
from methods.declaration import Default, Emission, Exact, Method, Reject, Require, Term, Warn

_OF_VOLATILE_PART = "{0}volatile_pct * {0}share_pct * 1e-4"
_BY_MASS = "release_g_m2 IS NULL"
_BY_AREA = "release_g_m2 IS NOT NULL"

_THINNER_LIMIT = (
    "A thinner is given beside its paint, or as the `material` of a row of its own, which needs no "
    "`application`. Without `thinner_peak_kg_h`, "
    "the busiest interval has the period's ratio of thinner to paint."
)
_BRUSH_LIMIT = (
    "The table has no row for a brush or roller. They give no aerosol, and take the 25 % at coating of "
    "СО 153-34.02.317-2003, with a warning where that share changes the result."
)
_DUCT_LIMIT = (
    "Each band of duct length takes the midpoint of its printed range. Only the aerosol settles, and what "
    "settles is not counted as generated."
)

_BY_CONSTRUCTION = Method(
    activity=PAINTING,
    edition="by_construction",
    section="3",
    steps=[
        Require(["area_m2", "pollutant", "release_g_m2"], when=_BY_AREA),
        Require(["pollutant", "release_g_m2"], when="area_m2 IS NOT NULL AND material_kg IS NULL"),
        Reject(
            f"{_BY_AREA} AND (material_kg IS NOT NULL OR thinner IS NOT NULL)",
            "release_g_m2",
            Text(
                "The row has both a release per m2 and an amount of paint or thinner, which would count "
                "the same vapour twice. Keep one.",
                "В строке есть и выделение с 1 м2, и расход краски или растворителя: пары были бы учтены "
                "дважды. Оставьте что-то одно.",
            ),
        ),
        Reject(
            f"{_BY_MASS} AND pollutant IS NOT NULL AND material_kg IS NOT NULL",
            "pollutant",
            Text(
                "A row with an amount of paint gives all its pollutants. Name one only with a release per "
                "m2.",
                "Строка с расходом краски даёт все её вещества. Вещество указывают только при расчёте по "
                "площади.",
            ),
        ),
        ALREADY_AVERAGED,
        *amounts(_BY_MASS),
        *volatile_part("3.1", _BY_MASS),
        *application("3.3–3.4, 3.9", _BY_MASS),
        brush_split(f"{_BY_MASS} AND stage <> 'both'"),
        Warn(
            f"{_BY_AREA} AND stage <> 'both'",
            "stage",
            Text(
                "A release per m2 is not split by stage, and counts whole. Give the figure of this stage "
                "alone.",
                "Выделение с 1 м2 не делится по стадиям и учтено целиком. Укажите значение только для этой "
                "стадии.",
            ),
            code="unused_input",
        ),
        Default(
            "half_hour_factor",
            "0.56",
            "",
            "3.11–3.12",
            Text("From kg in 30 minutes to g/s", "Пересчёт кг за 30 минут в г/с"),
        ),
    ],
    emissions=[
        *vapours(
            "share_pct",
            _OF_VOLATILE_PART,
            [
                Term("generated_t", "solvent_kg * released_pct * 1e-5", "t", "3.5–3.6", GENERATED),
                Term(
                    "peak_g_s",
                    "half_hour_factor * solvent_kg_h / 2 * released_pct / 100",
                    "g/s",
                    "3.12",
                    PEAK,
                ),
            ],
            "3.5–3.6",
            _BY_MASS,
        ),
        Emission(
            [
                Term("generated_t", "material_kg * aerosol_pct * solids_pct * 1e-7", "t", "3.1", GENERATED),
                Term(
                    "peak_g_s",
                    "half_hour_factor * peak_kg_h / 2 * aerosol_pct * solids_pct * 1e-4",
                    "g/s",
                    "3.12",
                    PEAK,
                ),
            ],
            pollutant=AEROSOL_CODE,
            when=f"{_BY_MASS} AND {SPRAYED} AND indoors_unvented IS NOT TRUE",
        ),
        Emission(
            [
                Term("pollutant_code", "pollutant", "", "3.10", Text("Pollutant", "Вещество"), kind="text"),
                Term("generated_t", "release_g_m2 * area_m2 * 1e-6", "t", "3.10", GENERATED),
                Term(
                    "peak_g_s", "half_hour_factor * release_g_m2 * peak_m2_h / 2 * 1e-3", "g/s", "3.12", PEAK
                ),
            ],
            when=_BY_AREA,
        ),
    ],
    example={"material": "МЛ-12", "application": "pneumatic", "material_kg": 1800, "peak_kg_h": 3},
    limits=[
        "The peak adds coating and drying, as the worked example does. The factor 0.56 is 1000/1800, rounded "
        "as printed.",
        "Formula 3.13 for fugitive sources repeats the aerosol formula by mistake; their vapour follows 3.5 "
        "and 3.6. Their aerosol counts only in the open air, so `indoors_unvented` leaves it out.",
        "By painted area (3.10) the document has no table: each row gives one pollutant and its own "
        "`release_g_m2`, for coating and drying as a whole.",
        "Where a brand is printed more than once, its bare name takes the row that emits most: МЛ-92 with "
        "50 % volatiles, ПФ-126 in sea green. НЦ-173 is the putty; write «Грунтовка НЦ-173» for the primer.",
        '"A or B" as a solvent is A. The nefras of МЛ-197 takes 2741, the only code for a nefras in А.32.',
        _THINNER_LIMIT,
        _BRUSH_LIMIT,
    ],
)

_RU_POWER_2003 = Method(
    activity=PAINTING,
    edition="ru_power_2003",
    section="9",
    steps=[
        *amounts(),
        *volatile_part("9.4"),
        *application("9.4"),
        Reject(
            "hours = 0 AND material_kg > 0",
            "hours",
            Text(
                "Paint was used in no time. Give the hours, or leave them blank.",
                "Расход указан, а время работы равно нулю. Укажите время или оставьте ячейку пустой.",
            ),
        ),
        Warn(
            "peak_kg_h > 1.001 * material_kg / hours",
            "peak_kg_h",
            Text(
                "This edition takes the peak from the amount over the hours, which is less than the highest "
                "rate given. Leave the hours blank to use that rate.",
                "В этой методике г/с считаются по расходу и времени работы, что меньше указанного "
                "максимального расхода. Чтобы считать по нему, не указывайте время работы.",
            ),
            code="peak_from_hours",
        ),
        Term(
            "peak_kg_h",
            "material_kg / hours",
            "kg/h",
            "9.6",
            Text("Rate of use", "Часовой расход"),
            when="hours > 0",
        ),
    ],
    emissions=[
        *vapours(
            "share_pct",
            _OF_VOLATILE_PART,
            [
                Term("generated_t", "solvent_kg * released_pct * 1e-5", "t", "9.5", GENERATED),
                Term("peak_g_s", "solvent_kg_h * released_pct / 100 / 3.6", "g/s", "9.6", PEAK),
            ],
            "9.5",
        ),
        Emission(
            [
                DUCT_SETTLING,
                Term(
                    "aerosol_share",
                    "aerosol_pct * solids_pct * settling_factor * 1e-4",
                    "",
                    "9.7",
                    Text(
                        "Share of the material that leaves as aerosol", "Доля материала, уносимая аэрозолем"
                    ),
                ),
                Term("generated_t", "material_kg * aerosol_share * 1e-3", "t", "9.7", GENERATED),
                Term("peak_g_s", "peak_kg_h * aerosol_share / 3.6", "g/s", "9.6", PEAK),
            ],
            pollutant=AEROSOL_CODE,
            when=SPRAYED,
        ),
    ],
    example={"material": "БТ-577", "application": "brush_roller", "material_kg": 400, "hours": 200},
    limits=[
        "Formulas 9.5 and 9.6 have wrong powers of ten as printed. Their dimensions decide: 9.5 takes 1e-9, "
        "and 9.6 takes kilograms.",
        "The peak is the mass over `hours`. Without them, `peak_kg_h` is the amount used in one hour.",
        "Table 47 gives the share of aerosol, but the section prints no formula for it. It is worked as in "
        "the other two editions: the amount, times that share, times the solids.",
        "Coating by hand releases 20 to 30 % of the vapour (9.3); the midpoint is taken, with no aerosol.",
        "Table 48 has varnishes and solvents, but no enamel, primer or putty. «Ацетон эфирный» is acetone.",
        _DUCT_LIMIT,
        _THINNER_LIMIT,
    ],
)

_RU_PRACTICUM = Method(
    activity=PAINTING,
    edition="ru_practicum",
    section="L7",
    steps=[
        ALREADY_AVERAGED,
        *amounts(),
        Exact("paints", ["solids_pct"]),
        *application("L7 (2), (3)"),
        brush_split("stage <> 'both' OR peak_kg_h IS NOT NULL"),
        Default(
            "volatile_yield",
            "0.8",
            "",
            "L7 (2)",
            Text("Share of the volatiles that leaves the coat", "Коэффициент выхода летучих"),
        ),
    ],
    emissions=[
        *vapours(
            "content_pct",
            "{0}content_pct / 100",
            [
                Term(
                    "generated_t",
                    "volatile_yield * solvent_kg * released_pct * 1e-5",
                    "t",
                    "L7 (2), (3)",
                    GENERATED,
                ),
                Term(
                    "peak_g_s",
                    "CASE WHEN stage <> 'drying' "
                    "THEN volatile_yield * solvent_kg_h / 3 * coating_pct * 10 / 1200 END",
                    "g/s",
                    "L7 (5)",
                    PEAK,
                ),
            ],
            "L7 (2)",
        ),
        Emission(
            [
                DUCT_SETTLING,
                Term(
                    "generated_t",
                    "material_kg * aerosol_pct * solids_pct * settling_factor * 1e-7",
                    "t",
                    "L7 (1)",
                    GENERATED,
                ),
                Term(
                    "peak_g_s",
                    "peak_kg_h / 3 * aerosol_pct * solids_pct * settling_factor * 0.1 / 1200",
                    "g/s",
                    "L7 (4)",
                    PEAK,
                ),
            ],
            pollutant=AEROSOL_CODE,
            when=SPRAYED,
        ),
    ],
    example={"material": "ПФ-115", "application": "pneumatic", "material_kg": 1000, "peak_kg_h": 3},
    limits=[
        "Shares are of the whole material, not of its volatile part, and only 0.8 of the solvent leaves.",
        "Formulas 4 and 5 lack a factor of 0.1 as printed (kilograms to grams, and two percentages). It is "
        "put in. The use in 20 minutes is a third of `peak_kg_h`.",
        "The peak is that of coating alone. The document gives none for drying, and a solvent with no "
        "`application` has none.",
        "НЦ-0140 is the primer of table 3, which emits more; write «Эмаль НЦ-0140» for the row of table 5.",
        _DUCT_LIMIT,
        _THINNER_LIMIT,
        _BRUSH_LIMIT,
    ],
)

METHODS = [_BY_CONSTRUCTION, _RU_POWER_2003, _RU_PRACTICUM]
