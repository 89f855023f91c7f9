"""How a message names a table of a document."""

from data_contracts.text import Text
from reference.tables import ReferenceTable


def cite(table: ReferenceTable, printed_in: str | None = None) -> Text:
    place = printed_in or table.printed_in
    if place.startswith("clause "):
        return Text(f"{table.edition} {place}", f"{table.edition}, пункт {place.removeprefix('clause ')}")
    if "table" in place:
        russian = place.replace("tables", "таблицы").replace("table", "таблица")
        return Text(f"{table.edition} {place}", f"{table.edition}, {russian}")
    return Text(f"{table.edition} table {place}", f"{table.edition}, таблица {place}")
