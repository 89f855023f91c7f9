"""Warns of a row's values that change nothing, of its missing peaks, and of peaks too low for their mass."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from data_contracts.activity import APPLIANCE, LEADING, TRAILING
from data_contracts.columns import Table
from data_contracts.text import Text
from transforms.common.arrays import Mask, combinations, mask
from transforms.common.library import Library
from transforms.engine.compiling.names import reads
from transforms.engine.compiling.queries import Worked
from transforms.engine.editions import Choice
from transforms.engine.usage.graph import NULL, OTHER, Node, path_of, word_name
from transforms.engine.usage.influence import Cells, Influence, Walk, Ways

# These say which row it is, or choose its edition. They are not the formulas' to use.
_DESCRIPTIVE = {APPLIANCE, *(column.name for column in (*LEADING, *TRAILING))}
_WAYS_SHOWN = 3
_MOST_REMEMBERED = 50_000
_NEVER_USED = Text(
    "`{edition}` does not use `{field}`, so this value changes nothing.",
    "Методика `{edition}` не использует столбец `{field}`: это значение не влияет на результат.",
)
_NOT_USED_HERE = Text(
    "`{field}` changes nothing here: `{edition}` does not need it for a row like this, or goes by another cell.",
    "Столбец `{field}` здесь не влияет на результат: для такой строки методика `{edition}` обходится без него "
    "или берёт значение из другого столбца.",
)
_WAITS_FOR_PEAK = Text(
    "`{field}` only serves the peak, which this row lacks, so it changes nothing.",
    "Столбец `{field}` нужен только для расчёта г/с, а для него не хватает данных: значение не влияет на результат.",
)
_NO_PEAK = Text(
    "The tonnes count, but there is no peak in g/s. Fill in {cells}.",
    "Тонны учтены, но максимальный разовый выброс (г/с) не рассчитан. Заполните: {cells}.",
)
_NO_PEAK_FORMULA = Text(
    "The tonnes count, but `{edition}` gives no peak in g/s for some or all of this row's substances.",
    "Тонны учтены, но методика `{edition}` не даёт максимального разового выброса (г/с) для всех или части "
    "веществ этой строки.",
)
_LOW_PEAK = Text(
    "The peak is below the mean rate: at that peak, the row's tonnes could not be emitted in its time. "
    "Check `{field}` against the amount and the time.",
    "Максимальный разовый выброс меньше среднего: при нём эти тонны не выбросить за время работы. "
    "Сверьте столбец `{field}` с количеством и временем.",
)


class _Verdict(NamedTuple):
    """On the results that took one path."""

    used: Cells
    is_zero: bool = True
    peak_ways: Ways = frozenset()
    stranded: Cells = frozenset()
    of_peak_alone: Cells = frozenset()


def warn_of_inputs(choice: Choice, contract: Table, library: Library, worked: Worked) -> None:
    judged, results = _Judged(choice, worked), worked.results
    _warn_of_unused(judged, contract, reads(choice.method, library))
    rates = ("peak_g_s", "burst_g_s", "cells")
    no_peak = judged.kept & np.all([mask(results[name].is_null()) for name in rates], axis=0)
    if no_peak.any():
        _warn_of_no_peak(judged, contract, no_peak)
    low_peak = judged.kept & mask(results["_low_peak"])
    if low_peak.any():
        fields = [_blamed(verdict, contract) for verdict in judged.verdicts]
        for field in sorted(set(fields)):
            these = judged.rows_with((blamed == field for blamed in fields), low_peak)
            judged.warn(these, "peak_below_mean", field, _LOW_PEAK)


class _Judged:
    """A batch's results, each with the verdict on its path."""

    def __init__(self, choice: Choice, worked: Worked) -> None:
        results = worked.results
        self.choice, self.kept, self._rows = choice, mask(results["_kept"]), results["_row"].to_numpy()
        paths = results.select(["_branch", *map(word_name, range(worked.words))])
        self._path_of, samples = combinations(paths)
        self.verdicts = list(_verdicts(worked, zip(*paths.take(samples).to_pydict().values(), strict=True)))

    def rows_with(self, holds: Iterable[bool] | None = None, among: Mask | bool = True) -> Mask:
        """The rows with a result, `among` these, for whose verdict something holds."""
        found = np.zeros(self.choice.rows.num_rows, bool)
        of_path = np.ones(len(self.verdicts), bool) if holds is None else np.array(list(holds))
        if of_path.any():
            found[self._rows[of_path[self._path_of] & among]] = True
        return found

    def warn(self, these: Mask, code: str, field: str, message: Text, **words: object) -> None:
        message = message.fill(edition=self.choice.method.edition, field=field, **words)
        self.choice.findings.add(np.flatnonzero(these & self.choice.sound), "warning", code, field, message)


def _warn_of_unused(judged: _Judged, contract: Table, read: set[str]) -> None:
    rows, verdicts = judged.choice.rows, judged.verdicts
    doubted = (
        set(rows.column_names)
        & {c.name for c in contract.columns if c.kind != "text" and not c.descriptive} - _DESCRIPTIVE
    )
    doubted -= frozenset.intersection(*(verdict.used for verdict in verdicts))
    if not (doubted := {name for name in doubted if rows[name].null_count < rows.num_rows}):
        return
    # A row that gives nothing, or only zeros, stood idle, and nothing in it could have counted.
    idle = ~judged.rows_with(not v.is_zero for v in verdicts)
    for name in sorted(doubted):
        unused = mask(rows[name].is_valid()) & ~judged.rows_with(name in v.used for v in verdicts)
        if name not in read:
            judged.warn(unused, "unused_input", name, _NEVER_USED)
        elif (unused := unused & ~idle).any():
            stranded = judged.rows_with(name in verdict.stranded for verdict in verdicts)
            judged.warn(unused & stranded, "unused_input", name, _WAITS_FOR_PEAK)
            judged.warn(unused & ~stranded, "unused_input", name, _NOT_USED_HERE)


def _warn_of_no_peak(judged: _Judged, contract: Table, no_peak: Mask) -> None:
    advice = [_ranked(verdict.peak_ways, contract) for verdict in judged.verdicts]
    for ways in sorted(set(filter(None, advice))):
        these = judged.rows_with((advised == ways for advised in advice), no_peak)
        judged.warn(these, "no_peak", ways[0][0], _NO_PEAK, cells=_listed(ways))
    unadvised = judged.rows_with(among=no_peak) & ~judged.rows_with(map(bool, advice), no_peak)
    judged.warn(unadvised, "no_peak", "method", _NO_PEAK_FORMULA)


def _verdicts(worked: Worked, paths: Iterable[tuple[int, ...]]) -> Iterator[_Verdict]:
    known: dict[tuple[Node, int], Influence] = {}
    for number, *words in paths:
        if len(known) > _MOST_REMEMBERED:
            known.clear()
        branch, walk = worked.branches[number], Walk(path_of(words), known)
        used = frozenset().union(*(walk(condition).used for condition in worked.conditions))
        gives_row, kept = walk(branch.gives_row), walk(branch.kept)
        if gives_row.state == NULL or kept.state != OTHER:
            yield _Verdict(used | (gives_row if gives_row.state == NULL else kept).used)
            continue
        results = {name: walk(node) for name, node in branch.results.items()}
        used = used.union(kept.used, walk(branch.after_cleaning).used, *(r.used for r in results.values()))
        peak, mass = (results.get(name, Influence(NULL)) for name in ("peak_g_s", "generated_t"))
        is_zero = all(r.state != OTHER for name, r in results.items() if name in ("generated_t", "cells"))
        ways = frozenset(way for way in peak.ways if way and not way & _DESCRIPTIVE)
        yield _Verdict(used, is_zero, ways, peak.stranded, peak.used - mass.used)


def _ranked(ways: Ways, contract: Table) -> tuple[tuple[str, ...], ...]:
    """The likeliest to be known first. A coefficient of her own is offered only where nothing else serves."""
    order = ["hours", *contract.by_name]
    plain = [way for way in ways if not any(contract.by_name[name].override for name in way)]
    listed = [tuple(sorted(way, key=order.index)) for way in plain or ways]
    # Columns with one title are one figure in different units, and the first stands for them all.
    by_titles: dict[frozenset[Text], tuple[str, ...]] = {}
    for way in sorted(listed, key=lambda way: (len(way), list(map(order.index, way)))):
        by_titles.setdefault(frozenset(contract.by_name[name].title for name in way), way)
    return tuple(by_titles.values())[:_WAYS_SHOWN]


def _listed(ways: tuple[tuple[str, ...], ...]) -> Text:
    def worded(and_: str, or_: str) -> str:
        return or_.join(and_.join(f"`{name}`" for name in way) for way in ways)

    return Text(worded(" and ", ", or "), worded(" и ", ", либо "))


def _blamed(verdict: _Verdict, contract: Table) -> str:
    """The figure that the peak rests on and the mass does not."""
    numbers = [column.name for column in contract.columns if column.numeric]
    return next((name for name in numbers if name in verdict.of_peak_alone), "method")
