import random
import re
import tempfile
from decimal import Decimal
from pathlib import Path

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import emreg
from data_contracts.published_schemas import published_schema
from tests.inboxes import FACILITY, KEY, calculate, declared, painted, published, rows_of, write_inbox
from transforms.run.derive import PUBLISHED
from transforms.totals.registries import totals_query


def peak(peak_g_s, facility_id, **columns):
    return declared(1, peak_g_s=peak_g_s, facility_id=facility_id, **columns)


PEAKS = {
    "periods": (
        7,
        [peak(3, "periods", period=p) for p in ("2025-Q1", "2025-Q2", "2025-Q2")]
        + [peak(1, "periods", source_id="2")],
    ),
    "group": (6, [peak(g_s, "group", exclusive_group=label) for g_s, label in ((5, "a"), (4, "a"), (1, ""))]),
    "seasons": (
        5,
        [peak(5, "seasons", period="2025-01"), peak(3, "seasons", period="2025-02", exclusive_group="a")],
    ),
    "reserve": (9, [peak(g_s, "reserve", source_id=g_s, exclusive_group="boilers") for g_s in (8, 9)]),
    "never_higher": (
        6,
        [
            peak(5, "never_higher", period="2025-Q1"),
            peak(4, "never_higher", period="2025-Q2", exclusive_group="a"),
            peak(1, "never_higher", source_id="2", exclusive_group="a"),
        ],
    ),
    "partly": (2, [peak(2, "partly"), peak("", "partly", source_id="2")]),
    "unknown": (None, [peak("", "unknown"), peak(-1, "unknown")]),
}


@pytest.fixture(scope="module")
def registry(tmp_path_factory):
    folder = tmp_path_factory.mktemp("totals")
    machine = {"machine": "ЭО-5122", "hours": 2104, "age_years": 5, "method": "by_construction"}
    files = {
        "facilities": [FACILITY, *({**FACILITY, "facility_id": name, "region": "RU-TUL"} for name in PEAKS)],
        "declared": [declared(0.1, "0337"), declared(0.2, "0337"), *[declared(1e-12, "0703")] * 3]
        + [row for _, rows in PEAKS.values() for row in rows],
        "track_machines": [{"facility_id": "F1", "source_id": "6001", "period": "2024", **machine}],
    }
    published(write_inbox(folder / "inbox", files), folder / "out")
    return folder / "out"


def test_peaks(registry):
    found = rows_of(registry, "SELECT facility_id, peak_g_s FROM facility_registry WHERE region = 'RU-TUL'")
    assert dict(found) == {name: expected for name, (expected, _) in PEAKS.items()}
    assert rows_of(
        registry, "SELECT peak_g_s FROM source_registry WHERE facility_id = 'reserve' ORDER BY 1"
    ) == [(8,), (9,)]


def test_what_is_missing_is_marked(registry):
    listed = "SELECT facility_id FROM facility_registry WHERE region = 'RU-TUL' AND NOT {} ORDER BY 1".format
    assert rows_of(registry, listed("peak_complete")) == [("partly",), ("unknown",)]
    assert rows_of(registry, listed("complete")) == [("unknown",)]


def test_totals_are_exact_and_mobile_sources_stand_apart(registry):
    found = rows_of(
        registry,
        "SELECT year, pollutant_code, emitted_t, mobile_t FROM regional_registry WHERE region = 'RU-MOS'",
    )
    totals = {(year, code): masses for year, code, *masses in found}
    assert totals[2025, "0337"] == [0.3, 0]
    assert totals[2025, "0703"] == [3e-12, 0]
    # The excavator's term in the first example of by_construction section 5.
    assert totals[2024, "0337"] == approx([(0.7 * 136 + 0.3 * 3.38 * 125 * 0.3) * 2104 * 1.2e-6] * 2)


def test_the_parquet_files_equal_the_tables(registry):
    with emreg.open_registry(registry) as opened:
        for name in ("regional_registry", "facility_registry"):
            table = opened.query(f"FROM {name} ORDER BY ALL")
            stored = pd.read_parquet(registry / f"{name}.parquet").sort_values(
                list(table.columns[:4]), ignore_index=True
            )
            pd.testing.assert_frame_equal(stored, table, check_dtype=False)


def test_published_tables_keep_their_contracts_and_have_comments(registry):
    with emreg.open_registry(registry) as opened:
        for table in PUBLISHED:
            published_schema(table).validate(opened.connection.sql(f"FROM {table.name}").to_arrow_table())
    uncommented = """
        SELECT table_name, column_name FROM duckdb_columns()
        WHERE database_name = 'registry' AND schema_name IN ('main', 'inputs') AND comment IS NULL
    """
    assert rows_of(registry, uncommented) == []


def test_no_view_calls_if_which_older_clients_cannot_read():
    assert [view.name for view in PUBLISHED if re.search(r"\bif\(", view.query or "")] == []


amounts = st.decimals(0, 10_000, places=3)
places = {
    "facility_id": st.sampled_from(["F1", "F1", "F2"]),
    "source_id": st.sampled_from(["1", "2", "3", ""]),
    "period": st.sampled_from(["2024", "2025-Q1", "2025-Q2", "2025-02", "soon"]),
    "revision": st.sampled_from(["", 1, 2]),
}
any_row = st.builds(
    painted, amounts | st.sampled_from([-1, "", "много"]), st.sampled_from(["МЛ-12", "ПФ-115", "?"]), **places
)


@settings(max_examples=12)
@given(st.lists(st.lists(any_row, min_size=1, max_size=8), min_size=1, max_size=3))
def test_rows_are_conserved(files):
    with tempfile.TemporaryDirectory() as folder:
        outcome = calculate(
            write_inbox(Path(folder), {f"painting_{n}": rows for n, rows in enumerate(files)})
        )
    for counted, rows in zip(outcome.files[1:], files, strict=True):
        of_file = [row for row in (*outcome.emissions, *outcome.findings) if row["file"] == counted["file"]]
        calculated = {row["line"] for row in of_file if "emitted_t" in row}
        faulty = {row["line"] for row in of_file if row.get("severity") == "error"}
        assert counted["rows_read"] == len(rows)
        assert (counted["rows_accepted"], counted["rows_rejected"]) == (len(calculated), len(faulty))
        assert len(calculated | faulty) + counted["rows_superseded"] == len(rows)


@settings(max_examples=3)
@given(st.randoms())
def test_row_order_does_not_change_a_digit(random):
    rows = [
        painted(
            random.uniform(1, 9) * 10 ** random.randint(-6, 5), peak_kg_h=random.random(), source_id=n % 3
        )
        for n in range(60)
    ]
    totals = []
    for order in (rows, random.sample(rows, len(rows))):
        with tempfile.TemporaryDirectory() as folder:
            out = Path(folder, "out")
            published(write_inbox(Path(folder, "inbox"), {"painting": order}), out)
            totals.append(
                [rows_of(out, f"FROM {name}_registry ORDER BY ALL") for name in ("facility", "regional")]
            )
    assert totals[0] == totals[1]


@settings(max_examples=5)
@given(st.lists(amounts, min_size=1, max_size=5))
def test_mass_is_proportional_to_activity_and_zero_gives_zero(used_kg):
    used_kg = [Decimal(0), *used_kg]
    with tempfile.TemporaryDirectory() as folder:
        outcome = calculate(write_inbox(Path(folder), {"painting": [painted(kg) for kg in used_kg]}))
    for line, kg in enumerate(used_kg, 2):
        total_t = sum(outcome.by_pollutant(line=line).values())
        assert total_t == approx(float(kg) * (0.495 + 0.3 * 0.505) / 1000, rel=1e-12, abs=0)


@pytest.mark.parametrize("periods", [["2025-Q1", "2025-Q3"], [f"2025-{month:02}" for month in range(1, 8)]])
def test_the_sum_in_one_pass_equals_the_plain_one_to_the_last_bit(inbox, out, periods):
    chance = random.Random(len(periods))
    rows = [
        declared(
            chance.uniform(0, 9), chance.choice(["0301", "2902"]), source_id=chance.randint(1, 4),
            period=chance.choice(periods), peak_g_s=chance.uniform(5, 9) if n % 30 else None,
        )
        for n in range(60)
    ]  # fmt: skip
    machines = [
        {
            **KEY,
            "source_id": source,
            "period": period,
            "machine": "ЭО-5122",
            "count": 1,
            "hours": 70,
            "age_years": 5,
        }
        for source in (1, 5)
        for period in periods
    ]
    cleaning = {"facility_id": "F1", "source_id": 1, "efficiency_pct": 83.3, "utilised_pct": 40}
    abatement = [{**cleaning, "pollutant": pollutant} for pollutant in ("solids", "gases")]
    files = {"declared": rows, "track_machines": machines, "abatement": abatement}
    assert published(write_inbox(inbox, files), out).errors == 0
    columns = "pollutant_code, COLUMNS('_t$'), peak_g_s, peak_complete"
    plain = f"({totals_query('emissions', 'facility_id')})"
    assert rows_of(out, "SELECT count(*) FROM emissions WHERE mobile AND utilised_t > 0") > [(0,)]
    assert rows_of(out, f"SELECT {columns} FROM facility_registry ORDER BY 1") == rows_of(
        out, f"SELECT {columns} FROM {plain} ORDER BY 1"
    )
