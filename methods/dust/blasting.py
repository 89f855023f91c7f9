"""Dust and gases of blasts in quarries. A blast is a burst, and stays out of the steady peak."""

from data_contracts.activities.dust import BLASTING
from data_contracts.text import Text
from methods.declaration import Band, Default, Emission, Exact, Method, Require, Step, Term
from methods.dust import shared

# The explosives of table А.15. TNT is in table А.16 too, and goes there by hardness for any other rock.
_BY_ROCK = (
    "explosive IN ('granulite_80_20', 'granulite_50_50')"
    " OR (rock IS NOT NULL AND hardness IS NULL)"
    " OR (explosive = 'tnt' AND rock IN ('magnetite_hornfels', 'substandard_hornfels'))"
)
_PER_BLAST = Text("Released by one blast", "Выделение за один взрыв")
_TOTALS = [
    Term("generated_t", "blast_g * blasts * 1e-6", "t", "1.3.4", shared.GENERATED),
    Term(
        "burst_g_s",
        "blast_g * least(blasts, 1) / averaging_s",
        "g/s",
        "1.3.4",
        Text("Burst", "Залповый выброс"),
    ),
]
_DUST: list[Step] = [
    Default(
        "lifted_t_kg",
        "4.5",
        "t/kg",
        "1.10",
        Text("Rock lifted by a kilogram of explosive, a1", "Материал, поднимаемый 1 кг ВВ, а1"),
    ),
    Default(
        "airborne_fraction",
        "2e-5",
        "",
        "1.10",
        Text("Share of the rock that becomes airborne, a2", "Доля пыли, переходящей в аэрозоль, а2"),
    ),
    shared.WIND,
    Exact("blast_wetting", ["wetting_factor"], when="wetting <> 'none'"),
    Default(
        "wetting_factor",
        "1",
        "",
        "1.10",
        Text("Wetting factor, a4", "Коэффициент увлажнения, а4"),
        when="coalesce(wetting, 'none') = 'none'",
    ),
    Term(
        "blast_g",
        "lifted_t_kg * airborne_fraction * wind_factor * wetting_factor * charge_kg * 1e6",
        "g",
        "1.10",
        _PER_BLAST,
    ),
]


def _gas(code: str, volume: str, molar_mass: int) -> Emission:
    return Emission(
        [
            Exact("blast_gases_by_rock", [volume], when=_BY_ROCK),
            Band("blast_gases_by_hardness", [volume], at="hardness", when=f"({_BY_ROCK}) IS NOT TRUE"),
            Term("blast_g", f"{volume} * charge_kg * {molar_mass} / 22.4", "g", "1.3.4", _PER_BLAST),
            *_TOTALS,
        ],
        pollutant=code,
    )


METHODS = [
    Method(
        activity=BLASTING,
        edition="by_construction",
        section="1.3.4",
        steps=[
            Require(
                ["explosive"],
                when="co_l_kg IS NULL OR no2_l_kg IS NULL",
                advice=Text("Or give co_l_kg and no2_l_kg.", "Либо укажите co_l_kg и no2_l_kg."),
            ),
            Default("averaging_s", "1200", "s", "", Text("Averaging time", "Время осреднения")),
        ],
        emissions=[shared.dust(*_DUST, *_TOTALS), _gas("0337", "co_l_kg", 28), _gas("0301", "no2_l_kg", 46)],
        example={
            "explosive": "tnt",
            "charge_kg": 2000,
            "blasts": 12,
            "hardness": 13,
            "pollutant": "2908",
            "wind_m_s": 4,
        },
        limits=[
            "Formula 1.10 is labelled g/s, but its dimensions give grams a blast. The cloud lasts under 10 "
            "minutes, so the burst is those grams over 20 minutes (`ru_power_2003` 1.6).",
            "The burst is that of one blast. It is `burst_g_s`, and is in no source's or facility's peak.",
            "The rock lifted is 4.5 t/kg, the middle of the printed 4 to 5.",
            "Tables А.15 and А.16 give litres. They are turned to grams at 22.4 l/mol.",
            "Table А.15 goes by `rock` and table А.16 by `hardness`. TNT is in both: `rock` decides if "
            "table А.15 has it. At a hardness of 14, printed in both of its rows, it takes the one with more gas.",
            shared.DUST_CODE_LIMIT,
        ],
    )
]
