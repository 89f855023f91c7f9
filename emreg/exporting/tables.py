"""Which tables an export has, and the query of each, with names beside the codes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from emreg.exporting.public import PUBLIC_COLUMNS, PUBLIC_TABLES
from emreg.stored import Reader
from emreg.stored.shipped import published_tables
from transforms.common.sql import quoted

_SCHEMAS = ("inputs", "reference")


class _Name(NamedTuple):
    column: str
    comment: str
    sql: str


_POLLUTANT_NAMES = (
    _Name("pollutant_name", "The pollutant's Russian name", "p.name_ru"),
    _Name("pollutant_name_en", "The pollutant's English name, or else the Russian", "p.name_en"),
)


@dataclass(frozen=True)
class Exported:
    name: str
    """With its schema, such as inputs.painting."""
    comment: str
    comments: Mapping[str, str]
    """Of its columns."""
    key: Sequence[str]
    query: str


def exported_tables(db: Reader, *, public: bool) -> Iterator[Exported]:
    """The columns are those that this registry has, which may be an earlier release's."""
    listed = db.rows("""
        SELECT if(schema_name = 'main', '', schema_name || '.') || table_name AS name,
            list((column_name, coalesce(comment, '')) ORDER BY column_index)
        FROM duckdb_columns() WHERE NOT internal GROUP BY database_name, name ORDER BY name, database_name = 'temp'
    """)
    present = {name: dict(columns) for name, columns in listed}
    described = {table.name: table for table in published_tables() if "." not in table.name}
    for name, comments in present.items():
        table = described.get(name)
        if name in PUBLIC_TABLES if public else table or name.partition(".")[0] in _SCHEMAS:
            comments |= {f.name: f.comment for f in (table.fields if table else ()) if f.name in comments}
            kept = {
                column: text for column, text in comments.items() if not public or column in PUBLIC_COLUMNS
            }
            key = table.key if table and set(table.key) <= set(kept) else ()
            yield _with_names(name, table.comment if table else name, kept, key)


def _with_names(name: str, comment: str, columns: Mapping[str, str], key: Sequence[str]) -> Exported:
    names: dict[str, Sequence[_Name]] = {}
    joins = []
    code = next((column for column in ("pollutant_code", "pollutant") if column in columns), None)
    if code and name != "pollutants":
        names[code] = _POLLUTANT_NAMES
        joins.append(f"pollutants p ON p.pollutant_code = t.{code}")
    if "region" in columns and name != "regions":
        names["region"] = [_Name("region_name", "The region's Russian name", "r.name")]
        joins.append("regions r ON r.region = t.region")
    if "facility_id" in columns and name not in ("facilities", "facility_years"):
        # A closed year keeps the name that it was closed under.
        year = "t.year" if "year" in columns else "t.period[:4]::INTEGER" if "period" in columns else "NULL"
        names["facility_id"] = [_Name("facility_name", "The facility's name", "coalesce(y.name, f.name)")]
        joins.append(f"facility_years y ON y.facility_id = t.facility_id AND y.year = {year}")
        joins.append("facilities f ON f.facility_id = t.facility_id")
    selected = [
        each
        for column, text in columns.items()
        for each in (_Name(column, text, f"t.{quoted(column)}"), *names.get(column, ()))
    ]
    query = f"""
        SELECT {", ".join(f"{each.sql} AS {quoted(each.column)}" for each in selected)}
        FROM {".".join(map(quoted, name.split(".")))} t {" ".join(f"LEFT JOIN {join}" for join in joins)}
        ORDER BY {", ".join(f"t.{quoted(column)}" for column in key or columns)}
    """
    return Exported(name, comment, {each.column: each.comment for each in selected}, key, query)
