import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest
from filelock import FileLock

from emreg.__main__ import main
from emreg.terminal import console


class Called(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def emreg_command(capsys, monkeypatch):
    """Calls the command line in this process, in English unless --lang says otherwise."""

    def call(*arguments):
        monkeypatch.setattr(console, "_chosen", [])
        monkeypatch.setattr(sys, "argv", ["emreg", *map(str, arguments)])
        with pytest.raises(SystemExit) as stopped:
            main()
        return Called(stopped.value.code or 0, *capsys.readouterr())

    return call


@pytest.fixture(scope="session")
def demo_folder(tmp_path_factory):
    """The demo, calculated. Tests only read it."""
    # The workers of one session share the folder above their own.
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "demo"
    with FileLock(folder.with_suffix(".lock")):
        if not (folder / "registry.duckdb").exists():
            command = [sys.executable, "-m", "emreg", "demo", folder, "--direct"]
            subprocess.run(command, check=True, cwd=Path(__file__).parents[2])
    return folder
