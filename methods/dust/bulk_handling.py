"""Dust from loading, unloading and transferring bulk materials."""

from dataclasses import replace

from data_contracts.activities.dust import BULK_HANDLING
from data_contracts.text import Text
from methods.declaration import Default, Method, Reject, Require, Term, Warn
from methods.dust import shared

_SITE = {"wind_m_s": 4, "shelter": "open_4_sides", "moisture_pct": 9.5, "lump_mm": 30, "drop_m": 1}

_BY_CONSTRUCTION = Method(
    activity=BULK_HANDLING,
    edition="by_construction",
    section="1.1–1.2",
    steps=[*shared.throughput("1.2"), *shared.transfer_loss("1.4")],
    emissions=[shared.dust_of_throughput("1.4", "1.2")],
    example={"material": "limestone", "pollutant": "2909", "mass_t": 4320, "rate_t_h": 16, **_SITE},
    limits=[
        "Formula 1.1 is lost. Its handling part is formula 1.4; its storage part is `bulk_storage`.",
        "One wind speed serves both the mass and the peak.",
        "Table А.1 has no crushed stone, which takes the factors of the worked example. The sand example "
        "disagrees with its own table, so sand needs `dust_fraction` and `aerosol_fraction`.",
        "Table А.5 does not say which band holds an edge. It goes to the finer band, which emits more.",
        shared.DUST_CODE_LIMIT,
    ],
)

_RU_POWER = Method(
    activity=BULK_HANDLING,
    edition="ru_power_2003",
    section="2.1–2.2",
    steps=[
        Reject(
            "mass_20min_t IS NOT NULL AND release_min < 20",
            "release_min",
            Text(
                "mass_20min_t is already a 20-minute figure. Leave release_min blank, or give "
                "rate_t_h instead.",
                "mass_20min_t уже отнесена к 20 минутам. Уберите release_min или укажите вместо неё "
                "rate_t_h.",
            ),
        ),
        Default(
            "mass_20min_t",
            "rate_t_h / 3",
            "t",
            "2.1",
            Text("Most handled in 20 minutes", "Масса за 20 минут"),
        ),
        Require(["mass_20min_t"], advice=Text("Or give rate_t_h.", "Либо укажите rate_t_h.")),
        *shared.transfer_loss("2.1"),
        # Formula 2.2 has no mass in it, and would charge a transfer point that stood idle.
        replace(shared.activity_share("2.2"), expression="CASE WHEN mass_t = 0 THEN 0 ELSE 0.7 END"),
        shared.SHARE_ABOVE_ONE,
        Term(
            "release_share",
            "least(coalesce(release_min, 20), 20) / 20",
            "",
            "1.6",
            Text("Share of 20 minutes that a release lasts", "Доля 20-минутного интервала, занятая выбросом"),
        ),
        Warn(
            "abs(3 * mass_20min_t * release_share * 8760 * year_share * activity_share - mass_t) "
            "> 0.1 * mass_t",
            "mass_t",
            Text(
                "Formula 2.2 ignores the mass handled and assumes work for activity_share of the period (0.7 "
                "unless given), which implies another mass. Give activity_share, or choose another edition.",
                "Формула 2.2 не учитывает массу материала и предполагает работу в течение доли периода "
                "activity_share (по умолчанию 0,7), что отвечает другой массе. Укажите activity_share или "
                "выберите другую методику.",
            ),
            code="inconsistent_throughput",
        ),
    ],
    emissions=[
        shared.dust(
            Term("peak_g_s", "1e4 * airborne_t_t * mass_20min_t / 12", "g/s", "2.1", shared.PEAK),
            Term(
                "generated_t",
                "31.536 * year_share * peak_g_s * release_share * activity_share",
                "t",
                "2.2",
                shared.GENERATED,
            ),
        )
    ],
    example={"material": "coal", "pollutant": "2909", "rate_t_h": 90, **_SITE},
    limits=[
        "The mass follows from the peak and `activity_share`, not from the tonnes handled. A `mass_t` that "
        "differs from the implied one by more than a tenth gets a warning. A `mass_t` of 0 gives no mass.",
        "A transfer point with an extraction unit (2.3–2.4) is `stack_flow`.",
        shared.DUST_CODE_LIMIT,
    ],
)

_RU_ASPHALT = Method(
    activity=BULK_HANDLING,
    edition="ru_asphalt",
    section="3.1.3",
    steps=[
        *shared.throughput("3.1.6"),
        Default("hours", "mass_t / rate_t_h", "h", "3.1.7", Text("Working time", "Время работы")),
        Default("operation", "'unloading'", title=Text("Operation", "Операция"), kind="text"),
        # These materials lose the same in handling, whatever the store.
        Default(
            "storage",
            "'open_stack'",
            title=Text("Kind of store", "Вид хранения"),
            when="material IN ('crushed_stone', 'black_crushed_stone', 'gravel', 'sand', 'cold_asphalt')",
            kind="text",
        ),
        *shared.natural_loss("operation"),
    ],
    emissions=[shared.DUST_OF_LOSS],
    example={
        "material": "crushed_stone",
        "pollutant": "2908",
        "operation": "unloading",
        "mass_t": 20000,
        "hours": 1200,
        "shelter": "open_4_sides",
        "moisture_pct": 4,
    },
    limits=[
        "A row is one operation. Loading and unloading take a row each, and storage is `bulk_storage`.",
        "Blank `hours` are `mass_t` over `rate_t_h`.",
        "The loss of «до 0,2» % in unloading bitumen is taken as 0.2.",
        *shared.LOSS_LIMITS,
    ],
)

METHODS = [_BY_CONSTRUCTION, _RU_POWER, _RU_ASPHALT]
