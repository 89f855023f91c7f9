"""Input columns, as the activity pages and the data dictionary list them."""

from collections.abc import Iterable

from data_contracts.columns import Column
from data_contracts.units import unit_in
from emreg.docs.markdown import code, prose, sentence, table, words

_KINDS = {"flag": "Yes or no.", "integer": "A whole number.", "key": "A name from the reference tables."}


def unit(name: str) -> str:
    return prose(unit_in(name, "en"))


def columns_table(columns: Iterable[Column]) -> str:
    return table(
        ("column", "Russian header", "unit", "required", "meaning"),
        [(code(c.name), _header(c), unit(c.unit), "yes" * c.required, _meaning(c)) for c in columns],
    )


def named(key: str, others: Iterable[str]) -> str:
    """A key with its preferred Russian spelling."""
    russian = next(iter(others), key)
    return code(key) + (f" ({prose(russian)})" if russian != key else "")


def _header(column: Column) -> str:
    return prose(", ".join(filter(None, (column.title.ru, unit_in(column.unit, "ru")))))


def _meaning(column: Column) -> str:
    choices = ", ".join(named(key, others) for key, others in column.choices.items())
    return words(
        sentence(column.title.en),
        _KINDS.get(column.kind) if column.kind != "key" or not column.hint.en else None,
        prose(column.hint.en),
        choices and f"{'One of' if column.kind == 'choice' else 'Also'}: {choices}.",
        f"Usually {column.plausible[0]:,.10g} to {column.plausible[1]:,.10g}." if column.plausible else None,
    )
