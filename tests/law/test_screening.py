"""Expected values other than the standard's example were worked from its formulas step by step."""

import pytest
from pytest import approx

import emreg

FACILITIES = "facility_id,name,region,stratification_a,terrain_factor\n"
SOURCES = "facility_id,source_id,kind,height_m,diameter_m,velocity_m_s,flow_m3_s,temperature_c\n"
DECLARED = "facility_id,source_id,period,pollutant,mass_t,peak_g_s\n"
STACKS = {
    "0001": ("organised,35,1.4,7,,125", 12, "hot", 0.1864, 430.4),
    "0002": ("organised,35,0.949,1.28,,98", 1, "hot", 0.09226, 149.3),
    "0003": ("organised,20,0.2,1,,75", 1, "hot", 0.7366, 51.28),
    "0004": ("organised,10,0.5,10,,20", 1, "cold", 0.5822, 74.1),
    "0005": ("organised,10,,10,1.9635,", 1, "cold", 0.5822, 74.1),
    "0006": ("organised,10,0.5,,1.9635,30", 1, "cold", 0.5822, 74.1),
    "0007": ("organised,10,1,20,,20", 1, "cold", 0.07387, 258.0),
    "0008": ("fugitive,,,,,", 1, "still", 35.72, 11.4),
}


@pytest.fixture(scope="module")
def stacks(registry):
    return registry(
        facilities=FACILITIES + "F1,Завод,RU-TUL,,",
        sources=SOURCES + "".join(f"F1,{name},{stack[0]}\n" for name, stack in STACKS.items()),
        declared=DECLARED + "".join(f"F1,{name},2026,0330,1,{stack[1]}\n" for name, stack in STACKS.items()),
    )


def test_the_example_of_the_standard(stacks):
    printed = "SELECT round(cm_mg_m3, 2), round(xm_m) FROM source_screening WHERE source_id = '0001'"
    assert stacks(printed) == [(0.19, 430)]


@pytest.mark.parametrize("source", STACKS)
def test_each_kind_of_plume(stacks, source):
    (found,) = stacks(f"SELECT regime, cm_mg_m3, xm_m FROM source_screening WHERE source_id = '{source}'")
    assert found[0] == STACKS[source][2]
    assert found[1:] == approx(STACKS[source][3:], rel=5e-4)


def test_dust_settles_less_after_cleaning_and_cleaning_always_needs_a_limit(registry):
    ask = registry(
        facilities=FACILITIES + "F1,Завод,RU-TUL,,",
        declared=DECLARED + "".join(f"F1,{source},2026,2902,1,0.00001\n" for source in "123"),
        abatement="facility_id,source_id,pollutant,efficiency_pct\nF1,2,solids,75\nF1,3,solids,90",
    )
    assert ask("SELECT settling, xm_m FROM source_screening ORDER BY source_id") == [
        approx((3, 5.7)),
        approx((2.5, 7.125)),
        approx((2, 8.55)),
    ]
    assert ask("SELECT phi < 1, height_assumed, needs_limit, reason FROM screening") == [
        (True, True, True, "cleaned")
    ]


def test_phi_weights_heights_and_takes_each_countrys_limit(registry):
    rows = "{0},1,2026,0301,1,3\n{0},2,2026,0301,1,1\n{0},1,2026,0123,1,1\n{0},1,2026,1325,1,1\n"
    ask = registry(
        facilities=FACILITIES + "R,Завод,RU-TUL,140,2\nB,Завод,BY-HO,,",
        sources=SOURCES + "".join(f"{name},1,,10,,,,\n{name},2,,50,,,,\n" for name in "RB"),
        declared=DECLARED + rows.format("R") + rows.format("B"),
        settings="stratification_a = 160",
    )
    assert ask("SELECT facility_id, pollutant_code, height_m, phi, reason FROM screening ORDER BY 1, 2") == [
        ("B", "0123", 10, approx(160 / (10 * 0.4)), "concentration"),
        ("B", "0301", 20, approx(160 * 4 / (20 * 0.25)), "concentration"),
        ("B", "1325", 10, None, "no_air_limit"),
        ("R", "0123", 10, approx(280 / (10 * 0.4)), "concentration"),
        ("R", "0301", 20, approx(280 * 4 / (20 * 0.2)), "concentration"),
        ("R", "1325", 10, approx(280 / (10 * 0.05)), "concentration"),
    ]


def test_substances_that_pass_alone_can_need_a_limit_together(registry):
    # At 2 m, Ф' = 100·M/limit: 0.6 for each of the first three.
    ask = registry(
        facilities=FACILITIES + "F1,Завод,RU-TUL,,",
        declared=DECLARED
        + "F1,1,2026,0301,1,0.0012\nF1,1,2026,0330,1,0.003\nF1,1,2026,0337,1,0.03\nF1,1,2026,0616,1,",
    )
    assert ask("SELECT group_code, phi FROM group_screening") == [("6009", approx(1.2))]
    assert ask("SELECT pollutant_code, needs_limit, reason, group_codes FROM screening ORDER BY 1") == [
        ("0301", True, "summation", "6009"),
        ("0330", True, "summation", "6009"),
        ("0337", False, "below_thresholds", None),
        ("0616", None, "no_peak", None),
    ]


def test_a_group_that_potentiates_is_divided_by_its_factor(registry):
    ask = registry(
        facilities=FACILITIES + "F1,Завод,RU-TUL,,",
        declared=DECLARED + "F1,1,2026,0342,1,0.00009\nF1,1,2026,0344,1,0.0009",
    )
    assert ask("SELECT group_code, phi, needs_limit FROM group_screening") == [
        ("6302", approx(0.9 / 0.8), True)
    ]


def test_the_background_counts_towards_the_need_to_model_dispersion(registry):
    ask = registry(
        facilities=FACILITIES + "F1,Завод,RU-TUL,,\nF2,Завод,RU-TUL,,",
        sources=SOURCES + f"F1,1,{STACKS['0001'][0]}\nF2,1,{STACKS['0001'][0]}",
        declared=DECLARED + "F1,1,2026,0330,1,12\nF2,1,2026,0330,1,12",
        backgrounds="facility_id,pollutant,background_mg_m3\nF2,0330,0.35",
    )
    assert ask("SELECT background_share, needs_dispersion FROM screening ORDER BY facility_id") == [
        (None, False),
        (approx(0.7), True),
    ]


@pytest.fixture(scope="module")
def dated_folder(tmp_path_factory):
    return tmp_path_factory.mktemp("dated")


@pytest.fixture(scope="module")
def dated(registry, dated_folder):
    years = (2020, 2021, 2026, 2027)
    rows = [f"R,1,{year},{code},1,1" for year in years for code in ("0301", "0337", "0621", "0102")]
    # Ф' is 0.45 for 0342 and for 0343, and 0.1 for 0344.
    for name in ("RU", "BY", "BOTH"):
        rows += [f"{name},1,2026,0342,1,0.00009", f"{name},1,2026,0343,1,0.000135"]
    rows += ["BOTH,1,2026,0344,1,0.0002", "SALTS,1,2026,0343,1,1", "SALTS,1,2026,0344,1,1"]
    rows += ["OWN,1,2026,0616,1,0.0012", "OWN,1,2026,1210,1,0.0006"]
    names = ("R", "RU", "BOTH", "SALTS", "OWN")
    return registry(
        folder=dated_folder,
        facilities=FACILITIES + "BY,Завод,BY-HO,,\n" + "".join(f"{name},Завод,RU-TUL,,\n" for name in names),
        declared=DECLARED + "\n".join(rows),
        locomotives="facility_id,source_id,period,method,model,hours,age_years\n"
        "RU,2,2025,ru_power_2003,ТГМ6,3000,15",
        reference={
            "ru_power_2003_air_limits": "pollutant_code,peak_limit_mg_m3\n0337,4",
            "ru_air_limits": "pollutant_code,from_year,peak_limit_mg_m3\n0621,2027,0.5\n0337,2027,3",
            "summation_groups": "group_code,member,pollutant_code\n9001,1,0616\n9001,2,1210",
        },
    )


@pytest.mark.xdist_group("dated_limits")
class TestDatedLimits:
    def test_each_year_takes_the_limit_of_its_day_with_its_marks(self, dated):
        found = dated("""
            SELECT pollutant_code, list((limit_mg_m3, limit_list, limit_sure) ORDER BY year)
            FROM screening WHERE facility_id = 'R' GROUP BY ALL
        """)
        old, own = ("ru_power_2003", "one"), ("user", "user")
        assert dict(found) == {
            "0301": [(0.085, *old), *[(0.2, "2021", "two")] * 3],
            "0102": [(None, None, None), *[(0.01, "before 2021", "one")] * 3],
            "0337": [*[(4, *own)] * 3, (3, *own)],
            "0621": [(0.6, *old), *[(0.6, "2021", "one")] * 2, (0.5, *own)],
        }
        latest = "SELECT limit_mg_m3 FROM air_limits WHERE country = 'RU' AND pollutant_code = '0301'"
        assert dated(latest) == [(0.2,)]

    def test_the_sites_locomotives_count(self, dated):
        of_nitrogen = "WHERE facility_id = 'RU' AND year = 2025 AND pollutant_code = '0301'"
        [(peak_g_s, mobile)] = dated(f"SELECT peak_g_s, mobile FROM emissions {of_nitrogen}")
        assert mobile
        assert dated(f"SELECT phi FROM screening {of_nitrogen}") == [(approx(200 * peak_g_s / (2 * 0.2)),)]

    def test_hydrogen_fluoride_adds_up_with_any_fluoride_salt(self, dated):
        group = "FROM group_screening WHERE group_code = '6302' ORDER BY facility_id"
        assert dated(f"SELECT facility_id, pollutant_codes, phi, belarusian_group {group}") == [
            ("BOTH", "0342, 0343, 0344", approx(1 / 0.8), True),
            ("BY", "0342, 0343", approx(0.9 / 0.8), False),
            ("RU", "0342, 0343", approx(0.9 / 0.8), True),
        ]

    def test_a_russian_verdict_says_when_a_belarusian_group_decided_it(self, dated):
        verdicts = "SELECT DISTINCT facility_id, reason, belarusian_group FROM screening WHERE year = 2026"
        assert sorted(dated(verdicts)) == [
            ("BOTH", "summation", True),
            ("BY", "summation", False),
            ("OWN", "summation", False),
            ("R", "concentration", False),
            ("RU", "summation", True),
            ("SALTS", "concentration", False),
        ]

    def test_the_report_gives_the_marks(self, dated, dated_folder, tmp_path):
        with emreg.open_registry(dated_folder / "out") as published:
            written = published.report(tmp_path, 2026, facility="RU", language="en")
        page = "".join(path.read_text(encoding="utf-8") for path in written if path.suffix == ".html")
        assert "by two sources that agree: 0342." in page
        assert "by one source: 0343." in page
        assert "Check it against СанПиН 1.2.3685-21: 0342, 0343." in page
