"""What the compiler rules out for a batch, DuckDB never gives for a row of it."""

import math

import duckdb
import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from transforms.common.expressions import parse
from transforms.common.sql import registered
from transforms.engine.compiling.possible import Some, of_cells, of_column, outcome

CELLS = {
    "x": (pa.float64(), [None, 0.0, 2.5, -1.0, math.inf, math.nan]),
    "y": (pa.float64(), [None, 0.0, 1e-300, 7.0]),
    "kind": (pa.string(), [None, "sand", "slag", ""]),
    "wet": (pa.bool_(), [None, True, False]),
}
FORMULAS = [
    *(f"x {order} {other}" for order in ("=", "<>", "<", "<=", ">", ">=") for other in ("0", "y", "2.5")),
    *("0 < x", "x * y", "y * y > 0", "x - x", "nullif(x, 0)", "nullif(x, 2.5) IS NULL", "x BETWEEN 0 AND y"),
    *("coalesce(x, y, 0) > 0", "greatest(x, y) > 0", "least(x, y) = 0", "least(x, y) IS NULL", "x::BOOLEAN"),
    *("kind = 'sand'", "kind <> 'sand'", "kind IN ('sand', 'clay')", "kind NOT IN ('sand', NULL)"),
    *("kind IS DISTINCT FROM 'sand'", "x IS NOT DISTINCT FROM y", "kind LIKE 's%'", "kind || 'y' = 'sandy'"),
    *("wet IS TRUE", "wet IS NOT FALSE", "NOT wet", "wet AND x > 0", "wet OR kind = 'slag' OR y IS NULL"),
    *("if(wet, kind, 'dry')", "CASE kind WHEN 'sand' THEN x WHEN 'slag' THEN 0 END", "wet = (x > 0)"),
    *("if(x > 0, 1, 0) = 0", "wet::DOUBLE > 0", "x::VARCHAR = '2.5'", "coalesce(wet, y > 0)"),
]
BATCHES = st.lists(
    st.fixed_dictionaries({name: st.sampled_from(cells) for name, (_, cells) in CELLS.items()}),
    min_size=1,
    max_size=3,
)


@pytest.fixture(scope="module")
def db():
    with duckdb.connect() as connection:
        yield connection


@settings(max_examples=150, derandomize=True, deadline=None)
@given(BATCHES)
def test_every_value_that_duckdb_gives_was_foreseen(db, batch):
    rows = pa.Table.from_pylist(batch, pa.schema({name: kind for name, (kind, _) in CELLS.items()}))
    known = {name: of_column(rows[name]) for name in CELLS}
    with registered(db, batch=rows):
        results = db.execute(f"SELECT {', '.join(FORMULAS)} FROM batch").fetchall()
    for formula, values in zip(FORMULAS, zip(*results, strict=True), strict=True):
        foreseen = outcome(parse(formula), known)
        unforeseen = of_cells(values) - foreseen
        assert not (unforeseen & {None} if Some.VALUE in foreseen else unforeseen), formula


@pytest.mark.parametrize(
    ("formula", "only"),
    [
        ("x IS NULL", False),
        ("x > 0", True),
        ("y * x", None),
        ("kind IN ('clay', 'ice') OR y IS NOT NULL", False),
    ],
)
def test_what_the_cells_settle_needs_no_query(formula, only):
    cells = {"x": [2.0, 3.0], "y": [None], "kind": ["sand", "slag"]}
    assert outcome(parse(formula), {name: of_cells(values) for name, values in cells.items()}) == {only}
