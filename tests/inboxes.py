"""Writing small inboxes, and running them."""

import csv
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import emreg
from transforms.common.settings import load_settings
from transforms.common.sql import records
from transforms.run.trial import trial
from transforms.run.usable_files import list_inbox

ROOT = Path(__file__).parent.parent
FACILITY = {"facility_id": "F1", "name": "Завод", "region": "RU-MOS", "latitude": 55}
KEY = {"facility_id": "F1", "source_id": "0001", "period": "2025"}


def write_csv(path, rows):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows(
            {k: str(v).lower() if isinstance(v, bool) else v for k, v in row.items()} for row in rows
        )


def write_inbox(folder, files, **settings):
    """`files` maps a path without its .csv to rows. The inbox gets one facility unless it names its own."""
    for name, rows in {"facilities": [FACILITY], **files}.items():
        if rows:
            write_csv(folder / f"{name}.csv", rows)
    if settings:
        lines = (f"{name} = {str(value).lower()}\n" for name, value in settings.items())
        (folder / "emreg.toml").write_text("".join(lines))
    return folder


def declared(mass_t, pollutant="0301", **columns):
    return {**KEY, "pollutant": pollutant, "mass_t": mass_t, **columns}


@dataclass
class Outcome:
    emissions: list
    microorganisms: list
    findings: list
    files: list
    no_peak: list
    """Kept apart from the other findings, since most test rows give no peak."""

    def by_pollutant(self, column="emitted_t", **where):
        rows = [row for row in self.emissions if where.items() <= row.items()]
        assert len({row["pollutant_code"] for row in rows}) == len(rows)
        return {row["pollutant_code"]: row[column] for row in rows}

    def codes(self, severity=None):
        return [found["code"] for found in self.findings if severity in (None, found["severity"])]


def calculate(inbox):
    """Read, validate and calculate an inbox in memory."""
    with trial(list_inbox(inbox).entries, load_settings(inbox)) as tried:
        tables = ("emissions", "microorganisms", "findings")
        results = [records(tried.db, f"FROM {table} ORDER BY file, line") for table in tables]
        no_peak = [found for found in results[-1] if found["code"] == "no_peak"]
        others = [found for found in results[-1] if found["code"] != "no_peak"]
        return Outcome(*results[:-1], others, records(tried.db, "FROM files ORDER BY file"), no_peak)


def painted(material_kg, material="МЛ-12", **columns):
    """МЛ-12 is 49.5 % volatile, and spraying loses 30 % of its solids (by_construction А.22, А.23)."""
    row = {"method": "by_construction", "material": material, "application": "pneumatic"}
    return {**KEY, **row, "material_kg": material_kg, **columns}


def published(inbox, out, **options):
    return emreg.run(inbox, out, direct=True, **options)


def rows_of(out, sql):
    with emreg.open_registry(out) as registry:
        return registry.execute(sql).fetchall()


def command(*arguments, **environment):
    """Run `emreg` as a user would."""
    line = [sys.executable, "-m", "emreg", *map(str, arguments)]
    done = subprocess.run(line, capture_output=True, cwd=ROOT, env={**os.environ, **environment}, check=False)
    encoding = environment.get("PYTHONIOENCODING", "utf-8")
    done.stdout, done.stderr = done.stdout.decode(encoding), done.stderr.decode(encoding)
    assert "Traceback" not in done.stderr, done.stderr
    return done
