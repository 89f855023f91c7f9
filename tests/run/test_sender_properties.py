"""Nothing that a sender puts in its folder changes another facility's figures."""

import os
import random
import shutil
import sys

import pytest

import emreg
from data_contracts.master import MASTER_TABLES
from tests.inboxes import painted, published, write_csv
from tests.run.senders import RATE, emitted, facility, permit, region

pytestmark = [
    pytest.mark.xdist_group("sender_properties"),
    pytest.mark.skipif(sys.platform == "win32", reason="needs links and pipes"),
]
IDS = ["PLANT-1", "PLANT-1", "PLANT-2", "HOLD-1", "plant-2", "PLАNT-2", " PLANT-2", ""]
ODD = [0, -1, 1e-300, 9e11, 1e19, 1e308, 2**31, "nan", "'); DROP TABLE files; --", "{0}", "\0", "../B"]
STACK = {"source_id": 1, "height_m": 20, "diameter_m": 1, "velocity_m_s": 5, "temperature_c": 90}
ROWS = {
    **{table.name: dict(table.example) for table in MASTER_TABLES},
    "declared": emitted("", 5000, revision=3, peak_g_s=1),
    "painting": painted(100, period="2026", revision=1, peak_kg_h=1),
    "facilities": facility("", category="IV"),
    "permits": permit("", 1),
    "tax_rates": RATE | {"rate_per_t": 1},
    "sources": STACK | {"facility_id": ""},
    "abatement": {"facility_id": "", "source_id": 1, "pollutant": "0301", "efficiency_pct": 90, "year": 2026},
    "senders": {"folder": "A", "facility_id": ""},
}
PLACES = ["", "", "B/", "reference/", "reference/ru_law/", "x#y/", "x/y/"]


def some_rows(chance, table):
    for _ in range(chance.randint(1, 6)):
        row = ROWS[table] | ({"facility_id": chance.choice(IDS)} if "facility_id" in ROWS[table] else {})
        yield row | ({chance.choice(list(row)): chance.choice(ODD)} if chance.random() < 0.5 else {})


def misbehave(chance, inbox):
    others = sorted(path for path in inbox.rglob("*") if "A" not in path.relative_to(inbox).parts)
    for number in range(40):
        table, other = chance.choice([*ROWS, "declared", "sources"]), chance.choice(others)
        path = inbox / "A" / f"{chance.choice(PLACES)}{table} {number}.csv"
        write_csv(path, list(some_rows(chance, table)))
        deed = chance.randrange(12)
        if deed == 0:
            path.write_bytes(path.read_bytes()[: chance.randrange(60)] + chance.randbytes(20))
        elif deed == 1 and other.is_file():
            shutil.copy(other, path.with_name(other.name))
        elif deed in (2, 3):
            path.unlink()
            path.symlink_to(other) if deed == 2 else os.mkfifo(path)


def figures_of_others(out):
    listed = """
        SELECT table_schema || '.' || table_name FROM information_schema.columns
        WHERE table_catalog = 'registry' AND table_schema IN ('main', 'inputs') AND column_name = 'facility_id'
            AND table_name NOT LIKE 'largest_emitters%'  -- ranks and shares are of the whole region
    """
    with emreg.open_registry(out) as registry:
        tables = {
            name: registry.execute(f"FROM {name} WHERE facility_id <> 'PLANT-1' ORDER BY ALL").fetchall()
            for (name,) in registry.execute(listed).fetchall()
        }
    return {name: rows for name, rows in tables.items() if rows}


def neighbours(inbox):
    return region(
        inbox,
        {
            "B/sources": [STACK | {"facility_id": "PLANT-2"}],
            "B/painting": [painted(100, facility_id="PLANT-2", period="2026", peak_kg_h=1)],
        },
    )


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("undisturbed")
    published(neighbours(folder / "inbox"), folder / "out")
    return figures_of_others(folder / "out")


@pytest.mark.parametrize("seed", range(2))
def test_whatever_a_sender_puts_in_its_folder(undisturbed, inbox, out, seed):
    misbehave(random.Random(seed), neighbours(inbox))
    published(inbox, out)
    assert {"main.charges", "main.facility_registry", "main.emissions"} <= set(undisturbed)
    assert figures_of_others(out) == undisturbed


def test_a_flood_of_rows_that_ebbs_does_not_hold_the_night_back(undisturbed, inbox, out):
    write_csv(
        neighbours(inbox) / "A/declared_2.csv", [emitted("PLANT-1", 9e11, source_id=2, peak_g_s=9e11)] * 500
    )
    published(inbox, out)
    assert figures_of_others(out) == undisturbed
    (inbox / "A/declared_2.csv").unlink()
    assert published(inbox, out).published
