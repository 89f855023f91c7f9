"""Hydrocarbons from melting bitumen, or from making it out of tar."""

from data_contracts.activities.furnaces import BITUMEN
from data_contracts.text import Text
from methods.declaration import Default, Emission, Method, Reject, Require, Step, Term, Unsupported
from methods.furnaces.burning import MASS, NO_WORKING_TIME, PEAK


def _only(process: str, message: Text) -> list[Step]:
    """The two editions describe different plant, so the country must not choose between them."""
    advice = Text(
        "Naming the edition in method also serves.", "Вместо этого можно указать методику в столбце method."
    )
    return [
        Require(["process"], when="method IS NULL", advice=advice),
        Unsupported(f"process <> '{process}'", "process", message),
        Reject("hours = 0 AND bitumen_t > 0", "hours", NO_WORKING_TIME),
    ]


def _hydrocarbons(mass: str, clause: str, peak_clause: str) -> Emission:
    return Emission(
        [
            Term("generated_t", mass, "t", clause, MASS),
            Term("peak_g_s", "generated_t * 1e6 / (3600 * nullif(hours, 0))", "g/s", peak_clause, PEAK),
        ],
        pollutant="2754",
    )


_FUEL_APART = "The fuel that heats the plant is a `combustion` row."

METHODS = [
    Method(
        activity=BITUMEN,
        edition="by_construction",
        section="2",
        steps=[
            *_only(
                "melting",
                Text("This edition covers melting only.", "Эта методика охватывает только варку битума."),
            ),
            Default("loss_pct", "0.7", "%", "2.13", Text("Natural loss", "Естественная убыль")),
        ],
        emissions=[_hydrocarbons("loss_pct * bitumen_t / 100", "2.13", "2.14")],
        example={"process": "melting", "bitumen_t": 150, "hours": 580},
        limits=[
            "Formula 2.14 and its example are 1000 times too small. The peak is the mass over `hours`.",
            _FUEL_APART,
        ],
    ),
    Method(
        activity=BITUMEN,
        edition="ru_asphalt",
        section="2",
        steps=[
            *_only(
                "oxidation",
                Text(
                    "This edition covers only reactors that oxidise tar.",
                    "Эта методика охватывает только реакторы окисления гудрона.",
                ),
            ),
            Default(
                "hydrocarbons_kg_t",
                "CASE WHEN oxidation_gas_kg_t IS NULL THEN 1 ELSE oxidation_gas_kg_t * 0.05 * 0.2 END",
                "kg/t",
                "2",
                Text("Hydrocarbons per tonne of bitumen", "Углеводороды на тонну битума"),
            ),
        ],
        emissions=[_hydrocarbons("hydrocarbons_kg_t * bitumen_t / 1000", "2", "3.4.3")],
        example={"process": "oxidation", "bitumen_t": 2000, "hours": 1500},
        limits=[
            "The mean is 1 kg a tonne with no afterburner. Where the oxidation gases are known, 5 % of them "
            "are hydrocarbons, of which 20 % pass the hydrocyclone.",
            "The document gives no efficiency for an afterburner: put it in the `abatement` table.",
            "The peak is the mass over `hours`, as for the plant's other sources.",
            "Stores of bitumen and tar must be measured (3.7), and are `stack_flow` rows.",
            _FUEL_APART,
        ],
    ),
]
