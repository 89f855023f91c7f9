"""A copy of the registry in the oldest DuckDB that the manual names. `make test` installs it."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import emreg

OLDEST = os.environ.get("OLDEST_DUCKDB")
MANUAL = Path(__file__).parents[2] / "docs" / "registry.md"
NAMES = """
    SELECT format('"{}"."{}"', table_schema, table_name) FROM information_schema.tables
    WHERE table_catalog = current_database()
"""
READ = f"""
import duckdb, json, sys
db = duckdb.connect(sys.argv[1], read_only=True, config={{"autoinstall_known_extensions": False}})
names = [name for (name,) in db.execute({NAMES!r}).fetchall()]
print(json.dumps([duckdb.__version__, {{name: len(db.execute(f"FROM {{name}}").fetchall()) for name in names}}]))
"""


@pytest.mark.skipif(not (OLDEST and Path(OLDEST).is_dir()), reason="OLDEST_DUCKDB names no folder")
def test_every_table_and_view_gives_its_rows(demo_folder):
    command = [sys.executable, "-c", READ, demo_folder / "registry.duckdb"]
    done = subprocess.run(command, env={**os.environ, "PYTHONPATH": OLDEST}, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    version, counts = json.loads(done.stdout)
    assert f"DuckDB {version} or later" in MANUAL.read_text("utf-8")
    assert counts['"main"."screening"']
    with emreg.open_registry(demo_folder) as registry:
        assert counts == {
            name: registry.execute(f"SELECT count(*) FROM {name}").fetchone()[0] for name in counts
        }
