"""Dust in the air drawn from crushers, screens and their conveyors."""

from data_contracts.activities.dust import CRUSHING
from methods.declaration import Exact, Method, Term
from methods.dust import shared

METHODS = [
    Method(
        activity=CRUSHING,
        edition="ru_asphalt",
        section="3.8",
        steps=[shared.UNITS, Exact("crushing_dust", ["air_m3_h", "dust_g_m3"])],
        emissions=[
            shared.dust(
                Term("peak_g_s", "air_m3_h / 3600 * dust_g_m3 * count", "g/s", "3.1.2", shared.PEAK),
                Term("generated_t", "3600e-6 * hours * peak_g_s", "t", "3.1.1", shared.GENERATED),
            )
        ],
        example={"machine": "jaw_crusher", "rock": "igneous", "pollutant": "2908", "hours": 1000},
        limits=[
            "Table 3.15 gives flows in m³/h while formula 3.1.1 takes m³/s, so they are divided by 3600.",
            "The concentrations are before cleaning. Put the dust collector in `abatement`.",
            shared.DUST_CODE_LIMIT,
        ],
    )
]
