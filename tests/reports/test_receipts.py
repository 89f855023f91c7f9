"""Receipts, written after the inbox has gone."""

import shutil
import tarfile

import openpyxl
import pytest

import emreg
from tests.inboxes import ROOT, calculate, published, rows_of, write_inbox
from tests.reports.inbox import table
from tests.reports.reading import cells, values

pytestmark = pytest.mark.xdist_group("receipts")
RED, HOLDING = "FFFFC7CE", 'ООО "Холдинг"'
HEADER = "facility_id,source_id,period,pollutant,mass_t\n"


def write_book(path, mass):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "Выбросы"
    for row in (
        ["Отчёт пекарни"],
        ["Источник", "Период", "Вещество", None, "Масса, т", "Моя пометка"],
        ["0001", 2026, "0301", None, 2, "верная строка"],
        ["0002", 2026, "0301", None, mass, "=1+2"],
        ["0003", 2026, "0301", None, -1.5, "<r>&</r>"],
    ):
        sheet.append(row)
    sheet["F4"].data_type = "s"
    path.parent.mkdir(exist_ok=True)
    book.save(path)
    return path


def all_text(path):
    sheets = openpyxl.load_workbook(path).worksheets
    assert not any(cell.data_type == "f" for sheet in sheets for row in sheet.iter_rows() for cell in row)
    return "\n".join(str(value) for sheet in sheets for row in sheet.values for value in row if value)


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    folder = tmp_path_factory.mktemp("receipts")
    ids = {"BAKERY": "bakery", "MILL": HOLDING, "QUARRY": HOLDING, "FLOOD": "flood", "SILENT": "silent"}
    files = {
        "facilities": table(
            "facility_id name region category", *((i, f"Объект {i}", "RU-TUL", "II") for i in ids)
        ),
        "senders": table("facility_id folder", *ids.items()),
        "permits": table("facility_id year pollutant limit_t", ("BAKERY", 2026, "0301", 10)),
        "tax_rates": table("country year pollutant rate_per_t", ("RU", 2026, "0301", 100)),
        f"{HOLDING}/claims": table("facility_id year pollutant mass_t", ("MILL", 2026, "0301", 777)),
    }
    inbox = write_inbox(folder / "inbox", files)
    write_book(inbox / "bakery/declared.xlsx", "много")
    (inbox / HOLDING / "declared.csv").write_text(
        f"{HEADER}MILL,0001,2026,0301,5\nQUARRY,0001,2026,0301,1,5\n"
    )
    (inbox / HOLDING / "scan.pdf").write_bytes(b"%PDF")
    (inbox / "flood").mkdir()
    (inbox / "flood/declared.csv").write_text(
        HEADER + "".join(f"FLOOD,{n},2026,0301,x\n" for n in range(1500))
    )
    (inbox / "flood/declared 2025.csv").write_text(f"{HEADER}FLOOD,1,2025,0301,редкая\n")
    published(inbox, folder / "out")
    inbox.rename(folder / "away")
    with emreg.open_registry(folder / "out") as registry:
        registry.receipts(folder / "to")
    return folder


def test_she_is_told_what_counted_and_what_it_comes_to(desk):
    path = desk / "to/bakery/receipt.xlsx"
    assert values(path, "Получено")[0][3:] == [3, 1, 2, 0]
    [(amount,)] = rows_of(desk / "out", "SELECT amount FROM charges WHERE facility_id = 'BAKERY'")
    [summary] = values(path, "Итог")
    assert summary == ["BAKERY", "Объект BAKERY", "2026", 2, None, float(amount), "руб.", "Предварительно."]
    assert "Файлов не получено" in all_text(desk / "to/silent/receipt.xlsx")


def test_her_faulty_rows_are_as_she_sent_them_with_the_cells_marked(desk):
    rows = cells(desk / "to/bakery/receipt.xlsx", "Ошибки 1")
    assert [[cell.value for cell in (row[0], *row[2:])] for row in rows] == [
        [4, "0002", "2026", "0301", "много", "=1+2"],
        [5, "0003", "2026", "0301", "-1,5", "<r>&</r>"],
    ]
    assert [[cell.value for cell in row if cell.fill.fgColor.rgb == RED] for row in rows] == [
        ["много"],
        ["-1,5"],
    ]
    assert rows[0][1].value.startswith("Масса, т: ")
    marked = rows[0][5]
    assert [marked.offset(row=up).value for up in (-2, -1)] == ["Масса, т", "E"]


def test_a_row_with_too_many_cells_is_whole_and_an_unread_file_is_told_once(desk):
    path = desk / "to" / HOLDING / "receipt.xlsx"
    assert values(path, "Ошибки 1")[0][2:] == ["QUARRY", "0001", "2026", "0301", "1", "5"]
    assert sum("scan.pdf" in row[1] for row in values(path, "Замечания")) == 1
    assert {row[0] for row in values(path, "Итог")} == {"MILL", "QUARRY"}


def test_nothing_of_others_and_nothing_from_the_review(desk):
    bakery, holding = (all_text(desk / "to" / name / "receipt.xlsx") for name in ("bakery", HOLDING))
    assert not any(word in bakery for word in ("MILL", "QUARRY", "FLOOD", "Холдинг"))
    [(evidence,)] = rows_of(desk / "out", "SELECT message_ru FROM review WHERE message_ru LIKE '%777%'")
    assert not any(word in holding for word in ("BAKERY", "много", "777", evidence))


def test_a_flood_is_cut_short_and_leaves_room_for_her_other_file(desk):
    assert rows_of(
        desk / "out", "SELECT count(*) FROM state.faulty_rows WHERE file LIKE 'flood/%' AND line > 0"
    ) == [(1000,)]
    text = all_text(desk / "to/flood/receipt.xlsx")
    assert all(words in text for words in ("\nредкая\n", "показаны не все строки", "исправить: 1501."))


def test_a_receipt_that_comes_back_is_not_read_as_data(desk, tmp_path):
    shutil.copy(desk / "to" / HOLDING / "receipt.xlsx", write_inbox(tmp_path, {}) / "declared.xlsx")
    outcome = calculate(tmp_path)
    assert (outcome.emissions, outcome.codes()) == ([], ["receipt"])


def test_the_night_writes_only_the_receipts_that_changed(desk, emreg_command, tmp_path):
    night = shutil.copytree(desk, tmp_path / "night", symlinks=True)
    inbox = night / "away"
    for receipt in (night / "to").glob("*/receipt.xlsx"):
        receipt.unlink()  # as if sent
    write_book(inbox / "bakery/declared.xlsx", 3)
    run = "run", inbox, "--out", night / "out", "--direct", "--receipts"
    assert emreg_command(*run, inbox / "receipts").status == 2
    assert "1 of 4" in emreg_command(*run, night / "to").err
    [path] = (night / "to").glob("*/receipt.xlsx")
    assert (path.parent.name, values(path, "Итог")[0][3], len(values(path, "Ошибки 1"))) == ("bakery", 5, 1)
    assert emreg_command("receipts", night / "out", "--to", night / "to", "--changed").out == ""


def test_without_senders_each_facility_gets_its_own_rows_of_a_shared_file(emreg_command, tmp_path):
    facilities = table("facility_id name region", *((i, "Завод", "RU-TUL") for i in ("ONE", "../TWO")))
    inbox = write_inbox(tmp_path / "inbox", {"facilities": facilities})
    rows = "ONE,1,2026,0301,1\nONE,2,2026,0301,первая\n../TWO,1,2026,0301,вторая\nGHOST,1,2026,0301,1\n"
    (inbox / "declared.csv").write_text(HEADER + rows)
    (inbox / "declared ONE.csv").write_text(f"{HEADER}ONE,3,2026,0301,1\nTWO,4,2026,0301,1\n")
    published(inbox, tmp_path / "out")
    called = emreg_command("receipts", tmp_path / "out", "--to", tmp_path / "to")
    assert "in no receipt: 1." in called.err
    one, two = sorted((tmp_path / "to").glob("*/receipt.xlsx"))
    assert called.out.splitlines() == [str(two), str(one)]
    assert [row[3:] for row in values(one, "Получено")] == [[2, 1, 1, 0], [2, 1, 1, 0], [4, 2, 2, 0]]
    assert "первая" in all_text(one)
    assert not any(word in all_text(one) for word in ("вторая", "../TWO", "GHOST"))
    assert "вторая" in all_text(two)
    assert not any(word in all_text(two) for word in ("первая", "ONE", "GHOST"))


def test_a_registry_of_the_first_release_gives_receipts_and_its_stationary_tonnes_when_closed(tmp_path):
    with tarfile.open(ROOT / "tests/years/format_1/folder.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    out = tmp_path / "out"
    [(year, region)] = rows_of(out, "SELECT year, region FROM regional_registry ORDER BY ALL LIMIT 1")
    with emreg.open_registry(out) as registry:
        paths = registry.receipts(tmp_path / "to")
        assert registry.report(tmp_path / "reports", year, region=region, each=True, files=["charge"])[
            2
        ].exists()
    told_t = sum(row[3] or 0 for path in paths for row in values(path, "Итог"))
    emreg.close_year(out, year)
    assert rows_of(out, "SELECT sum(stationary_t) FROM facility_registry") == [(pytest.approx(told_t),)]


def test_senders_learn_nothing_of_each_other_from_a_shared_facility_or_a_claim(tmp_path):
    declared = "facility_id source_id period pollutant mass_t"
    files = {
        "facilities": table("facility_id name region", *((i, i, "RU-TUL") for i in ("SHARED", "NEIGHBOUR"))),
        "senders": table(
            "folder facility_id", ("owner", "SHARED"), ("tenant", "SHARED"), ("next", "NEIGHBOUR")
        ),
        "owner/declared": table(declared, ("SHARED", "1", 2026, "0301", 3.33)),
        "tenant/declared secret": table(declared, ("SHARED", "1", 2026, "0301", 7.77)),
        "tenant/claims": table("facility_id year pollutant mass_t", ("NEIGHBOUR", 2026, "0301", 555)),
        "next/declared": table(declared, ("NEIGHBOUR", "1", 2026, "0301", 2)),
    }
    published(write_inbox(tmp_path / "inbox", files), tmp_path / "out")
    with emreg.open_registry(tmp_path / "out") as registry:
        registry.receipts(tmp_path / "to")
    owner, neighbour = (all_text(tmp_path / "to" / name / "receipt.xlsx") for name in ("owner", "next"))
    assert "Другой отправитель" in owner
    assert not any(word in owner for word in ("tenant", "secret", "7.77", "7,77", "NEIGHBOUR"))
    assert "Ошибок нет" in neighbour
    assert (
        rows_of(tmp_path / "out", "SELECT facility_id FROM review UNION ALL SELECT facility_id FROM claims")
        == []
    )
