"""Dust from excavators that load trucks."""

from dataclasses import replace

from data_contracts.activities.dust import EXCAVATION
from data_contracts.text import Text
from methods.declaration import Default, Method, Term, Unsupported, Warn
from methods.dust import shared

_FACE = {"rate_t_h": 60, "hours": 1500, "wind_m_s": 4, "shelter": "open_4_sides", "moisture_pct": 12}

METHODS = [
    Method(
        activity=EXCAVATION,
        edition="by_construction",
        section="1.3.2",
        steps=[*shared.throughput("1.2"), *shared.transfer_loss("1.6")],
        emissions=[shared.dust_of_throughput("1.6", "1.2")],
        example={"material": "dolomite", "pollutant": "2909", **_FACE, "lump_mm": 200, "drop_m": 1.5},
        limits=[
            "Formula 1.6 gives only the peak. The mass follows from the hours worked, as in formula 1.2.",
            shared.DUST_CODE_LIMIT,
        ],
    ),
    Method(
        activity=EXCAVATION,
        edition="ru_asphalt",
        section="3.13.1",
        steps=[
            Unsupported(
                "method IS NULL AND (lump_mm IS NOT NULL OR drop_m IS NOT NULL)",
                "method",
                Text(
                    "ru_asphalt ignores lump size and drop, and gives many times more dust than "
                    "by_construction. Name it to use it all the same.",
                    "ru_asphalt не учитывает крупность и высоту пересыпки и даёт во много раз больше пыли, чем "
                    "by_construction. Чтобы всё же применить её, выберите её явно.",
                ),
            ),
            Warn(
                "lump_mm IS NOT NULL OR drop_m IS NOT NULL",
                "method",
                Text(
                    "ru_asphalt does not use lump_mm or drop_m, so these values change nothing.",
                    "ru_asphalt не использует lump_mm и drop_m, поэтому эти значения ни на что не влияют.",
                ),
                code="unused_input",
            ),
            *shared.throughput("3.13.2"),
            Default(
                "fines_fraction",
                "0.05",
                "",
                "3.13.1",
                Text("Share of dust and clay in the rock, P1", "Доля пылеватых и глинистых частиц, Р1"),
            ),
            shared.WIND,
            replace(shared.MOISTURE, when="year_round IS NOT TRUE"),
            Default(
                "moisture_factor",
                "0.01",
                "",
                "3.13.1",
                Text("Moisture factor for all-year work", "Коэффициент влажности при круглогодичной работе"),
                when="year_round",
            ),
            Warn(
                "year_round IS NULL AND moisture_factor > 0.01",
                "year_round",
                Text(
                    "Seasonal work was assumed. A quarry that works all year takes a moisture factor of 0.01, "
                    "and so 10 to 100 times less dust: say yes or no.",
                    "Принята сезонная работа. При круглогодичной работе карьера коэффициент влажности равен "
                    "0,01, и пыли в 10–100 раз меньше: укажите «да» или «нет».",
                ),
                code="assumed_value",
            ),
            shared.SHELTER,
            Term(
                "airborne_t_t",
                "fines_fraction * wind_factor * moisture_factor * shelter_factor",
                "t/t",
                "3.13.1",
                Text("Dust per tonne dug", "Пылевыделение на тонну породы"),
            ),
        ],
        emissions=[shared.dust_of_throughput("3.13.1", "3.13.2")],
        example={"pollutant": "2908", **_FACE},
        limits=[
            "Formula 3.13.1 has no factor for the share of dust that becomes airborne, nor for lump size or "
            "drop. As printed, it gives tens to hundreds of times what `by_construction` does. So a row with "
            "a blank `method` and a `lump_mm` or `drop_m` is left to `by_construction`.",
            "A `mass_t` that is given takes the place of `rate_t_h` times `hours` in formula 3.13.2.",
            shared.DUST_CODE_LIMIT,
        ],
    ),
]
