"""A method's steps, in the order in which they run."""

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
from reference.pollutants import pollutants
from reference.tables import load_table
from transforms.engine.compiling.lookups import key_expressions
from transforms.engine.compiling.problems import cite

_ALONG: dict[type, str] = {
    Band: "in the band that holds",
    NextPoint: "at the first point from",
    Interpolate: "interpolated at",
}
_VERDICTS: dict[type, str] = {Reject: "Rejects the row", Unsupported: "Cannot take the row", Warn: "Warns"}


def formulas(method: Method) -> str:
    parts = [blocks("**Every row**", _steps(method, method.steps))] if method.steps else []
    for emission in method.branches:
        parts.append(blocks(_heading(emission), _steps(method, emission.steps)))
    return blocks(*parts)


def _heading(emission: Emission) -> str:
    if emission.pollutant:
        subject = f"{pollutants()[emission.pollutant].name.en} ({emission.pollutant})"
    elif emission.gives("cells"):
        subject = "Microorganisms"
    elif any(isinstance(step, PerPollutant) for step in emission.steps):
        subject = "Each pollutant of the table"
    else:
        subject = "The pollutant in `pollutant_code`"
    conditions = {
        "when": emission.when,
        "keeping those with": emission.keep,
        "already after cleaning if": emission.after_cleaning,
    }
    return ", ".join([f"**{prose(subject)}**", *(f"{k} {sql(v)}" for k, v in conditions.items() if v)])


def _steps(method: Method, steps: Sequence[Step]) -> str:
    values = [row for step in steps for row in _values(method, step)]
    checks = [_check(step) for step in steps if isinstance(step, Require | Check)]
    return blocks(table(("name", "meaning", "value", "unit", "when", "source"), values), bullets(checks))


def _values(method: Method, step: Step) -> Iterator[tuple[str, ...]]:
    when = sql(step.when or "")
    if isinstance(step, Term):
        value = words(sql(step.expression), "unless the row gives it" * isinstance(step, Default))
        yield code(step.name), prose(step.title.en), value, unit(step.unit), when, prose(step.clause)
    elif isinstance(step, Lookup):
        source = load_table(method.table_id(step))
        printed = prose(cite(source).en.removeprefix(f"{method.edition} "))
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
        when = f" when {sql(step.when)}" if step.when else ""
        return words(f"Needs {codes(step.names)}{when}.", sentence(step.advice.en))
    return f"{_VERDICTS[type(step)]} when {sql(step.when)}: {sentence(step.message.en)}"
