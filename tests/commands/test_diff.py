"""One pair of runs, in which each facility has its own change. A run is too slow to make one per test."""

import csv
import io
import json
import shutil

import duckdb
import pytest

import emreg
from tests.inboxes import KEY, declared, write_inbox

PAINT = {
    **KEY,
    "method": "by_construction",
    "material": "МЛ-12",
    "application": "pneumatic",
    "material_kg": 1000,
}
ELECTRODE = {**KEY, "material": "АНО-4", "material_kg": 1000}
ACETYLENE = {**KEY, "material": "Ацетилен", "material_kg": 1000}
MEASURED = {**KEY, "pollutant": "0330", "concentration_g_m3": 1, "hours": 1000}
DEVICE_ROWS = [{"device": "cyclone_tsn_15", "applies_to": "solids", "efficiency_pct": 50}]
RUSSIAN = "SAME MORE NEW GONE CLEANED DEVICE PERMIT CATEGORY PROTECTED MOVED EDITION SPLIT BOTH FLOW"
RUSSIAN += " OWN_PAINT OTHER_PAINT ADMITTED"


def write(inbox, later):
    def pick(before, after):
        return after if later else before

    def of(facility_id, row, **changed):
        return {**row, "facility_id": facility_id, **changed}

    edits = {
        "CATEGORY": {"category": "II"},
        "PROTECTED": {"protected_area": True},
        "MOVED": {"region": "RU-TUL"},
    }
    facilities = [
        {"facility_id": name, "name": pick("Завод", "Завод 2"), "region": "RU-MOS", "category": "III"}
        | pick({}, edits.get(name, {}))
        for name in RUSSIAN.split()
    ]
    facilities += [{"facility_id": name, "name": "Цех", "region": "BY-HO"} for name in ("RATE", "SMALL")]
    steady = [
        "SAME",
        "CLEANED",
        "PERMIT",
        "CATEGORY",
        "PROTECTED",
        "MOVED",
        "BOTH",
        "SMALL",
        pick("GONE", "NEW"),
    ]
    masses = [
        *(of(name, declared(1)) for name in steady),
        of("MORE", declared(pick(1, 3))),
        of("MORE", declared(1, "0337")),
        of("MORE", declared(1, period="2026")),
        of("CLEANED", declared(1, "0337", source_id="0002", measured_at="inlet")),
        of("DEVICE", declared(1, "2902", measured_at="inlet")),
        of("RATE", declared(10, "0337")),
        of("SMALL", declared(pick(1, 5), "0330")),
    ]
    permits = [
        {"facility_id": name, "year": 2025, "pollutant": code, "limit_t": limit}
        for name, code, limit in [
            ("PERMIT", "0301", pick(2, 0.5)),
            ("MORE", "0301", pick(5, 6)),
            ("RATE", "0337", 20),
            ("SMALL", "0301", 20),
            ("SMALL", "0330", 20),
        ]
    ]
    rates = {"0337": pick(10, 12), "0301": 100, "0330": 100}
    cleaning = {"source_id": "0002", "pollutant": "gases", "efficiency_pct": pick(50, 75)}
    files = {
        "facilities": facilities,
        "sources": [of("FLOW", {"source_id": "0001", "flow_m3_s": pick(1, 2)})],
        "abatement": [
            of("CLEANED", cleaning),
            of("DEVICE", {"source_id": "0001", "pollutant": "solids", "device": "Циклон ЦН-15"}),
        ],
        "permits": permits,
        "tax_rates": [
            {"country": "BY", "year": 2025, "pollutant": c, "rate_per_t": r} for c, r in rates.items()
        ],
        # Another file name, order and revision are no new data.
        pick("declared", "moved/declared_2"): pick(masses, [row | {"revision": 1} for row in masses[::-1]]),
        "stack_flow": [of("FLOW", MEASURED)],
        "welding": [
            of("EDITION", ELECTRODE, method=pick("ru_power_2003", "by_construction")),
            of("SPLIT", ACETYLENE),
            of("BOTH", ACETYLENE, material_kg=pick(1000, 2000)),
        ],
        "painting": [
            of("OWN_PAINT", PAINT, material="ПФ-115"),
            of("OTHER_PAINT", PAINT, material_kg=pick(1, 2)),
        ],
        "painting_own": [of("ADMITTED", PAINT, material="Своя-1")],
        "reference/by_construction/paints": pick(
            [], [{"material": name, "volatile_pct": 50} for name in ("ПФ-115", "Своя-1")]
        ),
        "reference/by_construction/paint_solvents": pick(
            [], [{"material": "Своя-1", "pollutant_code": "1042", "share_pct": 100}]
        ),
        "reference/ru_power_2003/cleaning_devices": pick([], DEVICE_ROWS),
    }
    shutil.rmtree(inbox, ignore_errors=True)
    return write_inbox(inbox, files, split_nitrogen_oxides=later, belarus_exempt_small=True)


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    """Run 2 has the changes, and run 3 repeats it."""
    folder = tmp_path_factory.mktemp("diff")
    emreg.run(write(folder / "inbox", later=False), folder / "out", direct=True)
    assert emreg.run(write(folder / "inbox", later=True), folder / "out", direct=True).errors == 0
    emreg.run(folder / "inbox", folder / "out", direct=True)
    return folder / "out"


@pytest.fixture(scope="module")
def changes(out):
    return emreg.diff(out, 1, 2).set_index("facility_id", drop=False)


@pytest.mark.parametrize(
    ("facility", "why"),
    [
        ("MORE", "new data: rows of declared"),
        ("NEW", "new data: rows of declared"),
        ("GONE", "new data: rows of declared"),
        ("OTHER_PAINT", "new data: rows of painting"),
        ("SMALL", "new data: rows of declared"),
        ("CLEANED", "new data: gas cleaning"),
        ("PERMIT", "new data: the permit"),
        ("CATEGORY", "new data: the facility's category"),
        ("PROTECTED", "new data: the facility's protected_area"),
        ("MOVED", "new data: the facility's region"),
        ("FLOW", "new data: a source's flow_m3_s"),
        ("RATE", "coefficient: the rate"),
        ("DEVICE", "coefficient: table cleaning_devices"),
        ("OWN_PAINT", "coefficient: table by_construction/paints"),
        ("ADMITTED", "coefficient: table by_construction/paint_solvents, table by_construction/paints"),
        ("EDITION", "method: the edition for welding"),
        ("SPLIT", "method: setting split_nitrogen_oxides"),
        ("BOTH", "new data: rows of welding; method: setting split_nitrogen_oxides"),
    ],
)
def test_each_change_has_its_own_causes_and_no_other(changes, facility, why):
    assert set(changes.loc[[facility]].why) == {why}


def test_only_what_changed_is_listed(changes):
    assert "SAME" not in changes.index
    assert changes.loc[["MORE", "CLEANED"], ["year", "pollutant_code"]].values.tolist() == [
        [2025, "0301"],
        [2025, "0337"],
    ]
    assert set(changes.loc[["BOTH"]].causes) == {"data, method"}


def test_tonnes_and_money(changes):
    figures = [
        "before_t",
        "after_t",
        "change_t",
        "before_amount",
        "after_amount",
        "change_amount",
        "currency",
    ]
    # A tonne of 0301 within the limit costs 219.02 roubles in 2025: 209.59 × 1.045.
    assert changes.loc["MORE", figures].tolist() == pytest.approx([1, 3, 2, 219.02, 657.06, 438.04, "RUB"])
    assert changes.loc["RATE", figures].tolist() == [10, 10, 0, 100, 120, 20, "BYN"]


def test_rows_that_appear_vanish_or_move_count(changes):
    assert changes.loc[["NEW", "GONE"], "change_t"].tolist() == [1, -1]
    assert changes.loc[["NEW", "GONE"], "change_amount"].tolist() == pytest.approx([219.02, -219.02])
    assert changes.loc[["NEW", "GONE"], "before_t"].isna().tolist() == [True, False]
    assert changes.loc["MOVED", ["region", "change_t"]].values.tolist() == [["RU-MOS", -1], ["RU-TUL", 1]]


def test_the_changes_add_up_to_those_of_the_regional_registry(out, changes):
    totals = []
    for run_id in (1, 2):
        with emreg.open_registry(out, run_id) as registry:
            totals.append(registry.table("regional_registry").emitted_t.sum())
    assert changes.change_t.sum() == pytest.approx(totals[1] - totals[0])


def test_an_upgrade_is_blamed_only_where_nothing_else_explains(out, tmp_path):
    copy = shutil.copytree(out, tmp_path / "out", symlinks=True)
    with duckdb.connect(copy / "history/000003/registry.duckdb") as db:
        db.execute("""
            UPDATE runs SET code_version = 'next' WHERE run_id = 3;
            UPDATE methods SET formulas_digest = 'next', declaration = CASE activity
                WHEN 'stack_flow' THEN replace(declaration, '"expression": "', '"expression": "2 * ')
                WHEN 'welding' THEN replace(declaration, '"expression": "', '"expression": "1 * ')
                ELSE replace(declaration, '"en": "', '"en": "Reworded: ')
            END WHERE activity <> 'declared';
            CREATE TABLE widened AS SELECT *, NULL::DOUBLE AS added_later FROM inputs.declared;
            CREATE OR REPLACE VIEW inputs.declared AS FROM main.widened;
            UPDATE state.results SET generated_t = 99 WHERE facility_id IN ('SAME', 'FLOW');
            UPDATE facility_registry SET emitted_t = 99 WHERE facility_id IN ('SAME', 'FLOW')
        """)
    why = emreg.diff(copy, 1, 3).groupby("facility_id").why.first()
    assert why["SAME"] == "method: the version of emreg"
    assert why["FLOW"] == "new data: a source's flow_m3_s; method: formulas of stack_flow (ru_power_2003)"
    assert why["MORE"] == "new data: rows of declared"
    assert why["OTHER_PAINT"] == "new data: rows of painting"
    assert "rows of welding" in why["BOTH"] and "perhaps formulas of welding" in why["BOTH"]


def test_the_command_shows_regions_facilities_and_pollutants(emreg_command, out):
    called = emreg_command("diff", out, "--to", 2)
    lines = [" ".join(line.split()) for line in called.out.splitlines()]
    assert lines[0].startswith("From run 1 (")
    assert "stationary and mobile sources together" in lines[1]
    assert "RU-TUL 2025 1 1 219.02 RUB" in lines
    assert "RU-MOS MORE 2025 2 438.04 RUB new data" in lines
    assert "BY-HO RATE 2025 0337 10 10 0 20.00 BYN coefficient: the rate" in lines


def test_csv_in_russian_keeps_the_keys(emreg_command, out, changes):
    called = emreg_command("diff", out, "--from", 1, "--format", "csv", "--lang", "ru")
    rows = list(csv.DictReader(io.StringIO(called.out)))
    assert len(rows) == len(changes)
    assert (rows[0]["causes"], rows[0]["why"]) == ("coefficient", "коэффициент: ставка")


def test_no_change_and_no_earlier_run_are_said_plainly(emreg_command, out, changes):
    assert emreg_command("diff", out)[:2] == (0, "No emitted mass or charge changed from run 2 to run 3.\n")
    assert emreg_command("diff", out, "--to", 1)[:2] == (
        0,
        "There is no earlier run to compare run 1 with.\n",
    )
    assert json.loads(emreg_command("diff", out, "--from", 3, "--format", "json").out) == []
    nothing = emreg.diff(out, to_run=1)
    assert (len(nothing), list(nothing), nothing.attrs["from_run"]) == (0, list(changes), None)


def test_a_missing_run_or_registry_is_a_wrong_call(emreg_command, out, tmp_path):
    called = emreg_command("diff", out, "--from", 9)
    assert (called.status, "has no run 9" in called.err) == (2, True)
    called = emreg_command("diff", tmp_path)
    assert (called.status, "There is no registry" in called.err) == (2, True)
