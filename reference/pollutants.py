"""The pollutant catalogue, from `catalogue/pollutants/*.csv`."""

from dataclasses import dataclass
from functools import cache

from data_contracts.matching import Vocabulary
from data_contracts.text import Text
from reference.tables import ROOT, read_csv

LOCAL_PREFIX = "X-"
"""Marks the code of a substance that has no official one."""

STATE_SELECTORS = {"solid": "solids", "gas": "gases"}
"""What a row of `abatement` writes for all the pollutants of a state."""


@dataclass(frozen=True)
class Pollutant:
    code: str
    name: Text
    state: str
    """`solid`, or `gas` for gases and liquids."""
    spellings: tuple[str, ...]
    basis: str


@cache
def pollutants() -> dict[str, Pollutant]:
    found = {}
    # charged.csv has only short names, so any other file that has the code replaces its row.
    for path in sorted(ROOT.glob("catalogue/pollutants/*.csv"), key=lambda p: (p.stem != "charged", p)):
        for row in read_csv(path):
            name = Text(row["name_en"] or row["name_ru"], row["name_ru"])
            spellings = tuple(filter(None, row["spellings"].split("|")))
            found[row["code"]] = Pollutant(row["code"], name, row["state"], spellings, row["basis"])
    return dict(sorted(found.items()))


@cache
def shared_names() -> Vocabulary:
    """Names that the lists give to more than one code."""
    rows = read_csv(ROOT / "catalogue/shared_pollutant_names.csv")
    return Vocabulary((row["name"], code) for row in rows for code in row["codes"].split("|"))


@cache
def pollutant_names() -> Vocabulary:
    return Vocabulary(
        (spelling, p.code) for p in pollutants().values() for spelling in (*p.name, *p.spellings)
    )
