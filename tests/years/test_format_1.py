"""A folder that the first release published (see format_1/make.py) opens whole, and carries on."""

import os
import tarfile
from decimal import Decimal
from pathlib import Path

import pytest

import emreg
from emreg.changes.history import kept_runs
from tests.inboxes import published, rows_of
from transforms.run.derive import PUBLISHED
from transforms.store.folder import OutputFolder

# 12 t and 5 t of 0301 within their limits, at 219 roubles.
BILL = "SELECT facility_id, amount, provisional FROM charges WHERE year = 2026 AND pollutant_code = '0301' ORDER BY 1"
AS_BILLED = [("F1", Decimal(2628), False), ("F2", Decimal(1095), True)]


@pytest.fixture(autouse=True)
def _first_release(tmp_path):
    with tarfile.open(Path(__file__).parent / "format_1" / "folder.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    # An archive rounds the times by which a run knows its own registry.
    for seal in tmp_path.glob("out/history/*/.seal"):
        os.utime(seal.with_name("registry.duckdb"), ns=(int(seal.read_text().split()[1]),) * 2)


def test_it_is_read_as_it_was_stored(out, tmp_path):
    before = (out / "registry.duckdb").read_bytes()
    assert rows_of(out, "SELECT max(format_version) FROM runs") == [(1,)]
    assert rows_of(out, BILL) == AS_BILLED
    with emreg.open_registry(out) as registry:
        for table in PUBLISHED:
            registry.execute(f"FROM {table.name} LIMIT 0")
        standing = "SELECT facility_id, category, complete FROM facility_years WHERE year = 2026 ORDER BY 1"
        assert registry.execute(standing).fetchall() == [("F1", "II", True), ("F2", "II", False)]
        assert registry.table("closed_years").empty
        # 1 t of paint, of which 50.5 % is solids, of which spraying loses 30 %.
        assert "0.1515" in registry.explain("F1", pollutant="2902")
        registry.report(tmp_path / "reports", 2026, facility="F1")
    assert "Завод" in (tmp_path / "reports" / "facility.html").read_text(encoding="utf-8")
    assert emreg.diff(out)[["year", "change_t"]].values.tolist() == [[2026, 2], [2027, 7]]
    assert [(run["run_id"], run["note"]) for run in kept_runs(out)] == [(1, "Первый счёт"), (2, None)]
    assert (out / "registry.duckdb").read_bytes() == before


def test_a_year_of_it_closes_and_outlasts_the_upgrade(inbox, out):
    with emreg.open_registry(out) as registry:
        explained = registry.explain("F1", year=2026)
    OutputFolder(out).pin(2, "Второй счёт")
    assert emreg.close_year(out, 2026).run_id == 3
    assert emreg.diff(out).empty
    (inbox / "painting.csv").unlink()
    (inbox / "emreg.toml").write_text("keep_runs = 1")
    published(inbox, out)
    assert rows_of(out, "SELECT run_id, format_version FROM runs ORDER BY 1") == [
        (1, 1),
        (2, 1),
        (3, 2),
        (4, 2),
    ]
    assert OutputFolder(out).run_ids() == [1, 2, 4]
    # The first release took F2's fault in 2027 for one in 2026, and so it was closed.
    assert rows_of(out, BILL) == AS_BILLED
    assert rows_of(out, "SELECT change_t FROM late_changes WHERE pollutant_code = '2902'") == [(-0.1515,)]
    with emreg.open_registry(out) as registry:
        assert registry.explain("F1", year=2026) == explained


def test_the_next_run_carries_on(inbox, out):
    assert published(inbox, out).run_id == 3
    assert rows_of(out, BILL) == [("F1", Decimal(2628), False), ("F2", Decimal(1095), False)]
    assert emreg.diff(out, 1, 3)["change_t"].tolist() == [2, 7]
    assert OutputFolder(out).pin_note(1) == "Первый счёт"
