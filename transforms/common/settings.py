"""The regulator's choices, from `emreg.toml` at the top of the inbox."""

import json
import math
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from data_contracts.text import Text
from transforms.common.errors import EmregError

SETTINGS_FILE = "emreg.toml"


@dataclass(frozen=True)
class Settings:
    split_nitrogen_oxides: bool = False
    """Give calculated nitrogen oxides as 0.8 of 0301 and 0.13 of 0304."""
    convert_all_organics: bool = False
    """In wastewater, convert every organic substance and not only mercaptans."""
    belarus_exempt_small: bool = False
    """No Belarusian tax on a facility that emits under 3 t a year."""
    belarus_household_heat: bool = False
    """Apply the Belarusian relief to each facility's household_heat_pct."""
    stratification_a: float = 200.0
    """A of screening, for a facility that gives none."""
    air_temperature_c: float = 25.0
    """The outside air of screening, for a facility that gives none."""
    dispersion_threshold: float = 1.0
    """ε: the share of an air quality limit from which dispersion must be modelled."""
    keep_runs: int = 30
    """How many published runs stay in the history, besides the pinned ones."""
    review_change_factor: float = 2.0
    """How many times an emission must rise or fall against the year before to be listed."""
    review_fewest_peers: int = 8
    """With fewer others like it, a facility is not compared with them."""
    review_peer_spreads: float = 3.5
    """How many robust standard deviations from the median of its peers make an outlier."""
    review_peer_factor: float = 4.0
    """An outlier in emission per unit, or in the use of a permit, is also this many times from the median."""
    review_size_factor: float = 10.0
    """An outlier in size, or in amount per hour, is also this many times from the median."""
    review_override_factor: float = 3.0
    """How many times less than the tables an own coefficient or material must give."""
    review_cleaning_factor: float = 5.0
    """How many times less than the best printed device of its kind a device may claim to let through."""
    review_lowest_load_pct: float = 3.0
    """A boiler whose fuel gives less of its capacity over its hours is listed."""
    review_tolerance_pct: float = 5.0
    """How far a claim, a flow or a mass may be from what the other figures give."""
    review_nearly_all_pct: float = 90.0
    """What is nearly all of a region's total, or of a facility's peers."""
    review_fewest_in_region: int = 5
    """With fewer facilities emitting a substance in a region, none is said to dominate it."""
    review_smallest_t: float = 0.0001
    """Smaller masses are not compared."""
    editions: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """By activity, the editions that a blank `method` tries first. The others follow in the usual order."""

    def to_json(self) -> str:
        return json.dumps(asdict(self))

    @classmethod
    def from_json(cls, text: str) -> "Settings":
        return cls(**json.loads(text))


def load_settings(inbox: Path, under: Settings | None = None) -> Settings:
    """What the file does not set is as in `under`, or else the default."""
    path = inbox / SETTINGS_FILE
    # Only its absence from the listing means the defaults: a fault of the system must not.
    if not path.exists() and path not in inbox.iterdir():
        return under or Settings()
    try:
        given = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        unreadable = Text("{path} cannot be read: {error}", "Не удалось прочитать {path}: {error}")
        raise EmregError(unreadable.fill(path=path, error=error)) from error
    return with_settings(under or Settings(), given, path)


def with_settings(under: Settings, given: Mapping[str, Any], path: Path | str) -> Settings:
    """`path` is where a message says that they were given."""
    defaults = asdict(Settings())
    for name, value in given.items():
        if name not in defaults:
            unknown = Text(
                "{path}: there is no setting {name}. The settings are: {names}.",
                "{path}: нет настройки {name}. Допустимы: {names}.",
            )
            raise EmregError(unknown.fill(path=path, name=name, names=", ".join(defaults)))
        if not _is_like(value, defaults[name]):
            wrong = Text(
                "{path}: {name} cannot be {value}. Write it like its default, {default}.",
                "{path}: {name} не может быть {value}. Образец: значение по умолчанию {default}.",
            )
            default = json.dumps(defaults[name])
            raise EmregError(wrong.fill(path=path, name=name, value=repr(value), default=default))
    for activity, order in given.get("editions", {}).items():
        _check_order(path, activity, order)
    return replace(under, **{**given, "editions": {**under.editions, **given.get("editions", {})}})


def _check_order(path: Path | str, activity: str, order: object) -> None:
    # Imported here so that a night with no change does not pay for it.
    from methods.catalogue import all_methods

    if activity not in all_methods():
        unknown = Text(
            "{path}: [editions] names {activity}, which is no activity. See: emreg methods",
            "{path}: в [editions] указано {activity}, а такого вида работ нет. См.: emreg methods",
        )
        raise EmregError(unknown.fill(path=path, activity=activity))
    known = list(all_methods()[activity])
    if not isinstance(order, list) or any(edition not in known for edition in order):
        wrong = Text(
            "{path}: {activity} in [editions] cannot be {order}. List some of these, in order: {known}.",
            "{path}: {activity} в [editions] не может быть {order}. Перечислите по порядку нужные из: {known}.",
        )
        raise EmregError(wrong.fill(path=path, activity=activity, order=repr(order), known=json.dumps(known)))


def _is_like(value: object, default: object) -> bool:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return type(default) in (type(value), float) and math.isfinite(value) and value >= 0
    return type(value) is type(default)
