"""`python -m benchmarks [WORKLOAD...]` measures the workloads of docs/performance.md. It needs 10 GB of disk."""

import compileall
import os
import platform
import shutil
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from itertools import count
from pathlib import Path

from benchmarks.inboxes import MANY_FACILITIES, write_inbox, write_rows
from benchmarks.measure import (
    ROOT,
    WORK,
    Cost,
    emptied,
    ensure_agreement,
    in_turns,
    measure,
    ratio,
    report,
    run_emreg,
)
from benchmarks.regions import cluster, growth, plant, region

MIXED = ["painting", "welding", "combustion", "track_machines", "declared"]
BASELINES = {
    "duckdb_sql": "hand-written DuckDB SQL",
    "polars_frames": "Polars",
    "pandas_pandera": "pandas and pandera",
}


def inbox(name: str, activities: list[str], rows: int, files: int = 1) -> Path:
    return write_inbox(WORK / name, activities, rows, files)


def afresh(folder: Path) -> Cost:
    return run_emreg(folder, emptied(folder.with_suffix(".out")))


def painting() -> None:
    """2 million painting rows in 5,000 facilities, by month"""
    _against_baselines(inbox("painting", ["painting"], 2_000_000))


def many_facilities() -> None:
    """2 million painting rows in 40,000 facilities, by quarter"""
    _against_baselines(write_inbox(WORK / "painting", ["painting"], 2_000_000, shape=MANY_FACILITIES))


def _against_baselines(folder: Path) -> None:
    def baseline(module: str) -> Cost:
        return measure(f"benchmarks.baselines.{module}", folder, emptied(WORK / module))

    contenders = {title: partial(baseline, module) for module, title in BASELINES.items()}
    ours, sql, _, pandas = in_turns(3, {"emreg": partial(afresh, folder), **contenders})
    for module in BASELINES:
        ensure_agreement(folder.with_suffix(".out"), WORK / module)
    report("emreg / SQL", ratio(ours, sql))
    report("pandas / emreg", ratio(pandas, ours))


def scale() -> None:
    """Five activities, a file each"""
    sizes = {
        f"{millions} million rows": inbox(f"mixed{millions}", MIXED, millions * 10**6) for millions in (2, 20)
    }
    small, large = in_turns(1, {name: partial(afresh, folder) for name, folder in sizes.items()})
    report("20 million / 2 million", ratio(large, small))
    report("GB at 20 million", max(cost.memory_gb for cost in large))


def small_files() -> None:
    """100,000 painting rows"""
    folders = {
        f"in {files} file(s)": inbox(f"files{files}", ["painting"], 100_000, files) for files in (1, 2000)
    }
    one, many = in_turns(3, {name: partial(afresh, folder) for name, folder in folders.items()})
    ensure_agreement(WORK / "files1.out", WORK / "files2000.out", tolerance=0)
    report("2,000 files / one", ratio(many, one))


def incremental() -> None:
    """4 million painting rows in 100 files"""
    rows, files = 4_000_000, 100
    folder, salts = inbox("nightly", ["painting"], rows, files), count(1)
    out = folder.with_suffix(".out")

    def two_changed() -> Cost:
        for number in (17, 71):
            first, end = (rows * n // files for n in (number, number + 1))
            write_rows(folder / f"painting_{number:04}.csv", "painting", rows, first, end, next(salts))
        return run_emreg(folder, out)

    contenders: dict[str, Callable[[], Cost]] = {"a full run": partial(afresh, folder)}
    contenders |= {"nothing changed": partial(run_emreg, folder, out), "two files changed": two_changed}
    full, same, changed = in_turns(1, contenders)
    run_emreg(folder, WORK / "control")
    ensure_agreement(out, WORK / "control", tolerance=0)
    report("nothing changed / full", ratio(same, full))
    report("two changed / full", ratio(changed, full))


def start() -> None:
    """Starting up"""
    folder = inbox("enterprise", MIXED, 250)
    for master in ("facilities", "abatement"):
        (folder / f"{master}.csv").unlink()
    commands: dict[str, list[object]] = {
        "emreg --help": ["--help"],
        "emreg check, five files of 50 rows": ["check", folder],
    }
    in_turns(3, {name: partial(measure, "emreg", *arguments) for name, arguments in commands.items()})
    line = [sys.executable, "-X", "importtime", "-m", "emreg", "--help"]
    imports = subprocess.run(line, capture_output=True, text=True, check=True).stderr.split()
    report("of pandas and Prefect, imported by --help", len({"pandas", "prefect"} & set(imports)))


def main(names: list[str]) -> None:
    workloads = {
        workload.__name__: workload
        for workload in (
            region,
            plant,
            growth,
            cluster,
            painting,
            many_facilities,
            scale,
            small_files,
            incremental,
            start,
        )
    }
    if set(names) - set(workloads):
        sys.exit(f"The workloads are: {', '.join(workloads)}")
    # As an installed package would be.
    for package in ("data_contracts", "reference", "methods", "transforms", "emreg"):
        compileall.compile_dir(ROOT / package, quiet=1)
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    for name in names or workloads:
        print(workloads[name].__doc__, flush=True)
        try:
            emptied(WORK)
            workloads[name]()
        finally:
            shutil.rmtree(WORK, ignore_errors=True)


if __name__ == "__main__":
    main(sys.argv[1:])
