"""The four lookups, on a method and tables made up for the purpose."""

import pyarrow as pa
import pytest

from data_contracts.activity import activity
from data_contracts.columns import Column
from data_contracts.text import Text
from methods.declaration import Band, Emission, Exact, Interpolate, Method, NextPoint, PerPollutant, Term
from reference.tables import Erratum, ReferenceTable, Value
from transforms.common.library import Library
from transforms.common.settings import Settings
from transforms.common.sql import records
from transforms.engine.calculate import calculate_batch
from transforms.engine.context import STAND_IN_FACILITY, load_context
from transforms.store.connection import building
from transforms.store.ledger import ledger_of
from transforms.store.schema import create_registry

TITLE = Text("Test", "Проба")
CONTRACT = activity(
    "trial",
    TITLE,
    [Column("x", "number", TITLE), Column("kind", "key", TITLE), Column("k", "number", TITLE, override=True)],
)


def table(name, columns, rows, keys=(), **description):
    rows = [dict(zip(columns, row, strict=True), printed_row=str(row[0])) for row in rows]
    return ReferenceTable("ru_asphalt", name, "1", TITLE, keys, {"k": Value("", TITLE)}, rows, **description)


BANDS = [(1.0, 2.0, "[]", 10.0), (2.0, 3.0, "(]", 30.0), (5.0, 6.0, "[)", 20.0), (6.0, 7.0, "[]", 5.0)]
DOUBT = Erratum("kind=slag", "k", "8", "8", "suspect", "Its neighbours are smaller.")
TABLES = [
    table("bands", ("x_from", "x_to", "edges", "k"), BANDS, band="x"),
    table("points", ("x", "k"), [(1.0, 10.0), (3.0, 20.0), (4.0, None), (5.0, 50.0)], point="x"),
    table("kinds", ("kind", "k"), [("sand", 2.0), ("slag", 8.0), ("clay", None)], ["kind"], errata=[DOUBT]),
    table(
        "parts",
        ("kind", "pollutant_code", "k"),
        [("sand", "2908", 1.0), ("sand", "2902", 2.0), ("slag", "2902", 3.0)],
        ["kind", "pollutant_code"],
    ),
]


@pytest.fixture
def run(tmp_path):
    def calculated(steps, pollutant="2902", formula="k", told="code", **columns):
        """For each row, its masses and what is `told` of its findings."""
        count = len(next(iter(columns.values())))
        emission = Emission([*steps, Term("generated_t", formula, "t")], pollutant=pollutant)
        method = Method(
            activity=CONTRACT, edition="ru_asphalt", section="1", emissions=[emission], example={}
        )
        constant = {"file": "f.csv", "facility_id": "F", "source_id": "1", "period": "2025"}
        rows = pa.table(
            {name: [value] * count for name, value in constant.items()}
            | {"line": list(range(count))}
            | {
                name: pa.array(cells, pa.string() if name == "kind" else pa.float64())
                for name, cells in columns.items()
            }
        )
        with building(None, tmp_path) as db:
            create_registry(db, for_publishing=False)
            context = load_context(db, Settings(), Library({t.id: t for t in TABLES}), STAND_IN_FACILITY)
            with ledger_of(db) as ledger:
                accepted, _ = calculate_batch(ledger, rows, CONTRACT, {"ru_asphalt": method}, context)
            results, findings = (
                records(db, "FROM emissions"),
                records(db, "FROM findings WHERE code <> 'no_peak'"),
            )
        assert set(accepted.nonzero()[0]) == {result["line"] for result in results}
        outcome = [()] * count
        for line, mass_t in sorted((result["line"], result["emitted_t"]) for result in results):
            outcome[line] += (mass_t,)
        for finding in findings:
            outcome[finding["line"]] += (finding[told],)
        return outcome

    return calculated


def test_a_band_follows_its_edges_fills_gaps_upwards_and_warns_outside(run):
    expected = {
        0.5: (10, "outside_table"),
        1: (10,),
        2: (10,),
        2.000001: (30,),
        (0.1 + 0.2) * 10: (30,),
        4: (30,),
        5: (20,),
        6: (5,),
        7: (5,),
        7.1: (5, "outside_table"),
        None: ("missing_value",),
    }
    assert run([Band("bands", ["k"], at="x")], x=list(expected)) == list(expected.values())


def test_a_gap_can_go_to_the_smaller_value(run):
    assert run([Band("bands", ["k"], at="x", smaller_emits_more=True)], x=[4]) == [(20,)]


def test_next_point(run):
    expected = {
        0: (10,),
        1: (10,),
        1.1: (20,),
        3: (20,),
        3.5: ("missing_coefficient",),
        9: (50, "outside_table"),
    }
    assert run([NextPoint("points", ["k"], at="x")], x=list(expected)) == list(expected.values())


def test_interpolation(run):
    expected = {
        0: (10, "outside_table"),
        1: (10,),
        1.5: (12.5,),
        3: (20,),
        3.5: ("missing_coefficient",),
        5: (50,),
    }
    assert run([Interpolate("points", ["k"], at="x")], x=list(expected)) == list(expected.values())


def test_an_exact_lookup_and_its_override(run):
    kinds = ["sand", " SAND", "slag", "clay", "ash", None, "sand", "slag", "clay", "ash"]
    assert run([Exact("kinds", ["k"])], kind=kinds, k=[None] * 6 + [7] * 4) == [
        *[(2,), (2,), (8, "suspect_value"), ("missing_coefficient",), ("unknown_key",), ("missing_value",)],
        *[(7, "unused_input")] * 4,
    ]


@pytest.mark.parametrize(
    "steps", [[PerPollutant("parts", ["k"])], [PerPollutant("parts", []), Exact("parts", ["k"])]]
)
def test_per_pollutant_loses_no_row_and_takes_no_single_value_for_several(run, steps):
    outcome = run(steps, None, kind=["sand", "slag", "ash", "sand", "slag"], k=[None, None, None, 9, 9])
    assert outcome == [(1, 2), (3,), ("unknown_key",), ("ambiguous_override",), (9,)]


def test_an_unsound_result_rejects_only_its_row(run):
    outcome = run([], formula="ln(x) / (4 - x)", x=[1, 4, 0.5, 0, None])
    assert outcome == [(0,), *[("not_calculable",)] * 4]


def test_a_suspect_figure_names_an_input_column_or_else_the_method(run):
    assert run([Exact("kinds", ["k"])], told="field", kind=["slag"]) == [(8, "kind")]
    derived = [Term("sort", "'slag'", "", kind="text"), Exact("kinds", ["k"], on={"kind": "sort"})]
    assert run(derived, told="field", x=[None]) == [(8, "method")]


def test_a_batch_that_is_wrong_as_a_whole_gets_few_suggestions_but_every_finding(run):
    told = run([Exact("kinds", ["k"])], told="message", kind=[f"ash {n}" for n in range(10_000)])
    assert all("has no such kind" in message for (message,) in told)
    assert sum("It has: sand" in message for (message,) in told) == 20
