"""Brings everything that is derived from the emissions up to date."""

from transforms.common.library import Library
from transforms.common.settings import Settings
from transforms.common.sql import Database
from transforms.law.apply import LAW_PUBLISHED, apply_law
from transforms.review.listing import REVIEW_PUBLISHED
from transforms.store.schema import BASE_TABLES
from transforms.totals.completeness import (
    ERROR_YEARS,
    INCOMPLETE_FACILITIES,
    INCOMPLETE_YEARS,
    find_incomplete_years,
)
from transforms.totals.device_efficiencies import record_efficiencies
from transforms.totals.facility_years import FACILITY_YEARS, describe_facility_years
from transforms.totals.loose_ends import warn_of_loose_ends
from transforms.totals.registries import SOURCE_REGISTRY, total_facilities, total_regions

DERIVED = (
    SOURCE_REGISTRY,
    INCOMPLETE_FACILITIES,
    ERROR_YEARS,
    INCOMPLETE_YEARS,
    FACILITY_YEARS,
    *LAW_PUBLISHED,
    *REVIEW_PUBLISHED,
)
"""Tables and views to create, each after those that it reads."""
PUBLISHED = (*BASE_TABLES, *DERIVED)


def derive(db: Database, settings: Settings, library: Library) -> None:
    """Work out again the facilities of the temporary table `scope`, and then the regions.

    A finding of this stage must carry its facility_id, or it would outlive its cause.
    Closed years are seen here as the inbox gives them; their frozen rows are put in afterwards.
    """
    find_incomplete_years(db)
    total_facilities(db)
    total_regions(db)
    describe_facility_years(db)
    db.execute("DELETE FROM state.findings WHERE stage = 'totals' AND facility_id IN (FROM scope)")
    record_efficiencies(db)
    warn_of_loose_ends(db)
    apply_law(db, settings, library)
