"""The regions of Russia and Belarus, from `catalogue/regions.csv`."""

from dataclasses import dataclass
from functools import cache

from reference.tables import ROOT, read_csv


@dataclass(frozen=True)
class Region:
    code: str
    name: str
    climate_zone: str | None
    """I, II or III. None where the document does not place the region."""
    spellings: tuple[str, ...]

    @property
    def country(self) -> str:
        return self.code[:2]


@cache
def regions() -> dict[str, Region]:
    return {
        row["code"]: Region(
            row["code"],
            row["name"],
            row["climate_zone"] or None,
            tuple(filter(None, row["spellings"].split("|"))),
        )
        for row in read_csv(ROOT / "catalogue" / "regions.csv")
    }
