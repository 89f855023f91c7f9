"""Whatever a list of the workshop sheets offers calculates once the cells named in one round are filled in."""

import re

from emreg.stored.shipped import offered_keys
from methods.catalogue import all_methods, contracts
from tests.inboxes import KEY, calculate, write_inbox

# What she would fill in, if asked.
ANSWERS = {
    "hours": 100,
    "material_kg": 100,
    "application": "pneumatic",
    "volatile_pct": 40,
    "ventilated": True,
    "wheel_mm": 125,
    "wheel_speed_m_s": 30,
    "workpiece": "steel",
    "coolant": "oil",
    "power_kw": 5,
    "parts_kg": 100,
    "part_g": 50,
    "process": "manual_titanium",
    "joint_area_cm2": 100,
    "thickness_mm": 10,
    "length_m": 100,
    "manganese_pct": 1,
    "chromium_pct": 18,
    "surface_m2": 1,
    "impressions_h": 1000,
}
LISTS = [
    ("painting", "material", {}),
    ("painting", "application", {"material": "ПФ-115"}),
    ("printing", "machine", {}),
    ("welding", "material", {}),
    ("metal_cutting", "metal", {"process": "gas"}),
    ("metal_cutting", "metal", {"process": "plasma"}),
    ("metalworking", "machine", {"hours": 100}),
    ("metalworking", "workpiece", {"machine": "lathe", "hours": 100}),
    ("metalworking", "coolant", {"machine": "lathe", "hours": 100}),
    ("woodworking", "machine", {}),
]
# No document has these pairs, and the finding lists what it has.
UNPRINTED = [{"metal": "aluminium_alloy", "process": "gas"}, {"machine": "lathe", "workpiece": "ferrado"}]


def offered(activity, name):
    column = contracts()[activity].by_name[name]
    methods = all_methods()[activity].values()
    return list(column.choices) or sorted({key for method in methods for key in offered_keys(column, method)})


def errors_of(inbox, rows):
    files = {
        activity: [{**KEY, "source_id": number, **row} for number, row in enumerate(of_activity, 1)]
        for activity, of_activity in rows.items()
    }
    found = [f for f in calculate(write_inbox(inbox, files)).findings if f["severity"] == "error"]
    return [(rows[f["file"].removesuffix(".csv")][f["line"] - 2], f) for f in found]


def test_two_rounds_are_enough(inbox):
    rows = {activity: [] for activity, _, _ in LISTS}
    for activity, name, others in LISTS:
        listed = [{**others, name: value} for value in offered(activity, name)]
        rows[activity] += [
            row for row in listed if not any(pair.items() <= row.items() for pair in UNPRINTED)
        ]
    for row, finding in errors_of(inbox, rows):
        first_advice = finding["message"].split(" Or ")[0]
        asked = {finding["field"], *re.findall(r"“(\w+)”", first_advice)} & set(ANSWERS)
        row |= {name: ANSWERS[name] for name in asked - set(row)}
    left = [f"{row}: {finding['message']}" for row, finding in errors_of(inbox, rows)]
    assert not left, "\n".join(left)
