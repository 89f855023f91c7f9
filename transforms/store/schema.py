"""Creates the registry's tables, with their comments."""

from collections.abc import Sequence

import pyarrow as pa

from data_contracts import registry
from data_contracts.activity import kept_columns
from data_contracts.columns import Column, Table
from data_contracts.master import ABATEMENT, MASTER_TABLES
from data_contracts.registry import FILE, LINE, Field, Published
from data_contracts.review import REVIEW_STATE
from data_contracts.years import CLOSED_YEARS, CLOSINGS, LATE_CHANGES
from reference.pollutants import pollutants
from reference.regions import regions
from transforms.common.sql import Database, insert, literal, quoted
from transforms.store.charges import CHARGE_STATE
from transforms.store.closings import aside
from transforms.store.inputs import OF_ORIGIN, accepted_rows
from transforms.store.kept import KEPT
from transforms.store.rejected import REJECTED_ROWS
from transforms.store.results import EMISSIONS, ORIGINS, RESULTS
from transforms.store.snapshots import SNAPSHOTS


def _field(column: Column, *, whole_numbers: bool = False) -> Field:
    sql_type = "INTEGER" if whole_numbers and column.kind == "integer" else column.sql_type
    return Field(column.name, sql_type, ", ".join(filter(None, (column.title.en, column.unit))))


def _master(table: Table) -> Published:
    fields = [*(_field(column, whole_numbers=True) for column in table.columns), FILE, LINE]
    if table is ABATEMENT:
        fields += [
            Field("efficiency_source", "VARCHAR", "The table that gave the efficiency, if the row did not"),
            Field(
                "device_figures",
                "VARCHAR",
                "JSON: the efficiencies that the tables print for the device, where the one to apply depends on"
                " the edition or the substance",
            ),
        ]
    return Published(
        table.name, f"{table.title.en}: the accepted rows, with defaults filled in", fields, table.key
    )


def inputs_of(contract: Table, stored: Sequence[str]) -> Published:
    comment = f"{contract.title.en}: the accepted rows, with names as keys and the edition used"
    fields = [FILE, LINE, *map(_field, kept_columns(contract).values())]
    columns = ", ".join(
        quoted(f.name) if f.name in (*stored, *OF_ORIGIN) else f"NULL::{f.sql_type}" for f in fields
    )
    query = f"SELECT {columns} FROM {accepted_rows(contract.name)}"
    return Published(f"inputs.{quoted(contract.name)}", comment, fields, query=query)


def _state(name: str, comment: str, columns: str) -> Published:
    fields = [
        Field(name, sql_type, "") for name, sql_type in (column.split() for column in columns.split(","))
    ]
    return Published(f"state.{name}", comment, fields)


# What the next run needs in order to recalculate only what changed. It is no part of the interface.
STATE_FINDINGS = _state(
    "findings",
    "The findings, with the step that found each",
    "severity VARCHAR, code VARCHAR, file VARCHAR, line INTEGER, field VARCHAR, value VARCHAR, "
    "facility_id VARCHAR, message_en VARCHAR, message_ru VARCHAR, stage VARCHAR",
)
ROW_COUNTS = _state(
    "row_counts",
    "What became of the rows of each file and facility",
    "file VARCHAR, master BOOLEAN, facility_id VARCHAR, accepted BIGINT, rejected BIGINT, superseded BIGINT",
)
SUPERSEDED_FAULTS = _state(
    "superseded_faults", "Faulty rows that a higher revision has replaced", "file VARCHAR, line INTEGER"
)
CALCULATED = (registry.MICROORGANISMS, STATE_FINDINGS, ROW_COUNTS, SUPERSEDED_FAULTS, REJECTED_ROWS)
"""What calculating a batch writes, besides its inputs and masses. Each has the column `file`."""
_STATE = (
    RESULTS,
    ORIGINS,
    STATE_FINDINGS,
    ROW_COUNTS,
    SUPERSEDED_FAULTS,
    REJECTED_ROWS,
    SNAPSHOTS,
    *KEPT,
    *CHARGE_STATE,
    *REVIEW_STATE,
    _state(
        "submissions",
        "The periods, one bit each, that a file reports for a source",
        "file VARCHAR, activity VARCHAR, facility_id VARCHAR, source_id VARCHAR, year INTEGER, "
        "revision BIGINT, periods INTEGER, line INTEGER",
    ),
    _state(
        "verdicts",
        "Submissions that are superseded or in conflict",
        "file VARCHAR, activity VARCHAR, facility_id VARCHAR, source_id VARCHAR, period VARCHAR, "
        "verdict VARCHAR, other_file VARCHAR, other_period VARCHAR",
    ),
    _state(
        "facility_digests",
        "Of the master data that a facility's results and totals depend on",
        "facility_id VARCHAR, calculation HUGEINT, totals HUGEINT",
    ),
    _state(
        "sheets",
        "Each sheet's name and header. Sheets of one table with the same header have the same layout",
        "file VARCHAR, sheet VARCHAR, layout VARCHAR, header VARCHAR",
    ),
    _state(
        "worded_columns",
        "Where a layout has each column that a finding is about, and what to call it",
        "layout VARCHAR, field VARCHAR, header VARCHAR, column_number INTEGER, letters VARCHAR, "
        "en VARCHAR, ru VARCHAR",
    ),
    _state(
        "worded_marks",
        "The names that the messages about a layout mark, and what to say for each",
        "layout VARCHAR, marks VARCHAR[], en VARCHAR[], ru VARCHAR[]",
    ),
    _state("digests", "Of everything else that results depend on", "name VARCHAR, digest VARCHAR"),
    _state("scope", "Facilities whose totals this run must work out again", "facility_id VARCHAR"),
    *(
        Published(
            f"state.submitted_{table.name}",
            f"{table.title.en}: every row as it was read",
            [
                FILE,
                LINE,
                Field("rejected", "BOOLEAN", ""),
                *(Field(c.name, c.sql_type, "") for c in table.columns),
            ],
        )
        for table in MASTER_TABLES
    ),
)
BASE_TABLES = (
    EMISSIONS,
    registry.MICROORGANISMS,
    registry.FACILITY_REGISTRY,
    registry.REGIONAL_REGISTRY,
    registry.FILES,
    registry.RUNS,
    registry.FINDINGS,
    *map(_master, MASTER_TABLES),
    registry.POLLUTANTS,
    registry.REGIONS,
    registry.METHODS,
    registry.REFERENCE_TABLES,
    CLOSINGS,
    CLOSED_YEARS,
    LATE_CHANGES,
)
"""The published tables that come before any total."""
STORED = (*_STATE, *BASE_TABLES)


def create(db: Database, table: Published, *, comments: bool = True) -> None:
    names = ", ".join(quoted(field.name) for field in table.fields)
    columns = ", ".join(f"{quoted(field.name)} {field.sql_type}" for field in table.fields)
    if table.query and table.freezes:
        of_open_years = f"FROM ({table.query}) t({names}) WHERE year NOT IN (SELECT year FROM closed_years)"
        statements = [
            f"CREATE TABLE IF NOT EXISTS {aside(table.name)} ({columns})",
            f"CREATE OR REPLACE VIEW {table.name} AS {of_open_years} UNION ALL FROM {aside(table.name)}",
        ]
    elif table.query:
        statements = [f"CREATE OR REPLACE VIEW {table.name} ({names}) AS {table.query}"]
    else:
        statements = [f"CREATE TABLE IF NOT EXISTS {table.name} ({columns})"]
    if comments:
        statements.append(
            f"COMMENT ON {'VIEW' if table.query else 'TABLE'} {table.name} IS {literal(table.comment)}"
        )
        statements += [
            f"COMMENT ON COLUMN {table.name}.{quoted(field.name)} IS {literal(field.comment)}"
            for field in table.fields
            if field.comment
        ]
    db.execute(";".join(statements))


def create_part(db: Database) -> None:
    """Just enough for a worker to calculate into."""
    db.execute("CREATE SCHEMA state; CREATE SCHEMA inputs")
    for table in (RESULTS, ORIGINS, *CALCULATED):
        create(db, table, comments=False)


def create_registry(db: Database, derived: Sequence[Published] = (), *, for_publishing: bool = True) -> None:
    """`derived` are the tables and views of the later steps, each after those that it reads."""
    db.execute("BEGIN; CREATE SCHEMA state; CREATE SCHEMA inputs; CREATE SCHEMA reference")
    for table in (*STORED, *derived):
        create(db, table, comments=for_publishing)
    named = [
        {"pollutant_code": p.code, "name_ru": p.name.ru, "name_en": p.name.en, "state": p.state}
        for p in pollutants().values()
    ]
    insert(db, "pollutants", pa.Table.from_pylist(named))
    placed = [
        {"region": r.code, "name": r.name, "country": r.country, "climate_zone": r.climate_zone}
        for r in regions().values()
    ]
    insert(db, "regions", pa.Table.from_pylist(placed))
    db.execute("COMMIT")
