"""The published tables of charges and permits, and what the screening views read."""

from data_contracts.registry import FACILITY_ID, FILE, LINE, POLLUTANT_CODE, YEAR, Field, Published

BANDS = ("within", "temporary", "above")
SURENESS = ("recalled", "one", "two", "user")
"""How sure a figure is, the least sure first."""
CURRENCIES = {"RU": "RUB", "BY": "BYN"}

CHARGED_MASS = "DECIMAL(38, 12)"
RATE = "DECIMAL(20, 6)"
MULTIPLIER = "DECIMAL(12, 4)"
MONEY = "DECIMAL(38, 2)"

COUNTRY = Field("country", "VARCHAR", "RU or BY")
CURRENCY = Field("currency", "VARCHAR", "RUB or BYN")
PROVISIONAL = Field(
    "provisional", "BOOLEAN", "True if the facility's year is not complete, or the mass may be counted twice"
)
_CHARGE_KEY = (FACILITY_ID, YEAR, POLLUTANT_CODE, Field("band", "VARCHAR", "within, temporary or above"))
_KEY_NAMES = tuple(field.name for field in _CHARGE_KEY)
_MASS = Field("mass_t", CHARGED_MASS, "Emitted by stationary sources in this band, t")
_SURE = "recalled (no source seen), one (source), two (sources agree) or user"
_HAZARD_CLASS = Field("hazard_class", "INTEGER", "1 to 4; NULL where the substance has none")

CHARGES = Published(
    "charges",
    "One row per facility, year, pollutant and band that has any mass",
    [
        *_CHARGE_KEY,
        _MASS,
        Field("rate_per_t", RATE, "The rate, before its index and the multipliers"),
        Field("amount", MONEY, "Rounded half up; NULL unless the status is charged or exempt"),
        CURRENCY,
        PROVISIONAL,
        Field(
            "status",
            "VARCHAR",
            "charged, exempt or not_charged; or what is missing: no_rate, no_category, no_multiplier;"
            " or too_large",
        ),
        COUNTRY,
        Field("category", "VARCHAR", "I to IV, for Russia"),
        Field("rate_index", MULTIPLIER, "The index of the year's rate"),
        Field("band_multiplier", MULTIPLIER, "For the band and the category; 0 for category IV"),
        Field("territory_multiplier", MULTIPLIER, "For a specially protected territory"),
        Field("relief_multiplier", "DECIMAL(38, 12)", "The product of the Belarusian reliefs"),
        Field("sure", "VARCHAR", f"The least sure of all that the amount rests on: {_SURE}"),
        Field(
            "rate_basis",
            "VARCHAR",
            "How the rate is chosen: pollutant, line, as_2902 or hazard_class; or why there is none:"
            " no_line, no_class, unknown_code, no_year, not_in_permit",
        ),
        Field("rate_line", "INTEGER", "The line of the Russian list of rates"),
        _HAZARD_CLASS,
        Field("basis_sure", "VARCHAR", "How sure the choice of line or class is"),
        Field("basis_source", "VARCHAR", "The table or inbox line that gives the line or class"),
        Field("rate_suspect", "BOOLEAN", "The rate may be misprinted"),
        Field("unlimited_t", CHARGED_MASS, "The part of mass_t that no permit covers, t"),
    ],
    key=_KEY_NAMES,
    freezes=True,
)
CHARGE_FACTORS = Published(
    "charge_factors",
    "What the mass of each charge is multiplied by. A factor that does not apply has no row",
    [
        *_CHARGE_KEY,
        Field(
            "factor",
            "VARCHAR",
            "rate, index, band, protected_area, certified_management, household_heat or small_emitter",
        ),
        Field("value", "DECIMAL(22, 8)", "The rate per tonne, or a multiplier"),
        Field("sure", "VARCHAR", _SURE),
        Field("source", "VARCHAR", "The reference table and its row, or file:line of the inbox"),
    ],
    key=(*_KEY_NAMES, "factor"),
    freezes=True,
)
QUARTERLY_CHARGES = Published(
    "quarterly_charges",
    "Belarusian charges by quarter, where periods allow. They sum to their row of charges",
    [
        *_CHARGE_KEY,
        Field("quarter", "INTEGER", "1 to 4; NULL for what was reported for the whole year"),
        _MASS,
        Field("amount", MONEY, "Rounded half up for the quarter"),
        CURRENCY,
        PROVISIONAL,
    ],
    key=(*_KEY_NAMES, "quarter"),
    freezes=True,
)
PERMIT_USE = Published(
    "permit_use",
    "One row per permit: its limits, and what the stationary sources under it emitted",
    [
        FACILITY_ID,
        YEAR,
        POLLUTANT_CODE,
        Field("source_id", "VARCHAR", "NULL for all the sources that have no permit of their own"),
        Field("emitted_t", CHARGED_MASS, "Emitted, t; NULL if nothing was reported"),
        Field("limit_t", CHARGED_MASS, "The limit, t"),
        Field("temporary_limit_t", CHARGED_MASS, "The temporary ceiling, which includes the limit, t"),
        Field("peak_g_s", "DOUBLE", "Steady peak, g/s, where the permit limits it"),
        Field("limit_g_s", "DOUBLE", "The limit on the peak, g/s"),
        Field("peak_complete", "BOOLEAN", "False if peak_g_s is only a lower bound"),
        FILE,
        LINE,
    ],
    key=("facility_id", "year", "pollutant_code", "source_id"),
    freezes=True,
)
LIMIT_SURE = Field(
    "limit_sure", "VARCHAR", "How sure the limit is: one (source), two (sources agree) or user"
)
LIMIT_LIST = Field(
    "limit_list",
    "VARCHAR",
    "Where the limit is from: 2021 (СанПиН 1.2.3685-21), before 2021 (an older list, for want of that),"
    " ru_power_2003, by_construction or user",
)
_LIMIT_FIELDS = (
    COUNTRY,
    POLLUTANT_CODE,
    _HAZARD_CLASS,
    Field("limit_mg_m3", "DOUBLE", "The one-time limit or what stands for it, mg/m3"),
    Field("limit_basis", "VARCHAR", "peak, daily (ten times the daily limit) or guide (ОБУВ)"),
    Field("suspect", "BOOLEAN", "The limit may be misprinted"),
    Field("source", "VARCHAR", "The reference table, or file:line of the inbox"),
    LIMIT_SURE,
    LIMIT_LIST,
)
AIR_LIMITS = Published(
    "air_limits",
    "The latest air quality limit of each substance",
    _LIMIT_FIELDS,
    key=("country", "pollutant_code"),
)
DATED_AIR_LIMITS = Published(
    "dated_air_limits",
    "The air quality limits that screening uses, with the years for which each holds",
    [
        *_LIMIT_FIELDS,
        Field("from_year", "INTEGER", "The first year; 1900 where it is not known"),
        Field("to_year", "INTEGER", "The last year; NULL for the latest limit"),
    ],
    key=("country", "pollutant_code", "from_year"),
    in_format_1="""
        SELECT country, pollutant_code, hazard_class, limit_mg_m3, limit_basis, suspect, source,
            NULL::VARCHAR, NULL::VARCHAR, 1900, NULL::INTEGER
        FROM air_limits
    """,
)
GROUP_CODE = Field("group_code", "VARCHAR", "The summation group")
COMBINED_FACTOR = Field("combined_factor", "DOUBLE", "What the group's sum is divided by")
SUMMATION_GROUPS = Published(
    "summation_groups",
    "The members of each group of substances whose effects add up, of those that have a code",
    [
        GROUP_CODE,
        POLLUTANT_CODE,
        Field("members", "INTEGER", "All the group's members"),
        COMBINED_FACTOR,
        Field("member", "INTEGER", "Which member it is. Any substance with this number makes it present"),
        Field("own", "BOOLEAN", "The whole group is from the inbox, and not from by_construction А.33"),
    ],
    key=("group_code", "pollutant_code"),
)
SCREENING_SITES = Published(
    "screening_sites",
    "The conditions under which each facility is screened: its own, or else the settings",
    [
        FACILITY_ID,
        COUNTRY,
        Field("stratification_a", "DOUBLE", "A, the coefficient of atmospheric stratification"),
        Field("terrain_factor", "DOUBLE", "η, 1 on level ground"),
        Field("air_temperature_c", "DOUBLE", "Temperature of the outside air, °C"),
        Field(
            "dispersion_threshold", "DOUBLE", "ε, the share of the limit from which dispersion is modelled"
        ),
    ],
    key=("facility_id",),
)
SCREENING_TABLES = (AIR_LIMITS, DATED_AIR_LIMITS, SUMMATION_GROUPS, SCREENING_SITES)
