"""An oil tank's amount can be tonnes or cubic metres, and the header says which."""

import pytest

from tests.inboxes import KEY, calculate, write_inbox


def test_the_amount_filled_is_tonnes_unless_its_header_says_cubic_metres(tmp_path):
    tank = {**KEY, "product": "ДТ", "construction": "horizontal", "tank_category": "А", "volume_m3": 10}
    files = {
        "a/oil_tanks": [{**tank, "Закачано за период": 200}],
        "b/oil_tanks": [{**tank, "source_id": "0002", "Закачано за год, м3": 250, "density_t_m3": 0.8}],
    }
    outcome = calculate(write_inbox(tmp_path, files))
    # (1.9 + 2.6) g/t × 100 t a season, and 0.22 × 0.0029 t in storage.
    for source in ("0001", "0002"):
        assert sum(outcome.by_pollutant(source_id=source).values()) == pytest.approx(0.001088)
