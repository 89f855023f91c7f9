"""What a formula may know besides its row: the period, the facility, the source and the settings."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import pyarrow as pa

from data_contracts.periods import Period, parse_period
from transforms.common.arrays import mapped, positions_in, with_column, years_of
from transforms.common.library import Library
from transforms.common.settings import Settings
from transforms.common.sql import Database, literal
from transforms.engine.abatement import Cleaning, load_cleaning


class Facility(NamedTuple):
    region: str | None
    country: str | None
    latitude: float | None
    climate_zone: str | None


# Lets one enterprise's files be checked without the facility list. Nothing is published from it.
STAND_IN_FACILITY = Facility(None, None, 55.0, "II")
SOURCE_FIELDS = ("name", "kind", "flow_m3_s", "diameter_m", "velocity_m_s", "temperature_c")
TEXT_NAMES = {"region", "country", "climate_zone", "source_name", "source_kind"}
_PERIOD_FIELDS: dict[str, Callable[[Period], float]] = {
    "period_days": lambda period: period.days,
    "period_hours": lambda period: period.hours,
    "year_share": lambda period: period.year_share,
    "period_first_month": lambda period: period.first_month,
    "period_months": lambda period: period.months,
}


@dataclass(frozen=True)
class Context:
    facilities: Mapping[str, Facility]
    rejected_facilities: frozenset[str]
    sources: pa.Table
    cleaning: Cleaning
    settings: Settings
    library: Library
    stand_in: Facility | None = None

    def facility(self, facility_id: str) -> Facility | None:
        return self.facilities.get(facility_id, self.stand_in)

    def of_sources(self, rows: pa.Table, names: list[str]) -> pa.Table:
        """These columns of each row's source, which are null where `sources` does not list it."""
        return self.sources.select(names).take(
            positions_in(self.sources, rows.select(["facility_id", "source_id"]))
        )


def load_context(
    db: Database,
    settings: Settings,
    library: Library,
    stand_in: Facility | None = None,
    *,
    only: str | None = None,
) -> Context:
    """Of every facility, or `only` of one."""
    where = f"WHERE facility_id = {literal(only)}" if only else ""
    facilities = db.execute(
        f"SELECT facility_id, region, region[:2], latitude, climate_zone FROM facilities {where}"
    )
    known = {facility_id: Facility(*fields) for facility_id, *fields in facilities.fetchall()}
    submitted = db.execute(f"SELECT DISTINCT facility_id FROM state.submitted_facilities {where}").fetchall()
    source_fields = ", ".join(f"{name} AS source_{name}" for name in SOURCE_FIELDS)
    sources = f"SELECT facility_id, source_id, {source_fields} FROM sources {where}"
    return Context(
        known,
        frozenset(facility_id for (facility_id,) in submitted) - set(known),
        db.sql(sources).to_arrow_table(),
        load_cleaning(db, where),
        settings,
        library,
        stand_in,
    )


def _of_period(rows: pa.Table, field: Callable[[Period], float]) -> pa.Array:
    return mapped(rows["period"], lambda text: field(parse_period(text)), pa.float64())


def with_context(rows: pa.Table, names: set[str], context: Context) -> pa.Table:
    """Add `year`, and those names of the period, the facility and the source that a method reads."""
    rows = with_column(rows, "year", years_of(rows["period"]))
    for name in sorted(names & set(_PERIOD_FIELDS)):
        rows = with_column(rows, name, _of_period(rows, _PERIOD_FIELDS[name]))
    for name in sorted(names & set(Facility._fields) - set(rows.column_names)):

        def of_facility(facility_id: str, name: str = name) -> Any:
            return getattr(context.facility(facility_id), name, None)

        rows = with_column(
            rows, name, mapped(rows["facility_id"], of_facility, pa.float64() if name == "latitude" else None)
        )
    if of_source := [f"source_{name}" for name in SOURCE_FIELDS if f"source_{name}" in names]:
        for name, cells in zip(of_source, context.of_sources(rows, of_source).columns, strict=True):
            rows = with_column(rows, name, cells)
    return rows


def setting_values(settings: Settings) -> dict[str, object]:
    return {f"setting_{name}": value for name, value in vars(settings).items()}
