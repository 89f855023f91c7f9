import pytest

from emreg.api import open_registry


@pytest.fixture(scope="module")
def explain(registry, tmp_path_factory):
    folder = tmp_path_factory.mktemp("explained")
    registry(
        folder=folder,
        facilities="facility_id,name,region,category,protected_area,certified_management\n"
        "R,А,RU-TUL,II,true,\nB,Б,BY-HO,,,true\nN,В,RU-TUL,,,\nX,Г,RU-TUL,IV,,",
        declared="facility_id,source_id,period,pollutant,mass_t\n"
        "R,1,2025,0301,12\nR,2,2025,2936,1\nR,2,2025,2868,1\nR,3,2025,0301,-1\n"
        "B,1,2026-Q1,0301,1\nB,1,2026-Q2,0301,2\nB,1,2026-Q2,0337,2\nN,1,2026,0301,1\nX,1,2026,0301,1",
        permits="facility_id,year,pollutant,limit_t,temporary_limit_t\nR,2025,0301,10,11\nB,2026,0301,5,",
        tax_rates="country,year,hazard_class,rate_per_t\nBY,2026,2,1000",
    )

    def text(facility, source=None, pollutant=None, language="en"):
        with open_registry(folder / "out") as opened:
            return opened.explain(facility, source, pollutant, language=language, steps=True)

    return text


def test_an_amount_shows_its_permit_its_factors_and_their_sources(explain):
    text = explain("R", pollutant="301")
    assert "12 t against a limit of 10 t and a temporary limit of 11 t (permits.csv, line 2)" in text
    assert "List of rates: 2025, line 1 (1852-р); one source" in text
    assert ": 1 t × 209.59 × 1.045 × 25 × 2 = 10951.08 RUB" in text
    assert "Provisional" in text
    assert "2936" not in text


def test_a_source_shows_the_charges_of_its_own_pollutants(explain):
    text = explain("R", source="2")
    assert "charged as 2902" in text
    assert "No amount: the list of rates has no line" in text
    assert "0301" not in text


def test_quarters_are_shown_and_added(explain):
    text = explain("B")
    assert "Hazard class 2 (Table А.32: code 0301; one source)" in text
    assert "tax_rates.csv:2; given by the user" in text
    assert ": 900.00 + 1800.00 = 2700.00 BYN" in text
    assert "no permit names this substance" in text


def test_no_amount_and_exemption_are_said_in_russian(explain):
    assert "Суммы нет: не указана категория объекта" in explain("N", language="ru")
    assert "Освобождено от платы" in explain("X", language="ru")
