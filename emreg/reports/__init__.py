"""Printable reports of a facility or a region, from a published registry."""

from collections.abc import Callable, Mapping
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from data_contracts.text import Language, Text
from emreg.reports.subjects import FacilityYear, RegionYear, facility_year, region_year
from emreg.stored import Database
from transforms.common.errors import WrongCallError

_S = TypeVar("_S", FacilityYear, RegionYear)

_ONE_SUBJECT = Text(
    "Name a facility (--facility) or a region (--region), and only one of the two.",
    "Укажите что-то одно: объект (--facility) или регион (--region).",
)
_NOT_A_FOLDER = Text(
    "{path} is a file. Give a folder for the reports.", "{path} — файл, а для отчётов нужна папка."
)


def write_reports(
    db: Database,
    *,
    facility_id: str | None = None,
    region: str | None = None,
    year: int,
    to: str | PathLike[str],
    language: Language = "ru",
) -> list[Path]:
    """Write the reports of a facility, or of a region by code or name. Files of the same names are replaced."""
    folder = Path(to)
    if file := next((path for path in (folder, *folder.parents) if path.is_file()), None):
        raise WrongCallError(_NOT_A_FOLDER.fill(path=file))
    if facility_id is not None and region is None:
        return _write(facility_year(db, facility_id, year, language), _facility_writers(), folder)
    if region is not None and facility_id is None:
        return _write(region_year(db, region, year, language), _region_writers(), folder)
    raise WrongCallError(_ONE_SUBJECT)


# The libraries behind the writers load slowly, so a wrong call is answered before they do.
def _facility_writers() -> dict[str, Callable[[FacilityYear, Path], None]]:
    from emreg.reports.annex.document import write_calculation
    from emreg.reports.facility.air_form import write_air_form
    from emreg.reports.facility.charges import write_charge
    from emreg.reports.facility.inventory import write_inventory
    from emreg.reports.facility.page import write_facility_page

    return {
        "inventory.xlsx": write_inventory,
        "2tp-air.xlsx": write_air_form,
        "charge.xlsx": write_charge,
        "calculation.docx": write_calculation,
        "facility.html": write_facility_page,
    }


def _region_writers() -> dict[str, Callable[[RegionYear, Path], None]]:
    from emreg.reports.region.page import write_region_page
    from emreg.reports.region.workbook import write_registry

    return {"registry.xlsx": write_registry, "region.html": write_region_page}


def _write(subject: _S, writers: Mapping[str, Callable[[_S, Path], None]], folder: Path) -> list[Path]:
    """All are built before any is moved into place, so that a failure leaves no half-written file."""
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".reports-", dir=folder) as drafts:
        for name, write in writers.items():
            write(subject, Path(drafts, name))
        return [Path(drafts, name).replace(folder / name) for name in writers]
