"""How a message names a table of a document."""

from data_contracts.text import Text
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


def cite(table: ReferenceTable, printed_in: str | None = None) -> Text:
    """A place written `edition/place` is in that edition, and not in the table's own."""
    edition, _, place = (printed_in or table.printed_in).rpartition("/")
    edition = edition or table.edition
    if place in _ELSEWHERE:
        return _ELSEWHERE[place]
    if mark := _SECOND_HAND.get(place):
        return Text(f"{edition} ({mark.en})", f"{edition} ({mark.ru})")
    if place.startswith("clause "):
        return Text(f"{edition} {place}", f"{edition}, пункт {place.removeprefix('clause ')}")
    if "table" in place:
        russian = place.replace("tables", "таблицы").replace("table", "таблица")
        return Text(f"{edition} {place}", f"{edition}, {russian}")
    return Text(f"{edition} table {place}", f"{edition}, таблица {place}")
