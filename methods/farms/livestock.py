"""What animals themselves give off."""

from data_contracts.activities.farms import LIVESTOCK
from data_contracts.text import Text
from methods.declaration import Emission, Exact, Method, PerPollutant, Require, Term, Warn
from methods.farms import herd_steps
from methods.farms import messages as say
from methods.farms.herd_steps import HERD, NO_SEASON, masses, microbes, over_seasons, season_shares, seasonal

_PIGS = "animal_kind IN ('pigs', 'pigs_small', 'pigs_large')"
_OTHERS = f"NOT ({_PIGS})"
_CLAUSE = "L5 (5.3), (5.4)"

METHODS = [
    Method(
        activity=LIVESTOCK,
        edition="ru_practicum",
        section="L5",
        status="reconstructed",
        steps=[
            Exact("animals", ["animal_kind"]),
            *HERD,
            Warn("animal_kind = 'species'", "animal", say.BARE_SPECIES, code="assumed_value"),
            Require(["capacity_head"], when="animal_kind = 'pigs'", advice=say.TWO_SIZES),
            herd_steps.below_the_tables(_PIGS),
            Term(
                "complex_size",
                "CASE WHEN animal_kind = 'pigs_small' THEN 'small' WHEN animal_kind = 'pigs_large' THEN "
                "'large' WHEN capacity_head < 54000 THEN 'small' ELSE 'large' END",
                "",
                "L5 5.1",
                Text("Size of complex: table 5.1 or 5.2", "Размер комплекса: таблица 5.1 или 5.2"),
                when=_PIGS,
                kind="text",
            ),
            Warn(
                "(complex_size = 'small') <> (capacity_head < 54000)",
                "animal",
                say.OTHER_SIZE,
                code="other_complex_size",
            ),
            Warn(
                f"{_PIGS} AND {NO_SEASON} AND heated IS NOT TRUE",
                "season",
                say.SEASONS_EQUAL,
                code="assumed_value",
            ),
            *season_shares(_PIGS, always_warm="heated"),
        ],
        emissions=[
            Emission(
                [
                    PerPollutant("animal_releases", ["release_ug_s"]),
                    *masses("release_ug_s", "release_ug_s", _CLAUSE),
                ],
                when=_OTHERS,
            ),
            microbes(
                [Exact("animal_microbes", ["release_cells_s"])],
                "release_cells_s",
                "release_cells_s",
                _CLAUSE,
                _OTHERS,
            ),
            Emission(
                [PerPollutant("pig_releases", seasonal("ug_s")), *masses(*over_seasons("ug_s"), _CLAUSE)],
                when=_PIGS,
            ),
            microbes([Exact("pig_microbes", seasonal("cells_s"))], *over_seasons("cells_s"), _CLAUSE, _PIGS),
        ],
        symbols=herd_steps.SYMBOLS,
        example={"animal": "minks", "head": 10_000, "mass_kg": 2},
        limits=[
            "The formulas are lost. Their variables give the rate per centner times the live mass, times "
            "31.5 for a year or 0.0864 for a day. Table 5.2 is headed 10⁶ g/s, and is read as 10⁻⁶ like the "
            "others.",
            "Microorganisms are counted in cells, and are in no mass.",
            "Pigs take table 5.1 below 54,000 a year and table 5.2 from there. Cattle, sheep and pigs take "
            "from appendix А the substances that the notes to their tables name.",
            "The notes' volatile organic compounds of pigs (15 g a day per centner) are a whole whose parts "
            "are counted, and the carbon dioxide of sheep is no pollutant. Neither is given.",
            "Animals in a holding pen are not fed, so count only their days of digestion, in `days`.",
            "The figures assume that manure is removed daily. The feed kitchen of a fur farm is not covered.",
        ],
    )
]
