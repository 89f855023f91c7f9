"""Runs the examples and sweeps under examples/, whose format is in docs/adding-a-method.md."""

import math
from functools import cache

import pytest

from methods.catalogue import all_methods
from reference.pollutants import pollutants
from reference.tables import load_table
from tests.examples.running import FILES, run_cases

SPOILT = {"key": ("", "нет такого"), "number": ("", 0, 1e9)}
EXAMPLE_KEYS = {
    *("edition", "basis", "row", "facility", "source", "settings", "tolerance"),
    *("emitted_t", "peak_g_s", "burst_g_s", "cells", "cells_s", "total_t", "absent", "findings", "rejected"),
    "no_findings",
}


def errors(findings):
    return [f"{f['field']}={f['value']}: {f['message']}" for f in findings if f["severity"] == "error"]


def assert_sound(results, cells, findings):
    assert not errors(findings)
    assert results or cells or "no_emission" in [f["code"] for f in findings]
    codes = [row["pollutant_code"] for row in results]
    assert len(set(codes)) == len(codes), "one row gives a pollutant twice: set sums_pollutants"
    assert not set(codes) - set(pollutants())
    assert all(math.isfinite(row["emitted_t"]) and row["emitted_t"] >= 0 for row in results)


def swept_cases(sweep):
    name = sweep["table"]
    table = load_table(name if "/" in name else f"{sweep['edition']}/{name}")
    rows = [row for row in table.rows if sweep.get("where", {}).items() <= row.items()]
    keys = {tuple((column, row[key]) for column, key in sweep["columns"].items()): None for row in rows}
    assert keys
    return [
        {**sweep, "row": {**sweep.get("row", {}), **{c: v for c, v in key if v is not None}}} for key in keys
    ]


def listed_cases(name):
    """Every key that a sweep names, and each method's template example."""
    cases = [case for sweep in FILES[name].get("sweep", ()) for case in swept_cases(sweep)]
    return cases + [template_case(edition, method.example) for edition, method in methods_of(name).items()]


def spoilt_cases(name):
    return [
        template_case(edition, {**method.example, column: spoilt})
        for edition, method in methods_of(name).items()
        for column in method.example
        for spoilt in SPOILT.get(method.activity.by_name[column].kind, ("",))
    ]


def methods_of(name):
    return all_methods()[name.split("/")[1]]


def template_case(edition, row):
    return {"edition": edition, "row": row, "facility": {"climate_zone": "II"}}


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    """By kind, an activity's cases with their outcomes. One run serves all three, since a run has a fixed price."""

    @cache
    def of(name):
        activity = name.split("/")[1]
        kinds = {"worked": FILES[name]["example"], "listed": listed_cases(name), "spoilt": spoilt_cases(name)}
        cases = [case for of_kind in kinds.values() for case in of_kind]
        found = iter(run_cases(tmp_path_factory.mktemp(activity), activity, cases))
        return {kind: [(case, next(found)) for case in of_kind] for kind, of_kind in kinds.items()}

    return of


every_activity = pytest.mark.parametrize(
    "name", [pytest.param(n, marks=pytest.mark.xdist_group(n)) for n in FILES]
)


def each_example():
    return [
        pytest.param(name, number, id=f"{name}-{number}", marks=pytest.mark.xdist_group(name))
        for name, content in FILES.items()
        for number in range(len(content["example"]))
    ]


def near(value, expected, tolerance):
    if math.isnan(expected):
        return value is None
    return value == pytest.approx(expected, rel=tolerance, abs=0)


@pytest.mark.parametrize(("name", "number"), each_example())
def test_example(outcomes, name, number):
    example, (results, cells, findings) = outcomes(name)["worked"][number]
    assert example["basis"]
    assert not set(example) - EXAMPLE_KEYS
    assert set(example.get("findings", ())) <= {f["code"] for f in findings}, findings
    assert not set(example.get("no_findings", ())) & {f["code"] for f in findings}, findings
    if example.get("rejected"):
        assert errors(findings)
        assert not results
        return
    assert_sound(results, cells, findings)
    assert {row["method"] for row in (*results, *cells)} <= {example["edition"]}
    tolerance = example.get("tolerance", 1e-6)
    by_code = {row["pollutant_code"]: row for row in results}
    for measure in ("emitted_t", "peak_g_s", "burst_g_s"):
        for code, expected in example.get(measure, {}).items():
            assert near(by_code[code][measure], expected, tolerance), (
                measure,
                code,
                by_code[code][measure],
                expected,
            )
    for measure in {"cells", "cells_s"} & set(example):
        expected = example[measure]
        [expected] = expected.values() if isinstance(expected, dict) else [expected]
        assert [near(row[measure], expected, tolerance) for row in cells] == [True], (
            measure,
            cells,
            expected,
        )
    if "total_t" in example:
        assert near(sum(row["emitted_t"] for row in results), example["total_t"], tolerance)
    assert not set(example.get("absent", ())) & set(by_code)


@every_activity
def test_every_key_and_template_example_calculates(outcomes, name):
    for case, outcome in outcomes(name)["listed"]:
        assert not errors(outcome[2]), (case["edition"], case["row"])
        assert_sound(*outcome)


@every_activity
def test_a_spoilt_row_is_rejected_or_calculated_but_never_lost(outcomes, name):
    for case, (results, cells, findings) in outcomes(name)["spoilt"]:
        assert bool(errors(findings)) != bool(results or cells), case
        if "нет такого" in case["row"].values():
            assert errors(findings), case
        if "" in case["row"].values():
            assert "not_calculable" not in [f["code"] for f in findings], case


def test_every_method_has_an_expected_value():
    tested = {
        (name.split("/")[1], example["edition"])
        for name, content in FILES.items()
        for example in content["example"]
        if example.get("emitted_t") or example.get("total_t")
    }
    assert tested == {
        (activity, edition) for activity, editions in all_methods().items() for edition in editions
    }
