FACILITY = "facility_id,name,region,certified_management,household_heat_pct\nF1,Завод,BY-HO,{},{}"
DECLARED = "facility_id,source_id,period,pollutant,mass_t\n"
PERMITS = "facility_id,year,pollutant,limit_t\n"
# Made-up rates.
RATES = "country,year,hazard_class,pollutant,rate_per_t\nBY,2026,2,,1000\nBY,2026,4,,150\n"


def test_only_what_the_permit_names_is_taxed_by_class_and_excess_is_not_multiplied(registry):
    codes = ("0301", "0330", "0337", "0410", "2930")
    ask = registry(
        facilities=FACILITY.format("", ""),
        declared=DECLARED + "".join(f"F1,1,2026,{code},3\n" for code in codes),
        permits=PERMITS + "F1,2026,0301,2\nF1,2026,0330,5\nF1,2026,0410,5\nF1,2026,2930,5",
        tax_rates=RATES + "BY,2026,,0410,7",
    )
    assert ask("SELECT pollutant_code, band, rate_basis, status, amount FROM charges ORDER BY 1, 2") == [
        ("0301", "above", "hazard_class", "charged", 1000),
        ("0301", "within", "hazard_class", "charged", 2000),
        ("0330", "within", "hazard_class", "no_rate", None),
        ("0337", "above", "not_in_permit", "not_charged", None),
        ("0410", "within", "pollutant", "charged", 21),
        ("2930", "within", "no_class", "no_rate", None),
    ]
    assert ask("SELECT code, value FROM findings WHERE code <> 'no_peak' ORDER BY 1") == [
        ("above_limit", "0301"),
        ("no_rate", "0330, 2930"),
        ("not_in_permit", "0337"),
    ]
    assert ask("SELECT DISTINCT currency FROM charges") == [("BYN",)]
    assert ask("FROM quarterly_charges") == []


def test_quarters_use_the_limit_up_in_order_and_sum_to_the_year(registry):
    ask = registry(
        facilities=FACILITY.format("", ""),
        declared=DECLARED
        + "F1,1,2026-Q1,0301,2\nF1,1,2026-04,0301,1\nF1,1,2026-06,0301,1\nF1,1,2026-Q3,0301,3\n"
        + "F1,1,2026-12,0301,1\nF1,2,2026,0301,0.5",
        permits=PERMITS + "F1,2026,0301,5",
        tax_rates=RATES,
    )
    assert ask("SELECT quarter, band, amount FROM quarterly_charges ORDER BY quarter, band DESC") == [
        (1, "within", 2000),
        (2, "within", 2000),
        (3, "within", 1000),
        (3, "above", 2000),
        (4, "above", 1000),
        (None, "above", 500),
    ]
    assert ask("SELECT band, mass_t, amount FROM charges ORDER BY 1") == [
        ("above", 3.5, 3500),
        ("within", 5, 5000),
    ]


def test_each_quarter_is_rounded_as_its_own_return(registry):
    ask = registry(
        facilities=FACILITY.format("", ""),
        declared=DECLARED + "F1,1,2026-Q1,0301,0.000005\nF1,1,2026-Q2,0301,0.000005",
        permits=PERMITS + "F1,2026,0301,5",
        tax_rates=RATES,
    )
    assert ask("SELECT amount::VARCHAR FROM charges") == [("0.02",)]


def test_recalled_reliefs_are_off_until_they_are_set(registry):
    inbox = {
        "facilities": FACILITY.format("true", "40"),
        "declared": DECLARED + "F1,1,2026,0301,2",
        "permits": PERMITS + "F1,2026,0301,5",
        "tax_rates": RATES,
    }
    charge = "SELECT amount::VARCHAR, status, sure FROM charges"
    assert registry(**inbox)(charge) == [("1800.00", "charged", "one")]
    # 1800 × (0.6 + 0.4 × 0.27)
    assert registry(**inbox, settings="belarus_household_heat = true")(charge) == [
        ("1274.40", "charged", "recalled")
    ]
    assert registry(**inbox, settings="belarus_exempt_small = true")(charge) == [
        ("0.00", "exempt", "recalled")
    ]
    inbox["declared"] += "\nF1,1,2026,0337,1"
    assert registry(**inbox, settings="belarus_exempt_small = true")("SELECT sum(amount) FROM charges") == [
        (1800,)
    ]
