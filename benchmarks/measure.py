"""Times whole processes, and checks that they agree."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

import duckdb

_AGREEMENT = 1e-9


class Cost(NamedTuple):
    seconds: float
    memory_gb: float


def measure(*arguments: object) -> Cost:
    started = time.perf_counter()
    line = [sys.executable, "-m", *map(str, arguments)]
    with subprocess.Popen(line, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        said = process.stderr.read() if process.stderr else ""
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{' '.join(line)} failed:\n{said}")
    bytes_per_unit = 1 if sys.platform == "darwin" else 1024
    return Cost(time.perf_counter() - started, usage.ru_maxrss * bytes_per_unit / 1e9)


def run_emreg(inbox: Path, out: Path) -> Cost:
    return measure("emreg", "run", inbox, "--out", out, "--direct")


def emptied(out: Path) -> Path:
    shutil.rmtree(out, ignore_errors=True)
    return out


def best_of(rounds: int, contenders: Mapping[str, Callable[[], Cost]]) -> dict[str, Cost]:
    """The least time and the most memory. They take turns, so that a busy spell hits all alike."""
    costs: dict[str, list[Cost]] = {name: [] for name in contenders}
    for _ in range(rounds):
        for name, contender in contenders.items():
            costs[name].append(contender())
    best = {
        name: Cost(min(c.seconds for c in seen), max(c.memory_gb for c in seen))
        for name, seen in costs.items()
    }
    for name, cost in best.items():
        print(f"  {name:<44}{cost.seconds:7.2f} s {cost.memory_gb:6.2f} GB", flush=True)
    return best


def ensure_agreement(first: Path, second: Path, tolerance: float = _AGREEMENT) -> None:
    """Every facility's masses and peaks."""
    differing = " OR ".join(
        f"(a.{name} IS NULL) <> (b.{name} IS NULL) OR abs(a.{name} - b.{name}) > {tolerance} * a.{name}"
        for name in ("generated_t", "captured_t", "emitted_t", "peak_g_s")
    )
    query = f"""
        SELECT count(*), count(*) FILTER ({differing})
        FROM read_parquet(?) a FULL JOIN read_parquet(?) b USING (facility_id, year, pollutant_code)
    """
    with duckdb.connect() as db:
        paths = [str(out / "facility_registry.parquet") for out in (first, second)]
        [(compared, different)] = db.execute(query, paths).fetchall()
    if different or not compared:
        sys.exit(f"{first.name} and {second.name} disagree in {different} of {compared} totals.")
