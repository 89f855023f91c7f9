"""The page of corrected and suspect values."""

from collections import Counter
from collections.abc import Iterable
from itertools import groupby

from emreg.docs.markdown import blocks, bullets, code, prose, section, sentence, table
from emreg.explain.wording import table_in_words
from reference.tables import ROOT, ReferenceTable, load_table, table_ids

_ABOUT = """\
A value is `corrected` only on evidence: a sum that must hold, the same table in another document, or a
worked example. A `suspect` value is used as printed, and the results that use it carry a warning. To use
another value, override it in the row or add your own row to the inbox's `reference/` folder. `twice`
marks a name that the document prints again with another figure: `printed` is that one, and `used` is taken.

Misprints in formulas are under each [method's](methods/README.md) known limits."""


def shipped_link(source: ReferenceTable, top: str) -> str:
    """`top` leads from the page to the top of the repository."""
    [path] = ROOT.glob(f"{source.edition}/*/{source.name}.csv")
    return f"[{code(source.name)}]({top}{path.relative_to(ROOT.parent).as_posix()})"


def errata_table(tables: Iterable[ReferenceTable], *, named: bool = True) -> str:
    return table(
        ("table", "row", "column", "printed", "used", "status", "evidence"),
        [
            (
                code(source.name) * named,
                prose(erratum.key.replace(";", "; ")) or "all",
                code(erratum.column),
                prose(erratum.printed),
                prose(erratum.used),
                erratum.status,
                prose(erratum.evidence),
            )
            for source in tables
            for erratum in source.errata
        ],
    )


def errata_page() -> str:
    tables = [load_table(table_id) for table_id in table_ids()]
    statuses = Counter(erratum.status for source in tables for erratum in source.errata)
    return blocks(
        "# Errata",
        f"The reference tables have {statuses['corrected']} corrections, {statuses['suspect']} suspect entries "
        f"and {statuses['twice']} names that a document prints twice.",
        _ABOUT,
        *(
            section(f"## {edition}", *map(_of_table, of_edition))
            for edition, of_edition in groupby(tables, lambda source: source.edition)
        ),
    )


def _of_table(source: ReferenceTable) -> str:
    place = prose(table_in_words(source)[1].en)
    return section(
        f"### {shipped_link(source, '../')}: {prose(source.title.en)} ({place})",
        errata_table([source], named=False),
        section("Unreadable, and so left out:", bullets(map(sentence, source.unreadable))),
    )
