"""Dust blown off belt conveyors that carry sand or crushed stone."""

from data_contracts.activities.dust import CONVEYORS
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Method, Quantity
from methods.dust import limits, shared, throughput

BLOWOFF = Quantity(
    "blowoff_kg_m2_s", "W_с", "kg/(m2*s)", Text("Dust blown off the belt", "Удельная сдуваемость пыли")
)
FINENESS = Quantity(
    "fineness_factor", "γ", "", Text("Fineness of the rock", "Показатель измельчения горной массы")
)
PER_METRE = Quantity(
    "belt_g_m_s", "G_т", "g/(m*s)", Text("Dust from a metre of belt", "Выброс пыли с 1 м транспортёра")
)

METHODS = [
    Method(
        activity=CONVEYORS,
        edition="ru_asphalt",
        section="3.1.2",
        steps=[
            *throughput.machine_time("3.1.5"),
            BLOWOFF.default("3e-5", "3.1.4"),
            FINENESS.default("0.1", "3.1.4"),
            PER_METRE.equals("blowoff_kg_m2_s * width_m * fineness_factor * 1e3", "3.1.4"),
        ],
        emissions=[
            shared.dust(
                PEAK.equals("belt_g_m_s * length_m * count", "3.1.4"),
                MASS.equals("3600e-6 * hours * peak_g_s", "3.1.5"),
            )
        ],
        ceilings=[throughput.WITHIN_THE_MASS_OF_ALL],
        symbols={
            "width_m": "l",
            "length_m": "L",
            "hours": "t_1",
            "mass_t": "m",
            "rate_t_h": "T",
            "generated_t": "M_п",
        },
        example={"pollutant": "2908", "width_m": 0.65, "length_m": 20, "hours": 1200},
        limits=limits.CONVEYORS,
    )
]
