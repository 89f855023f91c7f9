"""The region's workbook, and what holds for every workbook."""

import openpyxl
import pytest

from emreg.reports.findings import write_findings_workbook
from emreg.reports.output.notation import AtLeast, written
from tests.reports.inbox import HOSTILE_ID, HOSTILE_SOURCE, MARKUP
from tests.reports.reading import values


def test_the_sheets_of_a_region_agree_and_keep_mobile_sources_apart(reports):
    path = reports(region="RU-TUL") / "registry.xlsx"
    substances = {row[0]: row for row in values(path, "Вещества")}
    # The plant, the store, two forges and the declared tonne.
    assert substances["0301"][5] == pytest.approx(0.271115 + 2 + 2 * 0.0221 + 1)
    assert substances["0301"][7] == 7
    stationary_t, mobile_t = substances[None][5], substances[None][8]
    assert mobile_t == pytest.approx(values(reports("WORKS") / "inventory.xlsx", "Передвижные")[-1][-1])
    assert values(path, "Объекты")[-1][8:10] == pytest.approx([stationary_t, mobile_t])
    assert sum(row[7] or 0 for row in values(path, "Реестр")) == pytest.approx(stationary_t)
    assert sum(row[2] or 0 for row in values(path, "Виды работ")) == pytest.approx(stationary_t)
    assert values(path, "Годы")[0] == ["2025", 2, 17, None, 17]


def test_a_region_lists_exceedances_gaps_and_only_its_own_charges(reports):
    path = reports(region="RU-TUL") / "registry.xlsx"
    worst = values(path, "Превышения")[0]
    assert (worst[0], worst[3], worst[7]) == ("WORKS", "0330", pytest.approx(3.13))
    assert values(path, "Не отчитались")[:2] == [
        ["GONE", "Закрытый цех", None, "отчёта нет", 7, None],
        ["WORKS", "Завод", "7707083893", "часть строк отклонена", 10, None],
    ]
    payers = {row[0]: row for row in values(path, "Плательщики")}
    assert "GOMEL" not in payers
    assert (payers["BARE"][2], payers["BARE"][5]) == ("нет суммы", pytest.approx(2))
    total = values(path, "Начисления")[-1]
    assert total[3:5] == [pytest.approx(sum(p[2] for key, p in payers.items() if key != "BARE")), "руб."]


def test_users_text_stays_text_and_every_sheet_is_set_up_for_print(reports):
    texts = set()
    for path in (*reports(HOSTILE_ID).glob("*.xlsx"), *reports(region="RU-TUL").glob("*.xlsx")):
        for sheet in openpyxl.load_workbook(path):
            filled = [cell for row in sheet.iter_rows() for cell in row if cell.value is not None]
            assert {cell.data_type for cell in filled} <= {"s", "n"}
            texts |= {cell.value for cell in filled if cell.data_type == "s"}
            assert (sheet.page_setup.paperSize, sheet.page_setup.fitToHeight) == (9, 0)
            assert sheet.sheet_properties.pageSetUpPr.fitToPage
            assert sheet.print_title_rows
    assert {HOSTILE_ID, HOSTILE_SOURCE, f"=1+2{MARKUP}", "<r>&<t>=1+2</t></r>"} <= texts
    assert f"=1+2 {MARKUP} \\x07\\x1b[31m & {{year}} {'Ж' * 3000}" in texts


@pytest.mark.parametrize(
    ("value", "kind", "russian", "english"),
    [
        (1234.5, "mass", "1 234,500000", "1,234.500000"),
        (0.00001998, "mass", "0,00001998", "0.00001998"),
        (3e-11, "mass", "3,00·10⁻¹¹", "3.00·10⁻¹¹"),
        (0.125, "money", "0,13", "0.13"),
        (0.004, "percent", "0,004", "0.004"),
        (-14.35, "number", "−14,35", "−14.35"),
        (AtLeast(0.5), "peak", "≥ 0,5000000", "≥ 0.5000000"),
    ],
)
def test_numbers(value, kind, russian, english):
    shown = [written(value, kind, language).replace("\u00a0", " ") for language in ("ru", "en")]
    assert shown == [russian, english]


def test_a_finding_has_room_for_its_text_on_paper(tmp_path):
    message = "Такого значения нет в таблицах методики. " * 8
    findings = [
        ("error", "a.csv", 2, "Топливо", "=1+2", text, "F1", "unknown_key") for text in (message, "Нет.")
    ]
    write_findings_workbook(findings, tmp_path / "findings.xlsx", "ru")
    sheet = openpyxl.load_workbook(tmp_path / "findings.xlsx").active
    least_lines = len(message) / sheet.column_dimensions["F"].width
    assert (
        sheet.row_dimensions[2].height
        > least_lines * sheet["F2"].font.size * 1.2
        > sheet.row_dimensions[3].height
    )
    assert (sheet.page_setup.orientation, sheet["E2"].data_type) == ("landscape", "s")


def test_a_payer_has_its_taxpayer_id(reports):
    payers = values(reports(region="RU-TUL") / "registry.xlsx", "Плательщики")
    assert {row[0]: row[-1] for row in payers}["WORKS"] == "7707083893"
