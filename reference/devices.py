"""The substances that a cleaning device's efficiency is printed for: the column `only_for` of its table."""

from collections.abc import Callable
from typing import NamedTuple

from data_contracts.text import Text
from reference.pollutants import pollutants


class Substances(NamedTuple):
    title: Text
    hold: Callable[[str], bool]


_ACIDS_AND_ALKALIS = {"0150", "0302", "0316", "0322", "0342", "0348", "1537", "1555", "X-POTASSIUM-HYDROXIDE"}
_FIBRES = {"2915", "2917", "2920", "2931", "2936", "2962", "3722"}
_METHANE = "0410"


def _is_solvent(code: str) -> bool:
    """Inorganic substances have the codes below 0400."""
    return code >= "0400" and code != _METHANE and code in pollutants() and pollutants()[code].state == "gas"


_GROUPS = {
    "acids_and_alkalis": Substances(
        Text("acids and alkalis", "кислоты и щёлочи"), _ACIDS_AND_ALKALIS.__contains__
    ),
    "fibrous_dust": Substances(Text("fibrous dust", "волокнистая пыль"), _FIBRES.__contains__),
    "solvents": Substances(Text("solvent vapours", "пары растворителей"), _is_solvent),
}


def substances(only_for: str) -> Substances:
    """Of a group's name, or of one code."""
    known = pollutants().get(only_for)
    title = Text(*(f"{name} ({only_for})" for name in known.name)) if known else Text(only_for, only_for)
    return _GROUPS.get(only_for) or Substances(title, lambda code: code == only_for)
