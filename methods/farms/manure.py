"""Treating and storing manure: by the tables for pigs, and by the rule of ten per cent for other animals."""

from data_contracts.activities.farms import MANURE
from data_contracts.text import Text
from methods.declaration import (
    Default,
    Emission,
    Exact,
    Method,
    NextPoint,
    PerPollutant,
    Quantity,
    Reject,
    Require,
    Term,
    Warn,
)
from methods.farms import herd_steps
from methods.farms import messages as say
from methods.farms.herd_steps import HERD, NO_SEASON, masses, microbes, over_seasons, season_shares, seasonal

RATIO = Quantity(
    "manure_ratio",
    "k",
    "",
    Text("Release from manure over that from the animals", "Отношение выделений навоза и животных"),
)

_OTHERS = "NOT of_pigs"
_BY_TABLE = "L5 (5.6), (5.7)"
_BY_RULE = "L5 5.5"
_FUR_DUST = "2920"

METHODS = [
    Method(
        activity=MANURE,
        edition="ru_practicum",
        section="L5",
        status="reconstructed",
        steps=[
            Exact("animals", ["animal_kind"], when="animal IS NOT NULL"),
            Term(
                "of_pigs",
                "animal IS NULL OR animal = 'pigs' OR animal_kind IN ('pigs', 'pigs_small', 'pigs_large')",
                "",
                "L5 5.1",
                Text("Manure of a pig complex", "Навоз свиноводческого комплекса"),
                kind="flag",
            ),
            *HERD,
            Require(["capacity_head"], when="of_pigs"),
            NextPoint("pig_complexes", ["printed_capacity_head"], at="capacity_head", when="of_pigs"),
            herd_steps.below_the_tables("of_pigs"),
            Reject(f"printed_capacity_head >= 54000 AND {NO_SEASON}", "warm_days", say.SEASONS_NEEDED),
            Default("structure", "'all'", "", "L5 5.5.2", Text("Structure", "Сооружение"), kind="text"),
            Reject(f"{_OTHERS} AND structure <> 'all'", "structure", say.STRUCTURES_OF_PIGS_ONLY),
            *season_shares("of_pigs"),
            RATIO.default(
                "CASE animal_kind WHEN 'holding_pen' THEN 2 ELSE 100 END", "L5 5.5, table А", when=_OTHERS
            ),
            Warn(_OTHERS, "animal", say.FIRST_APPROXIMATION, code="first_approximation"),
        ],
        emissions=[
            Emission(
                [
                    PerPollutant("manure_releases", seasonal("ug_s")),
                    *masses(*over_seasons("ug_s"), _BY_TABLE),
                ],
                when="of_pigs",
            ),
            microbes(
                [Exact("manure_microbes", seasonal("cells_s"))],
                *over_seasons("cells_s"),
                _BY_TABLE,
                "of_pigs",
            ),
            Emission(
                [
                    PerPollutant("animal_releases", ["release_ug_s"]),
                    *masses("manure_ratio * release_ug_s", None, _BY_RULE),
                ],
                when=_OTHERS,
                keep=f"pollutant_code <> '{_FUR_DUST}'",
            ),
            microbes(
                [Exact("animal_microbes", ["release_cells_s"])],
                "manure_ratio * release_cells_s",
                None,
                _BY_RULE,
                _OTHERS,
            ),
        ],
        symbols=herd_steps.SYMBOLS | {"printed_capacity_head": "N_табл"},
        example={"structure": "manure_store", "head": 12_000, "mass_kg": 60, "capacity_head": 24_000},
        limits=[
            "The formulas are lost. Their variables give the rate per centner times the live mass of the "
            "whole complex, times 0.0864 for each day of a season. Tables 5.3 to 5.5 are headed 10⁶ g/s, and "
            "are read as 10⁻⁶.",
            "Microorganisms are counted in cells, and are in no mass.",
            "A capacity between the printed ones takes the next one up. Up to 36,000 pigs a year one figure "
            "serves all seasons.",
            "Give either one row for all structures or a row for each, never both. At 54,000 pigs a year "
            "mercaptans are printed only for all structures together, and above that not at all.",
            "Other animals take 100 times their own release, without the dust and with no peak. For fur "
            "animals the document allows 10 to 200: give `manure_ratio` where it was measured. A holding pen "
            "takes the 2 of its first day (appendix А, note 2); later days release less.",
        ],
    )
]
