"""The page that lists every method."""

import importlib
import pkgutil
from collections.abc import Iterable
from functools import cache

import methods
from emreg.docs.markdown import blocks, code, codes, prose, table
from emreg.explain.wording import cautions
from methods.catalogue import all_methods, contracts
from methods.declaration import Method
from reference.editions import EDITIONS, by_preference
from reference.tables import ROOT, read_csv

_CLASSIFICATIONS = ROOT / "coverage" / "second_reading" / "classifications.csv"
STATUS_MEANINGS = {
    "printed": "The formula is legible in the document.",
    "recovered": "The formula is lost from the text, but a worked example fixes it.",
    "reconstructed": "Only the formula's list of variables is left, so results carry a warning.",
}
_CAUTIONS = """\
**Some of these editions are old, second-hand or for teaching. Check which your regulator accepts**
before you file a figure, and name it in the `method` column. `emreg compare INBOX` shows what the choice
does to your figures.

The tables are model-labelled transcriptions of the documents' text. Tests check their sums, their series
and their agreement between documents, and they may still hold mistakes. The [errata](../errata.md) list
the corrected and suspect values. The [coverage table](../coverage.md) maps each formula and table of the
documents to its method."""


@cache
def page_paths() -> dict[str, str]:
    """Activity to its page within docs/methods. The folder is that of its declaration."""
    prefix = f"{methods.__name__}."
    return {
        method.activity.name: f"{module.name.removeprefix(prefix).partition('.')[0]}/{method.activity.name}.md"
        for module in pkgutil.walk_packages(methods.__path__, prefix)
        for method in getattr(importlib.import_module(module.name), "METHODS", ())
    }


def page_link(activity: str, folder: str = "") -> str:
    return f"[{code(activity)}]({folder}{page_paths()[activity]})"


def second_readings() -> list[dict[str, str]]:
    """A row for each sample, so a table that was drawn again has two."""
    paths = sorted(set(_CLASSIFICATIONS.parent.glob("*.csv")) - {_CLASSIFICATIONS})
    return [row for path in paths for row in read_csv(path)]


def classifications() -> list[str]:
    """The tables that are the project's own sorting of things, and have no printed figure to read again."""
    return [row["table"] for row in read_csv(_CLASSIFICATIONS)]


def _second_reading() -> str:
    samples = [sample for sample in second_readings() if sample["table"].split("/")[0] in EDITIONS]
    last = {sample["table"]: sample for sample in samples}.values()

    def total(column: str, of: Iterable[dict[str, str]]) -> str:
        return f"{sum(int(sample[column]) for sample in of):,}"

    return (
        "**The [second reading](../../reference/coverage/second_reading) is also a model's; no person has checked "
        "the tables.** It read a seeded random tenth of each table from the document without seeing the stored "
        f"values, and compared a few tables whole: {total('rows_read_again', last)} of the {total('rows', last)} "
        f"rows of {len(last)} tables. Differences in the latest sample of each: {total('differences', last)}. "
        "These tables are model-labelled classifications, with no printed figure to read again: "
        f"{codes(classifications())}."
    )


def catalogue_page() -> str:
    def cell(method: Method | None) -> str:
        return method.section + f" ({method.status})" * (method.status != "printed") if method else ""

    rows = [
        (
            page_link(name),
            prose(contracts()[name].title.en) + " (mobile)" * contracts()[name].mobile,
            *(cell(all_methods()[name].get(edition)) for edition in EDITIONS),
        )
        for name in sorted(page_paths(), key=page_paths().__getitem__)
    ]
    return blocks(
        "# Methods",
        "An activity is what an enterprise did, and an edition is one document's way to calculate it. "
        f"There are {len(rows)} activities and {sum(map(len, all_methods().values()))} methods.",
        _CAUTIONS,
        _second_reading(),
        "## Editions",
        table(
            ("edition", "country", "document", "mind"),
            [(code(e.name), e.country, prose(e.title.en), cautions(e.name).en) for e in EDITIONS.values()],
        ),
        "A row with a blank `method` takes the first edition that has its keys and inputs, in this order:",
        table(
            ("facility in", "order"), [(country, codes(by_preference(country))) for country in ("RU", "BY")]
        ),
        "## Catalogue",
        "A cell is the section of the document, and `L` is a laboratory work. "
        "A method is `printed` unless it is marked.",
        table(("activity", "what", *map(code, EDITIONS)), rows),
        table(("status", "means"), [(code(status), means) for status, means in STATUS_MEANINGS.items()]),
        "## Reading a page",
        "Formulas stand in the order in which they run, in the document's own symbols where it has any. «A, or "
        "else B» takes B where A is blank. They give `generated_t` and `peak_g_s` before "
        "cleaning, which comes from the inbox's `abatement`. [Adding a method](../adding-a-method.md) lists "
        "the other names that they use, and the readings taken where a document is silent.",
        "A name that comes twice is restated: the later line replaces the earlier one where its `when` holds. "
        "The checks under a table run among its lines, and a blank there is a cell that the row left empty. "
        "A row that an edition does not cover, or that lacks what it needs, goes to the next edition if its "
        "`method` is blank, and is rejected otherwise.",
    )
