"""The one step of a run that applies the law, and all that it publishes."""

from data_contracts.law import CHARGE_TABLES, SCREENING_TABLES
from transforms.common.library import Library
from transforms.common.settings import Settings
from transforms.common.sql import Database
from transforms.law.charges import charge_facilities
from transforms.law.gaps import warn_of_charges
from transforms.law.screening import SCREENING_VIEWS
from transforms.law.screening_inputs import prepare_screening
from transforms.law.views import ANALYST_VIEWS

LAW_PUBLISHED = (*CHARGE_TABLES, *SCREENING_TABLES, *ANALYST_VIEWS, *SCREENING_VIEWS)


def apply_law(db: Database, settings: Settings, library: Library) -> None:
    charge_facilities(db, settings, library)
    warn_of_charges(db, library)
    prepare_screening(db, settings, library)
