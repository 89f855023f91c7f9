"""A scope that is worked in parts gives what one connection does."""

import re

import emreg
from tests.inboxes import FACILITY, declared, published, write_inbox
from transforms.store.connection import another_connection
from transforms.totals import parts, scope

NAMES = [f"F{number}" for number in range(9)]
TABLES = (
    "facility_registry",
    "charges",
    "charge_factors",
    "quarterly_charges",
    "permit_use",
    "findings",
    "review",
)
WRITES = re.compile(r"\b(?:INSERT INTO|DELETE FROM|UPDATE) (?!double_counts)")


class OneWriterAtATime:
    def __init__(self, db):
        # So that a statement still finds the Arrow tables of its caller.
        self._db = another_connection(db).execute("SET python_scan_all_frames = true")

    def execute(self, query, *parameters):
        assert parts.WRITING.locked() or not WRITES.search(query), query
        return self._db.execute(query, *parameters)

    def __getattr__(self, name):
        return getattr(self._db, name)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._db.close()


def files_of(number, name, times=1):
    """Quarters, a source's own permit, an exclusive group, a double count, a year before and idle cleaning."""
    key = {"facility_id": name}
    rows = [
        declared(
            times * (1 + number), period=period, source_id=source, peak_g_s=3, exclusive_group=label, **key
        )
        for period in ("2024-Q1", "2025-Q1", "2025-Q2")
        for source, label in (("1", "a" * (number % 2)), ("2", "a" * (number % 2)), ("3", ""))
    ]
    factor = {
        "process": "Обжиг",
        "amount": 9,
        "unit": "т",
        "pollutant": "0301",
        "factor_kg": 3,
        "basis": "Замер",
    }
    permit = {**key, "year": 2025, "pollutant": "0301", "limit_t": 4, "limit_g_s": 1}
    return {
        f"declared_{name}": [row | {"pollutant": "0301"} for row in rows],
        f"factors_{name}": [{**key, "source_id": "3", "period": "2025", **factor}],
        f"permits_{name}": [permit | {"source_id": "1"}, permit | {"source_id": ""}],
        f"abatement_{name}": [{**key, "source_id": "9", "pollutant": "0301", "efficiency_pct": 50}],
    }


def contents(out):
    with emreg.open_registry(out) as registry:
        return {name: registry.execute(f"FROM {name} ORDER BY ALL").fetchall() for name in TABLES}


def test_parts_of_a_whole_and_of_a_partial_scope(tmp_path, monkeypatch):
    files = {
        "facilities": [
            {**FACILITY, "facility_id": name, "region": "RU-TUL" if number % 3 else "BY-HO", "category": "II"}
            for number, name in enumerate(NAMES)
        ]
    }
    for number, name in enumerate(NAMES):
        files |= files_of(number, name)
    inbox = write_inbox(tmp_path / "inbox", files)
    with monkeypatch.context() as patch:
        patch.setattr(parts, "_FEWEST_ROWS_TO_SHARE", 1)
        patch.setattr(parts, "_ROWS_PER_PART", 30)
        patch.setattr(parts, "another_connection", OneWriterAtATime)
        patch.setattr(scope, "_MOST_NAMED", 1)
        published(inbox, tmp_path / "in_parts")
        for number in (0, 4, 7):
            files |= files_of(number, NAMES[number], times=2)
        write_inbox(inbox, files)
        assert published(inbox, tmp_path / "in_parts").files_recalculated == 3
    published(inbox, tmp_path / "whole")
    expected = contents(tmp_path / "whole")
    assert all(expected.values())
    assert contents(tmp_path / "in_parts") == expected
