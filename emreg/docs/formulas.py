"""A method's steps, in the order in which they run."""

import re
from collections.abc import Iterator, Sequence

from emreg.docs.columns import unit
from emreg.docs.markdown import blocks, bullets, code, codes, prose, sentence, sql, table, words
from methods.declaration import (
    Band,
    Check,
    Default,
    Emission,
    Interpolate,
    Lookup,
    Method,
    NextPoint,
    PerPollutant,
    Ranged,
    Reject,
    Require,
    Step,
    Term,
    Unsupported,
    Warn,
)
from reference.citing import cite
from reference.pollutants import pollutants
from reference.tables import ReferenceTable, load_table
from transforms.engine.compiling.lookups import key_expressions

_ALONG: dict[type, str] = {
    Band: "in the band that holds",
    NextPoint: "at the first point from",
    Interpolate: "interpolated at",
}
_VERDICTS: dict[type, str] = {Reject: "Rejects the row", Unsupported: "Does not cover the row", Warn: "Warns"}
_ONE_BLANK = re.compile(r'"?(\w+)"? IS (NOT )?NULL')


def formulas(method: Method) -> str:
    parts = [blocks("**First, for all pollutants**", _steps(method, method.steps))] if method.steps else []
    for emission in method.branches:
        parts.append(blocks(_heading(method, emission), _steps(method, emission.steps)))
    return blocks(*parts)


def printed_in(method: Method, source: ReferenceTable) -> str:
    """The edition is named only where the table is borrowed."""
    return prose(cite(source).en.removeprefix(f"{method.edition} "))


def _condition(expression: str) -> str:
    if blank := _ONE_BLANK.fullmatch(expression):
        return f"{code(blank[1])} is {'given' if blank[2] else 'blank'}"
    return sql(expression)


def _heading(method: Method, emission: Emission) -> str:
    if emission.pollutant:
        subject = f"{pollutants()[emission.pollutant].name.en} ({emission.pollutant})"
    elif emission.gives("cells"):
        subject = "Microorganisms"
    elif listing := [step for step in emission.steps if isinstance(step, PerPollutant)]:
        subject = f"Each pollutant of {code(load_table(method.table_id(listing[0])).name)}"
    else:
        subject = "The pollutant in `pollutant_code`"
    conditions = {
        "when": emission.when,
        "keeping those with": emission.keep,
        "already after cleaning if": emission.after_cleaning,
    }
    return ", ".join([f"**{prose(subject)}**", *(f"{k} {_condition(v)}" for k, v in conditions.items() if v)])


def _steps(method: Method, steps: Sequence[Step]) -> str:
    values = [row for step in steps for row in _values(method, step)]
    checks = [_check(step) for step in steps if isinstance(step, Require | Check)]
    return blocks(
        table(("name", "meaning", "value", "unit", "when", "clause or table"), values), bullets(checks)
    )


def _values(method: Method, step: Step) -> Iterator[tuple[str, ...]]:
    when = _condition(step.when or "")
    if isinstance(step, Term):
        value = words(sql(step.expression), "unless the row gives it" * isinstance(step, Default))
        if isinstance(step, Default) and step.expression == "NULL":
            value = "as the row gives it"
        yield code(step.name), prose(step.title.en), value, unit(step.unit), when, prose(step.clause)
    elif isinstance(step, Lookup):
        source = load_table(method.table_id(step))
        printed = printed_in(method, source)
        for name, column in (step.given or {"pollutant_code": "pollutant_code"}).items():
            known = source.values.get(column)
            title, measure = (prose(known.title.en), unit(known.unit)) if known else ("", "")
            yield code(name), title, _lookup(method, step, name, column), measure, when, printed


def _lookup(method: Method, step: Lookup, name: str, column: str) -> str:
    source = load_table(method.table_id(step))
    keys = [sql(k if k == given else f"{k} = {given}") for k, given in key_expressions(step, source).items()]
    return words(
        code(column) * (column != name),
        f"from {code(source.name)}",
        f"by {', '.join(keys)}" * bool(keys),
        "for each pollutant" * isinstance(step, PerPollutant),
        f"{_ALONG[type(step)]} {sql(step.at)}" if isinstance(step, Ranged) else None,
        "(if it is there)" * step.optional,
    )


def _check(step: Require | Check) -> str:
    if isinstance(step, Require):
        when = f" when {_condition(step.when)}" if step.when else ""
        return words(f"Needs {codes(step.names)}{when}.", sentence(step.advice.en))
    return f"{_VERDICTS[type(step)]} when {_condition(step.when)}: {sentence(step.message.en)}"
