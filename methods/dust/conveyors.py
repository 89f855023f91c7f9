"""Dust blown off belt conveyors that carry sand or crushed stone."""

from data_contracts.activities.dust import CONVEYORS
from data_contracts.text import Text
from methods.declaration import Default, Method, Term
from methods.dust import shared

METHODS = [
    Method(
        activity=CONVEYORS,
        edition="ru_asphalt",
        section="3.1.2",
        steps=[
            shared.UNITS,
            Default(
                "blowoff_kg_m2_s",
                "3e-5",
                "kg/(m2*s)",
                "3.1.4",
                Text("Dust blown off the belt", "Удельная сдуваемость пыли"),
            ),
            Default(
                "fineness_factor",
                "0.1",
                "",
                "3.1.4",
                Text("Fineness of the rock", "Показатель измельчения горной массы"),
            ),
            Term(
                "belt_g_m_s",
                "blowoff_kg_m2_s * width_m * fineness_factor * 1e3",
                "g/(m*s)",
                "3.1.4",
                Text("Dust from a metre of belt", "Выброс пыли с 1 м транспортёра"),
            ),
        ],
        emissions=[
            shared.dust(
                Term("peak_g_s", "belt_g_m_s * length_m * count", "g/s", "3.1.4", shared.PEAK),
                Term("generated_t", "3600e-6 * hours * peak_g_s", "t", "3.1.5", shared.GENERATED),
            )
        ],
        example={"pollutant": "2908", "width_m": 0.65, "length_m": 20, "hours": 1200},
        limits=[
            "Formula 3.1.4 is for one metre of belt and 3.1.5 leaves the length out. Both are multiplied by "
            "`length_m`; a length of 1 gives the formulas as printed.",
            shared.DUST_CODE_LIMIT,
        ],
    )
]
