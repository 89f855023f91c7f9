"""Expected values other than the standard's example were worked from its formulas step by step."""

import pytest
from pytest import approx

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
        ("R", "0301", 20, approx(280 * 4 / (20 * 0.085)), "concentration"),
        ("R", "1325", 10, None, "no_air_limit"),
    ]


def test_substances_that_pass_alone_can_need_a_limit_together(registry):
    # At 2 m, Ф' = 100·M/limit: 0.6 for each of the first three.
    ask = registry(
        facilities=FACILITIES + "F1,Завод,RU-TUL,,",
        declared=DECLARED
        + "F1,1,2026,0301,1,0.00051\nF1,1,2026,0330,1,0.003\nF1,1,2026,0337,1,0.03\nF1,1,2026,0616,1,",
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
