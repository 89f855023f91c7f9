"""The page of one activity."""

import csv
import io
from collections.abc import Iterable, Sequence

from data_contracts.activity import APPLIANCE, LEADING, TRAILING
from data_contracts.columns import Table
from emreg.docs.catalogue import STATUS_MEANINGS
from emreg.docs.columns import columns_table, named, unit
from emreg.docs.errata import errata_table, shipped_link
from emreg.docs.formulas import formulas, printed_in
from emreg.docs.markdown import blocks, bullets, code, codes, folded, prose, section, sentence, table
from emreg.explain.wording import cautions, section_in_words
from emreg.stored.shipped import offered_keys
from methods.catalogue import override_columns
from methods.declaration import Method
from reference.editions import EDITIONS
from reference.spellings import spellings
from reference.tables import OWN, ReferenceTable, load_table

_SHARED = {column.name for column in (*LEADING, *TRAILING)}
_TOP = "../../../"


def activity_page(contract: Table, methods: Sequence[Method]) -> str:
    own = [column for column in contract.columns if column.name not in _SHARED and not column.override]
    editions = ", ".join(f"[{method.edition}](#{method.edition})" for method in methods)
    return blocks(
        f"# {prose(contract.title.en)}: {code(contract.name)}",
        f"Name the file or sheet {code(contract.name)} or «{contract.title.ru}». "
        + "Its sources are mobile, and are not charged. " * contract.mobile
        + f"Edition{'s' * (len(methods) > 1)}: {editions}. "
        "The catalogue says [how to read this page](../README.md#reading-a-page).",
        "## Inputs",
        "Every row also has the [shared columns](../../data-dictionary.md#shared-columns). "
        "An edition may need more than the required ones, as its formulas say. "
        "A number outside its usual range is calculated with a warning, unless it is 0.",
        columns_table(own),
        _overrides(contract, methods),
        *(_edition(contract, method) for method in methods),
    )


def _overrides(contract: Table, methods: Sequence[Method]) -> str:
    stated = {method.edition: {column.name for column in override_columns(method)} for method in methods}
    rows = [
        (
            code(column.name),
            prose(column.title.en),
            unit(column.unit),
            codes(edition for edition in stated if column.name in stated[edition]) * (len(methods) > 1),
        )
        for column in contract.columns
        if column.override
    ]
    if not rows:
        return ""
    return blocks(
        "### Overrides",
        "A column of one of these names replaces the coefficient for its row. Where a table gives that "
        "coefficient for several pollutants, one number cannot stand for them all: add your own rows to the table.",
        table(("column", "meaning", "unit", "editions"), rows),
    )


def _edition(contract: Table, method: Method) -> str:
    tables = [load_table(table_id) for table_id in method.table_ids if not table_id.startswith(f"{OWN}/")]
    unreadable = (f"{code(source.name)}: {sentence(row)}" for source in tables for row in source.unreadable)
    errata = sum(len(source.errata) for source in tables)
    return blocks(
        f"## {method.edition}",
        f"{prose(EDITIONS[method.edition].title.en)}, {section_in_words(method.section).en}. "
        f"Status: **{method.status}**. {STATUS_MEANINGS[method.status]}",
        cautions(method.edition).en,
        _described(contract, method),
        section("### Example", _example(method)),
        section("### Formulas", formulas(method)),
        section("### Tables", _tables(method, tables), *_keys(contract, method)),
        section("### Errata", folded(f"Corrected, suspect or twice printed: {errata}", errata_table(tables))),
        section("### Unreadable rows", bullets(unreadable)),
        "### Known limits",
        bullets(map(prose, method.limits)) or "None is recorded.",
    )


def _described(contract: Table, method: Method) -> str:
    if not method.describes:
        return ""
    choices = contract.by_name[APPLIANCE].choices
    own, *others = (named(key, choices[key]) for key in method.describes)
    also = f" It also serves {', '.join(others)}." if others else ""
    return f"It is written for the {code(APPLIANCE)} {own}.{also}"


def _tables(method: Method, tables: Iterable[ReferenceTable]) -> str:
    return table(
        ("table", "holds", "printed in", "rows", "file for your own rows, in the inbox", "its columns"),
        [
            (
                shipped_link(source, _TOP),
                prose(source.title.en),
                printed_in(method, source),
                len(source.rows),
                code(f"reference/{source.id}.csv"),
                codes(source.columns),
            )
            for source in tables
        ],
    )


def _keys(contract: Table, method: Method) -> Iterable[str]:
    for column in (column for column in contract.columns if column.kind == "key"):
        others = spellings(column.vocabulary)
        keys = [named(key, others.get(key, ())) for key in offered_keys(column, method)]
        yield folded(f"Keys of <code>{column.name}</code>: {len(keys)}", ", ".join(keys))


def _typed(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.10g}"
    return str(value).lower() if isinstance(value, bool) else str(value)


def _example(method: Method) -> str:
    row = {"facility_id": "F1", "source_id": "0001", "period": "2025", "method": method.edition}
    row |= {name: _typed(value) for name, value in method.example.items()}
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([row, row.values()])
    return f"A valid {code(f'{method.activity.name}.csv')}:\n\n```csv\n{text.getvalue()}```"
