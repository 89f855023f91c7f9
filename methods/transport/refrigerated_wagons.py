"""The diesels of refrigerated trains, by the hours worked at each load."""

from data_contracts.activities.railway import REFRIGERATED_WAGONS
from methods.declaration import MASS, Emission, Method
from methods.transport import railway_diesels as diesels
from methods.transport import railway_notes as say
from methods.transport.shared import ONE_UNIT

METHODS = [
    Method(
        activity=REFRIGERATED_WAGONS,
        edition="ru_practicum",
        section="L4.4",
        status="reconstructed",
        steps=[ONE_UNIT, *diesels.load_shares("refrigerator_modes"), *diesels.condition("L4.4")],
        emissions=[
            Emission(
                [
                    *diesels.mean_rate("refrigerator_emissions", "L4.4"),
                    MASS.equals("mean_kg_h * hours * count * condition_factor * 1e-3", "L4.4"),
                ]
            )
        ],
        symbols=diesels.SYMBOLS,
        example={"wagon": "ZB-5", "count": 2, "hours": 1500, "age_years": 10},
        limits=say.REFRIGERATED_WAGONS,
    )
]
