"""Over every method: changing a given input or override changes a result, or the row has a finding on it."""

from collections import defaultdict

import pytest

from data_contracts.activity import APPLIANCE, LEADING, TRAILING
from methods.catalogue import all_methods, contracts
from tests.examples.running import FILES, run_cases
from transforms.common.library import Library
from transforms.engine.keys import table_keys

DESCRIPTIVE = {APPLIANCE, *(column.name for column in (*LEADING, *TRAILING))}
EXAMPLES_PER_METHOD = 4
MEASURES = ("pollutant_code", "emitted_t", "peak_g_s", "burst_g_s", "cells", "cells_s", "method")


def values_of(column, methods, given=None):
    """Others than the given one, the mildest first."""
    if column.name == "measured_at":
        return []  # It tells the cleaning what to do, and these sources have none.
    if column.kind == "flag":
        return [not given]
    if column.kind == "pollutant":
        return [code for code in ("2902", "0333", "0303", "0349") if code != given]
    if column.kind == "choice":
        return [key for key in column.choices if key != given]
    if column.kind == "key":
        keys = sorted({key for method in methods for key in table_keys(column, method, Library())} - {given})
        return [*keys[:: len(keys) // 6 + 1], "нет такого"]
    if not column.numeric:
        return []
    low, high = column.plausible or (0.5, 0.5)
    usual = min(max(given or 3 if given is not None else min(max(3, low), high), column.minimum or 0), 1e9)
    numbers = [usual * factor for factor in (1, 0.7, 1.6, 0.2, 6, 0.01, 200)]
    numbers = [max(round(number), 1) if column.kind == "integer" else number for number in numbers]
    inside = [min(max(number, column.minimum or 0), column.maximum or 1e15) for number in numbers]
    return [number for number in dict.fromkeys(inside) if number != given]


def file_of(activity):
    [content] = [content for name, content in FILES.items() if name.endswith(f"/{activity}")]
    return content


def base_cases(activity):
    """Each method's template example and some of its worked ones, spread over its branches."""
    examples = file_of(activity)["example"]
    for edition, method in all_methods()[activity].items():
        yield {"edition": edition, "row": dict(method.example), "facility": {"climate_zone": "II"}}
        worked = [
            e for e in examples if e["edition"] == edition and not e.get("rejected") and "settings" not in e
        ]
        yield from worked[:: len(worked) // EXAMPLES_PER_METHOD + 1]


def changed(case, name, value):
    return {**case, "row": {**case["row"], name: value}}


def figures(outcome):
    return sorted((tuple(row.get(name) for name in MEASURES) for row in (*outcome[0], *outcome[1])), key=repr)


@pytest.mark.parametrize("activity", all_methods())
def test_each_given_value_changes_a_result_or_has_a_finding(tmp_path, activity):
    methods = list(all_methods()[activity].values())
    columns = [
        column
        for column in contracts()[activity].columns
        if column.name not in DESCRIPTIVE and column.kind != "text" and not column.descriptive
    ]
    cases, trials = [], []
    for base in base_cases(activity):
        for column in columns:
            given = base["row"].get(column.name)
            if isinstance(given, str) and column.numeric:
                continue
            values = values_of(column, methods, given)
            # A column that the example leaves blank is given too, one at a time.
            values = [given, *values] if given is not None and values else values
            values = [True, False] if column.kind == "flag" and given is None else values
            if len(values) > 1:
                trials.append((column.name, range(len(cases), len(cases) + len(values))))
                cases += [changed(base, column.name, value) for value in values]
    outcomes = run_cases(tmp_path, activity, cases)
    silent, false_alarms = defaultdict(list), defaultdict(list)
    for name, numbers in trials:
        first, *others = (outcomes[number] for number in numbers)
        case, found = cases[numbers[0]], {f["code"] for f in first[2] if f["field"] == name}
        if not figures(first) or not any(row["emitted_t"] for row in first[0]):
            continue
        if not found and all(figures(other) == figures(first) for other in others):
            silent[case["edition"], name].append(case["row"])
        nudged = others[0]
        if "unused_input" in found and contracts()[activity].by_name[name].kind == "number":
            still_unused = any(f["code"] == "unused_input" and f["field"] == name for f in nudged[2])
            if still_unused and figures(nudged) != figures(first):
                false_alarms[case["edition"], name].append(case["row"])
    assert trials
    excused = set(file_of(activity).get("same_figure", {}))
    faults = [
        f"unused in silence: {key} in {rows[0]}" for key, rows in silent.items() if key[1] not in excused
    ]
    faults += [f"excused for no reason: {name}" for name in excused - {name for _, name in silent}]
    faults += [f"used, but called unused: {key} in {rows[0]}" for key, rows in false_alarms.items()]
    assert not faults, "\n".join(faults)
