"""Which substances stand over the water, and at what concentration in the air.

There are three sources: the table of sewage by pH, the table of industrial effluents, and one named
substance with its concentration in the water.
"""

from collections.abc import Sequence

from data_contracts.text import Text
from methods.declaration import (
    Band,
    Default,
    Emission,
    Exact,
    PerPollutant,
    Reject,
    Require,
    Step,
    Term,
    Warn,
)
from methods.water.surface import mean_above_highest

CHLORINE = "0349"
MOLAR_MASS = Exact("molar_masses", ["molar_mass_g_mol"])
BY_PH = [
    Band("sewage_vapours", ["equilibrium_max_mg_m3"], at="ph_max", when="ph_max IS NOT NULL"),
    Band("sewage_vapours", ["equilibrium_mean_mg_m3"], at="ph_mean"),
]
# The statistic, its title, and its formula in by_construction.
_STATISTICS = (
    ("max", Text("Highest equilibrium concentration in air", "Максимальная равновесная концентрация"), "6.6"),
    ("mean", Text("Mean equilibrium concentration in air", "Средняя равновесная концентрация"), "6.7"),
)
_OF_ONE_SUBSTANCE = (
    "concentration_max_g_l",
    "concentration_mean_g_l",
    "equilibrium_max_mg_m3",
    "equilibrium_mean_mg_m3",
    "molar_mass_g_mol",
    "vapour_pressure_mmhg",
)
_NEEDS_PRESSURE = "(equilibrium_mean_mg_m3 IS NULL OR concentration_max_g_l IS NOT NULL)"


def _source(is_sewage: str, of_one_substance: Sequence[str], needs_ph: str = "") -> list[Step]:
    return [
        mean_above_highest("ph_mean", "ph_max"),
        mean_above_highest("concentration_mean_g_l", "concentration_max_g_l"),
        Require(
            ["pollutant"],
            when=f"(effluent = 'industrial' AND NOT ({is_sewage})) OR film_collector"
            f" OR coalesce({', '.join(of_one_substance)}) IS NOT NULL",
            advice=Text(
                "An effluent that the tables lack, and any figure of your own for a substance, take a row "
                "for each substance.",
                "Для стоков, которых нет в таблицах, и для своих данных о веществе нужна отдельная строка на "
                "каждое вещество.",
            ),
        ),
        Term(
            "vapour_source",
            f"CASE WHEN pollutant IS NOT NULL THEN 'substance' WHEN {is_sewage} THEN 'sewage'"
            " WHEN effluent <> 'industrial' THEN 'effluent' END",
            title=Text("Source of the concentrations", "Источник концентраций"),
            kind="text",
        ),
        Require(["ph_mean"], when=f"vapour_source = 'sewage'{needs_ph}"),
    ]


def source_2017(aerated: str, needs_ph: str = "") -> list[Step]:
    """`needs_ph` is appended to the condition under which sewage must state its pH."""
    return [
        *_source("effluent = 'domestic'", _OF_ONE_SUBSTANCE, needs_ph),
        Warn(
            "bod_mg_l IS NOT NULL AND vapour_source <> 'sewage'",
            "bod_mg_l",
            Text(
                "The BOD scales only the tabulated vapours of domestic sewage, so here it changes nothing.",
                "По БПК пересчитываются только табличные концентрации бытовых стоков; здесь она не учтена.",
            ),
            code="unused_input",
        ),
        Term(
            "aeration",
            f"CASE WHEN {aerated} THEN 'aerated' ELSE 'unaerated' END",
            title=Text("Aeration", "Аэрация"),
            when="vapour_source = 'sewage'",
            kind="text",
        ),
    ]


AERATED = "coalesce(aerated, structure IN ('aeration_tank', 'preaerator'))"
SOURCE_CONSTRUCTION = _source(
    "effluent IN ('domestic', 'combined')"
    " OR (effluent = 'industrial' AND structure IN ('biological_treatment', 'aeration_tank'))",
    (*_OF_ONE_SUBSTANCE, "pressure_38_mmhg"),
)

_SUBSTANCE: list[Step] = [
    Term("pollutant_code", "pollutant", title=Text("Substance", "Вещество"), kind="text"),
    MOLAR_MASS,
    Exact("vapour_pressures", ["dissolved_as"], when="film_collector", optional=True),
    Reject(
        "film_collector AND dissolved_as = 'gas'",
        "film_collector",
        Text("A dissolved gas forms no film.", "Растворённый газ не образует плёнки."),
    ),
    Warn(
        "film_collector IS NULL AND structure IN ('oil_trap', 'flotator') AND equilibrium_mean_mg_m3 IS NULL",
        "film_collector",
        Text(
            "Such a structure usually collects a film, which gives far more vapour. None was assumed: "
            "say yes or no.",
            "Такое сооружение обычно собирает плёнку, а она даёт намного больше паров. Принято, что сбора "
            "нет: укажите «да» или «нет».",
        ),
        code="assumed_value",
    ),
]
_OR_EQUILIBRIUM = Text(
    "Or give equilibrium_mean_mg_m3, or leave pollutant blank to take the substances from the tables.",
    "Либо укажите equilibrium_mean_mg_m3, либо оставьте pollutant пустым, чтобы взять вещества из таблиц.",
)
_SUBSTANCE_2017: list[Step] = [
    *_SUBSTANCE,
    Require(
        ["concentration_mean_g_l"],
        when="equilibrium_mean_mg_m3 IS NULL AND film_collector IS NOT TRUE",
        advice=_OR_EQUILIBRIUM,
    ),
    Warn(
        "film_collector AND coalesce(concentration_mean_g_l, concentration_max_g_l) IS NOT NULL",
        "film_collector",
        Text(
            "Formula 7 takes the saturated vapour over the film, so the concentrations in the water change nothing.",
            "Формула 7 даёт насыщенный пар над плёнкой, поэтому концентрации в воде ни на что не влияют.",
        ),
        code="unused_input",
    ),
    Exact("vapour_pressures", ["vapour_pressure_mmhg"], when=f"{_NEEDS_PRESSURE} OR film_collector"),
    *(
        Default(f"equilibrium_{statistic}_mg_m3", formula, "mg/m3", clause, title, when=when)
        for statistic, title, _ in _STATISTICS
        for formula, clause, when in (
            (
                f"1.0566 * vapour_pressure_mmhg * concentration_{statistic}_g_l",
                "6",
                "film_collector IS NOT TRUE",
            ),
            ("58.74 * vapour_pressure_mmhg * molar_mass_g_mol", "7", "film_collector"),
        )
    ),
]
_SUBSTANCE_CONSTRUCTION: list[Step] = [
    *_SUBSTANCE,
    Require(["concentration_mean_g_l"], when="equilibrium_mean_mg_m3 IS NULL", advice=_OR_EQUILIBRIUM),
    Require(["vapour_share_pct"], when="pressure_38_mmhg IS NOT NULL"),
    Exact(
        "vapour_pressures", ["vapour_pressure_mmhg"], when=f"{_NEEDS_PRESSURE} AND pressure_38_mmhg IS NULL"
    ),
    Default(
        "vapour_pressure_mmhg",
        "pressure_38_mmhg * CASE WHEN pressure_38_mmhg >= 50 THEN 0.18 ELSE 0.126 END * "
        "vapour_share_pct * 1e-2",
        "mmHg",
        "6.8",
        Text("Vapour pressure at 0 °C", "Давление насыщенного пара при 0 °C"),
        when="pressure_38_mmhg IS NOT NULL",
    ),
    Default(
        "film_factor",
        "CASE WHEN film_collector THEN 58.8 ELSE 1.06 END",
        "",
        "6.6",
        Text("Film collection factor", "Коэффициент наличия устройств сбора плёнки"),
    ),
    *(
        Default(
            f"equilibrium_{statistic}_mg_m3",
            f"film_factor * concentration_{statistic}_g_l * vapour_pressure_mmhg",
            "mg/m3",
            clause,
            title,
        )
        for statistic, title, clause in _STATISTICS
    ),
]

_BY_BOD: list[Step] = [
    Warn(
        "bod_mg_l <> 280",
        "bod_mg_l",
        Text(
            "The formula for a BOD other than 280 mg/l is lost from the document. The concentrations were "
            "scaled in proportion.",
            "Формула для БПК, отличной от 280 мг/л, в документе утрачена. Концентрации пересчитаны "
            "пропорционально.",
        ),
        code="reconstructed_method",
    ),
    *(
        Term(
            f"equilibrium_{statistic}_mg_m3",
            f"equilibrium_{statistic}_mg_m3 * bod_mg_l / 280",
            "mg/m3",
            "Б.2",
            title,
            when="bod_mg_l IS NOT NULL",
        )
        for statistic, title, _ in _STATISTICS
    ),
]

_CONVERTED = "reported_code IS NOT NULL"
_CONVERSION: list[Step] = [
    Exact(
        "organic_conversions",
        ["reported_code", "reported_molar_mass_g_mol"],
        when="setting_convert_all_organics OR pollutant_code IN ('1715', '1728')",
        optional=True,
    ),
    *(
        Term(
            name,
            f"{name} * reported_molar_mass_g_mol / molar_mass_g_mol",
            unit,
            "1–3",
            title,
            when=_CONVERTED,
        )
        for name, unit, title in (
            ("peak_g_s", "g/s", Text("Peak, converted", "Разовое выделение после пересчёта")),
            ("generated_t", "t", Text("Generated, converted", "Валовое выделение после пересчёта")),
        )
    ),
    Term(
        "pollutant_code",
        "reported_code",
        "",
        "4.6",
        Text("Reported as", "Учитывается как"),
        when=_CONVERTED,
        kind="text",
    ),
]


def _emissions(
    sewage: Sequence[Step], substance: Sequence[Step], formulas: Sequence[Step], when: str, keep: str
) -> list[Emission]:
    tabulated = PerPollutant("industrial_vapours", ["equilibrium_max_mg_m3", "equilibrium_mean_mg_m3"])
    return [
        Emission(
            [PerPollutant("sewage_vapours", []), *BY_PH, *sewage, MOLAR_MASS, *formulas],
            when=f"vapour_source = 'sewage'{when}",
            keep=f"pollutant_code <> '{CHLORINE}'{keep}",
        ),
        Emission([tabulated, MOLAR_MASS, *formulas], when="vapour_source = 'effluent'"),
        Emission([*substance, *formulas], when="vapour_source = 'substance'"),
    ]


def emissions_2017(formulas: Sequence[Step], sewage_when: str = "") -> list[Emission]:
    """Everything but the chlorine of sewage. `sewage_when` is appended to the condition of sewage."""
    return _emissions(_BY_BOD, _SUBSTANCE_2017, [*formulas, *_CONVERSION], sewage_when, "")


def emissions_construction(formulas: Sequence[Step], sewage_when: str = "") -> list[Emission]:
    # Note 2 of table А.27 gives its ammonia for domestic sewage only.
    no_ammonia = " AND NOT (pollutant_code = '0303' AND effluent = 'industrial')"
    return _emissions([], _SUBSTANCE_CONSTRUCTION, formulas, sewage_when, no_ammonia)


LIMITS_2017 = [
    "The manual covers plants of up to 500 m³ a day. A larger `capacity_m3_day` gets a warning.",
    "A pH between two columns of table Б.2 takes, for each substance, the column that emits more.",
    "The formula of note 2 to table Б.2 is lost. Concentrations other than chlorine's are scaled by BOD/280, "
    "with a warning.",
    "Mercaptans are converted to hydrogen sulphide and other organics keep their codes, as in the worked "
    "examples. The setting `convert_all_organics` converts every organic of table А.4 to methane, hydrogen "
    "sulphide or ammonia (4.6). A substance outside that table keeps its code.",
    "With `film_collector`, formula 7 gives the saturated vapour of the pure substance, whatever its "
    "concentration in the water. Unidentified oil products are 0401.",
    "Table А.4 lacks butylene. Its molar mass is that of `by_construction` table А.30.",
]
LIMITS_CONSTRUCTION = [
    "Blank water temperatures are 17 and 7 °C, which `by_wastewater_2017` builds in, with a warning.",
    "Blank wind speeds take the factors of the worked examples, 2.905 and 6.916.",
    "Mercaptans and other organics keep their own codes.",
    "In formula 6.8 a pressure of exactly 50 mmHg takes the larger factor.",
    "The document lets a peak be left out when the equilibrium concentration is under the air quality "
    "limit. It is always calculated here.",
]
