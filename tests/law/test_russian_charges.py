from decimal import Decimal

import pytest

FACILITY = "facility_id,name,region,category,protected_area\nF1,Завод,RU-TUL,{},{}"
DECLARED = "facility_id,source_id,period,pollutant,mass_t\n"
PERMITS = "facility_id,year,pollutant,source_id,limit_t,temporary_limit_t\n"
RATES = "country,year,hazard_class,pollutant,rate_per_t\n"
BANDS = "SELECT band, mass_t::DOUBLE, amount::VARCHAR FROM charges ORDER BY band DESC"


def test_a_mass_is_cut_into_three_bands(registry):
    ask = registry(
        facilities=FACILITY.format("II", ""),
        declared=DECLARED + "F1,1,2026,0301,14",
        permits=PERMITS + "F1,2026,0301,,10,13",
    )
    assert ask(BANDS) == [("within", 10, "2190.00"), ("temporary", 3, "16425.00"), ("above", 1, "21900.00")]
    assert ask("SELECT DISTINCT currency, provisional, status FROM charges") == [("RUB", False, "charged")]
    assert ask("FROM findings WHERE code <> 'no_peak'") == []


def test_each_year_has_its_rate_and_2025_is_indexed(registry):
    years = range(2025, 2031)
    ask = registry(
        facilities=FACILITY.format("III", ""),
        declared=DECLARED + "".join(f"F1,1,{year},0301,1\n" for year in years),
    )
    amounts = ["219.02", "219.00", "294.90", "491.50", "983.00", "1965.90"]
    assert ask("SELECT amount::VARCHAR FROM charges ORDER BY year") == [(amount,) for amount in amounts]


def test_categories_and_protected_areas(registry):
    kinds = {"A": "I,", "B": "II,true", "C": "III,", "D": "IV,true"}
    ask = registry(
        facilities="facility_id,name,region,category,protected_area\n"
        + "".join(f"{name},Завод,RU-TUL,{kind}\n" for name, kind in kinds.items()),
        declared=DECLARED + "".join(f"{name},1,2026,0301,2\n{name},1,2026,0337,10\n" for name in kinds),
        permits=PERMITS + "".join(f"{name},2026,0301,,1,\n" for name in kinds),
    )
    above = "SELECT amount, status FROM charges WHERE pollutant_code = '0301' AND band = 'above' ORDER BY facility_id"
    assert ask(above) == [(21900, "charged"), (43800, "charged"), (5475, "charged"), (0, "exempt")]
    unlimited = "SELECT band, amount FROM charges WHERE pollutant_code = '0337' ORDER BY facility_id"
    assert ask(unlimited) == [("above", 3300), ("above", 6600), ("within", 33), ("above", 0)]
    assert ask("SELECT facility_id, band FROM charges WHERE sure = 'recalled'") == [("C", "above")]


def test_a_source_with_its_own_permit_leaves_the_facility_permit_to_the_others(registry):
    ask = registry(
        facilities=FACILITY.format("II", ""),
        declared=DECLARED + "F1,1,2026,0301,5\nF1,2,2026,0301,1\nF1,3,2026,0301,4\nF1,4,2026,0301,3",
        permits=PERMITS + "F1,2026,0301,1,3,\nF1,2026,0301,2,9,\nF1,2026,0301,,6,6.5",
    )
    # Source 1: 3 + 2 above. Source 2 cannot lend its 8 spare. Sources 3 and 4: 6 + 0.5 + 0.5 above.
    assert ask(BANDS) == [
        ("within", 10, "2190.00"),
        ("temporary", 0.5, "2737.50"),
        ("above", 2.5, "54750.00"),
    ]
    assert ask("SELECT source_id, emitted_t FROM permit_use ORDER BY ALL") == [
        ("0001", 5),
        ("0002", 1),
        (None, 7),
    ]


def test_a_permit_for_a_mistyped_source_is_pointed_out(registry):
    ask = registry(
        facilities=FACILITY.format("II", ""),
        declared=DECLARED + "F1,1,2026,0301,1",
        permits=PERMITS + "F1,2026,0301,11,3,",
    )
    assert ask(BANDS) == [("above", 1, "21900.00")]
    assert ask("SELECT file, line, value FROM findings WHERE code = 'idle_permit'") == [
        ("permits.csv", 2, "0011")
    ]


def test_mobile_sources_are_not_charged(registry):
    ask = registry(
        facilities=FACILITY.format("II", ""),
        declared=DECLARED + "F1,1,2026,0301,0.1\nF1,2,2026,0301,0.2",
        locomotives="facility_id,source_id,period,method,model,count,hours,age_years\n"
        "F1,1,2026,ru_power_2003,ТГМ4,900,2000,10",
        permits=PERMITS + "F1,2026,0301,,0.3,",
    )
    assert ask("SELECT count(*) > 1 FROM facility_registry WHERE mobile_t > 0") == [(True,)]
    assert ask(BANDS) == [("within", 0.3, "65.70")]


def test_solids_with_no_line_pay_as_2902_and_other_substances_do_not_pay(registry):
    ask = registry(
        facilities=FACILITY.format("III", ""),
        declared=DECLARED + "F1,1,2026,2936,2\nF1,1,2026,0328,2\nF1,1,2026,2868,2\nF1,1,2026,9876,2",
    )
    assert ask("SELECT pollutant_code, rate_basis, status, amount FROM charges ORDER BY 1") == [
        ("0328", "line", "charged", 438),
        ("2868", "no_line", "not_charged", None),
        ("2936", "as_2902", "charged", 131),
        ("9876", "unknown_code", "no_rate", None),
    ]
    said = "SELECT code, value FROM findings WHERE code IN ('not_charged', 'no_rate') ORDER BY 1"
    assert ask(said) == [("no_rate", "9876"), ("not_charged", "2868")]


def test_what_is_missing_gives_one_finding_and_no_amount(registry):
    names = [f"F{number:02}" for number in range(30)]
    ask = registry(
        facilities="facility_id,name,region,category\nG,Завод,RU-TUL,I\n"
        + "".join(f"{name},Завод,RU-TUL,\n" for name in names),
        declared=DECLARED + "G,1,2024,0301,1\n" + "".join(f"{name},1,2026,0301,1\n" for name in names),
    )
    assert ask("SELECT status, count(*), count(amount) FROM charges GROUP BY 1 ORDER BY 1") == [
        ("no_category", 30, 0),
        ("no_rate", 1, 0),
    ]
    category, rate = ask(
        "SELECT severity, code, message_en FROM findings WHERE code <> 'no_peak' ORDER BY code"
    )
    assert category[:2] == ("warning", "no_category")
    assert "Facilities (30): F00, F01" in category[2]
    assert "no rate in 2024 for 0301" in rate[2]


def test_a_rejected_row_makes_the_charge_provisional(registry):
    ask = registry(
        facilities=FACILITY.format("III", ""), declared=DECLARED + "F1,1,2026,0301,1\nF1,2,2026,0337,-1"
    )
    assert ask("SELECT amount, provisional FROM charges") == [(219, True)]


def test_the_inbox_overrides_a_rate(registry):
    ask = registry(
        facilities=FACILITY.format("III", ""),
        declared=DECLARED
        + "F1,1,2025,0301,2\nF1,1,2031,2936,2\nF1,1,2031,0328,2\nF1,1,2026,2868,2\nF1,1,2019,0301,2",
        tax_rates=RATES
        + "RU,2025,,0301,100\nRU,2031,,2902,7\nRU,2026,,2868,5\nRU,2019,,0301,1\nRU,2026,3,,1",
    )
    assert ask("SELECT year, pollutant_code, amount, status FROM charges ORDER BY ALL") == [
        (2019, "0301", None, "no_multiplier"),
        (2025, "0301", 200, "charged"),
        (2026, "2868", 10, "charged"),
        (2031, "0328", None, "no_rate"),
        (2031, "2936", 14, "charged"),
    ]
    given = "SELECT sure, source FROM charge_factors WHERE factor = 'rate' AND year = 2025"
    assert ask(given) == [("user", "tax_rates.csv:2")]
    assert ask("SELECT line FROM findings WHERE code = 'idle_rate'") == [(6,)]


def test_the_reference_folder_extends_and_overrides_the_law(registry):
    ask = registry(
        facilities=FACILITY.format("II", "true"),
        declared=DECLARED + "F1,1,2026,0301,1\nF1,1,2031,0301,1\nF1,1,2031,2868,1",
        reference={
            "ru_rates": "year,rate_line,rate_per_t,rate_index\n2031,1,2000,1.1",
            "ru_rate_lines": "pollutant_code,from_year,rate_line\n2868,2031,1",
            "band_multipliers": "country,category,band,from_year,multiplier\nRU,II,above,2031,50",
            "charge_rules": "country,rule,from_year,value\nRU,protected_area,2025,3",
        },
    )
    assert ask("SELECT amount FROM charges ORDER BY year") == [(65700,), (330000,), (330000,)]


def test_moving_one_code_to_another_line_leaves_the_others_and_a_mistyped_rule_is_pointed_out(registry):
    ask = registry(
        facilities=FACILITY.format("III", ""),
        declared=DECLARED + "F1,1,2026,0301,1\nF1,1,2026,0337,1",
        reference={
            "ru_rate_lines": "pollutant_code,from_year,rate_line\n337,2025,2",
            "band_multipliers": "country,category,band,from_year,multiplier\nRU,III,inside,2025,50",
        },
    )
    assert ask("SELECT amount FROM charges ORDER BY pollutant_code") == [(219,), (147.5,)]
    assert ask("SELECT line, value FROM findings WHERE code = 'idle_rate'") == [(2, "inside")]


def test_a_suspect_rate_is_warned_of(registry):
    ask = registry(facilities=FACILITY.format("III", ""), declared=DECLARED + "F1,1,2030,0816,1")
    assert ask("SELECT code FROM findings WHERE code <> 'no_peak'") == [("suspect_rate",)]


def test_half_a_kopeck_rounds_up(registry):
    # Floats give 1.00 for the first, and rounding to even gives 0.12 for the second.
    ask = registry(
        facilities=FACILITY.format("III", ""),
        declared=DECLARED + "F1,1,2026,0301,1.005\nF1,1,2026,0330,0.125\nF1,1,2026,0337,0.124999999999",
        tax_rates=RATES + "RU,2026,,0301,1\nRU,2026,,0330,1\nRU,2026,,0337,1",
    )
    assert ask("SELECT amount::VARCHAR FROM charges ORDER BY pollutant_code") == [
        ("1.01",),
        ("0.13",),
        ("0.12",),
    ]


@pytest.mark.parametrize(("mass", "amount"), [("1000", Decimal("4228906e9")), ("1e11", None)])
def test_the_dearest_substance_does_not_stop_the_run(registry, mass, amount):
    ask = registry(facilities=FACILITY.format("I", "true"), declared=DECLARED + f"F1,1,2025,3620,{mass}")
    assert ask("SELECT amount, status FROM charges") == [(amount, "charged" if amount else "too_large")]


def test_a_permit_for_ash_is_told_that_the_ash_went_under_another_code(registry):
    ask = registry(
        facilities=FACILITY.format("II", ""),
        declared=DECLARED + "F1,1,2026,2902,5",
        permits=PERMITS + "F1,2026,3714,,10,\nF1,2026,0703,,1,\nF1,2026,0301,,1,",
    )
    assert ask("SELECT line, value FROM findings WHERE code = 'idle_permit'") == [(2, "3714")]
