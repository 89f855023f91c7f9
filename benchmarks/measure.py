"""Times whole processes, and checks that they agree."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from statistics import median
from typing import NamedTuple

import duckdb
import psutil

ROOT = Path(__file__).parents[1]
WORK = ROOT / ".bench"
_LOOK_EVERY_S = 0.05
_AGREEMENT = 1e-9


class Cost(NamedTuple):
    seconds: float
    memory_gb: float


def measure(*arguments: object, within: Path = ROOT) -> Cost:
    """Run a module of the release in that folder. The memory is of all its processes together."""
    started, most_bytes = time.perf_counter(), 0
    line, environment = (
        [sys.executable, "-m", *map(str, arguments)],
        {**os.environ, "PYTHONPATH": str(within)},
    )
    with tempfile.TemporaryFile() as said:
        process = psutil.Popen(line, cwd=within, env=environment, stdout=subprocess.DEVNULL, stderr=said)
        while process.poll() is None:
            with suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                most_bytes = max(most_bytes, sum(member.memory_info().rss for member in family))
            time.sleep(_LOOK_EVERY_S)
        seconds = time.perf_counter() - started
        if process.returncode:
            said.seek(0)
            sys.exit(f"{' '.join(line)} failed:\n{said.read().decode()}")
    return Cost(seconds, most_bytes / 1e9)


def report(what: str, value: float) -> None:
    print(f"  {what}: {value:.2f}", flush=True)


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
