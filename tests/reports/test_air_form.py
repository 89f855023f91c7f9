from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emreg.reports.facility.air_form_figures import Masses, fill_form
from tests.reports.reading import cells, sheet_text, values

CODES = ["0123", "2902", "0330", "0337", "0301", "0304", "0410", "0616", "1325", "0303", "9999", "X-OCTANE"]
TONNES = st.decimals(0, "0.003", places=5) | st.decimals(0, 10**6, places=9)
SHARES = st.decimals(0, 1, places=3)


@st.composite
def masses(draw):
    untreated, treated = draw(TONNES), draw(TONNES)
    captured = treated * draw(SHARES)
    emitted = untreated + treated - captured
    fuel = emitted * draw(SHARES)
    processes = (emitted - fuel) * draw(SHARES)
    organised, utilised = untreated * draw(SHARES), captured * draw(SHARES)
    return Masses(
        untreated,
        organised,
        treated,
        captured,
        utilised,
        emitted,
        fuel,
        processes,
        emitted - fuel - processes,
    )


@given(st.dictionaries(st.sampled_from(CODES), masses()))
def test_the_identities_hold_after_rounding(by_code):
    form = fill_form(by_code)
    rows = {number: entry.rounded for number, entry in form.rows.items()}
    for column in range(len(Masses._fields)):
        assert rows[101][column] == rows[102][column] + rows[103][column]
        assert rows[103][column] == sum(rows[number][column] for number in range(104, 110))
    for row in rows.values():
        assert all(mass >= 0 and mass * 1000 % 1 == 0 for mass in row)
        assert row.emitted == row.untreated + row.treated - row.captured
        assert row.emitted == row.from_fuel + row.from_processes + row.from_unknown
        assert row.organised <= row.untreated
        assert row.utilised <= row.captured <= row.treated
    listed = sum(entry.rounded.emitted for entry in form.substances.values())
    assert listed == sum(rows[number].emitted for number in (102, 107, 108, 109))
    true_t = sum(m.emitted * (Decimal("1.53") if code == "0304" else 1) for code, m in by_code.items())
    assert abs(rows[101].emitted - true_t) <= Decimal("0.0005") * len(by_code)


def test_the_plant_by_hand(reports):
    rows = {row[0]: row[3:9] for row in values(reports("PLANT") / "2tp-air.xlsx", "Раздел 1")}
    # 0.271115 + 1.53 × 0.044056 = 0.33852
    assert rows["106"] == [0.339, 0.339, 0, 0, 0, 0.339]
    # 0150 0.001, 0328 0.000, 2902 0.016, and 2930 with 0.007 that passes no cyclone
    assert rows["102"] == [0.024, 0.024, 3.381, 2.908, 0, 0.497]
    assert rows["101"][-1] == pytest.approx(0.497 + 0.339 + 0.002 + 0.001)


def test_a_mass_that_rounds_to_nothing_is_marked_and_kept_beside(reports):
    [soot] = [row for row in cells(reports("PLANT") / "2tp-air.xlsx", "Раздел 2") if row[0].value == "0328"]
    assert (soot[3].value, soot[4].value) == (0, 1e-7)
    assert soot[3].number_format.startswith('[=0]"<0,001"')


def test_only_stationary_sources_count(reports):
    path = reports("WORKS") / "2tp-air.xlsx"
    rows = {row[0]: row[3:9] for row in values(path, "Раздел 1")}
    assert rows["106"][-1] == 0.022
    # The stack's 12 t is organised; the forge's 0.63 t is fugitive, and 0.5 t is of no known kind.
    assert rows["104"][:2] == [13.13, 12]
    assert "не учтены как организованные: 0003" in sheet_text(path, "Раздел 1")
    assert values(path, "Раздел 3")[0][1:4] == [3, 1, 16]
    assert [row[3:] for row in values(path, "Раздел 5") if row[0] == "104"] == [[0.63, 0, 12.5]]


def test_what_is_not_known_is_blank(reports):
    path = reports("BARE") / "2tp-air.xlsx"
    assert values(path, "Раздел 1")[0][3:5] == [2, None]
    assert values(path, "Раздел 3") == [["Всего", 1, None, None, 2]]
    assert values(path, "Раздел 4") == []


def test_each_section_says_how_sure_it_is(reports):
    path = reports("PLANT") / "2tp-air.xlsx"
    assert "совпадает в двух источниках" in sheet_text(path, "Раздел 1")
    assert "по памяти" in sheet_text(path, "Раздел 1")
    assert all("один источник" in sheet_text(path, f"Раздел {number}") for number in (2, 3, 5))
