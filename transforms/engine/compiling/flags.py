"""The values that report what is wrong with a row's lookups and with its own coefficients."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from data_contracts.text import NO_TEXT, Text
from methods.declaration import IMPLAUSIBLE, Lookup, PerPollutant, Ranged, Term
from reference.citing import cite
from reference.tables import OWN, ReferenceTable
from transforms.common.sql import TOKEN, identifiers, literal, quoted
from transforms.engine.compiling import problems as say
from transforms.engine.compiling.following import table_value
from transforms.engine.compiling.lookups import DOUBTS, Layout
from transforms.engine.compiling.problems import Problem
from transforms.engine.compiling.scope import NULL, Value, first_given, undecided

if TYPE_CHECKING:
    from transforms.engine.compiling.chain import Chain

_FACILITY_FIELDS = ("latitude", "climate_zone")
# A little under ten, so that a slipped decimal point is caught.
_FAR = 9.9


def missing(chain: "Chain", field: str, advice: Text, *needed_for: str | None) -> Problem:
    """`needed_for` are the condition and the formula that want it."""
    blank = say.MISSING_IN_FACILITIES if field in _FACILITY_FIELDS else say.MISSING_INPUT
    message = blank.fill(field=field, edition=chain.method.edition).then(advice)
    is_column = field in chain.contract.by_name or field in _FACILITY_FIELDS
    if not is_column:
        message = say.CANNOT_WORK_OUT.fill(edition=chain.method.edition).then(advice)
    rests_on = chain.rests_on(quoted(field), *needed_for) if is_column else frozenset()
    return Problem(
        "error", "missing_value", say.saying(field, message), True, field in chain.assigned, rests_on
    )


def _far(own: str, printed: str) -> Value:
    return undecided(f"{printed} > 0 AND {own} NOT BETWEEN {printed} / {_FAR} AND {printed} * {_FAR}")


def flag_far_from_default(chain: "Chain", default: Term, value: str, applies: Value) -> None:
    problem = Problem("warning", IMPLAUSIBLE, say.far_from(default.name, chain.method.edition))
    chain.flag(problem, applies, _far(quoted(default.name), value), value=value)


def _field_of(chain: "Chain", expression: str, otherwise: str) -> str:
    """The input that a user would mend to change this expression."""
    named = [a or b for a, b in TOKEN.findall(expression)]
    inputs = [name for name in named if name in chain.contract.by_name or name in _FACILITY_FIELDS]
    return next(iter([*inputs, *(name for name in named if name in chain.scope.names), otherwise]))


def flag_lookup(
    chain: "Chain", lookup: Lookup, table: ReferenceTable, keys: Mapping[str, str], rows: Layout
) -> None:
    fans_out = isinstance(lookup, PerPollutant)
    own = {name: chain.own(name) for name in lookup.given}
    by_pollutant = fans_out or bool(chain.by_pollutant & identifiers(*keys.values()))
    overridable = bool(own) and not fans_out and set(own) <= chain.overrides
    current = chain.scope.current
    needed = [current("_applies")]
    if overridable and NULL not in own.values():
        blank = [value.is_null for value in own.values() if None in value.possible]
        needed.append(undecided(" OR ".join(value.sql for value in blank)) if blank else NULL)
    fields = {key: _field_of(chain, sql, key) for key, sql in keys.items()}
    sought = {f"_sought{i}": field for i, field in enumerate(fields.values())}
    if isinstance(lookup, Ranged):
        sought["_sought_at"] = _field_of(chain, lookup.at, table.band or table.point or "")
    _flag_own_values(chain, lookup, table, rows, by_pollutant=by_pollutant)
    if not lookup.optional:
        names = ", ".join(f"`{name}`" for name in own)
        advice = say.OR_OVERRIDE.fill(names=names) if overridable and not by_pollutant else NO_TEXT
        formulas = [*keys.values(), *([lookup.at] if isinstance(lookup, Ranged) else [])]
        for (column, field), formula in zip(sought.items(), formulas, strict=True):
            chain.flag(missing(chain, field, advice, formula, lookup.when), *needed, current(column).is_null)
        if keys:
            chain.flag(
                Problem("error", "unknown_key", say.NoMatch(table, fields, chain.contract, advice), True),
                *needed,
                current("_at_row").is_null,
                *(current(column).is_given for column in sought),
                value=f"concat_ws({literal(say.KEY_SEPARATOR)}, {', '.join(list(sought)[: len(keys)])})",
            )
        for j, name in enumerate(own):
            if None in rows.possible(f"_value{j}"):
                describe = say.saying(name, say.BLANK_CELL.fill(table=cite(table), name=name))
                chain.flag(
                    Problem("error", "missing_coefficient", describe, True),
                    current("_applies"),
                    current("_at_row").is_given,
                    first_given(own[name], table_value(chain.scope, lookup, j)).is_null,
                )
    if isinstance(lookup, Ranged):
        describe = say.saying(sought["_sought_at"], say.OUTSIDE_TABLE.fill(table=cite(table)))
        chain.flag(
            Problem("warning", "outside_table", describe), *needed, current("_outside"), value="_sought_at"
        )
    inputs = {column.name for column in chain.contract.columns if not column.override}
    field = next((field for field in sought.values() if field in inputs), "method")
    for column, code in DOUBTS.values():
        doubt = Problem("warning", code, say.doubted_value(table, field))
        chain.flag(doubt, *needed, current(column).is_given, value=column)


def _flag_own_values(
    chain: "Chain", lookup: Lookup, table: ReferenceTable, rows: Layout, *, by_pollutant: bool
) -> None:
    fans_out, applies = isinstance(lookup, PerPollutant), chain.scope.current("_applies")
    for j, (name, column) in enumerate(lookup.given.items()):
        if (own := chain.own(name)) == NULL:
            continue
        # A column that the contract declares is the method's own to guard.
        if by_pollutant and (fans_out or chain.contract.by_name[name].override):
            describe = say.saying(name, say.AMBIGUOUS_OVERRIDE.fill(name=name, id=table.id))
            several = undecided(f"{'_pollutants' if fans_out else '_fanned'} > 1")
            chain.flag(Problem("error", "ambiguous_override", describe), applies, several, own.is_given)
        # The ends of a column of own materials would be another facility's figures.
        if chain.doubts(name) and column in table.values and table.edition != OWN:
            value = table_value(chain.scope, lookup, j).sql
            printed = [cell for cell in rows.cells[f"_value{j}"] if cell and cell > 0]
            lowest, highest = (literal(end(printed, default=None)) for end in (min, max))
            # With no figure of its own in the table, a value is held against the nearer end of the column.
            ends = f"least(greatest({own.sql}, {lowest}), {highest})"
            nearest = f"coalesce(nullif({value}, 0), CASE WHEN {own.sql} > 0 THEN {ends} END)"
            problem = Problem("warning", IMPLAUSIBLE, say.far_from(name, chain.method.edition))
            chain.flag(problem, applies, _far(own.sql, nearest), value=nearest)
