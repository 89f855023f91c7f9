"""Dust and gases of blasts in quarries. A blast is a burst, and stays out of the steady peak."""

from data_contracts.activities.quarries import BLASTING
from data_contracts.text import Text
from methods.declaration import (
    AVERAGING,
    MASS,
    Band,
    Ceiling,
    Emission,
    Exact,
    Method,
    Quantity,
    Require,
    Warn,
)
from methods.dust import limits, quantities, shared
from methods.dust import messages as say

LIFTED = Quantity(
    "lifted_t_kg",
    "a_1",
    "t/kg",
    Text("Rock lifted by a kilogram of explosive, a1", "Материал, поднимаемый 1 кг ВВ, а1"),
)
AIRBORNE = Quantity(
    "airborne_fraction",
    "a_2",
    "",
    Text("Share of the rock that becomes airborne, a2", "Доля пыли, переходящей в аэрозоль, а2"),
)
WETTING = Quantity("wetting_factor", "a_4", "", Text("Wetting factor, a4", "Коэффициент увлажнения, а4"))
PER_BLAST = Quantity("blast_g", "M_взр", "g", Text("Released by one blast", "Выделение за один взрыв"))
BURST = Quantity("burst_g_s", "M_залп", "g/s", Text("Burst", "Залповый выброс"))
_SYMBOLS = {
    "wind_factor": "a_3", "wind_m_s": "u", "charge_kg": "Д", "blasts": "n", "hardness": "f",
    "co_l_kg": "V_CO", "no2_l_kg": "V_NO2",
}  # fmt: skip

# Table А.15. TNT is in table А.16 too, and goes there by hardness for any other rock.
_BY_ROCK = (
    "gases_by = 'rock'"
    " OR (rock IS NOT NULL AND hardness IS NULL AND explosive IS NOT NULL AND gases_by IS DISTINCT FROM 'hardness')"
    " OR (gases_by = 'both' AND rock IN ('magnetite_hornfels', 'substandard_hornfels'))"
)
_BY_HARDNESS = f"({_BY_ROCK}) IS NOT TRUE"
_NO_OWN_GASES = "(co_l_kg IS NULL OR no2_l_kg IS NULL)"
# The most that an explosive can gain from the air: all of it nitrogen, and all turned to NO2.
_WITHIN_THE_CHARGE = Ceiling(
    "46 / 14 * charge_kg * blasts * 1e-3", "charge_kg", counting="pollutant_code IN ('0337', '0301')"
)

_TOTALS = [
    MASS.equals("blast_g * blasts * 1e-6", "1.3.4"),
    BURST.equals("blast_g * least(blasts, 1) / averaging_s", "1.3.4"),
]
_DUST = shared.dust(
    LIFTED.default("4.5", "1.10"),
    AIRBORNE.default("2e-5", "1.10"),
    shared.WIND,
    Exact("blast_wetting", ["wetting_factor"], when="wetting <> 'none'"),
    WETTING.default("1", "1.10", when="coalesce(wetting, 'none') = 'none'"),
    PER_BLAST.equals(
        "lifted_t_kg * airborne_fraction * wind_factor * wetting_factor * charge_kg * 1e6", "1.10"
    ),
    *_TOTALS,
)
_CARBON_MONOXIDE = Emission(
    [
        Exact("blast_gases_by_rock", ["co_l_kg"], when=_BY_ROCK),
        Band("blast_gases_by_hardness", ["co_l_kg"], at="hardness", when=_BY_HARDNESS),
        PER_BLAST.equals("co_l_kg * charge_kg * 28 / 22.4", "1.3.4"),
        *_TOTALS,
    ],
    pollutant="0337",
)
_NITROGEN_OXIDES = Emission(
    [
        Exact("blast_gases_by_rock", ["no2_l_kg"], when=_BY_ROCK),
        Band("blast_gases_by_hardness", ["no2_l_kg"], at="hardness", when=_BY_HARDNESS),
        PER_BLAST.equals("no2_l_kg * charge_kg * 46 / 22.4", "1.3.4"),
        *_TOTALS,
    ],
    pollutant="0301",
)


METHODS = [
    Method(
        activity=BLASTING,
        edition="by_construction",
        section="1.3.4",
        steps=[
            Require(["explosive"], when=_NO_OWN_GASES, advice=say.OR_OWN_GASES),
            Exact("blast_explosives", ["gases_by"], optional=True),
            Warn(
                f"explosive = 'tnt' AND hardness = 14 AND {_BY_HARDNESS} AND {_NO_OWN_GASES}",
                "hardness",
                say.HARDNESS_TWICE,
                code="printed_twice",
            ),
            AVERAGING.default("1200"),
        ],
        emissions=[_DUST, _CARBON_MONOXIDE, _NITROGEN_OXIDES],
        ceilings=[_WITHIN_THE_CHARGE],
        symbols=quantities.BY_CONSTRUCTION | _SYMBOLS,
        example={
            "explosive": "tnt",
            "charge_kg": 2000,
            "blasts": 12,
            "hardness": 13,
            "pollutant": "2908",
            "wind_m_s": 4,
        },
        limits=limits.BLASTING,
    )
]
