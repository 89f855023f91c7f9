"""What can be wrong with a row in a method, and how to say it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from data_contracts.columns import Table
from data_contracts.findings import NEAREST, Severity, as_typed
from data_contracts.matching import Vocabulary
from data_contracts.materials import HOW_TO_DESCRIBE
from data_contracts.text import NO_TEXT, Text, figure
from reference.citing import cite
from reference.spellings import spellings
from reference.tables import POLLUTANT_CODE, PRINTED_ROW, PRINTED_TABLE, ReferenceTable
from transforms.common.wording import is_key

KEY_SEPARATOR = "\x1f"
_ALL_NAMED_UP_TO = 8

MISSING_INPUT = Text(
    "`{field}` is blank, and `{edition}` needs it. Fill it in.",
    "Столбец `{field}` не заполнен, а он нужен для методики `{edition}`. Заполните его.",
)
MISSING_IN_FACILITIES = Text(
    "`{edition}` needs the facility's `facilities.{field}`. Fill it in, in `facilities`.",
    "Для методики `{edition}` нужен столбец `facilities.{field}`. Заполните его в таблице `facilities`.",
)
CANNOT_WORK_OUT = Text(
    "`{edition}` cannot work out one of its quantities from this row. Look for blank cells and zeros.",
    "По этой строке методика `{edition}` не может найти одну из своих величин. Проверьте пустые ячейки и нули.",
)
OR_OVERRIDE = Text("Or give {names} in the row.", "Либо укажите в строке: {names}.")
BLANK_CELL = Text(
    "{table} gives no figure for this row. Give your own in a column named `{name}`.",
    "{table}: для этой строки нет значения. Укажите своё в столбце `{name}`.",
)
OUTSIDE_TABLE = Text(
    "The value is outside {table}. The table's edge was used.",
    "Значение вне пределов: {table}. Взято крайнее значение таблицы.",
)
AMBIGUOUS_OVERRIDE = Text(
    "`{name}` differs by pollutant, so one value cannot replace it. Put your own rows in reference/{id}.csv.",
    "Значение в столбце `{name}` зависит от вещества, одним числом его не заменить. "
    "Добавьте свои строки в reference/{id}.csv.",
)
NOTHING_APPLIES = Text(
    "`{edition}` has no formula for this combination of inputs. See: emreg methods {activity}",
    "В методике `{edition}` нет формулы для такого сочетания данных. См.: emreg methods {activity}",
)
_SUSPECT = Text(
    "{table}, {cell}: the figure is suspect, and was used as it stands. {evidence}",
    "{table}, {cell}: значение вызывает сомнение и взято как есть.",
)
_TWICE = Text(
    "{table}: this name is printed twice, with different figures. {used} was used, and the other is {other}.",
    "{table}: это название напечатано дважды, с разными значениями. Взято {used}, а другое равно {other}.",
)
_FAR_FROM = Text(
    "The value is ten or more times away from the {printed} of `{edition}`. Check its unit and its basis.",
    "Значение в десять и более раз отличается от значения {printed} из методики `{edition}`. "
    "Проверьте единицу измерения и обоснование.",
)
_NO_MATCH = Text("{table} has no such {key}{context}.", "{table}: нет данных для {key}{context}.")
_WITH = Text(" for {keys}", " в сочетании с остальными ({keys})")
_KNOWN = Text("It has: {names}.", "В таблице есть: {names}.")
_FOR_ALL = Text(
    "The regulator can add it for everyone in reference/{id}.csv.",
    "Надзорный орган может добавить его для всех в reference/{id}.csv.",
)
_OWN_ROW = Text(
    "If nothing fits, enter the process in the table `factors`, or ask the regulator to add rows to "
    "reference/{id}.csv.",
    "Если ничего не подходит, внесите процесс в таблицу `factors` или попросите надзорный орган добавить строки в "
    "reference/{id}.csv.",
)


class Described(NamedTuple):
    field: str
    value: str | None
    message: Text
    likeness: float = 0.0
    """Of an unknown name to the nearest known one, from 0 to 1."""


@dataclass(frozen=True)
class Problem:
    severity: Severity
    code: str
    describe: Callable[[str, bool], Described]
    """From the value that the query reported, and whether there is time to look for near names."""
    unfit: bool = False
    """Another edition may take the row."""
    derived: bool = False
    """It may only follow from another of the row's errors, and is then not worth saying."""
    rests_on: frozenset[str] = frozenset()
    """The fields whose errors it may follow from. Empty for any."""


def saying(field: str, message: Text) -> Callable[[str, bool], Described]:
    return lambda value, _: Described(field, value or None, message)


def far_from(field: str, edition: str) -> Callable[[str, bool], Described]:
    return lambda printed, _: Described(
        field, None, _FAR_FROM.fill(printed=figure(float(printed)), edition=edition)
    )


def doubted_value(table: ReferenceTable, field: str) -> Callable[[str, bool], Described]:
    def describe(numbers: str, _: bool) -> Described:
        message = NO_TEXT
        for erratum in (table.errata[int(number)] for number in numbers.split(",")):
            row = next(filter(erratum.covers, table.rows))
            value = table.values.get(erratum.column)
            title = value.title.ru if value else "код вещества" if erratum.column == POLLUTANT_CODE else ""
            place = [row[PRINTED_ROW], row["pollutant_code"] if "pollutant_code=" in erratum.key else None]
            of_row = f" ({', '.join(filter(None, place))})" if erratum.key else ""
            cell = Text(
                *(" = ".join(filter(None, (n, erratum.printed))) + of_row for n in (erratum.column, title))
            )
            cited = cite(table, row.get(PRINTED_TABLE))
            if erratum.status == "twice":
                doubt = _TWICE.fill(table=cited, used=erratum.used, other=erratum.printed)
            else:
                doubt = _SUSPECT.fill(table=cited, cell=cell, evidence=erratum.evidence)
            message = message.then(doubt)
        return Described(field, None, message)

    return describe


class NoMatch:
    """Finds the first key that the table lacks, and the nearest names that it has there."""

    def __init__(
        self, table: ReferenceTable, fields: Mapping[str, str], contract: Table, advice: Text
    ) -> None:
        self._table, self._fields, self._contract = table, fields, contract
        vocabularies = {column.name: column.vocabulary for column in contract.columns}
        described = HOW_TO_DESCRIBE.get(vocabularies.get(next(iter(fields.values())), ""))
        # A material's own figures are several, so no single cell of the row can give them.
        self._advice = (
            described.then(_FOR_ALL.fill(id=table.id))
            if described
            else _OWN_ROW.fill(id=table.id).then(advice)
        )
        self._known: dict[tuple[object, ...], list[object]] = {}
        self._names: dict[tuple[object, ...], Vocabulary] = {}
        self._plain: dict[tuple[object, ...], Text] = {}
        self._short: dict[tuple[object, ...], Text] = {}

    def __call__(self, joined: str, suggest: bool) -> Described:
        matched: tuple[object, ...] = ()
        keys = list(self._fields)
        texts = joined.split(KEY_SEPARATOR, len(keys) - 1)
        for key, text in zip(keys, texts, strict=True):
            value = float(text) if key in self._table.numeric_keys else text
            if key == keys[-1] or value not in self._under(matched):
                break
            matched += (value,)
        if matched not in self._plain:
            field = self._fields[key]
            of_what = (
                f"такого значения в столбце `{field}`" if field in self._contract.by_name else "такой строки"
            )
            self._plain[matched] = _NO_MATCH.fill(
                table=cite(self._table), key=Text(key, of_what), context=self._context(matched)
            )
            self._short[matched] = self._plain[matched].then(self._advice)
        if not suggest:
            return Described(self._fields[key], text, self._short[matched])
        message = self._plain[matched].then(self._nearest(matched, key, value)).then(self._advice)
        return Described(self._fields[key], text, message, self._likeness(matched, text))

    def _likeness(self, matched: tuple[object, ...], typed: str) -> float:
        from rapidfuzz import fuzz, process

        closest = process.extractOne(typed, list(map(str, self._under(matched))), scorer=fuzz.ratio)
        return closest[1] / 100 if closest else 0.0

    def _under(self, matched: tuple[object, ...]) -> list[object]:
        if matched not in self._known:
            keys = list(self._fields)[: len(matched) + 1]
            paths = (tuple(row[key] for key in keys) for row in self._table.rows)
            self._known[matched] = list(dict.fromkeys(path[-1] for path in paths if path[:-1] == matched))
        return self._known[matched]

    def _spellings(self, key: str, value: object) -> Sequence[str]:
        """Of a table's key, by its own column or else by any."""
        own = self._contract.by_name.get(self._fields[key])
        for column in filter(None, (own, *(self._contract.columns if is_key(str(value)) else ()))):
            names = column.choices.get(str(value)) or spellings(column.vocabulary).get(str(value))
            if names and not names[0].isdigit():
                return names
        return ()

    def _in_russian(self, key: str, value: object) -> str:
        """Empty for a key that only steers the lookup, and that nobody types."""
        if isinstance(value, float):
            return figure(value).ru
        return as_typed(next(iter(self._spellings(key, value)), "" if is_key(str(value)) else str(value)))

    def _context(self, matched: tuple[object, ...]) -> Text:
        pairs = list(zip(self._fields, matched, strict=False))
        english = ", ".join(f"{key} = {_shown(value)}" for key, value in pairs)
        russian = "; ".join(
            f"`{self._fields[key]}`: {words}" if self._fields[key] in self._contract.by_name else words
            for key, value in pairs
            if (words := self._in_russian(key, value))
        )
        context = _WITH.fill(keys=Text(english, russian))
        return Text(english and context.en, russian and context.ru)

    def _nearest(self, matched: tuple[object, ...], key: str, value: object) -> Text:
        known = self._under(matched)
        if len(known) <= _ALL_NAMED_UP_TO:
            return self._offering(_KNOWN, key, known)
        if isinstance(value, float):
            closest = sorted(known, key=lambda number: abs(float(str(number)) - value))[:3]
            return self._offering(NEAREST, key, closest)
        if matched not in self._names:
            names = map(str, known)
            self._names[matched] = Vocabulary((s, n) for n in names for s in (n, *self._spellings(key, n)))
        typed = next(iter(self._spellings(key, value)), str(value))
        return self._offering(NEAREST, key, self._names[matched].nearest(typed))

    def _offering(self, sentence: Text, key: str, values: Sequence[object]) -> Text:
        russian = "; ".join(dict.fromkeys(filter(None, (self._in_russian(key, value) for value in values))))
        offer = sentence.fill(names=Text("; ".join(map(_shown, values)), russian))
        return Text(offer.en, russian and offer.ru)


def _shown(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else as_typed(str(value))
