"""The drop-down lists: what a column may hold, in the words that a person would pick."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache

from data_contracts.columns import Column
from data_contracts.matching import Vocabulary
from methods.declaration import Method
from reference.editions import EDITIONS
from reference.pollutants import pollutants
from reference.regions import regions
from reference.spellings import spellings
from reference.tables import load_table
from transforms.common.library import Library
from transforms.engine.keys import table_keys

_FLAGS: Mapping[object, str] = {True: "да", False: "нет"}


def _printed(table_id: str, key: str) -> set[str]:
    return {row[key] for row in load_table(table_id).rows}


def _solvents() -> set[str]:
    rows = (
        row
        for edition in ("ru_power_2003", "by_construction")
        for row in load_table(f"{edition}/paints").rows
    )
    return {row["material"] for row in rows if row["volatile_pct"] == 100}


# A vocabulary serves several tables. These lists offer only the keys that a usual row can be calculated with.
_NARROWED: Mapping[tuple[str, str], Callable[[], set[str]]] = {
    ("combustion", "furnace"): lambda: _printed("ru_power_2003/furnace_losses", "furnace") | {"chamber"},
    ("filling_stations", "product"): lambda: _printed("ru_power_2003/station_vapours", "product"),
    ("oil_tanks", "product"): lambda: _printed("ru_power_2003/tank_vapours", "product"),
    ("painting", "thinner"): _solvents,
}


def offered(table: str, column: Column, names: Mapping[object, str]) -> list[str]:
    """Those of a column's names that its drop-down list has."""
    narrowed = _NARROWED.get((table, column.name))
    keys = narrowed() if narrowed else names
    return [name for key, name in names.items() if key in keys]


def listed(column: Column, methods: Sequence[Method]) -> Mapping[object, str]:
    """Each key, and how the list shows it."""
    choices: dict[object, str] = {
        key: names[0] if names and not names[0].isdigit() else key for key, names in column.choices.items()
    }
    if column.kind == "flag":
        return _FLAGS
    if column.kind == "region":
        return {r.code: r.name for r in sorted(regions().values(), key=lambda region: region.name)}
    if column.kind == "pollutant":
        return choices | _pollutants()
    if column.name == "method" and methods:
        return {method.edition: EDITIONS[method.edition].short_title.ru for method in methods}
    return _keys(column, methods) if column.kind == "key" else choices


@cache
def _pollutants() -> dict[object, str]:
    return {code: f"{code} {p.name.ru}" if code.isdigit() else code for code, p in pollutants().items()}


def _keys(column: Column, methods: Sequence[Method]) -> dict[object, str]:
    spelled = spellings(column.vocabulary)
    keys = {key for method in methods for key in table_keys(column, method, Library())} or set(spelled)
    vocabulary = Vocabulary(
        [(name, key) for key, names in spelled.items() for name in names] + [(key, key) for key in keys]
    )
    names = {
        key: next((name for name in spelled.get(key, ()) if vocabulary.match(name) == key), key)
        for key in keys
    }
    # Words come before the numbers of models.
    return dict(sorted(names.items(), key=lambda pair: (not pair[1][:1].isalpha(), pair[1].casefold())))
