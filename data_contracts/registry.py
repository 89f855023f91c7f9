"""The published tables. Their comments in the registry and the data dictionary come from here."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

FORMAT_VERSION = 2


class Field(NamedTuple):
    name: str
    sql_type: str
    comment: str
    in_format_1: str | None = None
    """What fills it in a table of format 1, which lacks it. By default NULL."""


@dataclass(frozen=True)
class Published:
    name: str
    comment: str
    fields: Sequence[Field]
    key: Sequence[str] = ()
    query: str | None = None
    """What a view selects, in the order of `fields`. None for a table."""
    freezes: bool = False
    """Its rows of a closed year stay as they were. It must have the field `year`."""
    in_format_1: str | None = None
    """What stands for it in a registry of format 1, which lacks it. By default its query, or no rows."""


FACILITY_ID = Field("facility_id", "VARCHAR", "The facility, as in facilities")
SOURCE_ID = Field("source_id", "VARCHAR", "The source within the facility")
REGION = Field("region", "VARCHAR", "ISO 3166-2 code")
PERIOD = Field("period", "VARCHAR", "2025, 2025-Q1 or 2025-03")
YEAR = Field("year", "INTEGER", "Calendar year")
ACTIVITY = Field("activity", "VARCHAR", "What the enterprise did")
METHOD = Field("method", "VARCHAR", "The edition used")
POLLUTANT_CODE = Field("pollutant_code", "VARCHAR", "Four digits, or a local code that starts with X-")
FILE = Field("file", "VARCHAR", "Path within the inbox; path#sheet for a workbook")
LINE = Field("line", "INTEGER", "Line or row, as an editor shows it")
MASSES = (
    Field("generated_t", "DOUBLE", "Generated before cleaning, t"),
    Field("treated_t", "DOUBLE", "Sent to cleaning, t"),
    Field("captured_t", "DOUBLE", "Captured by cleaning, t"),
    Field("utilised_t", "DOUBLE", "Captured and put to use, t"),
    Field(
        "emitted_t",
        "DOUBLE",
        "Emitted to the air by stationary and mobile sources, t: generated less captured",
    ),
)
MOBILE_T = Field("mobile_t", "DOUBLE", "The part of emitted_t from mobile sources, t")
STATIONARY_T = Field(
    "stationary_t", "DOUBLE", "The part of emitted_t from stationary sources, t", "emitted_t - mobile_t"
)
COMPLETE = Field(
    "complete", "BOOLEAN", "False if a row of the facility that may be of this year was rejected"
)
_PEAKS = (
    Field("peak_g_s", "DOUBLE", "Steady peak after cleaning, g/s, of the rows that have one"),
    Field("peak_complete", "BOOLEAN", "False if a row has no peak, so that peak_g_s is a lower bound"),
)
ROW_COUNTS = (
    Field("rows_read", "BIGINT", "Data rows: accepted + rejected + superseded"),
    Field("rows_accepted", "BIGINT", "Rows that count"),
    Field("rows_rejected", "BIGINT", "Rows with an error"),
    Field("rows_superseded", "BIGINT", "Rows replaced by a higher revision, or copies"),
)
_RESULT_ROW = (FACILITY_ID, SOURCE_ID, PERIOD, YEAR, ACTIVITY, METHOD)

EMISSIONS = Published(
    "emissions",
    "One row per accepted input row and pollutant",
    [
        *_RESULT_ROW,
        POLLUTANT_CODE,
        *MASSES,
        Field("peak_g_s", "DOUBLE", "Steady peak after cleaning, g/s; NULL where it is not known"),
        Field("mobile", "BOOLEAN", "From a mobile source"),
        FILE,
        LINE,
        Field("exclusive_group", "VARCHAR", "Rows of a facility with the same label never run together"),
        Field("burst_g_s", "DOUBLE", "The rate of a burst such as a blast, g/s; in no steady peak"),
    ],
    key=("file", "line", "pollutant_code"),
)
MICROORGANISMS = Published(
    "microorganisms",
    "Microorganisms, counted in cells and never added to a mass",
    [
        *_RESULT_ROW,
        Field("cells", "DOUBLE", "Cells emitted in the period"),
        Field("cells_s", "DOUBLE", "Peak, cells per second"),
        FILE,
        LINE,
    ],
    freezes=True,
)
FACILITY_REGISTRY = Published(
    "facility_registry",
    "One row per facility, year and pollutant",
    [
        REGION,
        FACILITY_ID,
        YEAR,
        POLLUTANT_CODE,
        *MASSES,
        _PEAKS[0],
        COMPLETE,
        MOBILE_T,
        _PEAKS[1],
        STATIONARY_T,
    ],
    key=("facility_id", "year", "pollutant_code"),
    freezes=True,
)
REGIONAL_REGISTRY = Published(
    "regional_registry",
    "One row per region, year and pollutant",
    [
        REGION,
        YEAR,
        POLLUTANT_CODE,
        Field("pollutant", "VARCHAR", "Its Russian name, or its code if the catalogue lacks it"),
        *MASSES,
        MOBILE_T,
        Field("facilities", "BIGINT", "How many facilities report it"),
        STATIONARY_T,
    ],
    key=("region", "year", "pollutant_code"),
    freezes=True,
)
SOURCE_REGISTRY_FIELDS = (
    FACILITY_ID,
    SOURCE_ID,
    YEAR,
    POLLUTANT_CODE,
    *MASSES,
    MOBILE_T,
    *_PEAKS,
    STATIONARY_T,
)
FINDING_FIELDS = (
    Field("severity", "VARCHAR", "error (the row or file does not count) or warning"),
    Field("code", "VARCHAR", "The kind of problem"),
    FILE,
    LINE,
    Field("field", "VARCHAR", "The column"),
    Field("value", "VARCHAR", "What it held"),
    Field("message", "VARCHAR", "The cause and what to do, in the language of the run"),
    FACILITY_ID,
    Field("message_en", "VARCHAR", "The message in English"),
    Field("message_ru", "VARCHAR", "The message in Russian"),
    Field("sheet", "VARCHAR", "The sheet's name; NULL where the file is no workbook"),
    Field("cell", "VARCHAR", "Such as F5; NULL outside a workbook, or where the sheet lacks the column"),
    Field(
        "column_number", "INTEGER", "The column's place in the file, from 1; NULL where it lacks the column"
    ),
    Field("header", "VARCHAR", "The column's header as the sender wrote it"),
    Field("column_en", "VARCHAR", "What to call the column in English: that header, or else its name"),
    Field("column_ru", "VARCHAR", "What to call it in Russian: that header, or else the template's"),
)


def _said(language: str) -> str:
    """Every second piece between a message's backticks is a mark, unless no backtick closes it."""
    message = f"f.message_{language}"
    pieces = f"string_split({message}, '`')"
    return f"""CASE WHEN m.layout IS NULL OR NOT contains({message}, '`') THEN {message} ELSE array_to_string(
        list_transform({pieces}, lambda piece, place: CASE
            WHEN place % 2 = 1 THEN piece
            WHEN place = len({pieces}) THEN '`' || piece
            ELSE coalesce(m.{language}[list_position(m.marks, piece)], '`' || piece || '`')
        END), ''
    ) END"""


def worded(findings: str) -> str:
    """A query of these stored findings in their readers' words, with their sheets and columns."""
    return f"""
        SELECT f.* REPLACE (
                {_said("en")} AS message_en, {_said("ru")} AS message_ru
            ), s.sheet, CASE WHEN s.sheet IS NOT NULL THEN c.letters END AS letters, c.column_number, c.header,
            coalesce(c.en, f.field) AS column_en,
            CASE WHEN c.field IS NULL THEN f.field ELSE c.ru END AS column_ru
        FROM {findings} f LEFT JOIN state.sheets s ON s.file = f.file
        LEFT JOIN state.worded_columns c ON c.layout = coalesce(s.layout, '') AND c.field = f.field
        LEFT JOIN state.worded_marks m ON m.layout = coalesce(s.layout, '')
    """


_FIRST_FINDING_FIELDS = """severity, code, file, line, field, value,
    CASE (SELECT arg_max(language, run_id) FROM runs) WHEN 'ru' THEN message_ru ELSE message_en END,
    facility_id, message_en, message_ru"""
FINDINGS = Published(
    "findings",
    "One row per problem",
    FINDING_FIELDS,
    query=f"""
        SELECT {_FIRST_FINDING_FIELDS}, sheet, letters || line, column_number, header, column_en, column_ru
        FROM ({worded("state.findings")})
    """,
    in_format_1=f"""
        SELECT {_FIRST_FINDING_FIELDS}, NULL::VARCHAR, NULL::VARCHAR, NULL::INTEGER, NULL::VARCHAR, field, field
        FROM state.findings
    """,
)
FILES = Published(
    "files",
    "One row per file or sheet",
    [
        FILE,
        Field("sha256", "VARCHAR", "Of the whole file"),
        *ROW_COUNTS,
        Field("path", "VARCHAR", "The file's path within the inbox"),
        Field("table_name", "VARCHAR", "The table that it was read as; NULL if none"),
        Field("copy_of", "VARCHAR", "The byte-identical file that counts in its place"),
        Field("sender", "VARCHAR", "The sender's folder; NULL for the regulator's files, or with no senders"),
    ],
    key=("file",),
)
RUNS = Published(
    "runs",
    "One row per published run, this one last",
    [
        Field("run_id", "INTEGER", "Counts up from 1"),
        Field("started_at", "TIMESTAMP", "UTC"),
        Field("finished_at", "TIMESTAMP", "UTC"),
        Field("code_version", "VARCHAR", "The release, and a digest of its code"),
        Field("reference_version", "VARCHAR", "A digest of the shipped reference tables"),
        Field("format_version", "INTEGER", "Of this file's layout"),
        *ROW_COUNTS,
        Field("activity_rows_accepted", "BIGINT", "Accepted rows other than master data"),
        Field("errors", "BIGINT", "Findings that are errors"),
        Field("warnings", "BIGINT", "Findings that are warnings"),
        Field("files", "BIGINT", "Files in the inbox"),
        Field("files_recalculated", "BIGINT", "Files that this run read and calculated"),
        Field("language", "VARCHAR", "Of findings.message"),
        Field("settings", "VARCHAR", "The settings in force, as JSON"),
        Field(
            "open_rows_accepted", "BIGINT", "Those of activity_rows_accepted that are not of a closed year"
        ),
    ],
    key=("run_id",),
)
POLLUTANTS = Published(
    "pollutants",
    "The pollutant catalogue",
    [
        POLLUTANT_CODE,
        Field("name_ru", "VARCHAR", "Russian name"),
        Field("name_en", "VARCHAR", "English name, or the Russian one where there is none"),
        Field("state", "VARCHAR", "solid, or gas for gases and liquids"),
    ],
    key=("pollutant_code",),
)
REGIONS = Published(
    "regions",
    "The regions of Russia and Belarus",
    [
        REGION,
        Field("name", "VARCHAR", "Russian name"),
        Field("country", "VARCHAR", "RU or BY"),
        Field("climate_zone", "VARCHAR", "I, II or III; NULL where no document places it"),
    ],
    key=("region",),
)
METHODS = Published(
    "methods",
    "The methods that this registry used, as they were then",
    [
        ACTIVITY,
        METHOD,
        Field("status", "VARCHAR", "printed, recovered or reconstructed"),
        Field("document", "VARCHAR", "The edition's document"),
        Field("declaration", "VARCHAR", "Its formulas, as JSON"),
        Field("formulas_digest", "VARCHAR", "Changes when a formula does"),
        Field("tables_digest", "VARCHAR", "Changes when a coefficient does"),
    ],
    key=("activity", "method"),
)
REFERENCE_TABLES = Published(
    "reference_tables",
    "The coefficient tables that this registry used; their rows are in the schema reference",
    [
        Field("table_id", "VARCHAR", "edition/name"),
        Field("stored_as", "VARCHAR", "Its name in the schema reference"),
        Field("printed_in", "VARCHAR", "The table or clause of the document"),
        Field("description", "VARCHAR", "Its keys, units and errata, as JSON"),
        Field("digest", "VARCHAR", "Changes when a row does"),
    ],
    key=("table_id",),
)
