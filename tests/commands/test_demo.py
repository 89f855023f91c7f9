import hashlib
import json
import shlex
import shutil

import pytest

import emreg
from emreg.demo.unpack import unpack


@pytest.fixture(scope="module")
def rows(demo_folder):
    with emreg.open_registry(demo_folder) as registry:
        yield lambda sql: registry.execute(sql).fetchall()


def test_only_the_three_planted_rows_are_errors(rows):
    assert rows("SELECT file, line FROM findings WHERE severity = 'error' ORDER BY ALL") == [
        ("bakery/painting.csv", 3),
        ("bakery/welding.csv", 2),
        ("bakery/welding.csv", 3),
    ]


def test_the_warnings_are_those_that_the_notes_name(rows):
    codes = {code for (code,) in rows("SELECT code FROM findings WHERE severity = 'warning'")}
    assert codes == {
        "superseded",
        "no_rate",
        "not_charged",
        "suspect_value",
        "reconstructed_method",
        "printed_twice",
        "teaching_edition",
        "no_peak",
        "unused_input",
        "unspecified_dust",
    }


def test_one_permit_is_exceeded_and_one_row_superseded(rows):
    assert rows("SELECT facility_id, year, pollutant_code FROM permits_exceeded") == [
        ("ASPHALT", 2026, "0330")
    ]
    assert rows("SELECT file FROM files WHERE rows_superseded > 0") == [("bakery/combustion_2025.csv",)]


def test_one_region_has_a_trend_and_a_map(rows):
    assert rows("""
        SELECT count(DISTINCT year), count(DISTINCT (latitude, longitude))
        FROM facility_registry JOIN facilities USING (facility_id, region) WHERE region = 'RU-TUL'
    """) == [(3, 3)]


@pytest.mark.parametrize(
    ("facility", "where", "mass", "printed"),
    [
        ("FURNITURE", "pollutant_code = '2930'", "generated_t", 3.387804),  # L9, section IV
        ("FURNITURE", "pollutant_code = '2930'", "emitted_t", 0.480144),
        ("BUILDER", "activity = 'bitumen'", "emitted_t", 1.05),
        ("BUILDER", "activity = 'track_machines' AND pollutant_code = '0337'", "emitted_t", 1.44686),
    ],
)
def test_the_documents_figures_come_out(rows, facility, where, mass, printed):
    [(found,)] = rows(
        f"SELECT sum({mass}) FROM emissions WHERE facility_id = '{facility}' AND year = 2025 AND {where}"
    )
    assert found == pytest.approx(printed, rel=1e-4)


def test_it_runs_again_and_its_next_commands_work(emreg_command, demo_folder, tmp_path):
    folder = shutil.copytree(demo_folder, tmp_path / "my demo", symlinks=True)
    first = emreg_command("demo", folder, "--direct")
    second = emreg_command("demo", folder, "--direct", "--lang", "ru")
    assert (first.status, second.status) == (0, 0)
    assert "tax rates here are MADE UP" in first.out
    assert "ВЫМЫШЛЕНЫ" in second.out
    assert "Опубликован запуск 3" in second.out
    suggested = [shlex.split(line)[1:] for line in first.out.split("Try next:\n")[1].splitlines()]
    assert len(suggested) > 2
    for arguments in suggested:
        if arguments[0] == "report":
            arguments[-1] = tmp_path / "report"
        called = emreg_command(*arguments)
        assert called.out
        assert called.status == (arguments[0] == "check"), called.err


@pytest.mark.parametrize("name", ["inbox/painting.csv", "README.md", "registry.duckdb"])
def test_a_folder_with_someones_own_files_is_refused(emreg_command, tmp_path, name):
    own = tmp_path / name
    own.parent.mkdir(exist_ok=True)
    own.write_text("mine")
    called = emreg_command("demo", tmp_path, "--direct")
    assert called.status == 2
    assert "the demo did not write it" in called.err
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == [own]
    assert own.read_text() == "mine"


def test_the_users_edits_stay_and_a_deleted_file_comes_back(tmp_path):
    unpack(tmp_path)
    edited, deleted = tmp_path / "inbox/tax_rates.csv", tmp_path / "inbox/facilities.csv"
    edited.write_text("mine")
    deleted.unlink()
    assert unpack(tmp_path) == unpack(tmp_path) == [edited]
    assert edited.read_text() == "mine"
    assert deleted.exists()


def test_an_earlier_releases_files_are_brought_up_to_date(tmp_path):
    unpack(tmp_path)
    names = ["inbox/tax_rates.csv", "inbox/dropped.csv"]
    for name in [*names, "inbox/own.csv"]:
        (tmp_path / name).write_bytes(b"old")
    record = dict.fromkeys(names, hashlib.sha256(b"old").hexdigest())
    (tmp_path / ".emreg-demo.json").write_text(json.dumps(record))
    assert unpack(tmp_path) == []
    assert (tmp_path / names[0]).read_text().startswith("country,")
    assert not (tmp_path / names[1]).exists()
    assert (tmp_path / "inbox/own.csv").exists()
