"""Dust that the wind lifts off stored bulk materials."""

from data_contracts.activities.dust import BULK_STORAGE
from methods.declaration import MASS, PEAK, Ceiling, Exact, Method, Require, Step
from methods.dust import limits, quantities, shared, throughput
from methods.dust import messages as say
from methods.dust.quantities import PROFILE

_FACTORS: list[Step] = [*shared.USUAL_MATERIAL, shared.WIND, shared.SHELTER, shared.MOISTURE, shared.LUMP]
_BY_OWN_TIME = "NOT method_named AND hours IS NOT NULL"
# A pile that nothing was brought to may still stand from an earlier period.
_WITHIN_THE_STOCK = Ceiling("nullif(mass_t, 0)", "mass_t")
_PILE = {"area_m2": 100, "wind_m_s": 4, "shelter": "open_4_sides", "moisture_pct": 6, "lump_mm": 30}

METHODS = [
    Method(
        activity=BULK_STORAGE,
        edition="by_construction",
        section="1.1",
        status="recovered",
        steps=[
            Require(["area_m2", "hours"]),
            shared.USUAL_BLOWOFF,
            Exact("dust_blowoff", ["blowoff_g_m2_s"]),
            *_FACTORS,
            shared.surface_covers("area_m2"),
            PROFILE.default("coalesce(surface_m2 / area_m2, 1.45)", "1.1"),
        ],
        emissions=[
            shared.dust(
                PEAK.equals(
                    "wind_factor * shelter_factor * moisture_factor * profile_factor * lump_factor"
                    " * blowoff_g_m2_s * area_m2",
                    "1.1",
                ),
                MASS.equals("peak_g_s * hours * 3.6e-3", "1.3"),
            )
        ],
        ceilings=[_WITHIN_THE_STOCK],
        symbols=quantities.FACTORS
        | quantities.BY_CONSTRUCTION
        | {"blowoff_g_m2_s": "C", "area_m2": "П", "surface_m2": "П_факт", "hours": "T"},
        example={"material": "crushed_stone", "pollutant": "2908", **_PILE, "hours": 2000},
        limits=limits.STORAGE_CONSTRUCTION,
    ),
    Method(
        activity=BULK_STORAGE,
        edition="ru_power_2003",
        section="2.5–2.6",
        steps=[
            Require(["area_m2"]),
            shared.leave_to_asphalt_plant("mass_t IS NOT NULL AND storage IN ('open_stack', 'mechanised')"),
            shared.assumed_works(say.AS_POWER_STATION, "material = 'sand' AND mass_t IS NOT NULL"),
            shared.USUAL_BLOWOFF,
            Exact("bulk_materials", ["blowoff_g_m2_s"]),
            *_FACTORS,
            shared.surface_covers("area_m2"),
            PROFILE.default("coalesce(surface_m2 / area_m2, 1.3)", "2.5"),
            *throughput.printed_time("2.6", unless=_BY_OWN_TIME),
        ],
        emissions=[
            shared.dust(
                PEAK.equals(
                    "wind_factor * shelter_factor * moisture_factor * profile_factor * lump_factor"
                    " * blowoff_g_m2_s * area_m2",
                    "2.5",
                ),
                MASS.equals(
                    "31.536 * year_share * peak_g_s * activity_share", "2.6", when=f"NOT ({_BY_OWN_TIME})"
                ),
                MASS.equals("peak_g_s * hours * 3.6e-3", "2.5", when=_BY_OWN_TIME),
            )
        ],
        ceilings=[_WITHIN_THE_STOCK],
        running_h=throughput.RUNNING_H_AS_PRINTED,
        symbols=quantities.FACTORS
        | quantities.RU_POWER
        | {"blowoff_g_m2_s": "Q", "area_m2": "F", "surface_m2": "S_факт"},
        example={"material": "coal", "pollutant": "2909", **_PILE},
        limits=limits.STORAGE_RU_POWER,
    ),
    Method(
        activity=BULK_STORAGE,
        edition="ru_asphalt",
        section="3.1.3",
        steps=[Require(["mass_t"]), *shared.natural_loss("'storage'")],
        emissions=[shared.DUST_OF_LOSS],
        ceilings=[throughput.WITHIN_THE_MASS],
        symbols=quantities.NATURAL_LOSS,
        example={
            "material": "sand",
            "pollutant": "2908",
            "storage": "open_stack",
            "mass_t": 12000,
            "hours": 1200,
            "shelter": "open_4_sides",
            "moisture_pct": 4,
        },
        limits=limits.STORAGE_RU_ASPHALT,
    ),
]
