"""Cleaning rail joints before welding, and grinding them after it."""

from data_contracts.activities.welding import RAIL_GRINDING
from methods.declaration import MASS, PEAK, POLLUTANT, Emission, Method

METHODS = [
    Method(
        activity=RAIL_GRINDING,
        edition="by_construction",
        section="4.1–4.2",
        emissions=[
            Emission(
                [
                    POLLUTANT.equals("coalesce(pollutant, '2902')"),
                    MASS.equals("dust_g_joint * joints * 1e-6", "4.1"),
                    PEAK.equals("dust_g_s", "4.2"),
                ]
            )
        ],
        symbols={
            "generated_t": "G",
            "peak_g_s": "M",
            "dust_g_joint": "q_1",
            "dust_g_s": "q_2",
            "joints": "П",
            "release_min": "τ",
        },
        example={"joints": 1200, "dust_g_joint": 50, "dust_g_s": 0.1},
        limits=[
            "The part of table А.24 for grinding is lost, so the dust per joint and per second are inputs. "
            "The figures in the example row are made up.",
            "Cleaning and grinding share the formulas. Give each its own row.",
            "The dust collector of formulas 4.1 and 4.2 is a row of `abatement`.",
        ],
    )
]
