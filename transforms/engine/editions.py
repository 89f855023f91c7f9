"""Chooses each row's edition: the one that it names, or else the first that can take it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.activity import APPLIANCE, APPLIANCE_ASSUMED, METHOD_NAMED
from data_contracts.columns import Table
from data_contracts.matching import Vocabulary
from data_contracts.text import Text
from methods.declaration import Method
from reference.editions import EDITIONS
from transforms.common.arrays import Mask, filtered, per_value, with_column
from transforms.common.sql import Database
from transforms.engine.appliances import UNSAID, cued_appliances, given_appliances
from transforms.engine.candidates import Candidate, Editions, Situation
from transforms.engine.compiling.queries import Queries
from transforms.engine.context import Context
from transforms.engine.keys import Keys
from transforms.engine.row_findings import RowFindings

_BLANK, _UNKNOWN = -1, -2
_COUNTRIES = (None, "RU", "BY")
_UNKNOWN_EDITION = Text(
    "`{activity}` has no such edition. Leave the cell blank, or name one of: {names}.",
    "Для таблицы `{activity}` нет такой методики. Оставьте ячейку пустой или укажите одну из: {names}.",
)
_OTHER_APPLIANCE = Text(
    "`{edition}` does not describe `appliance={given}`. Leave `method` blank, or correct `appliance`.",
    "В методике `{edition}` нет такого вида оборудования: `appliance={given}`. Оставьте столбец `method` пустым "
    "или исправьте столбец `appliance`.",
)
_RECONSTRUCTED = Text(
    "The formula of `{edition}` is lost from the text, and was reconstructed from its list of variables.",
    "Формула методики `{edition}` утрачена в тексте и восстановлена по списку переменных.",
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
    appliances = list(contract.by_name[APPLIANCE].choices) if APPLIANCE in contract.by_name else []
    editions = Editions(methods, appliances, context.settings.editions.get(contract.name, ()))
    situations = _situations(rows, contract, editions, context, admission)
    trials = _Trials(db, _with_notes(rows, contract, situations), contract, methods, context)
    orders = [(editions.order(situation), these) for situation, these in situations.items()]
    taken = trials.first_fit(orders)
    # Only a row that was taken for the first kind of appliance can have had a choice.
    rivals = [
        ([c for c in order if c.appliance != appliances[0]], these & trials.taken_as(appliances[0], taken))
        for situation, (order, these) in zip(situations, orders, strict=True)
        if appliances and situation.assumes_appliance
    ]
    rivalled = np.zeros(rows.num_rows, bool)
    for candidate, these in trials.first_fit(rivals).items():
        rivalled |= these & (trials.findings[candidate].errors == 0)
    choices = []
    for candidate, chosen in taken.items():
        findings = trials.findings[candidate]
        for (situation, these), rival in product(situations.items(), (False, True)):
            positions = np.flatnonzero(chosen & these & (rivalled == rival))
            for remark in editions.remarks(situation, candidate, rivalled=rival):
                findings.add(positions, "warning", *remark)
        choices.append(Choice(methods[candidate.edition], trials.rows[candidate], chosen, findings))
        if choices[-1].method.status == "reconstructed":
            message = _RECONSTRUCTED.fill(edition=candidate.edition)
            findings.add(np.flatnonzero(chosen), "warning", "reconstructed_method", "method", message)
    return choices


class _Trials:
    """Checks rows against candidates, and keeps what each candidate found."""

    def __init__(
        self, db: Database, rows: pa.Table, contract: Table, methods: Mapping[str, Method], context: Context
    ) -> None:
        self._db, self._batch, self._contract, self._methods, self._context = (
            db,
            rows,
            contract,
            methods,
            context,
        )
        self._keys = Keys(contract, list(methods.values()), context.library)
        self.rows: dict[Candidate, pa.Table] = {}
        self.findings: dict[Candidate, RowFindings] = {}

    def first_fit(self, orders: Sequence[tuple[list[Candidate], Mask]]) -> dict[Candidate, Mask]:
        """The rows of each candidate. If none takes a row, the one that came closest says why."""
        count = self._batch.num_rows
        taken: dict[Candidate, Mask] = {}
        best_unfit = np.full(count, np.inf)
        for rank in range(max((len(order) for order, _ in orders), default=0)):
            trying: dict[Candidate, Mask] = defaultdict(lambda: np.zeros(count, bool))
            for order, these in orders:
                if rank < len(order):
                    trying[order[rank]] |= these & (best_unfit > 0)
            for candidate, these in trying.items():
                if these.any():
                    unfit = self._check(candidate, these).unfit
                    closer = these & (unfit < best_unfit)
                    best_unfit[closer] = unfit[closer]
                    taken = {other: mask & ~closer for other, mask in taken.items()}
                    taken[candidate] = taken.get(candidate, closer) | closer
        return {candidate: these for candidate, these in taken.items() if these.any()}

    def taken_as(self, appliance: str, taken: Mapping[Candidate, Mask]) -> Mask:
        sound = [
            these & (self.findings[c].errors == 0) for c, these in taken.items() if c.appliance == appliance
        ]
        return np.any([np.zeros(self._batch.num_rows, bool), *sound], axis=0)

    def _check(self, candidate: Candidate, these: Mask) -> RowFindings:
        if candidate not in self.rows:
            rows = self._keys.resolve(self._batch, candidate.edition)
            if candidate.appliance:
                kind = pa.repeat(candidate.appliance, rows.num_rows).dictionary_encode()
                rows = with_column(rows, APPLIANCE, kind)
            self.rows[candidate], self.findings[candidate] = rows, RowFindings(self._batch)
            self._keys.warn_of_loose_names(self._batch, self.findings[candidate])
        rows, findings = filtered(self.rows[candidate], these), self.findings[candidate]
        queries = Queries(self._methods[candidate.edition], self._contract, rows, self._context, "check")
        for problem, found in queries.problems(self._db):
            ordered = found.sort_by([("_row", "ascending"), ("value", "ascending")])
            findings.add_problem(problem, ordered["_row"].to_numpy(), ordered["value"])
        return findings


def _situations(
    rows: pa.Table, contract: Table, editions: Editions, context: Context, admission: RowFindings
) -> dict[Situation, Mask]:
    """Leaves out the rows that no edition may try, with an error."""
    names, kinds = list(editions.methods), editions.appliances
    named = _named_editions(rows, contract, names, admission)
    country = per_value(
        rows["facility_id"],
        lambda name: _COUNTRIES.index(getattr(context.facility(name), "country", None)),
        0,
    )
    given = cued = np.full(rows.num_rows, UNSAID)
    if kinds:
        column = contract.by_name[APPLIANCE]
        given, cued = given_appliances(rows, column), cued_appliances(rows, column, context)
    base = max(len(names), len(kinds), len(_COUNTRIES)) + 2
    combined = ((named * base + country) * base + given) * base + cued
    situations = {}
    for combination in pc.unique(pa.array(combined)).sort().to_pylist():
        these = combined == combination
        first = these.argmax()
        said = zip((names, kinds, kinds), (named[first], given[first], cued[first]), strict=True)
        situation = Situation(_COUNTRIES[country[first]], *(of[at] if at >= 0 else None for of, at in said))
        if editions.order(situation):
            situations[situation] = these
        else:
            message = _OTHER_APPLIANCE.fill(edition=situation.named, given=situation.given)
            admission.add(np.flatnonzero(these), "error", "unsupported_row", APPLIANCE, message)
    return situations


def _with_notes(rows: pa.Table, contract: Table, situations: Mapping[Situation, Mask]) -> pa.Table:
    named, assumed = np.zeros((2, rows.num_rows), bool)
    for situation, these in situations.items():
        named[these], assumed[these] = bool(situation.named), situation.assumes_appliance
    rows = with_column(rows, METHOD_NAMED.name, pa.array(named))
    return (
        with_column(rows, APPLIANCE_ASSUMED.name, pa.array(assumed))
        if APPLIANCE in contract.by_name
        else rows
    )


def _named_editions(
    rows: pa.Table, contract: Table, editions: list[str], findings: RowFindings
) -> np.ndarray:
    if "method" not in rows.column_names:
        return np.full(rows.num_rows, _BLANK)
    vocabulary = Vocabulary(
        (title, edition) for edition in editions for title in EDITIONS[edition].short_title
    )
    numbers: dict[str | None, int] = {edition: number for number, edition in enumerate(editions)}
    named = per_value(rows["method"], lambda typed: numbers.get(vocabulary.match(typed), _UNKNOWN), _BLANK)
    message = _UNKNOWN_EDITION.fill(activity=contract.name, names=", ".join(f"`{e}`" for e in editions))
    findings.add(np.flatnonzero(named == _UNKNOWN), "error", "unknown_method", "method", message)
    # Such a row is tried as if it named none, to hear of its other faults.
    return np.where(named == _UNKNOWN, _BLANK, named)
