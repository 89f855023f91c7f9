"""A small version of benchmarks/review, on a seed of its own."""

from benchmarks.review.region import score


def test_most_faults_are_caught_and_few_honest_plants_flagged(tmp_path):
    result = score(tmp_path, seed=7, honest=105, per_fault=1)
    assert result.caught_share >= 0.9, result.caught
    assert result.flagged_share <= 0.05, result.flagged
    used = set().union(*(rules for plants in result.caught.values() for rules in plants))
    assert {"unusual_per_unit", "unusual_per_hour", "unusual_permit_use", "lacks_usual_activity"} <= used
