"""Brings everything that is derived from the emissions up to date."""

from data_contracts.law import PERMIT_USE, QUARTERLY_CHARGES, SCREENING_TABLES
from transforms.common.library import Library
from transforms.common.settings import Settings
from transforms.common.sql import Database, records
from transforms.law.charges import CHARGED_TABLES, charge_facilities, forget_idle_prices
from transforms.law.gaps import warn_of_charges
from transforms.law.screening import SCREENING_VIEWS
from transforms.law.tariffs import Tariffs
from transforms.law.views import ANALYST_VIEWS
from transforms.review.listing import REVIEW_PUBLISHED
from transforms.store.charges import CHARGE_FACTORS, CHARGES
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
from transforms.totals.parts import in_parts
from transforms.totals.registries import SOURCE_REGISTRY, total_facilities, total_regions
from transforms.totals.scope import scope_condition

DERIVED = (
    SOURCE_REGISTRY,
    INCOMPLETE_FACILITIES,
    ERROR_YEARS,
    INCOMPLETE_YEARS,
    FACILITY_YEARS,
    CHARGES,
    CHARGE_FACTORS,
    QUARTERLY_CHARGES,
    PERMIT_USE,
    *SCREENING_TABLES,
    *ANALYST_VIEWS,
    *SCREENING_VIEWS,
    *REVIEW_PUBLISHED,
)
"""Tables and views to create, each after those that it reads."""
PUBLISHED = (*BASE_TABLES, *DERIVED)


def derive(db: Database, settings: Settings, library: Library) -> None:
    """Work out again the facilities of the scope, and then the regions.

    A finding of this stage must carry its facility_id, or it would outlive its cause.
    Closed years are seen here as the inbox gives them; their frozen rows are put in afterwards.
    """

    def charge(own: Database, wanted: str) -> None:
        warn_of_loose_ends(own, wanted)
        charge_facilities(own, wanted, settings, tariffs)

    find_incomplete_years(db)
    total_facilities(db, scope_condition(db))
    total_regions(db)
    describe_facility_years(db)
    tariffs, scope = Tariffs(library, records(db, "FROM tax_rates")), scope_condition(db)
    db.execute(f"DELETE FROM state.findings WHERE stage = 'totals' AND {scope}")
    record_efficiencies(db)
    in_parts(db, scope, charge, refills=CHARGED_TABLES, of_totals=True)
    forget_idle_prices(db)
    warn_of_charges(db, library)
