"""A facility and a period that are stated once."""

import pytest

from tests.reading.reader import lines, read
from transforms.reading.formats.grid import Row
from transforms.reading.headers.titles import stated_once

HEADER = "Номер источника;Код вещества;Выброс, т"


def stated(title, folder=None):
    found = stated_once([Row(1, row.split(";")) for row in title.split("\n")], folder)
    return found.get("facility_id"), found.get("period")


@pytest.mark.parametrize(
    ("title", "facility", "period"),
    [
        ("Объект: F1\nОтчётный год: 2025", "F1", "2025"),
        ("Код объекта;F1;;Год;2025", "F1", "2025"),
        ("Код объекта:;;F1\nПериод:;1 кв. 2025 г.", "F1", "2025-Q1"),
        ("Объект: F1, период: март 2025", "F1", "2025-03"),
        ("Объект: F1. Год: 2025", "F1", "2025"),
        ("Выбросы объекта НВОС 70-0171-001234-П за 2025 год", "70-0171-001234-П", "2025"),
        ("Инвентаризация, объект F1, 2025 г.", "F1", "2025"),
        ("Отчёт за II квартал 2025 года по приказу от 19.11.2021 № 871", None, "2025-Q2"),
        ("Предприятие;Регион;Период\nРомашка;Москва;2025", "Ромашка", "2025"),
        ("Предприятие: ООО «Ромашка»\nКод объекта: F1", "F1", None),
        ("Отчёт за 1 полугодие 2025 г.", None, "1 полугодие 2025"),
        ("По методике 1999 г.\nУтверждено 12 марта 2026 г.", None, None),
        ("Выбросы от источников объекта 3 категории, 2025 г.\nПлощадка: 1", None, "2025"),
        ("«__» ________ 2026 г.", None, None),
        ("1 квартал;2025 г.", None, None),
        ("Выбросы за 2024 год и за 2025 год\nОбъект: F1\nОбъект: F2", None, None),
        ("Выбросы предприятия 2025 г.", None, "2025"),
    ],
)
def test_what_a_title_states(title, facility, period):
    assert stated(title) == (facility, period)


def test_the_senders_folder_gives_way_to_an_id_but_not_to_a_name():
    titles = ("", "Предприятие: ООО Ромашка", "Предприятие: 12, Завод", "Объект: F2")
    assert [stated(title, "F1")[0] for title in titles] == ["F1", "F1", "F1", "F2"]


def test_rows_take_what_the_title_states_and_other_rows_are_still_skipped(tmp_path):
    rows = ["Объект: F1;Год: 2025", HEADER, "1;2;3", "1;301;7", ";;", "1;2;3", "2;330;8", "Итого;;15"]
    result = read(tmp_path, lines(*rows), "data.csv")
    assert [(r["facility_id"], r["period"], r["mass_t"], r["rejected"]) for r in result.rows] == [
        ("F1", "2025", 7, False),
        ("F1", "2025", 8, False),
    ]
    assert result.places == [("repeated_header", 6), ("total_row", 8)]


def test_a_column_holds_over_the_title(tmp_path):
    result = read(tmp_path, lines("Объект: F1;Год: 2025", f"Объект;{HEADER}", "F2;1;301;7"), "declared.csv")
    assert (result.column("facility_id"), result.column("period")) == (["F2"], ["2025"])


def test_half_a_year_is_not_taken_for_the_year(tmp_path):
    result = read(tmp_path, lines("Объект F1 за 1 полугодие 2025 г.", HEADER, "1;301;7"), "declared.csv")
    assert result.errors == ["bad_period"]
