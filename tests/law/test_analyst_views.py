import pytest


@pytest.fixture(scope="module")
def ask(registry):
    return registry(
        facilities="facility_id,name,region,category,taxpayer_id\n"
        "A,А,RU-TUL,II,7100\nB,Б,RU-MOS,III,7100\nC,В,RU-TUL,,\nD,Г,RU-TUL,III,",
        declared="facility_id,source_id,period,pollutant,mass_t,peak_g_s\n"
        "A,1,2025,0301,8,1\nA,1,2025,0330,1,1\nA,1,2026,0301,9,1\nA,2,2026,0301,3,2\nA,1,2026,0337,1,4\n"
        "B,1,2026,0301,20,1\nC,1,2026,0301,3,1\nD,1,2025,0301,5,1",
        permits="facility_id,year,pollutant,source_id,limit_t,temporary_limit_t,limit_g_s\n"
        "A,2026,0301,,7,8,1\nA,2026,0301,2,3,,1.5\nA,2026,0337,,1,,3\nB,2026,0301,,20,,1",
    )


def test_charges_by_taxpayer_and_region(ask):
    # A: (10 + 25 + 100) × 219 + 3.3. B: 20 × 219.
    by_taxpayer = """SELECT taxpayer_id, facility_id, facilities, amount::VARCHAR, amount_over_limit, unpriced_t
        FROM charges_by_taxpayer WHERE year = 2026 ORDER BY 1"""
    assert ask(by_taxpayer) == [("7100", None, 2, "33948.30", 27375, 0), (None, "C", 1, None, None, 3)]
    by_region = (
        "SELECT region, amount::VARCHAR, unpriced_t FROM charges_by_region WHERE year = 2026 ORDER BY 1"
    )
    assert ask(by_region) == [("RU-MOS", "4380.00", 0), ("RU-TUL", "29568.30", 3)]


def test_permits_exceeded_in_tonnes_or_grams_per_second(ask):
    exceeded = """SELECT pollutant_code, source_id, excess_t, excess_over_temporary_t, excess_g_s
        FROM permits_exceeded ORDER BY 1, 2"""
    assert ask(exceeded) == [
        ("0301", "0002", None, None, 0.5),
        ("0301", None, 2, 1, None),
        ("0337", None, None, None, 1),
    ]


def test_a_change_never_takes_missing_for_zero(ask):
    change = """SELECT pollutant_code, emitted_t, previous_t, change_t, change_pct
        FROM facility_change WHERE facility_id = 'A' AND year >= 2026 ORDER BY 1"""
    assert ask(change) == [
        ("0301", 12, 8, 4, 50),
        ("0330", None, 1, None, None),
        ("0337", 1, None, None, None),
    ]
    regional = (
        "SELECT change_t FROM regional_change WHERE (region, year, pollutant_code) = ('RU-TUL', 2026, '0301')"
    )
    assert ask(regional) == [(2,)]


def test_largest_emitters(ask):
    ranks = "SELECT facility_id, emitted_t, region_rank, overall_rank, region_share_pct FROM {} ORDER BY 1"
    assert ask(ranks.format("largest_emitters WHERE year = 2026")) == [
        ("A", 13, 1, 2, 81.25),
        ("B", 20, 1, 1, 100),
        ("C", 3, 2, 3, 18.75),
    ]
    of_one = "largest_emitters_by_pollutant WHERE year = 2026 AND pollutant_code = '0301'"
    assert ask(ranks.format(of_one))[0] == ("A", 12, 1, 2, 80)


def test_missing_reports(ask):
    assert ask("SELECT facility_id, year, previous_t FROM missing_reports") == [("D", 2026, 5)]
