"""One key for each fuel, paint or machine, with every spelling that the documents print."""

from functools import cache

from reference.editions import EDITIONS
from reference.tables import ROOT, read_csv


@cache
def spellings(vocabulary: str) -> dict[str, list[str]]:
    """Key to its spellings, the preferred Russian one first, from `vocabulary/<field>/<name>.csv`."""
    if vocabulary == "edition":
        return {name: [] for name in EDITIONS}
    found: dict[str, list[str]] = {}
    for path in sorted(ROOT.glob(f"vocabulary/*/{vocabulary}.csv")) if vocabulary else ():
        for row in read_csv(path):
            found.setdefault(row["key"], []).extend(filter(None, row["spellings"].split("|")))
    return found


@cache
def loose_names(vocabulary: str) -> dict[str, list[str]]:
    """Key to the everyday names that say less than the tables need, and are taken for it with a warning."""
    rows = read_csv(ROOT / "vocabulary/loose_names.csv")
    return {row["key"]: row["names"].split("|") for row in rows if row["vocabulary"] == vocabulary}
