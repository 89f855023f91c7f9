"""An inbox with senders, and faults of the system to inject into its runs."""

import os
from contextlib import contextmanager
from pathlib import Path

import pytest
import xlsxwriter

from tests.inboxes import FACILITY, declared, write_inbox

FOLDERS = {"A": ["PLANT-1"], "B": ["PLANT-2"], "H": ["HOLD-1", "HOLD-2"]}
RATE = {"country": "RU", "year": 2026, "pollutant": "0301", "rate_per_t": 100}


def facility(facility_id, **columns):
    return {**FACILITY, "facility_id": facility_id, "name": "Завод «Луч»", "category": "II", **columns}


def emitted(facility_id, mass_t, **columns):
    return declared(mass_t, **{"facility_id": facility_id, "period": "2026", **columns})


def permit(facility_id, limit_t):
    return {"facility_id": facility_id, "year": 2026, "pollutant": "0301", "limit_t": limit_t}


def listed(folders):
    return [{"folder": folder, "facility_id": name} for folder, names in folders.items() for name in names]


def region(inbox, files=(), folders=FOLDERS):
    """Every facility emits 12 t against a permit of 10 t."""
    ids = [name for names in folders.values() for name in names]
    regulators = {
        "senders": listed(folders),
        "facilities": [facility(name) for name in ids],
        "permits": [permit(name, 10) for name in ids],
        "tax_rates": [RATE],
    }
    sent = {f"{folder}/declared": [emitted(name, 12) for name in names] for folder, names in folders.items()}
    return write_inbox(inbox, regulators | sent | dict(files))


def write_workbook(path, sheets, hidden=()):
    path.parent.mkdir(parents=True, exist_ok=True)
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, cells in enumerate([rows[0], *(row.values() for row in rows)]):
                sheet.write_row(number, 0, cells)
            if name in hidden:
                sheet.hide()


@contextmanager
def failing(name, error, *, after=0, times=10**9, in_stat=False):
    """Opening or listing whatever has this name fails, or else asking for its status.

    The list that is given counts the failures.
    """
    calls, failures = [], []

    def faulty(real):
        def call(path, *arguments, **options):
            if Path(path).name == name:
                calls.append(path)
                if after < len(calls) <= after + times:
                    failures.append(path)
                    raise OSError(error, os.strerror(error), str(path))
            return real(path, *arguments, **options)

        return call

    with pytest.MonkeyPatch.context() as patched:
        patched.setattr("transforms.common.errors.PAUSES_S", (0, 0))
        opening = ((os, "open"), (Path, "open"), (Path, "iterdir"))
        for owner, function in ((Path, "stat"),) if in_stat else opening:
            patched.setattr(owner, function, faulty(getattr(owner, function)))
        yield failures
