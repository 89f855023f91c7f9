"""Cleaning that the device cannot do, by the documents' tables of devices."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import pyarrow as pa

from data_contracts.matching import Vocabulary
from data_contracts.text import NO_TEXT, Text
from reference.pollutants import STATE_SELECTORS, pollutants
from reference.spellings import spellings
from reference.tables import Row
from transforms.common.library import Library
from transforms.common.sql import records, registered
from transforms.engine.abatement import shares, stages_for
from transforms.review.doubt import Desk, Doubt
from transforms.review.streams import tonnes_of, total
from transforms.settling.devices import device_table_ids

_CYCLONE = re.compile(r"циклон|cyclon|\bб?цн\b|\bбц")
_DRY = re.compile(
    rf"{_CYCLONE.pattern}|рукав|тканев|bag|fabric|электрофильтр|precipitat|осадит|settling|жалюз|louvre"
)
_WET = re.compile(r"вод[аояы]|мокр|промыв|скруб|сорб|wet|water|scrub|sorb")
# Fabric filters and precipitators are built to beat the printed figures, so only an absolute limit holds them.
_HIGH_GRADE_PCT = 95
_BEST_BUILT_PCT = 99.99
_SOURCE = "facility_id, source_id"
_TYPED = "(FROM abatement WHERE efficiency_source IS NULL AND efficiency_pct IS NOT NULL)"
_CLAIM = pa.schema({"device": pa.string(), "pollutant": pa.string(), "efficiency_pct": pa.float64()})

_CLAIMED = Text(
    "Source {source_id}: cleaning{device} is given {efficiency_pct} % on {pollutant}.",
    "Источник {source_id}: для очистки{device} указана эффективность {efficiency_pct} %, вещество — {pollutant}.",
)
_ONLY_DUST = Text("Such a device catches dust, and not gases.", "Такой аппарат улавливает пыль, а не газы.")
_ABOVE_KIND = Text(
    "The tables give such a device at most {most_pct} %.",
    "По таблицам у таких аппаратов не больше {most_pct} %.",
)
_ABOVE_ALL = Text(
    "The tables give no device more than {most_pct} % on such substances.",
    "По таблицам ни один аппарат не улавливает больше {most_pct} % таких веществ.",
)


class _Limit(NamedTuple):
    most_pct: float
    reason: Text


class _Printed:
    def __init__(self, library: Library, factor: float) -> None:
        tables = map(library.table, device_table_ids())
        self._rows = [row for table in tables for row in table.rows if row["efficiency_pct"] is not None]
        keys = sorted({key for row in self._rows for key in (row["device"], row.get("listed_under")) if key})
        others = spellings("device")
        self._names = Vocabulary((name, key) for key in keys for name in (key, *others.get(key, ())))
        self._factor = factor

    def exceeded(self, device: str | None, selector: str, efficiency_pct: float) -> _Limit | None:
        key = self._names.match(device) if device else None
        rows = [row for row in self._rows if key and key in (row["device"], row.get("listed_under"))]
        words = f"{device or ''} {key or ''}".casefold()
        dry = bool(_DRY.search(words)) and not _WET.search(words)
        known = pollutants().get(selector)
        if (STATE_SELECTORS.get(known.state) if known else selector) == "gases":
            for_dust = dry or (selector == "gases" and rows and _best(rows, "gases") is None)
            return self._of_gases(efficiency_pct, for_dust=bool(for_dust), all_gases=selector == "gases")
        kinds = {row.get("kind") for row in rows} or {"cyclone" if dry and _CYCLONE.search(words) else None}
        best = _best([*rows, *(row for row in self._rows if row.get("kind") in kinds - {None})], "solids")
        if best is not None and best < _HIGH_GRADE_PCT and self._far_above(efficiency_pct, best):
            return _Limit(best, _ABOVE_KIND)
        return (
            _Limit(_best(self._rows, "solids") or 0.0, _ABOVE_ALL)
            if efficiency_pct > _BEST_BUILT_PCT
            else None
        )

    def _of_gases(self, efficiency_pct: float, *, for_dust: bool, all_gases: bool) -> _Limit | None:
        if for_dust:
            return _Limit(0.0, _ONLY_DUST) if efficiency_pct > 0 else None
        best = _best(self._rows, "gases") or 0.0
        beyond = efficiency_pct > best if all_gases else self._far_above(efficiency_pct, best)
        return _Limit(best, _ABOVE_ALL) if beyond else None

    def _far_above(self, efficiency_pct: float, printed_pct: float) -> bool:
        return (100 - efficiency_pct) * self._factor < 100 - printed_pct


def _best(rows: list[Row], applies_to: str) -> float | None:
    return max((row["efficiency_pct"] for row in rows if row["applies_to"] == applies_to), default=None)


def _limits_exceeded(desk: Desk) -> dict[tuple[str | None, str, float], _Limit]:
    """By device, pollutant and efficiency."""
    claims = desk.db.execute(f"SELECT DISTINCT {', '.join(_CLAIM.names)} FROM {_TYPED}").fetchall()
    if not claims:
        return {}
    printed = _Printed(desk.library, desk.settings.review_cleaning_factor)
    return {claim: limit for claim in claims if (limit := printed.exceeded(*claim))}


def impossible_cleaning(desk: Desk) -> Iterator[Doubt]:
    """An efficiency that was taken from the tables is not in doubt."""
    limits = _limits_exceeded(desk)
    if not limits:
        return
    beyond_limits = pa.Table.from_pylist(
        [dict(zip(_CLAIM.names, claim, strict=True)) for claim in limits], _CLAIM
    )
    with registered(desk.db, _beyond=beyond_limits):
        same = " AND ".join(f"a.{name} IS NOT DISTINCT FROM b.{name}" for name in _CLAIM.names)
        desk.has_suspects(f"SELECT {_SOURCE} FROM {_TYPED} a SEMI JOIN _beyond b ON {same}")
    by_source: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for row in records(
        desk.db, f"FROM abatement SEMI JOIN suspects USING ({_SOURCE}) ORDER BY pollutant, stage, year"
    ):
        if row["efficiency_source"] is None:
            row["limit"] = limits.get((row["device"], row["pollutant"], row["efficiency_pct"]))
        by_source[row["facility_id"], row["source_id"]].append(row)
    cleaned = f"""
        SELECT facility_id, source_id, year, pollutant_code, state, {total("generated_t")} AS generated_t,
            {total("emitted_t")} AS emitted_t
        FROM {tonnes_of("suspects", _SOURCE)} SEMI JOIN filed USING (facility_id, year)
        LEFT JOIN pollutants USING (pollutant_code) WHERE emitted_t < generated_t GROUP BY ALL
    """
    for result in records(desk.db, cleaned):
        selectors = [result["pollutant_code"], STATE_SELECTORS.get(result["state"])]
        stages = stages_for(by_source[result["facility_id"], result["source_id"]], result["year"], selectors)
        if beyond := [stage for stage in stages if stage.get("limit")]:
            yield _doubt(result, stages, beyond[0])


def _doubt(result: Row, stages: list[Row], stage: Row) -> Doubt:
    credible = [
        each | {"efficiency_pct": each["limit"].most_pct} if each.get("limit") else each for each in stages
    ]
    caught, _ = shares(credible)
    evidence = {
        **result,
        "device": Text(f" “{stage['device']}”", f" «{stage['device']}»") if stage["device"] else NO_TEXT,
        "efficiency_pct": Text(typed := f"{stage['efficiency_pct']:g}", typed.replace(".", ",")),
        "most_pct": stage["limit"].most_pct,
        "missing_t": max(result["generated_t"] * (1 - (caught or 0)) - result["emitted_t"], 0.0),
    }
    return Doubt(_CLAIMED.then(stage["limit"].reason), evidence)
