"""Dust that the wind lifts off stored bulk materials."""

from data_contracts.activities.dust import BULK_STORAGE
from methods.declaration import Exact, Method, Require, Term
from methods.dust import shared

_FACTORS = [shared.WIND, shared.SHELTER, shared.MOISTURE, shared.LUMP]
_BLOWN_OFF = (
    "wind_factor * shelter_factor * moisture_factor * profile_factor * lump_factor * blowoff_g_m2_s * area_m2"
)
_PILE = {"area_m2": 100, "wind_m_s": 4, "shelter": "open_4_sides", "moisture_pct": 6, "lump_mm": 30}

METHODS = [
    Method(
        activity=BULK_STORAGE,
        edition="by_construction",
        section="1.1",
        status="recovered",
        steps=[
            Require(["area_m2", "hours"]),
            Exact("dust_blowoff", ["blowoff_g_m2_s"]),
            *_FACTORS,
            *shared.profile("area_m2", "1.45", "1.1"),
        ],
        emissions=[
            shared.dust(
                Term("peak_g_s", _BLOWN_OFF, "g/s", "1.1", shared.PEAK),
                Term("generated_t", "peak_g_s * hours * 3.6e-3", "t", "1.3", shared.GENERATED),
            )
        ],
        example={"material": "crushed_stone", "pollutant": "2908", **_PILE, "hours": 2000},
        limits=[
            "Formula 1.1 is lost. Its list of variables, the sand example and formula 2.5 of "
            "`ru_power_2003` give the same product.",
            "Without `surface_m2` the profile factor is 1.45, the middle of the printed 1.3 to 1.6.",
            "The document counts only the area where loading and unloading take place.",
            "«Щебёнка, песок кварц» in table А.7 is read as three materials.",
            shared.DUST_CODE_LIMIT,
        ],
    ),
    Method(
        activity=BULK_STORAGE,
        edition="ru_power_2003",
        section="2.5–2.6",
        steps=[
            Require(["area_m2"]),
            Exact("bulk_materials", ["blowoff_g_m2_s"]),
            *_FACTORS,
            *shared.profile("area_m2", "1.3", "2.5"),
            shared.activity_share("2.6"),
            shared.SHARE_ABOVE_ONE,
        ],
        emissions=[
            shared.dust(
                Term("peak_g_s", _BLOWN_OFF, "g/s", "2.5", shared.PEAK),
                Term(
                    "generated_t",
                    "31.536 * year_share * peak_g_s * activity_share",
                    "t",
                    "2.6",
                    shared.GENERATED,
                ),
            )
        ],
        example={"material": "coal", "pollutant": "2909", **_PILE},
        limits=[
            "The pile gives dust for `activity_share` of the period. `hours` is not used.",
            shared.DUST_CODE_LIMIT,
        ],
    ),
    Method(
        activity=BULK_STORAGE,
        edition="ru_asphalt",
        section="3.1.3",
        steps=[Require(["mass_t"]), *shared.natural_loss("'storage'")],
        emissions=[shared.DUST_OF_LOSS],
        example={
            "material": "sand",
            "pollutant": "2908",
            "storage": "open_stack",
            "mass_t": 12000,
            "hours": 1200,
            "shelter": "open_4_sides",
            "moisture_pct": 4,
        },
        limits=["`mass_t` is what passes through the store in the period.", *shared.LOSS_LIMITS],
    ),
]
