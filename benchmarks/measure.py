"""Times whole processes, and checks that they agree."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from statistics import median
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


def in_turns(rounds: int, contenders: Mapping[str, Callable[[], Cost]]) -> list[list[Cost]]:
    """Each contender's costs, round by round. Prints the median time, its range, and the most memory."""
    costs = list(
        zip(*([contender() for contender in contenders.values()] for _ in range(rounds)), strict=True)
    )
    for name, seen in zip(contenders, costs, strict=True):
        times, memory_gb = [cost.seconds for cost in seen], max(cost.memory_gb for cost in seen)
        spread = f"({min(times):.1f} to {max(times):.1f})"
        print(f"  {name:<38}{median(times):7.2f} s {spread:<16}{memory_gb:5.2f} GB", flush=True)
    return [list(seen) for seen in costs]


def ratio(above: list[Cost], below: list[Cost]) -> float:
    """The median over the rounds: a shared machine's speed drifts, but little within a round."""
    return median(a.seconds / b.seconds for a, b in zip(above, below, strict=True))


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
