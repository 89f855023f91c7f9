"""Steps that the dust methods share. The editions give their tables the same names."""

from data_contracts.text import Text
from methods.declaration import Band, Default, Emission, Exact, Interpolate, Reject, Require, Step, Term, Warn

GENERATED = Text("Generated in the period", "Валовое выделение")
PEAK = Text("Peak", "Максимальное разовое выделение")

WIND = Band("dust_wind", ["wind_factor"], at="wind_m_s")
SHELTER = Exact("dust_shelter", ["shelter_factor"])
MOISTURE = Band("dust_moisture", ["moisture_factor"], at="moisture_pct")
LUMP = Band("dust_lump", ["lump_factor"], at="lump_mm")
UNITS = Default("count", "1", title=Text("Number of units", "Количество единиц"))

DUST_CODE_LIMIT = "The code does not follow from the material: give `pollutant`, or the dust is 2902."


def dust(*steps: Step) -> Emission:
    """An emission under the row's dust code."""
    unnamed = Warn(
        "pollutant IS NULL",
        "pollutant",
        Text(
            "The dust has no code, so it is counted as 2902. Mineral dust is usually 2907, 2908 or 2909.",
            "Код пыли не указан, она учтена как 2902. Неорганической пыли обычно отвечают 2907, "
            "2908 или 2909.",
        ),
        code="unspecified_dust",
    )
    code = Term(
        "pollutant_code", "coalesce(pollutant, '2902')", title=Text("Dust code", "Код пыли"), kind="text"
    )
    return Emission([unnamed, code, *steps])


def transfer_loss(clause: str) -> list[Step]:
    """The share of a material that one drop turns into airborne dust."""
    return [
        Exact("bulk_materials", ["dust_fraction", "aerosol_fraction"]),
        WIND,
        SHELTER,
        MOISTURE,
        LUMP,
        Interpolate("dust_drop", ["drop_factor"], at="drop_m"),
        Term(
            "airborne_t_t",
            "dust_fraction * aerosol_fraction * wind_factor * shelter_factor * moisture_factor"
            " * lump_factor * drop_factor",
            "t/t",
            clause,
            Text("Dust per tonne handled", "Пылевыделение на тонну материала"),
        ),
    ]


def throughput(clause: str) -> list[Step]:
    """Mass, rate and hours: any two give the third."""
    return [
        Warn(
            "mass_t > 1.05 * rate_t_h * coalesce(hours, period_hours)",
            "mass_t",
            Text(
                "At this throughput the mass cannot be handled in the time. Check the units of both.",
                "При такой производительности эту массу не переработать за это время. Проверьте единицы.",
            ),
            code="inconsistent_throughput",
        ),
        Default("mass_t", "rate_t_h * hours", "t", clause, Text("Mass of material", "Масса материала")),
        Require(["mass_t"], advice=Text("Or give rate_t_h and hours.", "Либо укажите rate_t_h и hours.")),
        Default(
            "rate_t_h", "mass_t / nullif(hours, 0)", "t/h", clause, Text("Throughput", "Производительность")
        ),
    ]


def dust_of_throughput(peak_clause: str, total_clause: str) -> Emission:
    return dust(
        Term("peak_g_s", "airborne_t_t * rate_t_h * 1e6 / 3600", "g/s", peak_clause, PEAK),
        Term("generated_t", "airborne_t_t * mass_t", "t", total_clause, GENERATED),
    )


def profile(plan: str, otherwise: str, clause: str) -> list[Step]:
    """How much larger the surface of a heap is than its plan."""
    return [
        Reject(
            f"surface_m2 < {plan}",
            "surface_m2",
            Text(
                "The actual surface cannot be smaller than the area in plan.",
                "Фактическая поверхность не может быть меньше площади в плане.",
            ),
        ),
        Default(
            "profile_factor",
            f"coalesce(surface_m2 / {plan}, {otherwise})",
            "",
            clause,
            Text("Surface profile factor", "Коэффициент профиля поверхности"),
        ),
    ]


def activity_share(clause: str) -> Default:
    title = Text("Mean activity of the source, A", "Коэффициент средней активности выброса, А")
    return Default("activity_share", "0.7", "", clause, title)


SHARE_ABOVE_ONE = Reject(
    "activity_share > 1",
    "activity_share",
    Text("This is a share of the period: from 0 to 1.", "Это доля периода: от 0 до 1."),
)


def natural_loss(operation: str) -> list[Step]:
    """The asphalt method's dust: a share of the material's normative loss."""
    return [
        Exact("natural_loss", ["loss_pct"], on={"operation": operation}),
        Exact("loss_as_dust", ["loss_dust_fraction"]),
        MOISTURE,
        SHELTER,
    ]


DUST_OF_LOSS = dust(
    Term(
        "generated_t",
        "loss_dust_fraction * loss_pct * mass_t * moisture_factor * shelter_factor * 1e-2",
        "t",
        "3.1.6",
        GENERATED,
    ),
    Term("peak_g_s", "generated_t * 1e6 / (3600 * nullif(hours, 0))", "g/s", "3.1.7", PEAK),
)
LOSS_LIMITS = [
    "The share of the loss that is dust is printed only for crushed stone and sand. For any other material "
    "give `loss_dust_fraction`.",
    "`hours` is the plant's working days times its hours a day. The peak is the mean over them.",
    DUST_CODE_LIMIT,
]
