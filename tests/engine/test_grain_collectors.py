"""The collectors of a grain plant: the document's own, or those of the source."""

import pytest

from tests.inboxes import KEY, calculate, write_inbox


def test_grain_dust_is_generated_before_the_collectors_and_cleaned_once(tmp_path):
    elevator = {**KEY, "plant": "Элеватор", "product_t": 50_000, "dust_factor": 0.1}
    files = {
        "grain_dust": [elevator, {**elevator, "source_id": "0002"}],
        "abatement": [
            {"facility_id": "F1", "source_id": "0002", "pollutant": "solids", "efficiency_pct": 99}
        ],
    }
    printed, own = calculate(write_inbox(tmp_path, files)).emissions
    # 0.01 × 50,000 t × 0.1 are drawn off, and an elevator lets 3 % pass.
    assert (printed["generated_t"], printed["emitted_t"]) == pytest.approx((50, 1.5))
    assert (own["generated_t"], own["emitted_t"]) == pytest.approx((50, 0.5))
