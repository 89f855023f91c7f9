import pytest
from pytest import approx

from tests.inboxes import calculate, declared, write_inbox

MASSES = ("generated_t", "treated_t", "captured_t", "utilised_t", "emitted_t", "peak_g_s")


def cleaning(efficiency_pct, pollutant="solids", **columns):
    return {
        "facility_id": "F1",
        "source_id": "0001",
        "pollutant": pollutant,
        "efficiency_pct": efficiency_pct,
        **columns,
    }


def raw(pollutant, **columns):
    return declared(100, pollutant, peak_g_s=10, measured_at="inlet", **columns)


@pytest.fixture
def cleaned(inbox):
    return lambda abatement, *rows: calculate(write_inbox(inbox, {"abatement": abatement, "declared": rows}))


def test_stages_act_in_series(cleaned):
    stages = [cleaning(80, uptime_pct=50, utilised_pct=25), cleaning(90, stage=2, utilised_pct=100)]
    [result] = cleaned(stages, raw("2902")).emissions
    # The first catches 40 t and uses 10. The second catches and uses 54 of the 60 that are left.
    assert [result[name] for name in MASSES] == approx([100, 100, 94, 64, 6, 0.6])


def test_a_figure_at_the_outlet_is_worked_back_and_not_cleaned_again(cleaned):
    """Source 0005 of ru_practicum L9."""
    [result] = cleaned([cleaning(86)], declared(0.47334, "2930", peak_g_s=0.0842)).emissions
    assert [result[name] for name in MASSES] == approx([3.381, 3.381, 2.90766, 0, 0.47334, 0.0842])
    assert result["emitted_t"] == 0.47334


def test_a_code_beats_its_group_and_gases_pass_a_dust_filter(cleaned):
    outcome = cleaned(
        [cleaning(50), cleaning(90, "2908")], raw("2902"), raw("2908"), raw("0301"), raw("9876")
    )
    assert outcome.by_pollutant() == approx({"2902": 50, "2908": 10, "0301": 100, "9876": 100})
    assert outcome.by_pollutant("treated_t") == {"2902": 100, "2908": 100, "0301": 0, "9876": 0}


def test_a_year_beats_a_blank_year(cleaned):
    abatement = [cleaning(50), cleaning(75, year=2026), cleaning(20, "gases")]
    outcome = cleaned(abatement, raw("2902"), raw("2902", period="2026"), raw("0301", period="2026"))
    assert [row["emitted_t"] for row in outcome.emissions] == approx([50, 25, 80])


def test_an_outlet_figure_behind_a_perfect_device_is_rejected(cleaned):
    outcome = cleaned([cleaning(100)], declared(1, "2902"), declared(0, "2908"), declared(2, "0301"))
    assert outcome.by_pollutant() == {"2908": 0, "0301": 2}
    [finding] = outcome.findings
    assert (finding["line"], finding["code"]) == (2, "not_calculable")
    assert "100 %" in finding["message"]


def test_repeated_and_conflicting_rows_never_multiply_a_result(cleaned):
    abatement = [cleaning(50), cleaning(50), cleaning(10, "gases"), cleaning(20, "gases")]
    outcome = cleaned(abatement, raw("2902"), raw("0301"))
    assert outcome.by_pollutant() == {"2902": 50, "0301": 100}
    assert outcome.codes() == ["repeated_row", "conflict", "conflict"]
    assert [outcome.files[0][f"rows_{fate}"] for fate in ("accepted", "superseded", "rejected")] == [1, 1, 2]


def test_a_device_takes_its_efficiency_from_the_tables(cleaned):
    """ru_power_2003 table 37 prints 81 to 87 %."""
    outcome = cleaned([cleaning("", device="циклон ЦН-11")], raw("2902"))
    assert outcome.by_pollutant() == approx({"2902": 16})


@pytest.mark.parametrize(
    ("row", "severity", "words"),
    [
        (cleaning("", device="Циклон ЦН-99"), "error", "Nearest: Циклон"),
        (cleaning("", "0301", device="Циклон ЦН-11"), "error", "for solids only"),
        (
            cleaning("", "0301", device="Установка рекуперации растворителей"),
            "warning",
            "for solvent vapours only",
        ),
        (cleaning("", "2902", device="ФВГ-Т"), "warning", "(0203) only"),
        (cleaning(""), "error", "name the device"),
        (cleaning(50, facility_id="F9"), "error", "no such facility"),
    ],
)
def test_a_faulty_row_cleans_nothing(cleaned, row, severity, words):
    outcome = cleaned([row], raw("2902"), raw("0301"))
    assert outcome.by_pollutant() == {"2902": 100, "0301": 100}
    [finding] = outcome.findings
    assert (finding["severity"], finding["file"], finding["line"]) == (severity, "abatement.csv", 2)
    assert words in finding["message"]


def test_cleaning_that_applies_to_nothing_is_pointed_out(cleaned):
    assert cleaned([cleaning(50, source_id="0010")], raw("2902")).codes() == ["idle_abatement"]
