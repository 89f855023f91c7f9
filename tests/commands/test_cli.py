"""The commands as a user runs them."""

import csv
import io
import json

import openpyxl
import pytest

import emreg
from tests.inboxes import FACILITY, command, declared, painted, published, write_csv, write_inbox

HOSTILE = "=1+2 \x1b[31m[bold]'; DROP TABLE emissions; --"


@pytest.fixture(scope="module")
def registry(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cli")
    files = {"facilities": [{**FACILITY, "name": HOSTILE}], "painting": [painted(1800), painted(-1)]}
    done = command(
        "run",
        write_inbox(folder / "inbox", files),
        "--out",
        folder / "out",
        "--direct",
        PYTHONPROFILEIMPORTTIME="1",
    )
    return folder / "out", done


def test_a_run_sums_up_and_needs_no_prefect(registry):
    _, done = registry
    assert done.returncode == 0
    assert "Rows: 3 read, 2 accepted, 1 rejected, 0 superseded." in done.stdout
    assert "painting.csv, line 3, material_kg = -1" in done.stdout
    # The solvent naphtha of the example in by_construction section 3.
    assert "RU-MOS 2025 2750 Solvent naphtha 0.513929" in " ".join(done.stdout.split())
    assert "Calculating rows: 2" in done.stderr
    assert "prefect" not in done.stderr.split()


def test_help_loads_nothing_heavy_and_speaks_russian():
    done = command("--help", "--lang", "ru", PYTHONPROFILEIMPORTTIME="1")
    assert "Проверить файлы" in done.stdout
    assert "typer" in done.stderr.split()
    assert not {"pandas", "prefect", "duckdb"} & set(done.stderr.split())


def test_methods_lists_the_whole_catalogue():
    listed = json.loads(command("methods", "--json").stdout)
    assert len({(method["activity"], method["edition"]) for method in listed}) == 64
    assert {"activity": "painting", "edition": "by_construction", "status": "printed"} in listed
    done = command("methods", "paintng")
    assert (done.returncode, "Nearest: painting" in done.stderr) == (2, True)


def test_users_text_stays_text(registry):
    out, sql = registry[0], "SELECT name FROM facilities"
    assert json.loads(command("query", out, sql, "--format", "json").stdout) == [{"name": HOSTILE}]
    [_, [cell]] = csv.reader(io.StringIO(command("query", out, sql, "--format", "csv").stdout))
    assert cell.startswith("'=1+2")
    for done in (command("query", out, sql), command("explain", out, "--facility", "F1")):
        assert "=1+2 \\x1b[31m[bold]" in done.stdout


@pytest.mark.parametrize(
    "sql",
    [
        "DELETE FROM emissions",
        "SELECT 1; DROP TABLE emissions",
        "COPY emissions TO '{folder}/copy.csv'",
        "FROM read_csv('{folder}/inbox/painting.csv')",
        "FROM no_such_table",
    ],
)
def test_a_query_only_reads_the_registry(registry, sql):
    with emreg.open_registry(registry[0]) as opened:
        with pytest.raises(emreg.WrongCallError):
            opened.query(sql.format(folder=registry[0].parent))
        assert len(opened.table("emissions")) == 5


def test_wrong_calls_exit_with_2(registry, tmp_path):
    assert command("query", tmp_path, "SELECT 1").returncode == 2
    assert command("check", tmp_path / "none.csv").returncode == 2
    done = command("explain", registry[0], "--facility", "F2")
    assert (done.returncode, "Nearest: F1" in done.stderr) == (2, True)


def test_check_groups_findings_and_writes_them_all(tmp_path):
    write_csv(tmp_path / "painting.csv", [painted(-1)] * 7 + [painted(1, "=1+2"), painted(1, peak_kg_h=1)])
    done = command("check", tmp_path / "painting.csv", "--to", tmp_path / "findings.xlsx")
    assert done.returncode == 1
    assert "lines 2, 3, 4, 5, 6, … (7 in all), material_kg = -1" in done.stdout
    assert "facility ids were not checked" in done.stdout
    rows = list(openpyxl.load_workbook(tmp_path / "findings.xlsx").active.iter_rows(min_row=2))
    assert [row[2].value for row in rows] == list(range(2, 10))
    assert (rows[-1][4].value, rows[-1][4].data_type) == ("=1+2", "s")


@pytest.mark.parametrize(
    ("encoding", "words"), [("cp866", "Строк: прочитано 1"), ("ascii", "Strok: prochitano 1")]
)
def test_russian_on_a_console_that_is_not_utf8(tmp_path, encoding, words):
    write_csv(tmp_path / "declared.csv", [declared(1)])
    done = command("check", tmp_path, LC_ALL="ru_RU.UTF-8", PYTHONIOENCODING=encoding)
    assert (done.returncode, words in done.stdout) == (0, True)


def test_findings_take_the_language_of_the_run(inbox, out):
    write_inbox(inbox, {"declared": [declared(1, peak_g_s=1), declared(-1)]})
    for language, words in (("en", "cannot be negative"), ("ru", "не может быть отрицательным")):
        published(inbox, out, language=language)
        with emreg.open_registry(out) as opened:
            assert words in opened.query("FROM findings WHERE line = 3")["message"][0]
    assert emreg.check([inbox])["code"].tolist() == ["out_of_range"]
