"""The facility and the period that a sheet states once, above its header."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise, zip_longest

from data_contracts.columns import Table
from data_contracts.periods import PeriodError, parse_period
from transforms.reading.formats.grid import MARKS, SPACES, Row

_LONGEST_TITLE = 500
_FACILITY = r"(?:объект|предприяти|организаци)[аеиуя]?(?:\s+о?нвос)?|онв|facility"
_CODE_LABEL = r"(?:код|номер|№|идентификатор)\s+(?:объекта|предприятия|онв)(?:\s+о?нвос)?|facility[ _]id"
_NAME_LABEL = rf"(?:(?:наименование|название)\s+)?(?:{_FACILITY})"
_PERIOD_LABEL = r"(?:отч[её]тный\s+)?(?:период|год)|год\s+(?:инвентаризации|отч[её]та)|period|year"
_LABEL = re.compile(
    rf"(?:^|(?<=[\s,;(]))(?:(?P<code>{_CODE_LABEL})|(?P<name>{_NAME_LABEL})|(?P<period>{_PERIOD_LABEL}))"
    r"\s*(?::|$|\s[-–—]\s)\s*",
    re.IGNORECASE,
)
_ID = r"(?=[\w/.-]*\d)\w(?:[\w/.-]*\w)?"
_FACILITY_IN_PROSE = re.compile(
    rf"\b(?:объект|предприяти|онв|facility)[аеуя]?(?:\s+о?нвос)?\s+(?:№\s*)?[«\"]?(?!\d{{1,4}}\b(?!-\d))({_ID})",
    re.IGNORECASE,
)
_YEAR = r"(?<![\w./-])(?:19|20)\d\d(?![\d/-]|\.\d)"
_PERIOD_IN_PROSE = re.compile(
    rf"\b(?:за|for)\s+(?:отч[её]тный\s+)?(?:(?:период|год)\s+)?((?:(?!за\s)[\w.–-]+\s+){{0,3}}?{_YEAR})",
    re.IGNORECASE,
)
# A year that follows one of these words, or stands near them, is not that of the report, or not all of it.
_NOT_THE_YEAR = re.compile(
    r"\b((от|до|с)(?=\s*[\d«])|кв|мес\w*|квартал\w*|полугод\w*|приказ\w*|методик\w*|редакци\w*|утвержд\w*|верси\w*|дата"
    r"|янв\w*|фев\w*|март\w*|апр\w*|ма[йя]|ию[нл]\w*|авг\w*|сен\w*|окт\w*|ноя\w*|дек\w*"
    r"|quarter|q[1-4]|half|copyright)\b|©|__",
    re.IGNORECASE,
)
_BARE_YEAR = re.compile(rf"({_YEAR})\s*(?:г\b|год)|(?:^|[,(]\s*)({_YEAR})\)?\.?$", re.IGNORECASE)


@lru_cache(maxsize=256)
def statable(table: Table) -> frozenset[str]:
    """The columns that a title or a folder may stand in for. A list of facilities names each."""
    required = {column.name for column in table.columns if column.required}
    if "facility_id" not in required or table.name in ("facilities", "senders"):
        return frozenset()
    return frozenset(required & {"facility_id", "period", "year"})


def stated_for(table: Table, stated: Mapping[str, str]) -> dict[str, str]:
    return {name: value for name, value in stated.items() if name in statable(table)}


def stated_once(rows: Sequence[Row], senders_facility: str | None) -> dict[str, str]:
    """Values by column name. What a title states in two different ways is not stated."""
    if not rows:
        return {"facility_id": senders_facility} if senders_facility else {}
    cells = [[" ".join(c.strip(SPACES + MARKS).split())[:_LONGEST_TITLE] for c in row.cells] for row in rows]
    texts = [text for row in cells for text in row if text]
    labelled: dict[str, set[str]] = {"code": set(), "name": set(), "period": set()}
    for kind, value in _labelled(cells):
        labelled[kind].add(value)
    ids = {name for name in labelled["name"] if re.fullmatch(_ID, name) and not name.isdigit()}
    ids |= {found for text in texts for found in _FACILITY_IN_PROSE.findall(text)}
    # An id is checked against the sender's rights later. A name says less than the sender's folder.
    facilities = labelled["code"] or ids or ({senders_facility} if senders_facility else labelled["name"])
    periods = set(map(_canonical, labelled["period"] or _periods_in_prose(texts)))
    stated = {"facility_id": min(facilities)} if len(facilities) == 1 else {}
    if len(periods) == 1:
        stated["period"] = min(periods)
        if stated["period"].isdigit():
            stated["year"] = stated["period"]
    return stated


def _canonical(period: str) -> str:
    """A period that cannot be read stays as typed, so that each row gets the reason."""
    try:
        return str(parse_period(period))
    except PeriodError:
        return period


def _labelled(rows: list[list[str]]) -> Iterator[tuple[str, str]]:
    """«Объект: F1» in one cell, or the value in the next cell, or under a row of labels."""
    for row, below in pairwise([*rows, []]):
        labels_only = not any(re.search(r"\d|:", text) for text in row) and sum(map(_is_label, row)) > 1
        labels_only &= [bool(text) for text in row if text] == [bool(text) for text in below if text]
        labels_only &= not any(map(_is_label, below))
        for position, text in enumerate(row):
            labels = list(_LABEL.finditer(text))
            for label, following in zip_longest(labels, labels[1:]):
                value = text[label.end() : following.start() if following else None]
                if not value and _is_label(text):
                    beside = next(filter(None, row[position + 1 :]), "")
                    value = "".join(below[position : position + 1]) if labels_only else beside
                if label.lastgroup != "period":
                    value = re.split(r"[,;]\s|\s(?:за|for)\s|\s\(|\.\s+(?=\w{4})", value)[0]
                if (value := value.strip(" ,;._")) and not _is_label(value):
                    yield str(label.lastgroup), value


def _is_label(text: str) -> bool:
    return bool(_LABEL.fullmatch(text))


def _periods_in_prose(texts: list[str]) -> set[str]:
    if phrases := {found for text in texts for found in _PERIOD_IN_PROSE.findall(text)}:
        return phrases
    if any(_NOT_THE_YEAR.search(text) and not re.search(_YEAR + r"|\d\.\d{4}", text) for text in texts):
        return set()  # «1 квартал» in one cell and «2025 г.» in another
    plain = [text for text in texts if not _NOT_THE_YEAR.search(text) and _BARE_YEAR.search(text)]
    return {year for text in plain for year in re.findall(_YEAR, text)}
