"""The workloads of a region of workbooks, against the first release in the same run."""

import io
import subprocess
import sys
import tarfile
from functools import partial
from itertools import count
from pathlib import Path

from benchmarks.measure import ROOT, WORK, Cost, emptied, ensure_agreement, in_turns, measure, ratio, report
from benchmarks.workbooks import plants, write_plant, write_region

FIRST_RELEASE = "81a0c13"
_FIRST = WORK / "first-release"
_DEMO = _FIRST / "emreg" / "demo" / "inbox"
_RELEASES = {"the first release": _FIRST, "this release": ROOT}


def _region(workbooks: int) -> tuple[Path, dict[str, Path]]:
    if not _FIRST.exists():
        archive = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=ROOT, capture_output=True, check=True)
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(_FIRST, filter="data")
        subprocess.run([sys.executable, "-m", "compileall", "-q", _FIRST], check=True)
    folder = WORK / f"region{workbooks}"
    return folder, write_region(_DEMO, folder, workbooks)


def _out(inbox: Path, release: Path = ROOT) -> Path:
    return WORK / f"{inbox.name}-{release.name}.out"


def _night(inbox: Path, release: Path = ROOT, *, afresh: bool = True) -> Cost:
    out = emptied(_out(inbox, release)) if afresh else _out(inbox, release)
    return measure("emreg", "run", inbox, "--out", out, "--direct", within=release)


def region() -> None:
    """3,000 workbooks"""
    folder, samples = _region(3000)
    nights = {name: partial(_night, folder, release) for name, release in _RELEASES.items()}
    reading = partial(measure, "benchmarks.baselines.bare_read", folder)
    first, ours, bare = in_turns(2, {**nights, "calamine's bare read": reading})
    report("the first release / this", ratio(first, ours))
    report("this / the bare read", ratio(ours, bare))
    sizes = count(2)

    def one_changed(release: Path) -> Cost:
        write_plant(samples["POWER"], plants(_DEMO)["POWER"], 1 / next(sizes))
        return _night(folder, release, afresh=False)

    first, ours = in_turns(
        5, {f"one changed, {name}": partial(one_changed, r) for name, r in _RELEASES.items()}
    )
    report("the first release / this", ratio(first, ours))


def plant() -> None:
    """The demo's power station, in a region of 70 workbooks"""
    folder, samples = _region(70)
    book, place = samples["POWER"], ("--year", 2026, "--to", WORK / "reports")
    for release in _RELEASES.values():
        _night(folder, release)
    commands = {
        "check": lambda _: ("check", book),
        "explain": lambda out: ("explain", out, "--facility", book.stem),
        "report": lambda out: ("report", out, "--facility", book.stem, *place),
    }
    for command, arguments in commands.items():
        contenders = {
            f"{command}, {name}": partial(measure, "emreg", *arguments(_out(folder, release)), within=release)
            for name, release in _RELEASES.items()
        }
        report("the first release / this", ratio(*in_turns(5 if command == "check" else 2, contenders)))
    each = partial(measure, "emreg", "report", _out(folder), "--region", "RU-TUL", "--each", *place)
    [[cost]] = in_turns(1, {"report --each": each})
    report(
        "seconds for each facility",
        cost.seconds / sum(path.is_dir() for path in (WORK / "reports").iterdir()),
    )


def growth() -> None:
    """3,000 and 30,000 workbooks"""
    small, large = in_turns(1, {f"{n} workbooks": partial(_night, _region(n)[0]) for n in (3000, 30_000)})
    report("30,000 / 3,000", ratio(large, small))
    report("the same in memory", large[0].memory_gb / small[0].memory_gb)


def cluster() -> None:
    """3,000 workbooks through Prefect, with and without two Dask workers on this machine"""
    from distributed import LocalCluster

    folder, _ = _region(3000)
    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as workers:

        def night(name: str, *options: str) -> Cost:
            return measure("emreg", "run", folder, "--out", emptied(WORK / name), *options)

        on_cluster = partial(night, "shared", "--cluster", workers.scheduler_address)
        alone, shared = in_turns(1, {"one machine": partial(night, "alone"), "two workers": on_cluster})
    ensure_agreement(WORK / "alone", WORK / "shared", tolerance=0)
    report("two workers / one machine", ratio(shared, alone))
