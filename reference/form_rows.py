"""The row of section 1 of form 2-ТП (воздух) that a pollutant is counted in."""

from functools import cache

from reference.pollutants import pollutants
from reference.tables import ROOT, read_csv

SOLIDS = 102
VOLATILE_ORGANICS = 108
OTHER_GASES = 109

# The official codes below this one are metals and inorganic substances.
_FIRST_ORGANIC_CODE = 400


@cache
def _listed() -> dict[str, int]:
    return {row["code"]: int(row["row"]) for row in read_csv(ROOT / "catalogue" / "form_rows.csv")}


def form_row(code: str) -> int:
    """One of 102 and 104 to 109. An unknown code counts as "other", so that the total keeps its mass."""
    if code in _listed():
        return _listed()[code]
    pollutant = pollutants().get(code)
    if pollutant is None:
        return OTHER_GASES
    if pollutant.state == "solid":
        return SOLIDS
    return VOLATILE_ORGANICS if code.isdigit() and int(code) >= _FIRST_ORGANIC_CODE else OTHER_GASES
