"""What the engine says of a row's inputs and results, on methods made up for the purpose."""

import pyarrow as pa
import pytest

from data_contracts.activity import COUNT, HOURS, activity
from data_contracts.columns import Column
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Ceiling, Default, Emission, Exact, Method, Term, usual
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
    [
        *(Column(name, "number", TITLE) for name in ("a", "b", "c")),
        Column("kind", "key", TITLE),
        Column("k", "number", TITLE, override=True),
        HOURS,
        COUNT,
    ],
)
KINDS = ReferenceTable(
    "ru_asphalt",
    "kinds",
    "1",
    TITLE,
    ["kind"],
    {"k": Value("", TITLE)},
    [
        {"kind": kind, "k": k, "printed_row": kind}
        for kind, k in {"sand": 2.0, "slag": 8.0, "ice": 0.0}.items()
    ],
    errata=[Erratum("kind=slag", "k", "64", "8", "twice", "Tables 1 and 2.")],
)
FROM_TABLE = [Exact("kinds", ["k"])]


@pytest.fixture(scope="module")
def told(tmp_path_factory):
    with building(None, tmp_path_factory.mktemp("remarks")) as db:
        create_registry(db, for_publishing=False)
        context = load_context(db, Settings(), Library({KINDS.id: KINDS}), STAND_IN_FACILITY)

        def findings(mass, rows, steps=(), peak="1e9", shown="field", **declared):
            """For each row, the code and the `shown` column of each finding."""
            emissions = [
                Emission([MASS.equals(mass), PEAK.equals(peak)], pollutant=p) for p in ("2902", "2908")
            ]
            stated = {"edition": "ru_asphalt", "section": "1", "example": {}, "steps": steps, **declared}
            method = Method(activity=CONTRACT, emissions=emissions, **stated)
            place = {"file": "f.csv", "facility_id": "F", "source_id": "1", "period": "2025"}
            columns = {name: [value] * len(rows) for name, value in place.items()} | {
                "line": range(len(rows))
            }
            for name in {name for row in rows for name in row}:
                cells = [row.get(name) for row in rows]
                columns[name] = pa.array(cells, pa.string() if name == "kind" else pa.float64())
            db.execute("DELETE FROM state.findings")
            with ledger_of(db) as ledger:
                calculate_batch(ledger, pa.table(columns), CONTRACT, {"ru_asphalt": method}, context)
            found = records(db, "FROM findings ORDER BY code, field")
            return [[(f["code"], f[shown]) for f in found if f["line"] == line] for line in range(len(rows))]

        yield findings


def unused(*names):
    return [("unused_input", name) for name in names]


@pytest.mark.parametrize(
    ("formula", "row", "names"),
    [
        ("coalesce(a, b)", {"a": 1, "b": 2}, "b"),
        ("coalesce(a * c, b)", {"a": 1, "b": 2}, "a"),
        ("CASE WHEN a > 5 THEN b ELSE c END", {"a": 1, "b": 2, "c": 3}, "b"),
        ("CASE WHEN a IS NULL THEN b ELSE c END", {"a": 1, "b": 2, "c": 3}, "ab"),
        ("a * b + c", {"a": 0, "b": 2, "c": 3}, "b"),
        ("(a - b) * c + 1", {"a": 2, "b": 2, "c": 3}, "c"),
        ("greatest(a, b)", {"a": 1, "b": 2}, "a"),
        ("if(a > 5 AND b > 5, 1, 2)", {"a": 9, "b": 1}, "a"),
        ("a", {"a": 1, "c": 3}, "c"),
        ("a * b", {"a": 0, "b": 2}, ""),
        ("a + b * c", {"a": 1, "b": 2, "c": 3}, ""),
    ],
)
def test_a_value_that_cannot_change_the_result_is_pointed_out(told, formula, row, names):
    assert told(formula, [row]) == [unused(*names)]


def test_each_row_is_judged_by_its_own_branch_whatever_else_is_in_the_batch(told):
    steps = [Exact("kinds", ["k"], when="a IS NOT NULL"), Term("share", "coalesce(k * a, 1)")]
    rows = [{"kind": "sand", "b": 1}, {"kind": "sand", "a": 1, "b": 1}, {"kind": "ice", "a": 1, "b": 1}]
    expected = [unused("kind"), [], unused("a")]
    assert told("share + b", rows, steps) == expected
    assert [told("share + b", [row], steps)[0] for row in rows] == expected


def test_a_missing_peak_names_the_cells_to_fill(told):
    rows = [{"a": 1}, {"a": 1, "b": 2}, {"a": 1, "hours": 10}]
    peak = "coalesce(b * c, a * 1e6 / 3600 / hours)"
    assert told("a", rows, peak=peak) == [[("no_peak", "hours")], [("no_peak", "hours"), *unused("b")], []]
    first, second, _ = told("a", rows, peak=peak, shown="message")
    assert "Fill in `hours`, or `b` and `c`." in first[0][1]
    assert "Fill in `hours`, or `c`." in second[0][1]
    assert told("a", rows[:1], peak="NULL") == [[("no_peak", "method")]]


def test_a_peak_below_the_mean_rate_is_doubted(told):
    # 3.6 t in 1,000 h is 1 g/s; over two machines in turn 0.5 g/s; over the whole year 0.114 g/s.
    rows = [{"b": 1, "hours": 1000}, {"b": 0.9, "hours": 1000}, {"b": 0.5, "hours": 1000, "count": 2}]
    rows += [{"b": 0.12}, {"b": 0.1}]
    low = [("peak_below_mean", "b")]
    mass = "3.6 + 0.000001 * (coalesce(hours, 0) + coalesce(count, 0))"
    assert told(mass, rows, peak="b") == [[], low, [], [], low]


def test_more_than_the_material_allows_is_an_error(told):
    rows = [{"a": 50, "b": 100}, {"a": 60, "b": 100}, {"a": 60}]
    both = told("a + 0 * coalesce(b, 0)", rows, ceilings=[Ceiling("b", "b")], shown="message")
    assert [[code for code, _ in found if code != "unused_input"] for found in both] == [
        [],
        ["impossible_result"],
        [],
    ]
    assert "120 t" in both[1][0][1]
    assert "100 t" in both[1][0][1]
    one = Ceiling("b", "b", counting="pollutant_code = '2902'")
    assert told("a", rows[1:2], ceilings=[one]) == [unused("b")]


def test_an_impossible_result_keeps_the_warning_that_names_its_cause(told):
    steps = [usual("a", 0, 10, of=TITLE)]
    found = told("a", [{"a": 60, "b": 100, "c": 1}], steps, ceilings=[Ceiling("b", "b")])
    assert found == [[("implausible_value", "a"), ("impossible_result", "b")]]


def test_a_missing_peak_offers_one_of_the_columns_that_share_a_title(told):
    [[(_, message)]] = told("a", [{"a": 1}], peak="coalesce(b, c)", shown="message")
    assert "Fill in `b`." in message


def test_an_override_far_from_the_document_is_doubted(told):
    far = ("implausible_value", "k")
    rows = [{"kind": "sand", "k": k} for k in (5, 20, 0.2, 0)] + [{"k": k} for k in (50, 90, 0.1)]
    found = told("k + 1", rows, FROM_TABLE)
    assert [far in of_row for of_row in found] == [False, True, True, True, False, True, True]
    assert told("k", [{"k": 3}, {"k": 7}], [Default("k", "0.7")]) == [[], [far]]


def test_a_method_s_own_range_replaces_the_general_one(told):
    steps = [usual("k", 0.1, 3, of=TITLE, when="kind = 'sand'"), *FROM_TABLE]
    found = told("k", [{"kind": "sand", "k": k} for k in (0.15, 4)], steps)
    assert [("implausible_value", "k") in of_row for of_row in found] == [False, True]


def test_a_name_printed_twice_is_told_with_both_figures(told):
    [[(code, message)], nothing] = told(
        "k", [{"kind": "slag"}, {"kind": "sand"}], FROM_TABLE, shown="message"
    )
    assert (code, nothing) == ("printed_twice", [])
    assert "8 was used, and the other is 64" in message
