"""A method's steps, in the order in which they run."""

from collections.abc import Iterator, Sequence

from data_contracts.text import Text
from emreg.docs.columns import unit
from emreg.docs.markdown import blocks, bullets, code, codes, prose, sentence, table, typeset_text, words
from emreg.explain.arithmetic import names_in
from emreg.explain.general import code_name, condition_in_words, value_in_words
from emreg.explain.legend import Legend, legend_of
from emreg.explain.typesetting import Pieces, symbol_pieces
from emreg.explain.wording import clause_in_words, table_in_words
from emreg.stored.shipped import lookup_keys
from methods.declaration import (
    Band,
    Ceiling,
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
from reference.tables import ReferenceTable, load_table
from transforms.common.expressions import parse

_ALONG: dict[type, str] = {
    Band: "in the band that holds",
    NextPoint: "at the first point from",
    Interpolate: "interpolated at",
}
_VERDICTS: dict[type, str] = {Reject: "Rejects the row", Unsupported: "Does not cover the row", Warn: "Warns"}


def formulas(method: Method) -> str:
    legend = legend_of(method, {table_id: load_table(table_id) for table_id in method.table_ids})
    parts = [_inputs(legend)]
    if method.steps:
        parts.append(blocks("**First, for all pollutants**", _steps(legend, method.steps)))
    parts += [
        blocks(_heading(method, emission), _steps(legend, emission.steps)) for emission in method.branches
    ]
    if method.ceilings:
        parts.append(blocks("**The most that a row can generate**", bullets(map(_ceiling, method.ceilings))))
    return blocks(*parts)


def printed_in(method: Method, source: ReferenceTable) -> str:
    return _place(method, *table_in_words(source))


def _place(method: Method, edition: str, place: Text) -> str:
    """The edition is named only where the figure is borrowed."""
    return words(code(edition) * (edition != method.edition), prose(place.en))


def _condition(expression: str | None) -> str:
    return typeset_text(condition_in_words(parse(expression))) if expression else ""


def _by_names(expression: str) -> str:
    return typeset_text(value_in_words(parse(expression)))


def _symbol(legend: Legend, name: str, term: Term | None = None) -> str:
    return typeset_text(symbol_pieces(legend.symbol(name, term).en))


def _in_symbols(legend: Legend, term: Term) -> str:
    formula = parse(term.expression)
    symbols = {name: legend.symbol(name).en for name in (*names_in(formula), term.name)}

    def naming(name: str) -> Pieces:
        symbol = symbols[name]
        is_clear = symbol and list(symbols.values()).count(symbol) == 1
        return symbol_pieces(symbol) if is_clear else code_name(name)

    return typeset_text(value_in_words(formula, naming))


def _inputs(legend: Legend) -> str:
    """What the formulas read, and no step gives."""
    steps = legend.method.all_steps
    terms = [step for step in steps if isinstance(step, Term)]
    given = {term.name for term in terms} | {name for s in steps if isinstance(s, Lookup) for name in s.given}
    read = dict.fromkeys(name for term in terms for name in names_in(parse(term.expression)))
    rows = [
        (symbol, code(name), prose(legend.meaning(name).title.en), unit(legend.meaning(name).unit))
        for name in read
        if name not in given and (symbol := _symbol(legend, name))
    ]
    return table(("symbol", "input", "meaning", "unit"), rows)


def _ceiling(ceiling: Ceiling) -> str:
    counted = (
        "All pollutants" if ceiling.counting == "true" else f"Those where {_condition(ceiling.counting)}"
    )
    return f"{counted}, together, in tonnes: {_by_names(ceiling.mass_t)}. More is an error in {code(ceiling.field)}."


def _heading(method: Method, emission: Emission) -> str:
    if emission.pollutant:
        subject = f"{pollutants()[emission.pollutant].name.en} ({emission.pollutant})"
    elif emission.gives("cells"):
        subject = "Microorganisms"
    elif listing := [step for step in emission.steps if isinstance(step, PerPollutant)]:
        subject = f"Each pollutant of {code(load_table(method.table_id(listing[0])).name)}"
    else:
        subject = "The pollutant in `pollutant_code`"
    is_cleaned = emission.after_cleaning == "true"
    subject += ", already after cleaning" * is_cleaned
    conditions = {
        "when": emission.when,
        "keeping those where": emission.keep,
        "already after cleaning if": None if is_cleaned else emission.after_cleaning,
    }
    return ", ".join([f"**{prose(subject)}**", *(f"{k} {_condition(v)}" for k, v in conditions.items() if v)])


def _steps(legend: Legend, steps: Sequence[Step]) -> str:
    values = [row for step in steps for row in _values(legend, step)]
    checks = [_check(step) for step in steps if isinstance(step, Require | Check)]
    headers = ("symbol", "name", "meaning", "value", "unit", "when", "clause or table")
    return blocks(table(headers, values), bullets(checks))


def _values(legend: Legend, step: Step) -> Iterator[tuple[str, ...]]:
    method, when = legend.method, _condition(step.when)
    if isinstance(step, Term):
        value = _in_symbols(legend, step) + ", unless the row gives it" * isinstance(step, Default)
        if isinstance(step, Default) and step.expression == "NULL":
            value = "as the row gives it"
        title = prose(step.title.en or legend.meaning(step.name).title.en)
        clause = _place(method, *clause_in_words(step.clause, method.edition))
        yield _symbol(legend, step.name, step), code(step.name), title, value, unit(step.unit), when, clause
    elif isinstance(step, Lookup):
        source = load_table(method.table_id(step))
        printed = printed_in(method, source)
        for name, column in (step.given or {"pollutant_code": "pollutant_code"}).items():
            known = source.values.get(column)
            title, measure = (prose(known.title.en), unit(known.unit)) if known else ("", "")
            value = _lookup(source, step, name, column)
            yield _symbol(legend, name), code(name), title, value, measure, when, printed


def _lookup(source: ReferenceTable, step: Lookup, name: str, column: str) -> str:
    keys = [
        code(key) if key == given else f"{code(key)} ({_by_names(given)})"
        for key, given in lookup_keys(step, source).items()
    ]
    return words(
        code(column) * (column != name),
        f"from {code(source.name)}",
        f"by {', '.join(keys)}" * bool(keys),
        "for each pollutant" * isinstance(step, PerPollutant),
        f"{_ALONG[type(step)]} {_by_names(step.at)}" if isinstance(step, Ranged) else None,
        "(if it is there)" * step.optional,
    )


def _check(step: Require | Check) -> str:
    if isinstance(step, Require):
        when = f" when {_condition(step.when)}" if step.when else ""
        return words(f"Needs {codes(step.names)}{when}.", sentence(step.advice.en))
    return f"{_VERDICTS[type(step)]} when {_condition(step.when)}: {sentence(step.message.en)}"
