"""The names that a method's steps read."""

from collections.abc import Iterable, Iterator

from methods.declaration import Default, Emission, Lookup, Method, Ranged, Require, Step, Term
from transforms.common.library import Library
from transforms.common.sql import identifiers
from transforms.engine.compiling.lookups import key_expressions


def names_read(steps: Iterable[Step], method: Method, library: Library) -> set[str]:
    """Every name that the steps read, overrides included."""
    names: set[str] = set()
    for step in steps:
        names |= identifiers(step.when)
        if isinstance(step, Term):
            names |= identifiers(step.expression)
            names |= {step.name} if isinstance(step, Default) or step.when else set()
        elif isinstance(step, Lookup):
            keys = key_expressions(step, library.table(method.table_id(step)))
            names |= identifiers(*keys.values(), step.at if isinstance(step, Ranged) else None)
            names |= set(step.given)
        else:
            names |= set(step.names) if isinstance(step, Require) else {step.field}
    return names


def names_read_by(emission: Emission, method: Method, library: Library) -> set[str]:
    conditions = identifiers(emission.when, emission.keep, emission.after_cleaning)
    return names_read(emission.steps, method, library) | conditions


def reads(method: Method, library: Library) -> set[str]:
    names = names_read(method.steps, method, library)
    return names.union(*(names_read_by(emission, method, library) for emission in method.branches))


def running_h(method: Method) -> str:
    """The longest that a row can have been emitting."""
    known = {*method.activity.by_name, *(step.name for step in method.steps if isinstance(step, Term))}
    usual = "NULL" if "hours" not in known else "hours * coalesce(count, 1)" if "count" in known else "hours"
    return f"least({method.running_h or usual}, period_hours)"


def formulas(method: Method) -> Iterator[str | None]:
    for emission in method.branches:
        yield from (emission.when, emission.keep, emission.after_cleaning)
    yield running_h(method)
    for ceiling in method.ceilings:
        yield from (ceiling.mass_t, ceiling.counting)
    for step in method.all_steps:
        yield step.when
        if isinstance(step, Term):
            yield step.expression
        elif isinstance(step, Lookup):
            yield from (*step.on.values(), step.at if isinstance(step, Ranged) else None)
