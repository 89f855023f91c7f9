"""A facility's findings in its own words, whichever release stored them."""

import re
from collections.abc import Callable

from data_contracts.columns import Table
from data_contracts.findings import as_typed
from data_contracts.text import Text
from emreg.stored.declarations import contract_of
from reference.editions import EDITIONS
from reference.tables import Row
from transforms.common.sql import Database, literal, records
from transforms.common.wording import Wording, spelling_of

# Neither a path nor what is in quotes is a name, nor is the rest of a command.
_BARE_NAME = re.compile(r"«[^»]*»|emreg [a-z_ ]+|(?<![\w/.\\-])([a-z][a-z0-9_]*)(?![\w/\\-]|\.\w)")


def errors_of(db: Database, facility_id: str, wanted: Callable[[int], bool]) -> list[Row]:
    whose = f"facility_id = {literal(facility_id)}"
    query = f"""SELECT f.*, table_name FROM (FROM findings WHERE {whose} AND severity = 'error') f
        LEFT JOIN files USING (file) ORDER BY file, line, field"""
    errors = records(db, query)
    dated = db.execute(f"SELECT file, line, year FROM error_years WHERE {whose}").fetchall() if errors else []
    counting = {(file, line) for file, line, year in dated if year is None or wanted(year)}
    elsewhere = {(file, line) for file, line, _ in dated} - counting
    contracts = {name: contract_of(db, name) for name in {error["table_name"] for error in errors}}
    return [
        _in_words(error, contracts[error["table_name"]])
        for error in errors
        if (error["file"], error["line"]) not in elsewhere
    ]


def _in_words(error: Row, contract: Table | None) -> Row:
    message = message_in_words(Text(error["message_en"], error["message_ru"]), contract)
    column = None if error["header"] else Wording(contract).column(error["field"] or "")
    named = {"column_en": column.en, "column_ru": column.ru} if column else {}
    return error | named | {"message_ru": message.ru}


def message_in_words(message: Text, contract: Table | None) -> Text:
    """A finding as the first release stored it has bare names. A later one is in words already."""
    wording = Wording(contract)
    columns = contract.by_name if contract else {}

    def mark_of(name: str) -> str | None:
        if name in EDITIONS or name in columns or (contract and name == contract.name):
            return name
        return next((f"{c.name}={name}" for c in columns.values() if spelling_of(c, name)), None)

    def marked(found: re.Match[str]) -> str:
        return f"`{mark}`" if found[1] and (mark := mark_of(found[1])) else found[0]

    return Text(message.en, wording.message(Text("", _BARE_NAME.sub(marked, as_typed(message.ru)))).ru)
