"""The data dictionary: what goes into the inbox, and what the registry holds."""

from textwrap import dedent

from data_contracts.activity import LEADING, TRAILING
from data_contracts.columns import Table
from data_contracts.master import MASTER_TABLES
from data_contracts.registry import FORMAT_VERSION, Published
from emreg.docs.columns import columns_table
from emreg.docs.markdown import blocks, code, codes, prose, sentence, table, words
from emreg.docs.queries import EXAMPLE_QUERIES
from emreg.stored.shipped import published_tables

_REGISTRY = f"""\
`registry.duckdb` holds these tables and views, in format {FORMAT_VERSION}. `regional_registry` and
`facility_registry` are also written as Parquet files beside it. NULL means not known, and never zero.
Do not add peaks over periods or regions, nor amounts over currencies.

The schema `inputs` has a table for each activity, with its accepted rows; join it to `emissions` on `file`
and `line`. The schema `reference` has the coefficient tables as they were used. The schema `state` is
internal."""


def dictionary_page() -> str:
    return blocks(
        "# Data dictionary",
        "[Inbox](#inbox) · [Registry](#registry) · [Example queries](#example-queries)",
        "## Inbox",
        "A header may be the column's name or its Russian header. "
        "A number outside its usual range is taken with a warning, unless it is 0. "
        "Each activity's own columns are on [its page](methods/README.md#catalogue).",
        "### Shared columns",
        "Every activity has these.",
        columns_table((*LEADING, *TRAILING)),
        *map(_master, MASTER_TABLES),
        "## Registry",
        _REGISTRY,
        ", ".join(f"[{code(published.name)}](#{published.name})" for published in published_tables()),
        *map(_published, published_tables()),
        "## Example queries",
        'Each runs on the demo: `emreg demo`, then `emreg query demo "SQL"`.',
        *(f"### {title}\n\n```sql\n{dedent(query).strip()}\n```" for title, query in EXAMPLE_QUERIES.items()),
    )


def _master(contract: Table) -> str:
    return blocks(
        f"### {contract.title.en} (inbox)",
        f"Name the file or sheet {code(contract.name)} or «{contract.title.ru}». Key: {codes(contract.key)}.",
        columns_table(contract.columns),
    )


def _published(published: Published) -> str:
    return blocks(
        f"### {published.name}",
        words(
            "A view." if published.query else "A table.",
            sentence(published.comment),
            f"Key: {codes(published.key)}." if published.key else None,
        ),
        table(
            ("column", "type", "meaning"),
            [(code(field.name), field.sql_type, prose(field.comment)) for field in published.fields],
        ),
    )
