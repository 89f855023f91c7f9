"""The reports of many facilities at once."""

import re
from urllib.parse import unquote

import pytest

import emreg
from emreg.reports import each
from emreg.reports.folders import folder_names
from tests.reports.inbox import HOSTILE_ID
from tests.reports.reading import sheet_text

AWKWARD = [
    "..", ".", "../up", "/etc", "a/b", "a\\b", "a_b", "CON", "nul.txt", "name.", "name", "name ", "NAME", "a:b",
    "й", "и\u0306", "\x07", "\u202egnp", "Ж" * 300, "Ж" * 301, "region.html", "~",
]  # fmt: skip


def test_folders_are_safe_and_never_collide(tmp_path):
    escaped = folder_names(["a/b"])["a/b"]
    folders = folder_names([*AWKWARD, escaped, "70-0171-001234-П", "Цех № 2"], reserved=["region.html"])
    assert (folders["70-0171-001234-П"], folders["Цех № 2"], folders["a_b"]) == (
        "70-0171-001234-П",
        "Цех № 2",
        "a_b",
    )
    assert len({name.casefold() for name in folders.values()} - {"region.html", "con"}) == len(folders)
    for name in folders.values():
        assert re.fullmatch(r"[\w-][\w №~-]*", name)
        (tmp_path / name).mkdir()
    assert len(list(tmp_path.iterdir())) == len(folders)


def test_the_page_links_to_the_chosen_files_that_two_processes_wrote(
    emreg_command, registry_folder, out, monkeypatch
):
    monkeypatch.setattr(each, "_FEWEST_PER_WORKER", 1)
    called = emreg_command(
        "report", registry_folder, "--region", "RU-TUL", "--year", 2026, "--to", out,
        "--each", "--files", "charge,2tp-air.xlsx", "--workers", 2,
    )  # fmt: skip
    assert (called.status, called.out.splitlines()[-1][-4:]) == (0, ": 4.")
    written = {path.relative_to(out).as_posix() for path in out.glob("*/*")}
    folders = folder_names(["PLANT", "WORKS", "BARE", HOSTILE_ID]).values()
    assert written == {f"{folder}/{file}" for folder in folders for file in ("charge.xlsx", "2tp-air.xlsx")}
    page = (out / "region.html").read_text(encoding="utf-8")
    assert set(map(unquote, re.findall('<a href="([^"]*)"', page))) == written


def test_each_repeated_facility_is_written(emreg_command, registry_folder, out):
    named = "--facility", "BARE", "--facility", "GOMEL", "--facility", "BARE"
    called = emreg_command(
        "report", registry_folder, *named, "--year", 2026, "--to", out, "--files", "inventory"
    )
    assert called.out.splitlines() == [str(out / name / "inventory.xlsx") for name in ("BARE", "GOMEL")]
    assert "Комбинат (GOMEL)" in sheet_text(out / "GOMEL/inventory.xlsx", "Раздел I")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--facility", "BARE", "--facility", "PLNT"], "no facility PLNT"),
        (["--region", "RU-TUL", "--region", "RU-MOS"], "one region at a time"),
        (["--region", "RU-TUL", "--each", "--files", "bill"], "Choose from: inventory, 2tp-air"),
        (["--region", "RU-TUL", "--files", "charge"], "add --each"),
    ],
)
def test_a_wrong_call_writes_nothing(emreg_command, registry_folder, out, arguments, message):
    called = emreg_command("report", registry_folder, *arguments, "--year", 2026, "--to", out)
    assert (called.status, out.exists()) == (2, False)
    assert message in called.err


def test_every_registry_tells_stationary_tonnes_from_mobile(registry_folder):
    of_works = "facility_id = 'WORKS' AND year = 2026"
    with emreg.open_registry(registry_folder) as registry:
        for table, where in {
            "source_registry": of_works,
            "facility_registry": of_works,
            "facility_change": of_works,
            "largest_emitters": of_works,
            "regional_registry": "true",
        }.items():
            found = registry.execute(
                f"SELECT sum(stationary_t), sum(mobile_t) FROM {table} WHERE {where}"
            ).fetchall()
            apart = f"SELECT sum(emitted_t) FROM emissions WHERE {where} GROUP BY mobile ORDER BY mobile"
            assert found == [pytest.approx([mass for (mass,) in registry.execute(apart).fetchall()])]
