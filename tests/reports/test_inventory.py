import pytest

from tests.reports.reading import cells, sheet_text, values

# Section IV as the practicum prints it, to six decimals: columns 3 to 9.
PRINTED = {
    "0150": [0.00102, 0.00102, 0, 0, 0, 0, 0.00102],
    "0304": [0.044056, 0.044056, 0, 0, 0, 0, 0.044056],
    "0322": [0.00034, 0.00034, 0, 0, 0, 0, 0.00034],
    "0342": [0.000832, 0.000832, 0, 0, 0, 0, 0.000832],
    "1325": [0.001686, 0.001686, 0, 0, 0, 0, 0.001686],
    "2902": [0.01566, 0.01566, 0, 0, 0, 0, 0.01566],
    "2930": [3.387804, 0.006804, 3.381, 0.47334, 2.90766, 0, 0.480144],
}


def test_section_four_is_as_printed(reports):
    rows = {row[0] or row[1]: row[2:] for row in values(reports("PLANT") / "inventory.xlsx", "Раздел IV")}
    for code, printed in PRINTED.items():
        assert rows[code] == pytest.approx(printed, abs=5e-7), code
    parts = zip(rows["твёрдые"], rows["газообразные и жидкие"], strict=True)
    assert rows["Всего"] == pytest.approx([solids + gases for solids, gases in parts])


def test_a_source_has_its_place_peak_and_cleaning(reports):
    path = reports("PLANT") / "inventory.xlsx"
    [source] = [row for row in values(path, "Раздел II") if row[0] == "0005"]
    assert [*source[1:3], *source[10:]] == [160, 100, "2930", pytest.approx(0.0842), pytest.approx(0.47334)]
    assert values(path, "Раздел III") == [["0005", "Циклон ЦН-11", None, 86, "2930", None, 100, None, None]]


def test_an_emitter_has_its_equipment_and_hours(reports):
    rows = values(reports("WORKS") / "inventory.xlsx", "Раздел I")
    [forge] = [row for row in rows if row[1] == "0002" and row[8] == "0301"]
    # 10 t of coal at 2.21 kg/t.
    assert forge == [
        "Кузница",
        "0002",
        "000201",
        "Горн",
        None,
        None,
        500,
        "Азота диоксид",
        "0301",
        pytest.approx(0.0221),
    ]


def test_mobile_sources_stand_apart(reports):
    path = reports("WORKS") / "inventory.xlsx"
    assert "6001" not in sheet_text(path, "Раздел I") + sheet_text(path, "Раздел II")
    assert {row[0] for row in values(path, "Передвижные")} == {"6001", None}
    [nitrogen] = [row for row in values(path, "Раздел IV") if row[0] == "0301"]
    assert nitrogen[-1] == pytest.approx(0.0221)


def test_a_facility_with_only_mobile_sources_says_so(reports):
    assert "стационарных источников за год нет" in sheet_text(
        reports("DEPOT") / "inventory.xlsx", "Раздел IV"
    )


@pytest.mark.parametrize(
    ("facility", "code", "mass", "shape"),
    [("PLANT", "0328", 1e-7, "#,##0.0000000"), ("BARE", "0703", 3e-11, "0.00E+00")],
)
def test_a_tiny_mass_does_not_show_as_zero(reports, facility, code, mass, shape):
    [row] = [row for row in cells(reports(facility) / "inventory.xlsx", "Раздел IV") if row[0].value == code]
    assert (row[-1].value, row[-1].number_format) == (pytest.approx(mass, rel=1e-9, abs=0), shape)
    assert row[0].number_format == "@"


def test_the_columns_of_section_two_are_numbered_in_order(reports):
    numbers = "\n".join(map(str, range(1, 14)))
    assert f"\n{numbers}\n" in sheet_text(reports("PLANT") / "inventory.xlsx", "Раздел II")
