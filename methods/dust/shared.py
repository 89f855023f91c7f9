"""Steps that the dust methods share. The editions give their tables the same names."""

from data_contracts.text import Text
from methods.declaration import (
    MASS,
    PEAK,
    Band,
    Emission,
    Exact,
    Interpolate,
    Reject,
    Step,
    Unsupported,
    Warn,
    usual,
)
from methods.dust import messages as say
from methods.dust.quantities import AIRBORNE, DUST_CODE

WIND = Band("dust_wind", ["wind_factor"], at="wind_m_s")
SHELTER = Exact("dust_shelter", ["shelter_factor"])
MOISTURE = Band("dust_moisture", ["moisture_factor"], at="moisture_pct")
LUMP = Band("dust_lump", ["lump_factor"], at="lump_mm")

# A material that no table has comes with its own coefficients, and nothing printed to compare them with.
_ANY = Text("bulk materials", "сыпучих материалов")
USUAL_BLOWOFF = usual("blowoff_g_m2_s", 0.0002, 0.05, of=_ANY)
_USUAL_FRACTIONS = [usual(name, 0.001, 0.5, of=_ANY) for name in ("dust_fraction", "aerosol_fraction")]
USUAL_MATERIAL = [
    usual("moisture_pct", 1, 60, of=Text("coal", "угля"), when="material = 'coal'"),
    usual("lump_mm", 0.001, 5, of=Text("a powder", "порошка"), when="material IN ('cement', 'ground_lime')"),
]


def dust(*steps: Step) -> Emission:
    """An emission under the row's dust code."""
    return Emission(
        [
            Warn("pollutant IS NULL", "pollutant", say.NO_CODE, code="unspecified_dust"),
            DUST_CODE.equals("coalesce(pollutant, '2902')"),
            *steps,
        ]
    )


def assumed_works(message: Text, when: str = "true") -> Warn:
    """The editions describe different kinds of works, and a row that names none may be of another kind."""
    return Warn(f"NOT method_named AND ({when})", "method", message, code="assumed_appliance")


_AT_ASPHALT_PLANT = (
    "regexp_matches(lower(concat_ws(' ', equipment, source_name)), '(^|[^а-я])абз([^а-я]|$)|асфальт|asphalt')"
)


def leave_to_asphalt_plant(has_inputs: str) -> Unsupported:
    """Sand is the one material that `ru_asphalt` and another edition can both calculate."""
    plainly = f"NOT method_named AND material = 'sand' AND {_AT_ASPHALT_PLANT}"
    site = "moisture_pct IS NOT NULL AND shelter <> 'open_2_sides_partly'"
    return Unsupported(f"{plainly} AND {site} AND {has_inputs}", "method", say.SAND_OF_ASPHALT_PLANT)


def transfer_loss(clause: str) -> list[Step]:
    """The share of a material that one drop turns into airborne dust."""
    return [
        *_USUAL_FRACTIONS,
        *USUAL_MATERIAL,
        Exact("bulk_materials", ["dust_fraction", "aerosol_fraction"]),
        WIND,
        SHELTER,
        MOISTURE,
        LUMP,
        Interpolate("dust_drop", ["drop_factor"], at="drop_m"),
        AIRBORNE.equals(
            "dust_fraction * aerosol_fraction * wind_factor * shelter_factor * moisture_factor"
            " * lump_factor * drop_factor",
            clause,
        ),
    ]


def dust_of_throughput(peak_clause: str, total_clause: str) -> Emission:
    return dust(
        PEAK.equals("airborne_t_t * rate_t_h * 1e6 / 3600", peak_clause),
        MASS.equals("airborne_t_t * mass_t", total_clause),
    )


def surface_covers(plan: str) -> Reject:
    return Reject(f"surface_m2 < {plan}", "surface_m2", say.SURFACE_BELOW_PLAN)


def natural_loss(operation: str) -> list[Step]:
    """The asphalt method's dust: a share of the material's normative loss."""
    return [
        assumed_works(say.AS_ASPHALT_PLANT, f"NOT {_AT_ASPHALT_PLANT}"),
        usual("loss_dust_fraction", 0.003, 1, of=_ANY),
        Exact("natural_loss", ["loss_pct"], on={"operation": operation}),
        Exact("loss_as_dust", ["loss_dust_fraction"]),
        MOISTURE,
        SHELTER,
    ]


DUST_OF_LOSS = dust(
    MASS.equals("loss_dust_fraction * loss_pct * mass_t * moisture_factor * shelter_factor * 1e-2", "3.1.6"),
    PEAK.equals("generated_t * 1e6 / (3600 * nullif(hours, 0))", "3.1.7"),
)
