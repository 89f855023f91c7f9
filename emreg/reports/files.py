"""The files that make up a report, and writing them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from data_contracts.text import Text
from emreg.reports.subjects import FacilityYear, RegionYear
from transforms.common.errors import WrongCallError

_S = TypeVar("_S", FacilityYear, RegionYear)

OF_FACILITY = {
    "inventory.xlsx": Text("inventory", "инвентаризация"),
    "2tp-air.xlsx": Text("2-TP", "2-ТП"),
    "charge.xlsx": Text("charge", "плата"),
    "calculation.docx": Text("calculation", "расчёт"),
    "facility.html": Text("page", "страница"),
}
OF_REGION = ("registry.xlsx", "region.html")
_NO_SUCH_FILE = Text(
    "A facility's reports have no file “{name}”. Choose from: {names}.",
    "Среди отчётов объекта нет файла «{name}». Выберите из: {names}.",
)


def chosen_files(typed: Iterable[str] | None) -> list[str]:
    """Of a facility's files, those named with or without their suffix. None is all."""
    if typed is None:
        return list(OF_FACILITY)
    known = {spelling: name for name in OF_FACILITY for spelling in (name, Path(name).stem)}
    names = [name.strip().casefold() for name in typed] or [""]
    for name in names:
        if name not in known:
            stems = ", ".join(Path(name).stem for name in OF_FACILITY)
            raise WrongCallError(_NO_SUCH_FILE.fill(name=name, names=stems))
    return [name for name in OF_FACILITY if name in map(known.get, names)]


# The libraries behind the writers load slowly, so a wrong call is answered before they do.
def write_facility(subject: FacilityYear, files: Sequence[str], folder: Path) -> list[Path]:
    from emreg.reports.annex.document import write_calculation
    from emreg.reports.facility.air_form import write_air_form
    from emreg.reports.facility.charges import write_charge
    from emreg.reports.facility.inventory import write_inventory
    from emreg.reports.facility.page import write_facility_page

    writers = (write_inventory, write_air_form, write_charge, write_calculation, write_facility_page)
    by_name = dict(zip(OF_FACILITY, writers, strict=True))
    return _write(subject, {name: by_name[name] for name in files}, folder)


def write_region(subject: RegionYear, folder: Path) -> list[Path]:
    from emreg.reports.region.page import write_region_page
    from emreg.reports.region.workbook import write_registry

    return _write(subject, dict(zip(OF_REGION, (write_registry, write_region_page), strict=True)), folder)


def _write(subject: _S, writers: Mapping[str, Callable[[_S, Path], None]], folder: Path) -> list[Path]:
    """All are built before any is moved into place, so that a failure leaves no half-written file."""
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".reports-", dir=folder) as drafts:
        for name, write in writers.items():
            write(subject, Path(drafts, name))
        return [Path(drafts, name).replace(folder / name) for name in writers]
