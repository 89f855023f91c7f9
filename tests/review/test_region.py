"""Plants among their peers."""

from pytest import approx

import emreg
from benchmarks.review.region import score
from tests.inboxes import painted, published, write_inbox
from tests.review.rows import facility, mass, rate, row, table
from transforms.review import peers
from transforms.review.streams import show_streams


def test_most_faults_are_caught_and_few_honest_plants_flagged(tmp_path):
    """A small version of the benchmark, on a seed of its own."""
    result = score(tmp_path, seed=7, honest=105, per_fault=1)
    assert result.caught_share >= 0.9, result.caught
    assert result.flagged_share <= 0.05, result.flagged
    used = set().union(*(rules for plants in result.caught.values() for rules in plants))
    assert {"unusual_per_unit", "unusual_per_hour", "unusual_permit_use"} <= used


def test_a_lone_plant_stands_out_and_a_large_minority_does_not(tmp_path):
    names = [f"F{number:02}" for number in range(20)]
    factor = {
        "process": "Обжиг",
        "amount": 100,
        "unit": "т",
        "pollutant": "0330",
        "factor_kg": 30,
        "basis": "Замер",
    }
    files = {
        "facilities": [facility(name) for name in names],
        "declared": [mass(name, 0.1 if name >= "F14" else 10, pollutant="0337") for name in names],
        "factors": [row(name, source_id="0002", **factor) for name in names[1:]],
        "tax_rates": [rate(2026)],
    }
    published(write_inbox(tmp_path / "inbox", files), tmp_path / "out")
    [item] = table(tmp_path / "out", "review")
    assert (item["facility_id"], item["rule"], item["at_stake"]) == ("F00", "lacks_usual_activity", 3 * 100)


def test_a_plant_whose_tonnes_are_not_kept_by_stream_is_judged_too(tmp_path):
    """It has one year, and two ways of painting at its only source."""
    names = [f"F{number}" for number in range(10)]
    rows = [
        painted(1 if name == "F0" else 1000, application=way, **row(name))
        for name in names
        for way in ("pneumatic", "airless")
    ]
    published(
        write_inbox(tmp_path / "inbox", {"facilities": list(map(facility, names)), "painting": rows}),
        tmp_path / "out",
    )
    assert table(tmp_path / "out", "state.stream_masses") == []
    [item] = table(tmp_path / "out", "review")
    assert (item["facility_id"], item["rule"]) == ("F0", "small_for_its_kind")
    # 999 kg lack by each way. МЛ-12 is 49.5 % volatile, and they lose 30 and 2.5 % of its solids (А.22, А.23).
    assert item["stake_t"] == approx(0.999 * (2 * 0.495 + 0.505 * (0.3 + 0.025)), rel=1e-3)


def test_a_stream_that_emits_nothing_is_no_part_of_a_plants_size(tmp_path):
    """No table has a figure for dry turning of steel."""
    lathe = {"method": "ru_power_2003", "machine": "lathe", "hours": 1000, "ventilated": True}
    files = {
        "facilities": [facility("F1"), facility("F2")],
        "metalworking": [row("F1", workpiece="steel", **lathe), row("F2", workpiece="cast_iron", **lathe)],
        "declared": [mass("F1", 5, source_id="0002")],
    }
    assert published(write_inbox(tmp_path / "inbox", files), tmp_path / "out").errors == 0
    with emreg.open_registry(tmp_path / "out") as registry:
        show_streams(registry.connection)
        sized = registry.execute(f"SELECT facility_id, activity FROM ({peers._sizes('true')}) ORDER BY ALL")
        assert sized.fetchall() == [("F1", "declared"), ("F2", "metalworking")]
