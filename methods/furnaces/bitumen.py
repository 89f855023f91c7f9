"""Hydrocarbons from melting bitumen, or from making it out of tar."""

from data_contracts.activities.furnaces import BITUMEN
from data_contracts.text import Text
from methods.declaration import (
    MASS,
    PEAK,
    Ceiling,
    Emission,
    Method,
    Quantity,
    Reject,
    Step,
    Unsupported,
    Warn,
)
from methods.furnaces import limits
from methods.furnaces import messages as say
from methods.furnaces.combustion.messages import NO_WORKING_TIME

_LOSS = Quantity("loss_pct", "p", "%", Text("Natural loss", "Естественная убыль"))
_HYDROCARBONS = Quantity(
    "hydrocarbons_kg_t",
    "q",
    "kg/t",
    Text("Hydrocarbons per tonne of bitumen", "Углеводороды на тонну битума"),
)
_NAMED_PROCESS = Quantity.text(
    "equipment_process", Text("Process by the equipment's name", "Процесс по названию оборудования")
)
_CEILINGS = [Ceiling("bitumen_t", "bitumen_t")]

_BY_EQUIPMENT = _NAMED_PROCESS.equals(
    "CASE WHEN regexp_matches(lower(equipment), 'реактор|окисл|reactor|oxidi') THEN 'oxidation' "
    "WHEN regexp_matches(lower(equipment), 'кот[её]?л|плавил|варк|варочн|kettle|melt') THEN 'melting' END"
)


def _only(process: str) -> list[Step]:
    """The two editions describe different plant, so the country must not choose between them."""
    message = say.OTHER_PROCESS.fill(process=process)
    unnamed = "process IS NULL AND NOT method_named"
    other = f"equipment_process <> '{process}'"
    return [
        _BY_EQUIPMENT,
        Unsupported(
            f"{unnamed} AND equipment_process IS NULL", "process", say.NO_PROCESS, code="missing_value"
        ),
        Unsupported(f"process <> '{process}' OR ({unnamed} AND {other})", "process", message),
        Warn(f"process IS NULL AND {other}", "process", message.then(say.BY_NAME), code="assumed_appliance"),
        Reject("hours = 0 AND bitumen_t > 0", "hours", NO_WORKING_TIME),
    ]


METHODS = [
    Method(
        activity=BITUMEN,
        edition="by_construction",
        section="2",
        steps=[*_only("melting"), _LOSS.default("0.7", "2.13")],
        emissions=[
            Emission(
                [
                    MASS.equals("loss_pct * bitumen_t / 100", "2.13"),
                    PEAK.equals("generated_t * 1e6 / (3600 * nullif(hours, 0))", "2.14"),
                ],
                pollutant="2754",
            )
        ],
        ceilings=_CEILINGS,
        symbols={"generated_t": "G", "peak_g_s": "M", "bitumen_t": "m", "hours": "T", "release_min": "τ"},
        example={"process": "melting", "bitumen_t": 150, "hours": 580},
        limits=limits.BITUMEN_MELTING,
    ),
    Method(
        activity=BITUMEN,
        edition="ru_asphalt",
        section="2",
        steps=[
            *_only("oxidation"),
            _HYDROCARBONS.default("coalesce(oxidation_gas_kg_t * 0.05 * 0.2, 1)", "2"),
        ],
        emissions=[
            Emission(
                [
                    MASS.equals("hydrocarbons_kg_t * bitumen_t / 1000", "2"),
                    PEAK.equals("generated_t * 1e6 / (3600 * nullif(hours, 0))", "3.4.3"),
                ],
                pollutant="2754",
            )
        ],
        ceilings=_CEILINGS,
        symbols={"bitumen_t": "B", "oxidation_gas_kg_t": "g", "hours": "T", "release_min": "τ"},
        example={"process": "oxidation", "bitumen_t": 2000, "hours": 1500},
        limits=limits.BITUMEN_OXIDATION,
    ),
]
