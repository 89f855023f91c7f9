"""Which edition takes a row with a blank method, and what is said of it."""

import pytest

from tests.inboxes import KEY, calculate, painted, write_inbox
from transforms.common.errors import EmregError

OIL = {**KEY, "fuel": "Мазут сернистый", "fuel_amount": 1000, "capacity_t_h": 25, "hours": 5000}
BOILERS = {
    "unsaid": ({}, "ru_practicum", True),
    "given": ({"appliance": "boiler"}, "ru_practicum", False),
    "by its equipment": ({"equipment": "Котёл ДКВР-20"}, "ru_practicum", False),
    "by its source": ({"source_id": "0002"}, "ru_asphalt", False),
    "its column over its words": ({"appliance": "asphalt_mixer", "equipment": "Котёл"}, "ru_asphalt", False),
    "by the named edition": (
        {"method": "ru_power_2003", "q4_pct": 0, "fly_ash_pct": 5, "nox_kg_t": 2},
        "ru_power_2003",
        False,
    ),
    "named against its words": (
        {"method": "ru_practicum", "equipment": "Кузнечный горн"},
        "ru_practicum",
        True,
    ),
}


def order_editions(inbox, text):
    (inbox / "emreg.toml").write_text(f"[editions]\n{text}\n")
    return inbox


def test_the_appliance_decides_and_a_guess_is_told(inbox):
    rows = [{**OIL, **cells} for cells, _, _ in BOILERS.values()]
    rows.append({**OIL, "method": "ru_power_2003", "appliance": "boiler"})
    sources = [{"facility_id": "F1", "source_id": "0002", "name": "Асфальтосмеситель ДС-158"}]
    outcome = calculate(write_inbox(inbox, {"combustion": rows, "sources": sources}))
    taken = {row["line"]: row["method"] for row in outcome.emissions}
    guessed = {found["line"] for found in outcome.findings if found["code"] == "assumed_appliance"}
    assert {name: (taken.get(line), line in guessed) for line, name in enumerate(BOILERS, 2)} == {
        name: (edition, warned) for name, (_, edition, warned) in BOILERS.items()
    }
    errors = [(f["line"], f["field"]) for f in outcome.findings if f["severity"] == "error"]
    assert errors == [(len(rows) + 1, "appliance")]


@pytest.mark.parametrize(
    ("order", "edition"),
    [
        ('painting = ["by_construction"]', "by_construction"),
        ('painting = ["ru_practicum"]', "ru_practicum"),
    ],
)
def test_the_regulator_orders_the_editions(inbox, order, edition):
    write_inbox(inbox, {"painting": [painted(100, "ПФ-115", method="")]})
    outcome = calculate(order_editions(inbox, order))
    assert {row["method"] for row in outcome.emissions} == {edition}
    assert not {"foreign_edition", "teaching_edition"} & set(outcome.codes())


def test_falling_to_the_teaching_edition_is_told(inbox):
    rows = [{**OIL, "appliance": "boiler"}, {**OIL, "method": "ru_practicum"}]
    outcome = calculate(write_inbox(inbox, {"combustion": rows}))
    assert [found["line"] for found in outcome.findings if found["code"] == "teaching_edition"] == [2]


@pytest.mark.parametrize(
    ("order", "words"),
    [
        ('boilers = ["ru_practicum"]', "boilers, which is no activity"),
        ('painting = ["ru_asphalt"]', "List some of these"),
        ('painting = "ru_practicum"', "List some of these"),
    ],
)
def test_a_wrong_order_stops_the_run(inbox, order, words):
    with pytest.raises(EmregError, match=words):
        calculate(order_editions(write_inbox(inbox, {}), order))
