"""Chooses each row's edition: the one that it names, or else the first that can take it."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from data_contracts.activity import LEADING, TRAILING
from data_contracts.columns import Table
from data_contracts.matching import Vocabulary
from data_contracts.text import Text
from methods.declaration import Method
from reference.editions import EDITIONS, by_preference
from transforms.common.arrays import Mask, per_value, take
from transforms.common.sql import Database
from transforms.engine.compiling.queries import Queries, reads
from transforms.engine.context import Context
from transforms.engine.keys import Keys
from transforms.engine.row_findings import RowFindings

_BLANK, _UNKNOWN = -1, -2
_COUNTRIES = (None, "RU", "BY")
# Hours describe the work even where no formula needs them.
_DESCRIPTIVE = {"hours", *(column.name for column in (*LEADING, *TRAILING))}
_UNKNOWN_EDITION = Text(
    "{activity} has no such edition. Leave the cell blank, or name one of: {names}.",
    "Для {activity} нет такой методики. Оставьте ячейку пустой или укажите одну из: {names}.",
)
_UNUSED = Text(
    "{edition} does not use {field}, so this value changes nothing.",
    "Методика {edition} не использует {field}: это значение не влияет на результат.",
)
_FOREIGN = Text(
    "No edition of the facility's country has this row's keys and inputs, so {edition} was used. "
    "Name an edition in method to see what it lacks.",
    "Ни в одной методике страны объекта нет всех данных этой строки, поэтому взята {edition}. "
    "Укажите методику в столбце method, чтобы увидеть, чего ей не хватает.",
)
_RECONSTRUCTED = Text(
    "The formula of {edition} is lost from the text, and was reconstructed from its list of variables.",
    "Формула методики {edition} утрачена в тексте и восстановлена по списку переменных.",
)


@dataclass(frozen=True)
class Choice:
    method: Method
    rows: pa.Table
    """The whole batch, with its names resolved for this edition."""
    chosen: Mask
    """The rows that are this edition's, to calculate or to reject."""
    findings: RowFindings

    @property
    def sound(self) -> Mask:
        """The chosen rows that have no error so far."""
        return self.chosen & (self.findings.errors == 0)


def choose_editions(
    db: Database,
    rows: pa.Table,
    contract: Table,
    methods: Mapping[str, Method],
    context: Context,
    admission: RowFindings,
) -> list[Choice]:
    editions = list(methods)
    named = _named_editions(rows, contract, editions, admission)
    orders = np.array([[editions.index(e) for e in by_preference(c) if e in methods] for c in _COUNTRIES])
    country = per_value(
        rows["facility_id"],
        lambda name: _COUNTRIES.index(getattr(context.facility(name), "country", None)),
        0,
    )
    keys = Keys(contract, list(methods.values()), context.library)
    tried: dict[int, tuple[pa.Table, RowFindings]] = {}
    chosen = np.full(rows.num_rows, _BLANK)
    best_unfit = np.full(rows.num_rows, np.inf)
    pending = named != _UNKNOWN
    for rank in range(len(editions)):
        trying = np.where(pending, np.where(named == _BLANK, orders[country, rank], named), _BLANK)
        for number, edition in enumerate(editions):
            if not (these := trying == number).any():
                continue
            if number not in tried:
                tried[number] = keys.resolve(rows, edition), RowFindings(rows)
            resolved, findings = tried[number]
            _check(db, methods[edition], contract, resolved, these, context, findings)
            # If no edition takes the row, the one that came closest says why.
            closer = these & (findings.unfit < best_unfit)
            chosen[closer], best_unfit[closer] = number, findings.unfit[closer]
        pending &= (named == _BLANK) & (best_unfit > 0)
        if not pending.any():
            break
    choices = [
        Choice(methods[editions[n]], resolved, chosen == n, found) for n, (resolved, found) in tried.items()
    ]
    at_home = np.array([[EDITIONS[edition].country == c for edition in editions] for c in _COUNTRIES])
    passed_over = (
        (named == _BLANK) & (at_home.sum(axis=1) > 0)[country] & ~at_home[country, np.maximum(chosen, 0)]
    )
    for choice in choices:
        _warn_of_method(choice, contract, context)
        message = _FOREIGN.fill(edition=choice.method.edition)
        choice.findings.add(
            np.flatnonzero(choice.chosen & passed_over), "warning", "foreign_edition", "method", message
        )
    return choices


def _named_editions(
    rows: pa.Table, contract: Table, editions: list[str], findings: RowFindings
) -> np.ndarray:
    if "method" not in rows.column_names:
        return np.full(rows.num_rows, _BLANK)
    vocabulary = Vocabulary((edition, edition) for edition in editions)
    numbers: dict[str | None, int] = {edition: number for number, edition in enumerate(editions)}
    named = per_value(rows["method"], lambda typed: numbers.get(vocabulary.match(typed), _UNKNOWN), _BLANK)
    message = _UNKNOWN_EDITION.fill(activity=contract.name, names=", ".join(editions))
    findings.add(np.flatnonzero(named == _UNKNOWN), "error", "unknown_method", "method", message)
    return named


def _check(
    db: Database,
    method: Method,
    contract: Table,
    rows: pa.Table,
    these: Mask,
    context: Context,
    findings: RowFindings,
) -> None:
    queries = Queries(method, contract, take(rows, np.flatnonzero(these)), context, "check")
    if query := queries.problems():
        with queries.bound(db):
            flagged = db.sql(query).to_arrow_table()
        findings.add_flagged(flagged, queries.shared.problems)


def _warn_of_method(choice: Choice, contract: Table, context: Context) -> None:
    method, rows = choice.method, choice.rows
    if method.status == "reconstructed":
        message = _RECONSTRUCTED.fill(edition=method.edition)
        choice.findings.add(
            np.flatnonzero(choice.chosen), "warning", "reconstructed_method", "method", message
        )
    unused = set(contract.by_name) & set(rows.column_names) - reads(method, context) - _DESCRIPTIVE
    for name in sorted(unused):
        given = (
            rows[name].fill_null(False) if contract.by_name[name].kind == "flag" else rows[name].is_valid()
        )
        message = _UNUSED.fill(edition=method.edition, field=name)
        choice.findings.add(
            np.flatnonzero(choice.chosen & given.to_numpy()), "warning", "unused_input", name, message
        )
