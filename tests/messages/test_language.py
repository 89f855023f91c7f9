"""Every message that can become a finding is Russian throughout, once it is worded.

The findings of the worked examples and of spoilt rows are held to the same in examples/running.py.
"""

import ast
import re

import pytest

from data_contracts.text import Text
from methods.catalogue import all_methods, contracts
from methods.declaration import Check, Require
from reference.citing import cite
from reference.tables import PRINTED_TABLE, load_table
from tests.inboxes import ROOT
from tests.messages.language import identifiers_in
from transforms.common.wording import MARK, Wording
from transforms.engine.compiling.problems import doubted_value

# The others speak to whoever runs the program, or to an inspector.
FINDING_FOLDERS = ("inbox", "reading", "settling", "engine", "totals", "law")
SOURCES = [
    *(ROOT / "data_contracts").glob("*.py"),
    *(path for folder in FINDING_FOLDERS for path in (ROOT / "transforms" / folder).rglob("*.py")),
]


def faults_of(message, wording):
    unknown = {name for text in message for name in MARK.findall(text) if name and not wording.words(name)}
    return unknown | identifiers_in(wording.message(message).ru)


def written_in(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("Text", "error", "warning"):
            texts = [argument.value for argument in node.args[-2:] if isinstance(argument, ast.Constant)]
            if len(texts) == 2:
                yield Text(*map(without_fields, texts))


def without_fields(text):
    """What a template is filled with is seen in real findings."""
    return re.sub(r"`[^`]*`|\{[^}]*\}", lambda found: "" if "{" in found[0] else found[0], text)


def test_the_messages_of_the_steps():
    messages = [message for path in SOURCES for message in written_in(path)]
    assert len(messages) > 200
    assert not [(faults, message.ru) for message in messages if (faults := faults_of(message, Wording()))]


@pytest.mark.parametrize("activity", all_methods())
def test_the_messages_and_citations_of_a_method(activity):
    contract, methods = contracts()[activity], all_methods()[activity].values()
    steps = [step for method in methods for step in method.all_steps]
    messages = {step.message for step in steps if isinstance(step, Check)}
    messages |= {step.advice for step in steps if isinstance(step, Require)}
    for table in (load_table(table_id) for method in methods for table_id in method.table_ids):
        messages |= {cite(table, printed) for printed in {None, *(r.get(PRINTED_TABLE) for r in table.rows)}}
        doubted = (str(n) for n, erratum in enumerate(table.errata) if erratum.status != "corrected")
        messages |= {Text("", doubted_value(table, "")(number, False).message.ru) for number in doubted}
    messages |= {Text("", f"`{column.name}`") for column in contract.columns}
    wording = Wording(contract)
    assert not [(faults, message.ru) for message in messages if (faults := faults_of(message, wording))]
    marked = {name for message in messages for name in MARK.findall(message.ru) if re.fullmatch(r"\w+", name)}
    of_others = {name for name in marked if Wording().column(name)} - {*contract.by_name, *contracts()}
    assert of_others <= {"latitude", "climate_zone"}, "another activity's column has another title"


def test_the_check_sees_what_it_is_for():
    wording = Wording(contracts()["metalworking"])
    assert faults_of(Text("`no_such`", "Укажите power_kw или `workpiece=cheese`."), wording) >= {
        "no_such",
        "power_kw",
        "workpiece=cheese",
    }
