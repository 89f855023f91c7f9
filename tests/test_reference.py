"""What must hold of every reference table, whatever its field."""

import math
from collections import Counter, defaultdict

import pytest

from data_contracts.matching import Vocabulary
from reference.contracts import BAND_EDGES
from reference.pollutants import pollutants
from reference.spellings import spellings
from reference.tables import EDGES, PRINTED_ROW, ROOT, load_table, read_csv, table_ids

every_table = pytest.mark.parametrize("table", [load_table(name) for name in table_ids()], ids=table_ids())


@every_table
def test_rows_are_complete_unique_and_traceable(table):
    assert table.rows
    assert set(table.columns) <= set(table.rows[0])
    assert all(row[name] is not None for row in table.rows for name in (*table.keys, PRINTED_ROW))
    identities = Counter(
        tuple(row[name] for name in (*table.keys, *table.axis_columns)) for row in table.rows
    )
    assert [identity for identity, count in identities.items() if count > 1] == []


@every_table
def test_values_are_in_range(table):
    for name, value in table.values.items():
        numbers = [row[name] for row in table.rows if row[name] is not None]
        assert all(map(math.isfinite, numbers))
        assert value.unit == "°C" or min(numbers, default=0) >= 0, name
        assert value.unit != "%" or max(numbers, default=0) <= 100, name
    if table.band:
        for row in table.rows:
            start, end = (row[name] for name in table.axis_columns)
            assert row[EDGES] in BAND_EDGES
            assert start is None or end is None or start <= end
    assert {row["pollutant_code"] for row in table.rows if row.get("pollutant_code")} <= set(pollutants())


@pytest.mark.parametrize("table_id", [name for name in table_ids() if load_table(name).shares])
def test_shares_sum_to_100_or_are_suspect(table_id):
    table = load_table(table_id)
    groups = defaultdict(list)
    for row in table.rows:
        groups[tuple(row[key] for key in table.keys if key != "pollutant_code")].append(row)
    doubts = [erratum for erratum in table.errata if erratum.status == "suspect"]
    unexplained = [
        key
        for key, rows in groups.items()
        if abs(sum(row[table.shares] for row in rows) - 100) > 0.5
        and not any(e.covers(r) for e in doubts for r in rows)
    ]
    assert unexplained == []


@pytest.mark.parametrize("table_id", [name for name in table_ids() if load_table(name).errata])
def test_errata_describe_the_values_used(table_id):
    table = load_table(table_id)
    for erratum in table.errata:
        assert erratum.status in ("corrected", "suspect", "twice")
        assert erratum.evidence
        covered = [row for row in table.rows if erratum.covers(row)]
        assert covered, erratum
        if erratum.status == "corrected" and erratum.column in table.values:
            assert {row[erratum.column] for row in covered} == {
                float(erratum.used) if erratum.used else None
            }, erratum


def test_every_csv_and_erratum_belongs_to_a_described_table():
    described = set(table_ids())
    for description in ROOT.glob("*/*/tables.toml"):
        edition, folder = description.parent.parent.name, description.parent
        names = {path.stem for path in folder.glob("*.csv")} - {"errata"}
        if (folder / "errata.csv").exists():
            assert {row["table"] for row in read_csv(folder / "errata.csv")} <= names
        assert {f"{edition}/{name}" for name in names} <= described


@pytest.mark.parametrize("name", sorted({path.stem for path in ROOT.glob("vocabulary/*/*.csv")}))
def test_every_key_of_a_vocabulary_finds_itself(name):
    vocabulary = Vocabulary((s, key) for key, others in spellings(name).items() for s in (key, *others))
    assert [key for key in spellings(name) if key not in vocabulary.candidates(key)] == []
