"""ruff's SLF rule refuses `thing._name` in `flows`. This refuses the ways round it."""

import ast
import re

import pytest

from tests.flows.servers import ROOT

PRIVATE = re.compile(r"(^|\.)_[a-z]")


def private_names(source):
    names = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import | ast.ImportFrom):
            names += [getattr(node, "module", None) or "", *(alias.name for alias in node.names)]
        elif isinstance(node, ast.Constant) and re.fullmatch(r"[\w.]+", str(node.value)):
            names.append(str(node.value))
    return [name for name in names if PRIVATE.search(name)]


@pytest.mark.parametrize(
    ("source", "name"),
    [
        ("from prefect._vendor.croniter import croniter", "prefect._vendor.croniter"),
        ("from prefect import _internal", "_internal"),
        ("getattr(logging, '_handlerList', [])", "_handlerList"),
    ],
)
def test_a_private_name_is_noticed(source, name):
    assert private_names(source) == [name]


def test_flows_names_nothing_private():
    files = [*(ROOT / "flows").rglob("*.py"), ROOT / "emreg" / "flow.py"]
    assert [(file.name, name) for file in files for name in private_names(file.read_text("utf-8"))] == []
