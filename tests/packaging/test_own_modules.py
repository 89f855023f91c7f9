"""emreg beside a user's modules of the same names, from a checkout and from a wheel."""

import ast
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder

from emreg.relocation import PACKAGES, ROOT, relocated
from tests.inboxes import declared, write_inbox
from tests.packaging.projects import OWN_MODULES, write_project

# A sender's files are read in a child process, and so are a second core's.
RUN = """
import reference, transforms
import emreg
import data_contracts, flows.tasks, methods

result = emreg.run("inbox", "out", direct=True)
assert isinstance(result, emreg.RunResult) and result.errors == 0, result
with emreg.open_registry("out") as registry:
    assert registry.execute("SELECT sum(emitted_t) FROM regional_registry").fetchall() == [(3.5,)]
    assert "3.5" in registry.explain(registry.execute("FROM facilities SELECT facility_id").fetchone()[0])
assert {own.OWNER for own in (data_contracts, flows.tasks, methods, reference, transforms)} == {"user"}
"""


def python(folder, *arguments, path=ROOT):
    env = {**os.environ, "PYTHONPATH": str(path)}
    done = subprocess.run([sys.executable, *arguments], cwd=folder, env=env, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def write_senders_inbox(folder):
    senders = [{"folder": "plant", "facility_id": declared(1)["facility_id"]}]
    rows = [declared(1.5), declared(2, source_id="0002")]
    write_inbox(folder / "inbox", {"senders": senders, "plant/declared": rows})


@pytest.mark.parametrize("name", PACKAGES)
def test_any_one_name_stays_the_users(tmp_path, name):
    module = OWN_MODULES[name].removesuffix(".py").removesuffix("/__init__").replace("/", ".")
    program = f"import emreg, {module}; print({module}.OWNER, emreg.RunResult.__module__)"
    said = python(write_project(tmp_path, [name]), "-c", program)
    assert said == "user emreg.packages.transforms.run.job\n"


def test_a_data_folder_is_no_clash_and_importing_loads_no_library(tmp_path):
    write_inbox(tmp_path / "reference", {"declared": [declared(1)]})
    program = "import emreg, sys; print(emreg.RunResult.__module__, {'prefect', 'duckdb'} & set(sys.modules))"
    assert python(tmp_path, "-c", program) == "transforms.run.job set()\n"


def test_a_checkout_runs_beside_all_five(tmp_path):
    write_senders_inbox(write_project(tmp_path))
    python(tmp_path, "-c", RUN)
    assert "--direct" in python(tmp_path, "-m", "emreg", "run", "--help")


def test_the_wheel_installs_only_emreg_and_runs(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    site = tmp_path / "site"
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site)
    assert [entry.name for entry in site.iterdir() if entry.suffix != ".dist-info"] == ["emreg"]
    # The editable install of the tests' own environment would win over a folder with no __init__.py.
    project = write_project(tmp_path / "project")
    (project / "flows" / "__init__.py").touch()
    write_senders_inbox(project)
    assert Path(python(project, "-c", f"{RUN}print(emreg.__file__)", path=site).strip()).is_relative_to(site)


def test_every_import_of_the_five_is_relocated():
    left = []
    for file in (file for package in (*PACKAGES, "emreg") for file in (ROOT / package).rglob("*.py")):
        for node in ast.walk(ast.parse(relocated(file.read_text("utf-8")))):
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
            names += [node.module or ""] if isinstance(node, ast.ImportFrom) else []
            left += [(file, name) for name in names if name.partition(".")[0] in PACKAGES]
    assert left == []
