import pytest

from tests.reports.reading import sheet_text, values


def test_each_band_has_its_factors_and_amount(reports):
    rows = values(reports("WORKS") / "charge.xlsx", "Расчёт")
    sulphur = [row for row in rows if row[0] == "0330"]
    # 12 + 0.5 + 0.63 t against limits of 10 and 11 t, on a protected territory.
    assert [row[3] for row in sulphur] == pytest.approx([10, 1, 2.13])
    assert [row[6:8] for row in sulphur] == [[1, 2], [25, 2], [100, 2]]
    [nitrogen] = [row for row in rows if row[0] == "0301"]
    # 0.0221 t × 219 × 2 = 9.6798
    assert nitrogen[4:] == [219, 1, 1, 2, 9.68, "один источник", "Предварительно."]
    *charges, total = rows
    assert total[8] == pytest.approx(sum(row[8] for row in charges if row[0] != "2868"))


def test_each_factor_says_how_sure_it_is_and_where_it_is_from(reports):
    rows = [
        row[3:]
        for row in values(reports("WORKS") / "charge.xlsx", "Ставки и коэффициенты")
        if row[0] == "0301"
    ]
    assert [
        "Ставка за тонну", 219, "совпадает в двух источниках", "Перечень ставок: 2026 год, строка 1 (2409-р, 4110-р)"
    ] in rows  # fmt: skip
    assert [row[1] for row in rows if row[0] == "Особо охраняемая территория"] == [2]
    assert not [row for row in rows if "=" in row[3] or not row[2]]


def test_a_missing_amount_is_not_zero(reports):
    rows = values(reports("BARE") / "charge.xlsx", "Расчёт")
    assert {row[8] for row in rows} == {"нет суммы"}
    assert "не указана категория" in rows[0][-1]


def test_belarus_goes_by_quarter_and_a_partial_total_says_so(reports):
    path = reports("GOMEL") / "charge.xlsx"
    rows = [(row[0], row[1], *row[4:]) for row in values(path, "По кварталам")]
    assert rows[:3] == [
        ("1 квартал", "0301", 1, 1000),
        ("2 квартал", "0301", 2.5, 2500),
        ("Год в целом", "0337", 10, "нет суммы"),
    ]
    assert rows[-1] == ("Всего по строкам, где есть сумма", None, 13.5, 3500)
    assert "бел. руб." in sheet_text(path, "Расчёт")
    assert "tax_rates.csv:2" in sheet_text(path, "Ставки и коэффициенты")


def test_only_a_facility_with_rejected_rows_is_provisional(reports):
    assert "Предварительные данные" in sheet_text(reports("WORKS") / "charge.xlsx", "Расчёт")
    assert "Предварительн" not in sheet_text(reports("PLANT") / "charge.xlsx", "Расчёт")
