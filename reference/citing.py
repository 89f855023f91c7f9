"""How a message names a table of a document."""

import re
from functools import lru_cache

from data_contracts.text import Text
from reference.editions import EDITIONS
from reference.tables import ReferenceTable

# Places that are in no document at hand.
_ELSEWHERE = {
    "classification": Text("the registry's own classification", "классификация, принятая в реестре"),
    "data sheets": Text("the facility's own data sheets", "паспорта материалов предприятия"),
    "order 371": Text(
        "Minprirody's order 371 of 2022, table 1.1 (second-hand, one source)",
        "приказ Минприроды № 371 от 2022 г., таблица 1.1 (по вторичным данным, один источник)",
    ),
}
_SECOND_HAND = {
    "two sources": Text("second-hand: two sources agree", "по вторичным данным: совпадают два источника"),
    "one source": Text("second-hand: one source", "по вторичным данным: один источник"),
}
_PLACE_WORDS = {
    "table": "таблица", "tables": "таблицы", "clause": "пункт", "clauses": "пункты", "formula": "формула",
    "formulas": "формулы", "section": "раздел", "sections": "разделы", "example": "пример",
    "examples": "примеры", "appendix": "приложение", "annex": "приложение", "note": "примечание",
    "figure": "рисунок", "and": "и", "or": "или",
}  # fmt: skip


@lru_cache(maxsize=1024)
def place_in_words(place: str) -> Text:
    """Of a clause, section or table as the declarations write it: `7.5`, `L3 tables 1 to 6`."""
    place = re.sub(
        r"^(?:clause |section |table )?L(\d+(?:\.\d+)?(?:–[\d.]+)?),? ?", r"laboratory work \1, ", place
    )
    place = re.sub(r"(?<=\d) to (?=\d)", "–", place).rstrip(", ")
    russian = place.replace("laboratory work", "лаб. работа").replace("of section", "раздела")
    return Text(place, re.sub("[a-z]+", lambda word: _PLACE_WORDS.get(word[0], word[0]), russian))


def printed_place(place: str) -> Text:
    """Of `table L1 2.4`, or `table examples of section 6`."""
    place = re.sub(r"^table (L[\d.]+) ", r"\1 table ", place)
    return place_in_words(re.sub(r"^table (?=[a-z]{3})", "", place))


def cite(table: ReferenceTable, printed_in: str | None = None) -> Text:
    """A place written `edition/place` is in that edition, and not in the table's own. Russian marks the edition."""
    edition, _, place = (printed_in or table.printed_in).rpartition("/")
    edition = edition or table.edition
    if place in _ELSEWHERE:
        return _ELSEWHERE[place]
    if mark := _SECOND_HAND.get(place):
        return Text(f"{edition} ({mark.en})", f"`{edition}` ({mark.ru})")
    place = place if place.startswith("clause ") or "table" in place else f"table {place}"
    russian = f"`{edition}`, {printed_place(place).ru}" if edition in EDITIONS else table.title.ru
    return Text(f"{edition} {place}", russian)
