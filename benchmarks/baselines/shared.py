"""Where the baselines find their coefficients, and how those that use frames store them."""

from pathlib import Path

import duckdb

TABLES = Path(__file__).parents[2] / "reference" / "by_construction" / "coatings"
RATES = TABLES.parents[1] / "law" / "charges"
MASSES = ["generated_t", "treated_t", "captured_t", "utilised_t", "emitted_t"]
KEY = ["facility_id", "source_id", "period"]


def connect(out: Path) -> duckdb.DuckDBPyConnection:
    """With the storage settings that emreg uses."""
    out.mkdir(parents=True)
    db = duckdb.connect(config={"preserve_insertion_order": False})
    options = "STORAGE_VERSION 'v1.4.0', RECOVERY_MODE 'no_wal_writes'"
    db.execute(f"ATTACH '{out / 'registry.duckdb'}' AS registry ({options}); USE registry")
    return db


def finish(db: duckdb.DuckDBPyConnection, out: Path) -> None:
    for name in ("regional_registry", "facility_registry"):
        db.execute(f"COPY {name} TO '{out / name}.parquet'")
    db.execute("CHECKPOINT")
    db.close()


def store(out: Path, **frames: object) -> None:
    db = connect(out)
    for name, frame in frames.items():
        db.register("frame", frame)
        db.execute(f"CREATE TABLE {name} AS FROM frame")
    finish(db, out)
