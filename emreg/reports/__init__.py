"""Printable reports of facilities or a region, from a published registry."""

from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

from data_contracts.text import Language, Text
from emreg import Progress
from emreg.reports.each import Batch, write_each
from emreg.reports.files import OF_REGION, chosen_files, write_facility, write_region
from emreg.reports.folders import folder_names, require_folder
from emreg.reports.subjects import facility_year, region_year
from emreg.stored import Reader
from transforms.common.errors import WrongCallError

_ONE_SUBJECT = Text(
    "Name a facility (--facility) or a region (--region), and only one of the two.",
    "Укажите что-то одно: объект (--facility) или регион (--region).",
)
_FILES_OF_WHAT = Text(
    "--files chooses among a facility's files. With --region, add --each.",
    "--files выбирает из файлов объекта. Вместе с --region укажите --each.",
)


def write_reports(
    db: Reader,
    *,
    facility_id: str | Sequence[str] | None = None,
    region: str | None = None,
    year: int,
    to: str | PathLike[str],
    language: Language = "ru",
    each: bool = False,
    files: Sequence[str] | None = None,
    workers: int = 1,
    progress: Progress | None = None,
) -> list[Path]:
    """Write the reports of facilities, or of a region by code or name. Files of the same names are replaced."""
    folder, names = Path(to), chosen_files([files] if isinstance(files, str) else files)
    require_folder(folder)
    ids = [facility_id] if isinstance(facility_id, str) else list(dict.fromkeys(facility_id or ()))
    if bool(ids) == (region is not None):
        raise WrongCallError(_ONE_SUBJECT)
    whole = None if region is None else region_year(db, region, year, language)
    if whole and not each:
        if files is not None:
            raise WrongCallError(_FILES_OF_WHAT)
        return write_region(whole, folder)
    subjects = [facility_year(db, named, year, language) for named in ids]
    if isinstance(facility_id, str) and not each:
        return write_facility(subjects[0], names, folder)
    # Named among all the facilities, so that one has the same folder whichever others are asked for.
    listed = db.rows("SELECT facility_id FROM facilities")
    known = folder_names((name for (name,) in listed), OF_REGION)
    folders = {named: known[named] for named in (whole.emitters if whole else ids)}
    batch = Batch(int(year), language, names, folder)
    written = write_each(db, batch, folders, workers, progress or Progress())
    if whole:  # last, so that its links lead somewhere
        return [*write_region(replace(whole, folders=folders, files=names), folder), *written]
    return written
