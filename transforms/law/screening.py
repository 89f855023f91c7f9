"""Which substances need a limit: СО 153-34.02.317-2003, 1.6 to 1.13, with Cm and xm of ОНД-86.

These are views, so a run pays nothing for them.
"""

from data_contracts.law import COMBINED_FACTOR, GROUP_CODE, LIMIT_LIST, LIMIT_SURE
from data_contracts.registry import FACILITY_ID, POLLUTANT_CODE, SOURCE_ID, YEAR, Field, Published
from transforms.totals.registries import totals_query

# Clause 1.2 counts the site's own locomotives among its works, and 1.8 sums all its sources.
_ON_SITE = "(FROM emissions WHERE NOT mobile OR activity = 'locomotives')"
_LIMITS = """(
    FROM dated_air_limits JOIN (SELECT DISTINCT year FROM facility_registry)
    ON year BETWEEN from_year AND coalesce(to_year, 9999)
)"""
_KEY = "facility_id, year, pollutant_code"
_LOWEST_HEIGHT_M = 2
_NOTICEABLE_SHARE = 0.05

_PEAK = Field("peak_g_s", "DOUBLE", "M, the steady peak of the sources on the site after cleaning, g/s")
_PEAK_COMPLETE = Field("peak_complete", "BOOLEAN", "False if a row has no peak: the figures are lower bounds")
_LIMIT = Field("limit_mg_m3", "DOUBLE", "The year's air quality limit, as in dated_air_limits")
_PHI = Field("phi", "DOUBLE", "Ф' of clause 1.8")
_CM_SUM = Field("cm_share", "DOUBLE", "The sum of the sources' Cm, as a share of the limit")
_BACKGROUND = Field(
    "background_share", "DOUBLE", "The background, as a share of the limit; NULL if not given"
)
_NEEDS_DISPERSION = Field("needs_dispersion", "BOOLEAN", "Clause 1.10: Cm and the background reach ε")

# Each step may use the names before it. They are the standard's own symbols.
_PLUME = (
    f"greatest(height_m, {_LOWEST_HEIGHT_M}) AS h,"
    " greatest(temperature_c - air_temperature_c, 0) AS dt,"
    " coalesce(nullif(diameter_m, 0), sqrt(4 * flow_m3_s / (pi() * nullif(velocity_m_s, 0))), 0) AS d",
    "coalesce(nullif(velocity_m_s, 0), 4 * flow_m3_s / (pi() * nullif(d * d, 0)), 0) AS w",
    "pi() * d * d * w / 4 AS v, 1.3 * w * d / h AS v_cold, 1000 * w * w * d / (h * h * nullif(dt, 0)) AS f",
    "coalesce(v > 0 AND f < 100 AND dt > 0.5, false) AS hot, least(f, 800 * v_cold ^ 3) AS f_low",
    "CASE WHEN hot THEN 0.65 * cbrt(v * dt / h) ELSE v_cold END AS vm, "
    "1 / (0.67 + 0.1 * sqrt(f_low) + 0.34 * cbrt(f_low)) AS m",
    "CASE WHEN vm >= 2 THEN 1 WHEN vm >= 0.5 THEN 0.532 * vm * vm - 2.13 * vm + 3.13 ELSE 4.4 * vm END AS n",
    """CASE
        WHEN hot THEN m * n / (h * h * cbrt(v * dt))
        WHEN vm >= 0.5 THEN n * d / (8 * v * h ^ (4 / 3))
        ELSE 0.9 / h ^ (7 / 3)
    END AS dilution,
    CASE
        WHEN hot AND vm > 2 THEN 7 * sqrt(vm) * (1 + 0.28 * cbrt(f))
        WHEN hot AND vm > 0.5 THEN 4.95 * vm * (1 + 0.28 * cbrt(f))
        WHEN hot THEN 2.48 * (1 + 0.28 * cbrt(800 * v_cold ^ 3))
        WHEN vm > 2 THEN 16 * sqrt(vm)
        WHEN vm > 0.5 THEN 11.4 * vm
        ELSE 5.7
    END AS reach,
    CASE
        WHEN state IS DISTINCT FROM 'solid' THEN 1
        WHEN cleaned >= 0.9 THEN 2
        WHEN cleaned >= 0.75 THEN 2.5
        ELSE 3
    END::DOUBLE AS settling""",
)


def _sources_query() -> str:
    rows = f"""
        SELECT *, round(captured_t / nullif(generated_t, 0), 9) AS cleaned
        FROM ({totals_query(_ON_SITE, "facility_id, source_id")})
        JOIN screening_sites USING (facility_id)
        LEFT JOIN sources USING (facility_id, source_id)
        LEFT JOIN pollutants USING (pollutant_code)
        LEFT JOIN {_LIMITS} USING (country, pollutant_code, year)
    """
    for step in _PLUME:
        rows = f"SELECT *, {step} FROM ({rows})"
    return f"""
        SELECT facility_id, source_id, year, pollutant_code, peak_g_s, peak_complete,
            coalesce(height_m, {_LOWEST_HEIGHT_M}), height_m IS NULL AND kind IS DISTINCT FROM 'fugitive',
            CASE WHEN hot THEN 'hot' WHEN v > 0 THEN 'cold' ELSE 'still' END, settling,
            stratification_a * peak_g_s * settling * terrain_factor * dilution AS cm,
            limit_mg_m3, cm / limit_mg_m3, (5 - settling) / 4 * reach * h
        FROM ({rows})
    """


SOURCE_SCREENING = Published(
    "source_screening",
    "The highest ground concentration from each source on the site, and how far away it is",
    [
        FACILITY_ID,
        SOURCE_ID,
        YEAR,
        POLLUTANT_CODE,
        _PEAK,
        _PEAK_COMPLETE,
        Field("height_m", "DOUBLE", "As in sources, or else 2 m"),
        Field("height_assumed", "BOOLEAN", "No height was given, and the source is not known to be fugitive"),
        Field("regime", "VARCHAR", "hot, cold, or still where no flow of gas is known"),
        Field("settling", "DOUBLE", "F: 1 for gases, 2 to 3 for solids"),
        Field("cm_mg_m3", "DOUBLE", "Cm, the highest ground concentration, mg/m3"),
        _LIMIT,
        Field("cm_share", "DOUBLE", "Cm as a share of the limit"),
        Field("xm_m", "DOUBLE", "xm, the distance to Cm, m"),
    ],
    key=("facility_id", "source_id", "year", "pollutant_code"),
    freezes=True,
    query=_sources_query(),
)

# Floats are summed in a stated order, so that the result is the same on any number of threads.
_SUBSTANCES = f"""
    SELECT {_KEY}, peak_g_s, peak_complete, height_m, height_assumed, limit_mg_m3, suspect, cm_share,
        stratification_a * terrain_factor * peak_g_s / (height_m * limit_mg_m3) AS phi,
        background_mg_m3 / limit_mg_m3 AS background_share, treated_t > 0 AS cleaned, dispersion_threshold,
        phi IS NOT NULL AND peak_complete AS known, country, limit_sure, limit_list
    FROM ({totals_query(_ON_SITE, "facility_id")})
    JOIN (
        SELECT {_KEY}, sum(cm_share ORDER BY source_id) AS cm_share, bool_or(height_assumed) AS height_assumed,
            greatest(
                sum(s.height_m * peak_g_s ORDER BY source_id) / nullif(sum(peak_g_s ORDER BY source_id), 0),
                {_LOWEST_HEIGHT_M}
            ) AS height_m
        FROM source_screening s GROUP BY {_KEY}
    ) USING ({_KEY})
    JOIN screening_sites USING (facility_id)
    LEFT JOIN {_LIMITS} USING (country, pollutant_code, year)
    LEFT JOIN (SELECT *, pollutant AS pollutant_code FROM backgrounds) USING (facility_id, pollutant_code)
"""
_GROUPS = """
    SELECT facility_id, year, group_code, list(pollutant_code ORDER BY pollutant_code) AS codes,
        min(combined_factor) AS factor, bool_and(known) AS known,
        sum(s.phi ORDER BY pollutant_code) / factor AS phi,
        sum(s.cm_share ORDER BY pollutant_code) / factor AS cm_share,
        sum(s.background_share ORDER BY pollutant_code) / factor AS background_share,
        min(dispersion_threshold) AS dispersion_threshold,
        bool_or(country <> 'BY' AND own IS NOT true) AS belarusian_group
    FROM substances s JOIN summation_groups USING (pollutant_code)
    WHERE peak_g_s IS DISTINCT FROM 0
    GROUP BY facility_id, year, group_code
    HAVING count(DISTINCT coalesce(member::VARCHAR, pollutant_code)) = max(members)
"""


def _verdict(test: str) -> str:
    """A test passed on a lower bound holds; one failed on it says nothing."""
    return f"CASE WHEN {test} THEN true WHEN known THEN false END"


_NOTICEABLE = _verdict(f"round(phi, 12) >= 1 AND cm_share > {_NOTICEABLE_SHARE}")
_DISPERSION = _verdict("cm_share + coalesce(background_share, 0) >= dispersion_threshold")

GROUP_SCREENING = Published(
    "group_screening",
    "The summation groups of which a facility emits every member",
    [
        FACILITY_ID,
        YEAR,
        GROUP_CODE,
        Field("pollutant_codes", "VARCHAR", "Its members"),
        COMBINED_FACTOR,
        _PHI,
        _CM_SUM,
        _BACKGROUND,
        _NEEDS_DISPERSION,
        Field("needs_limit", "BOOLEAN", "Clauses 1.8 and 1.9, on the sums; NULL if it cannot be told"),
        Field(
            "belarusian_group", "BOOLEAN", "The facility is Russian, and the group is from a Belarusian table"
        ),
    ],
    key=("facility_id", "year", "group_code"),
    freezes=True,
    query=f"""
        WITH substances AS ({_SUBSTANCES})
        SELECT facility_id, year, group_code, array_to_string(codes, ', '), factor, phi, cm_share,
            background_share, {_DISPERSION}, {_NOTICEABLE}, belarusian_group
        FROM ({_GROUPS})
    """,
)
SCREENING = Published(
    "screening",
    "Whether each substance of a facility needs an emission limit",
    [
        FACILITY_ID,
        YEAR,
        POLLUTANT_CODE,
        _PEAK,
        _PEAK_COMPLETE,
        Field("height_m", "DOUBLE", "The mean height of its sources, weighted by their peaks; at least 2 m"),
        Field("height_assumed", "BOOLEAN", "A source's height is not known, and is taken as 2 m"),
        _LIMIT,
        Field("limit_suspect", "BOOLEAN", "The limit may be misprinted"),
        _PHI,
        _CM_SUM,
        _BACKGROUND,
        _NEEDS_DISPERSION,
        Field("group_codes", "VARCHAR", "Its summation groups that need a limit"),
        Field("needs_limit", "BOOLEAN", "Clauses 1.8, 1.9 and 1.13; NULL if it cannot be told"),
        Field(
            "reason",
            "VARCHAR",
            "cleaned, concentration or summation; below_thresholds; or no_air_limit, no_peak, group_unknown",
        ),
        LIMIT_SURE,
        LIMIT_LIST,
        Field(
            "belarusian_group",
            "BOOLEAN",
            "A group from a Belarusian table decided this Russian verdict: check it against the Russian list",
        ),
    ],
    key=("facility_id", "year", "pollutant_code"),
    freezes=True,
    query=f"""
        WITH substances AS ({_SUBSTANCES}), of_groups AS (
            SELECT {_KEY}, string_agg(group_code, ', ' ORDER BY group_code) FILTER (noticeable) AS group_codes,
                bool_or(noticeable IS NULL) AS group_unknown,
                bool_and(belarusian_group) FILTER (noticeable) AS belarusian_noticeable,
                bool_and(belarusian_group) FILTER (noticeable IS NULL) AS belarusian_unknown
            FROM (
                SELECT facility_id, year, unnest(codes) AS pollutant_code, group_code, belarusian_group,
                    {_NOTICEABLE} AS noticeable
                FROM ({_GROUPS})
            ) GROUP BY {_KEY}
        ), judged AS (
            SELECT *, CASE
                WHEN cleaned THEN 'cleaned'
                WHEN {_NOTICEABLE} THEN 'concentration'
                WHEN group_codes IS NOT NULL THEN 'summation'
                WHEN limit_mg_m3 IS NULL THEN 'no_air_limit'
                WHEN NOT known THEN 'no_peak'
                WHEN group_unknown THEN 'group_unknown'
                ELSE 'below_thresholds'
            END AS reason
            FROM substances LEFT JOIN of_groups USING ({_KEY})
        )
        SELECT {_KEY}, peak_g_s, peak_complete, height_m, height_assumed, limit_mg_m3, suspect, phi, cm_share,
            background_share, {_DISPERSION}, group_codes,
            CASE WHEN reason IN ('cleaned', 'concentration', 'summation') THEN true
                WHEN reason = 'below_thresholds' THEN false END,
            reason, limit_sure, limit_list,
            CASE reason WHEN 'summation' THEN belarusian_noticeable WHEN 'group_unknown' THEN belarusian_unknown
                ELSE false END
        FROM judged
    """,
)
SCREENING_VIEWS = (SOURCE_SCREENING, GROUP_SCREENING, SCREENING)
