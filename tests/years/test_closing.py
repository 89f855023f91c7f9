"""Nothing changes a closed year but reopening it."""

import errno
import os
import random
import shutil
import stat
import subprocess
import sys
import zipfile
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import duckdb
import pytest

import emreg
from methods.catalogue import all_methods
from tests.inboxes import (
    FACILITY,
    ROOT,
    command,
    declared,
    painted,
    published,
    rows_of,
    write_csv,
    write_inbox,
)
from tests.run.test_incremental import contents
from transforms.run import survey
from transforms.run.derive import PUBLISHED
from transforms.store.folder import OutputFolder

pytestmark = pytest.mark.xdist_group("closing")
YEAR = 2026
F1, F2 = ({**FACILITY, "facility_id": name, "category": "II"} for name in ("F1", "F2"))
KEY = {"facility_id": "F1", "source_id": "0001"}
INBOX = {
    "facilities": [F1, F2],
    "sources": [{**KEY, "height_m": 20}],
    "abatement": [{**KEY, "pollutant": "solids", "efficiency_pct": 50}],
    "permits": [{"facility_id": "F1", "year": YEAR, "pollutant": "0301", "limit_t": 100}],
    "declared_2026": [
        declared(10, period=YEAR, peak_g_s=1),
        *[declared(1, period=YEAR, facility_id="F2")] * 4,
    ],
    "painting": [painted(1000, period=YEAR, peak_kg_h=1)],
    "declared_2027": [declared(7, period=2027)],
}
LATE = [declared(12, period=YEAR, revision=1, peak_g_s=1)]
# What the inbox gives, which a closed year does not bind; and what is compared with an open year.
NOT_FROZEN = {"abatement", "permits", "tax_rates", "claims", "error_years", "late_changes"}


def frozen_rows(out):
    tables = [t.name for t in PUBLISHED if "year" in (f.name for f in t.fields) and t.name not in NOT_FROZEN]
    queries = {name: f"FROM {name} WHERE year = {YEAR} ORDER BY ALL" for name in tables}
    queries["inputs"] = f"FROM inputs.painting WHERE period = '{YEAR}'"
    with emreg.open_registry(out) as registry:
        found = {name: registry.execute(query).fetchall() for name, query in queries.items()}
        found["explanation"] = registry.explain("F1", year=YEAR)
    parquet = f"FROM read_parquet(?) WHERE year = {YEAR}"
    return found | {"parquet": duckdb.execute(parquet, [str(out / "facility_registry.parquet")]).fetchall()}


def reports(out, to):
    def content(path):
        if not zipfile.is_zipfile(path):
            return path.read_bytes()
        with zipfile.ZipFile(path) as archive:
            return [archive.read(name) for name in archive.namelist() if not name.startswith("docProps")]

    with emreg.open_registry(out) as registry:
        return {path.name: content(path) for path in registry.report(to, YEAR, facility="F1")}


@pytest.fixture(scope="module")
def closed(tmp_path_factory):
    """The folder after the closing, and the year as it stood."""
    folder = tmp_path_factory.mktemp("closed")
    published(write_inbox(folder / "inbox", INBOX), folder / "out")
    before = frozen_rows(folder / "out")
    said = command("close", folder / "out", "--year", YEAR, "--note", "Счета 'выставлены'").stdout
    assert "2026 is closed as it stood in run 1. Facilities: 2." in said
    after = frozen_rows(folder / "out")
    assert [name for name in after if after[name] != before[name]] == ["closings", "closed_years"]
    return folder, after


@pytest.fixture
def as_closed(closed, tmp_path):
    shutil.copytree(closed[0], tmp_path, symlinks=True, dirs_exist_ok=True)
    return closed[1]


def write(name, *rows):
    return lambda inbox, _: write_csv(inbox / f"{name}.csv", rows)


def delete(name):
    return lambda inbox, _: (inbox / f"{name}.csv").unlink(missing_ok=True)


def upgrade(_, monkeypatch):
    """A release with another declaration of painting, and another engine."""
    editions = all_methods()["painting"]
    monkeypatch.setitem(
        editions, "by_construction", replace(editions["by_construction"], status="reconstructed")
    )
    digests = survey.product_digests() | {"engine": "another"}
    monkeypatch.setattr(survey, "product_digests", lambda: digests)


EDITS = [
    write("late/declared", *LATE),
    write("late/painting", painted(5, period="2026-Q1", source_id=9, facility_id="F2")),
    write(
        "declared_faulty", declared(-1, period=YEAR, source_id=3), declared(1, period="?", facility_id="F2")
    ),
    write("painting", painted(30, period=2027, equipment="Камера")),
    delete("declared_2026"),
    delete("painting"),
    write("facilities", F1 | {"name": "Другой", "region": "BY-HO", "category": "IV", "taxpayer_id": "1"}),
    write("categories", {"facility_id": "F1", "from_year": 2020, "category": "III", "protected_area": True}),
    write("sources", {**KEY, "height_m": 3}),
    delete("abatement"),
    delete("permits"),
    write("tax_rates", {"country": "RU", "year": YEAR, "pollutant": "0301", "rate_per_t": 1}),
    write("reference/by_construction/paints", {"material": "МЛ-12", "volatile_pct": 40}),
    lambda inbox, _: (inbox / "emreg.toml").write_text("keep_runs = 1\nstratification_a = 140"),
    upgrade,
]


@pytest.mark.parametrize("seed", range(int(os.environ.get("EMREG_TEST_SEEDS", "1"))))
def test_no_sequence_of_edits_changes_a_closed_year(as_closed, closed, inbox, out, monkeypatch, seed):
    """Every edit is made once, in a seeded order. EMREG_TEST_SEEDS=20 tries more orders."""
    chance, nights = random.Random(seed), 3
    edits = chance.sample(EDITS, len(EDITS))
    for night in range(nights):
        for edit in edits[night::nights]:
            edit(inbox, monkeypatch)
        published(inbox, out, force=True, full=chance.random() < 0.25)
        assert frozen_rows(out) == as_closed
        sums = "SELECT (SELECT sum(emitted_t) FROM emissions), sum(emitted_t) FROM regional_registry"
        [(by_row, by_region)] = rows_of(out, sums)
        assert by_row == pytest.approx(by_region)
    built_upon = contents(out)
    published(inbox, out, full=True)
    assert contents(out) == built_upon
    if seed == 0:
        assert reports(out, out.with_name("now")) == reports(
            closed[0] / "out/history/000001", out.with_name("then")
        )


def test_late_changes_wait_for_the_reopening(as_closed, inbox, out):
    write_csv(inbox / "late" / "declared.csv", LATE)
    assert published(inbox, out).files_recalculated == 2
    # 2 t more within the limit, at 219 roubles.
    late = "SELECT facility_id, year, pollutant_code, change_t, change_amount FROM late_changes"
    assert rows_of(out, late) == [("F1", YEAR, "0301", 2, Decimal(438))]
    assert rows_of(out, "SELECT facility_id, value FROM findings WHERE code = 'closed_year'") == [
        ("F1", "2026")
    ]
    assert rows_of(out, "SELECT year, run_id, note FROM closed_years") == [(YEAR, 1, "Счета 'выставлены'")]
    with emreg.open_registry(out) as registry:
        of_every_year = registry.explain("F1", pollutant="0301")
    assert ("2026" in of_every_year, "2027" in of_every_year, "late/" in of_every_year) == (True, True, False)

    emreg.close_year(out, 2027)
    assert frozen_rows(out) == as_closed
    assert emreg.reopen_year(out, YEAR).changes == 1
    assert emreg.diff(out)[["change_t", "why"]].values.tolist() == [[2, "new data: the year was reopened"]]
    bills = "SELECT year, mass_t FROM charges WHERE facility_id = 'F1' AND pollutant_code = '0301' ORDER BY 1"
    assert rows_of(out, bills) == [(YEAR, 12), (2027, 7)]
    assert rows_of(out, "SELECT count(*), sum(mass_t) FROM inputs.declared") == [(6, 23)]
    assert (
        rows_of(
            out,
            "SELECT year FROM late_changes UNION ALL SELECT line FROM findings WHERE code = 'closed_year'",
        )
        == []
    )
    record = "SELECT run_id, year, action FROM closings ORDER BY 1"
    assert rows_of(out, record) == [(2, YEAR, "close"), (4, 2027, "close"), (5, YEAR, "reopen")]
    assert OutputFolder(out).pin_note(4) == "2026 as it was closed"


def test_the_guard_counts_open_years_only(as_closed, inbox, out):
    (inbox / "declared_2026.csv").unlink()
    (inbox / "painting.csv").unlink()
    write_csv(inbox / "facilities.csv", [F1])
    assert published(inbox, out).published
    assert frozen_rows(out) == as_closed
    with emreg.open_registry(out) as now, emreg.open_registry(out, 1) as then:
        assert now.explain("F2") == then.explain("F2")
    (inbox / "declared_2027.csv").unlink()
    with pytest.raises(emreg.NotPublishedError, match="from 1 to 0"):
        published(inbox, out)


def test_a_registry_copied_alone_keeps_its_closed_year(as_closed, inbox, out):
    elsewhere = out.with_name("elsewhere")
    elsewhere.mkdir()
    shutil.copy(out / "registry.duckdb", elsewhere)
    write_csv(inbox / "late" / "declared.csv", LATE)
    published(inbox, elsewhere)
    assert frozen_rows(elsewhere) == as_closed


def test_force_over_a_damaged_registry_reopens_nothing(as_closed, inbox, out):
    (out / "registry.duckdb").write_bytes(b"not a database")
    write_csv(inbox / "late" / "declared.csv", LATE)
    published(inbox, out, force=True)
    assert frozen_rows(out) == as_closed


KILLED = """
import os, sys, transforms.common.startup
transforms.common.startup.travel_light()
import emreg
def die(event, arguments):
    if event == "os.rename" and str(arguments[1]).endswith("current"):
        os._exit(9)
sys.addaudithook(die)
emreg.reopen_year(sys.argv[1], 2026)
"""


def test_a_kill_leaves_the_year_as_it_was(as_closed, out):
    assert subprocess.run([sys.executable, "-c", KILLED, out], cwd=ROOT, check=False).returncode == 9
    assert frozen_rows(out) == as_closed
    assert "Опубликован запуск 3" in command("reopen", out, "--year", YEAR, "--lang", "ru").stdout
    assert (rows_of(out, "FROM closed_years"), list(out.glob(".work*"))) == ([], [])


def test_a_wrong_call_publishes_nothing(as_closed, out):
    for change, folder, year, cause in [
        (emreg.close_year, out, YEAR, "closed already"),
        (emreg.close_year, out, 2062, "Its years: 2026, 2027"),
        (emreg.reopen_year, out, 2027, "Closed years: 2026"),
        (emreg.close_year, out / "absent", YEAR, "There is no registry"),
    ]:
        with pytest.raises(emreg.WrongCallError, match=cause):
            change(folder, year)
    with OutputFolder(out).locked(), pytest.raises(emreg.EmregError, match="Another run"):
        emreg.reopen_year(out, YEAR)
    assert (OutputFolder(out).run_ids(), Path(out, "absent").exists()) == ([1, 2], False)


@pytest.mark.parametrize("code", [errno.EINVAL, errno.ENOTSUP, errno.EBADF, errno.EACCES])
def test_a_file_system_that_will_not_fsync_a_folder(tmp_path, monkeypatch, code):
    flushed = []

    def fsync(descriptor):
        if stat.S_ISDIR(os.fstat(descriptor).st_mode):
            raise OSError(code, os.strerror(code))
        flushed.append(descriptor)

    monkeypatch.setattr(os, "fsync", fsync)
    (tmp_path / "built").mkdir()
    for name in ("registry.duckdb", "regional_registry.parquet", "facility_registry.parquet"):
        (tmp_path / "built" / name).write_text("new")
    OutputFolder(tmp_path).publish(tmp_path / "built", 1)
    assert (tmp_path / "registry.duckdb").read_text() == "new"
    assert len(flushed) >= 3
    assert not list(tmp_path.glob("history/*/PENDING"))
