"""The parts of the formulas that the documents have in common, or that one lends to the others."""

from methods.declaration import MASS, PEAK, Emission, Exact, Reject, Step, Term
from methods.furnaces.combustion import messages as say
from methods.furnaces.combustion.fuel import IS_GAS, NOT_GAS
from methods.furnaces.combustion.quantities import (
    CO_FROM_HEAT,
    CO_YIELD,
    NOX_PREVENTED,
    SO2_YIELD,
    SOLIDS_CODE,
    SULPHUR_BOUND,
    VANADIUM,
    VANADIUM_SETTLED,
)

HAS_SULPHUR = f"{NOT_GAS} AND sulphur_pct > 0"
# A named edition calculates as printed. With a blank method, what the row gives is used if any edition can.
UNNAMED = "NOT method_named"


def share(step: Term) -> list[Step]:
    return [step, Reject(f"{step.name} > 1", step.name, say.NOT_A_SHARE)]


def solids_code(usual: str = "'2902'") -> Term:
    return SOLIDS_CODE.equals(f"coalesce(solids_pollutant, {usual})")


# These two go before q3 is looked up, while it is still the row's own.
CO_ESTIMATE_ASKED = CO_FROM_HEAT.equals("coalesce(approximate_co, co_kg_gj IS NOT NULL AND q3_pct IS NULL)")
CO_ESTIMATE_GIVEN = CO_FROM_HEAT.equals(f"{UNNAMED} AND co_kg_gj IS NOT NULL AND q3_pct IS NULL")
CO_ESTIMATE_NEEDED = CO_FROM_HEAT.equals("true", when="q3_pct IS NULL")


def co_yield(
    clause: str, estimate_clause: str = "ru_practicum L1 2.17", table: str = "co_shares"
) -> list[Step]:
    return [
        # Optional, since a state of fuel that the document lacks has been refused already.
        Exact(table, ["co_share"], when="NOT co_from_heat", optional=True),
        CO_YIELD.equals("q3_pct * co_share * heat_mj_kg", clause, when="NOT co_from_heat"),
        CO_YIELD.equals("co_kg_gj * heat_mj_kg", estimate_clause, when="co_from_heat"),
    ]


def nox_prevented(clause: str) -> list[Step]:
    return share(NOX_PREVENTED.default("0", clause))


def sulphur_bound(table: str = "sulphur_binding") -> list[Step]:
    """By the fuel itself, or else by its class. No document binds any sulphur of wood."""
    name = SULPHUR_BOUND.name
    return [
        Exact(table, [name], optional=True),
        Exact(table, [name], on={"fuel": "fuel_class"}, optional=True, when=f"{name} IS NULL"),
        *share(SULPHUR_BOUND.default("0")),
    ]


def sulphur_dioxide_of_gas(when: str = "true") -> Emission:
    clause = "ru_practicum L1 2.15, 2.16"
    return Emission(
        [
            SO2_YIELD.equals("2e-6 * coalesce(sulphur_mg_m3, 0) + 0.0188 * coalesce(h2s_pct, 0)", clause),
            MASS.equals("so2_t_t * fuel_burnt", clause),
            PEAK.equals("so2_t_t * peak_fuel_g_s", clause),
        ],
        pollutant="0330",
        when=f"{when} AND {IS_GAS} AND (sulphur_mg_m3 > 0 OR h2s_pct > 0)",
    )


def vanadium_settled(clause: str, table: str = "vanadium_settling") -> list[Step]:
    return [
        Exact(table, ["vanadium_settled_share"], when="surface_cleaning IS NOT NULL"),
        *share(VANADIUM_SETTLED.default("0", clause)),
    ]


def fuel_oil_ash(when: str = "true") -> Emission:
    return Emission(
        [
            VANADIUM.default("4000 * ash_pct / 1.8", "ru_asphalt 3.6.2"),
            *vanadium_settled("ru_asphalt 3.6.1", "ru_asphalt/vanadium_settling"),
            MASS.equals(
                "1e-6 * vanadium_g_t * fuel_burnt * (1 - vanadium_settled_share)", "ru_asphalt 3.6.1"
            ),
            PEAK.equals(
                "1e-6 * vanadium_g_t * peak_fuel_g_s * (1 - vanadium_settled_share)", "ru_asphalt 3.6.3"
            ),
        ],
        pollutant="2904",
        when=f"{when} AND (fuel_class = 'fuel_oil' OR ({NOT_GAS} AND vanadium_g_t IS NOT NULL))",
    )
