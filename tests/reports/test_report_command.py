import pytest

from tests.reports.reading import sheet_text

OF_FACILITY = ["inventory.xlsx", "2tp-air.xlsx", "charge.xlsx", "calculation.docx", "facility.html"]


def test_a_facility_is_in_russian_whatever_the_locale(emreg_command, registry_folder, tmp_path):
    to = tmp_path / "новая" / "папка"
    called = emreg_command("report", registry_folder, "--facility", "BARE", "--year", 2026, "--to", to)
    assert called.status == 0
    assert called.out.splitlines() == [str(to / name) for name in OF_FACILITY]
    assert {path.name for path in to.iterdir()} == set(OF_FACILITY)
    assert '<html lang="ru">' in (to / "facility.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("before", "after"), [([], ["--lang", "en"]), (["--lang", "en"], [])])
def test_a_region_by_name_in_english(emreg_command, registry_folder, tmp_path, before, after):
    (tmp_path / "registry.xlsx").write_text("an older report")
    arguments = ["--region", "московская область", "--year", 2026, "--to", tmp_path, "--run", 1]
    assert emreg_command(*before, "report", registry_folder, *arguments, *after).status == 0
    assert "Emissions by substance\nМосковская область (RU-MOS), 2026" in sheet_text(
        tmp_path / "registry.xlsx", "Substances"
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--facility", "PLNT", "--year", 2026], "no facility PLNT. Nearest: PLANT"),
        (["--region", "Тульска", "--year", 2026], "no region Тульска. Nearest: Тульская"),
        (["--facility", "WORKS", "--year", 2019], "in 2019. Years with emissions: 2025, 2026."),
        (["--region", "RU-BRY", "--year", 2026], "Years with emissions: none."),
        (["--facility", "WRONG", "--year", 2026], "Errors in the submitted rows: 1."),
        (["--year", 2026], "only one of the two"),
        (["--facility", "PLANT", "--region", "RU-TUL", "--year", 2026], "only one of the two"),
    ],
)
def test_a_wrong_call_writes_nothing(emreg_command, registry_folder, out, arguments, message):
    called = emreg_command("report", registry_folder, *arguments, "--to", out)
    assert (called.status, out.exists()) == (2, False)
    assert message in called.err


def test_a_file_in_place_of_the_folder(emreg_command, registry_folder, out):
    out.write_text("mine")
    called = emreg_command("report", registry_folder, "--facility", "PLANT", "--year", 2026, "--to", out)
    assert (called.status, out.read_text()) == (2, "mine")
    assert "is a file" in called.err
