"""Which side of the cleaning device a measurement is taken to be on."""

import pytest

from tests.inboxes import KEY, calculate, write_inbox

CYCLONE = {"facility_id": "F1", "source_id": "0001", "pollutant": "solids", "device": "Циклон ЦН-11"}


@pytest.mark.parametrize("edition", ["ru_power_2003", "ru_asphalt"])
@pytest.mark.parametrize(
    ("measurement", "generated_t", "emitted_t"),
    [
        ({"concentration_g_m3": 1, "flow_m3_s": 2}, 7.2, 1.152),
        ({"concentration_g_m3": 1, "flow_m3_s": 2, "measured_at": "outlet"}, 45, 7.2),
        ({"measured_g_s": 2}, 45, 7.2),
        ({"measured_g_s": 2, "measured_at": "inlet"}, 7.2, 1.152),
    ],
)
def test_two_grams_a_second_through_a_cyclone_of_84_per_cent(
    tmp_path, edition, measurement, generated_t, emitted_t
):
    row = {**KEY, "method": edition, "pollutant": "2908", "hours": 1000, **measurement}
    [result] = calculate(write_inbox(tmp_path, {"stack_flow": [row], "abatement": [CYCLONE]})).emissions
    assert (result["generated_t"], result["emitted_t"]) == pytest.approx((generated_t, emitted_t))
