import pytest

import emreg
from emreg.reports import write_reports
from emreg.stored import Reader
from tests.commands.conftest import emreg_command  # noqa: F401
from tests.reports.inbox import write_report_inbox


@pytest.fixture(scope="session")
def registry_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reports")
    emreg.run(write_report_inbox(folder / "inbox"), folder / "out", direct=True)
    return folder / "out"


@pytest.fixture(scope="session")
def reports(registry_folder, tmp_path_factory):
    """Gives the folder of a facility's or a region's reports, written once."""
    written = {}

    def of(facility_id=None, *, region=None, year=2026, language="ru"):
        key = facility_id, region, year, language
        if key not in written:
            to = tmp_path_factory.mktemp("written")
            with emreg.open_registry(registry_folder) as registry:
                write_reports(
                    Reader(registry.connection),
                    facility_id=facility_id,
                    region=region,
                    year=year,
                    to=to,
                    language=language,
                )
            written[key] = to
        return written[key]

    return of
