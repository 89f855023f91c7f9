"""The reader's words for what the program knows by a name: editions, places in documents, and choices."""

import re

from data_contracts.columns import Table
from data_contracts.text import NO_TEXT, Text
from reference.citing import cite, place_in_words, printed_place
from reference.editions import EDITIONS
from reference.spellings import spellings
from reference.tables import PRINTED_ROW, PRINTED_TABLE, ReferenceTable, Row

_STATUS_CAUTIONS = {
    "recovered": Text("The formula is recovered from a worked example.", "Формула восстановлена по примеру."),
    "reconstructed": Text(
        "The formula is reconstructed from its list of variables.",
        "Формула реконструирована по перечню величин.",
    ),
}
_STANDING_CAUTIONS = {
    "teaching": Text(
        "This is a teaching text, and not an approved method.",
        "Это учебное пособие, а не утверждённая методика.",
    ),
    "second_hand": Text(
        "The document's own text was not seen: its formulas and figures are second-hand, so check them against it.",
        "Формулы и значения взяты из вторичных источников, а не из текста методики: сверьте их с ним.",
    ),
}
_DERIVED_CHOICES = {
    "solid": "твёрдое",
    "liquid": "жидкое",
    "gas": "газообразное",
    "aerated": "есть",
    "unaerated": "нет",
    "small": "малый",
    "large": "крупный",
    "spark": "искровое",
    "reduced": "есть",
    "plain": "нет",
    "gas_or_oil": "газ или мазут",
}
_ROW = Text("{table}, row “{row}”", "{table}, строка «{row}»")


def short_title(edition: str) -> Text:
    return EDITIONS[edition].short_title if edition in EDITIONS else Text(edition, edition)


def cautions(edition: str, status: str = "printed") -> Text:
    """What a reader must know before relying on a method."""
    standing = EDITIONS[edition].standing if edition in EDITIONS else ""
    return _STANDING_CAUTIONS.get(standing, NO_TEXT).then(_STATUS_CAUTIONS.get(status, NO_TEXT))


def section_in_words(section: str) -> Text:
    """A document that was not seen has no numbers to cite, only an English note on what was taken."""
    return place_in_words(f"section {section}") if re.match(r"L?\d", section) else Text(section, "")


def clause_in_words(clause: str, edition: str) -> tuple[str, Text]:
    """The edition and the place. A clause that is borrowed begins with its own edition."""
    first, _, rest = clause.partition(" ")
    if first.rstrip(",") in EDITIONS:
        return first.rstrip(","), place_in_words(rest)
    return edition, place_in_words(clause)


def table_in_words(table: ReferenceTable, row: Row | None = None) -> tuple[str, Text]:
    """The edition and the place. A figure that is in no edition has only a place."""
    cited = Text(*(words.replace("`", "") for words in cite(table, (row or {}).get(PRINTED_TABLE))))
    edition, _, english = cited.en.partition(" ")
    if edition not in EDITIONS:
        edition, place = "", cited
    elif english.startswith("("):
        place = Text(*(words.removeprefix(f"{edition} ").strip("()") for words in cited))
    else:
        place = printed_place(english)
    return edition, row_in_words(place, row[PRINTED_ROW]) if row and row.get(PRINTED_ROW) else place


def row_in_words(table: Text, printed_row: str) -> Text:
    return _ROW.fill(table=table, row=printed_row)


def choice_name(contract: Table, name: str, key: str) -> Text | None:
    """None for a key that only steers a lookup, and so has no name."""
    own = contract.by_name.get(name)
    english = key.replace("_", " ")
    if not own and key in _DERIVED_CHOICES:
        return Text(english, _DERIVED_CHOICES[key])
    for column in [own] if own else contract.columns:
        if names := column.choices.get(key) or spellings(column.vocabulary).get(key):
            return Text(english if re.fullmatch(r"[a-z0-9_]+", key) else names[0], names[0])
    return None
