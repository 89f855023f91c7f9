"""The reader's words for what the program knows by a name: editions, places in documents, and choices."""

import re
from collections.abc import Mapping
from functools import lru_cache

from data_contracts.columns import Table
from data_contracts.text import NO_TEXT, Language, Text
from reference.citing import cite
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
_PLACE_WORDS = {
    "table": "таблица", "tables": "таблицы", "clause": "пункт", "clauses": "пункты", "formula": "формула",
    "formulas": "формулы", "section": "раздел", "sections": "разделы", "example": "пример",
    "examples": "примеры", "appendix": "приложение", "annex": "приложение", "note": "примечание",
    "figure": "рисунок", "and": "и", "or": "или",
}  # fmt: skip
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
_QUOTED = Text("“{words}”", "«{words}»")
# A name in backticks, or a bare one as the first release wrote it. A path is neither.
_NAME = re.compile(r"`([^`]+)`|(?<![\w/.\\-])([a-z][a-z0-9_]*)(?![\w/\\-]|\.\w)")


def short_title(edition: str) -> Text:
    return EDITIONS[edition].short_title if edition in EDITIONS else Text(edition, edition)


def cautions(edition: str, status: str = "printed") -> Text:
    """What a reader must know before relying on a method."""
    standing = EDITIONS[edition].standing if edition in EDITIONS else ""
    return _STANDING_CAUTIONS.get(standing, NO_TEXT).then(_STATUS_CAUTIONS.get(status, NO_TEXT))


@lru_cache(maxsize=1024)
def place_in_words(place: str) -> Text:
    """Of a clause, section or table as the declarations write it: `7.5`, `L3 tables 1 to 6`."""
    place = re.sub(
        r"^(?:clause |section |table )?L(\d+(?:\.\d+)?(?:–[\d.]+)?),? ?", r"laboratory work \1, ", place
    )
    place = re.sub(r"(?<=\d) to (?=\d)", "–", place).rstrip(", ")
    russian = place.replace("laboratory work", "лаб. работа").replace("of section", "раздела")
    return Text(place, re.sub("[a-z]+", lambda word: _PLACE_WORDS.get(word[0], word[0]), russian))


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
        english = re.sub(r"^table (L[\d.]+) ", r"\1 table ", english)
        place = place_in_words(re.sub(r"^table (?=[a-z]{3})", "", english))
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


def _table_title(name: str) -> Text | None:
    from methods.catalogue import contracts

    return contracts()[name].title if name in contracts() else None


def message_in_words(message: Text, contract: Table | None, titles: Mapping[str, Text]) -> Text:
    """A finding, with titles in place of the names of columns, choices and editions."""

    def named(name: str) -> Text | None:
        column, _, key = name.partition("=")
        if name in EDITIONS:
            return short_title(name)
        if name in titles or not contract:
            return titles.get(name)
        if name in contract.by_name or name == contract.name:
            return contract.by_name[name].title if name in contract.by_name else contract.title
        return choice_name(contract, column if key else "", key or name)

    def said(language: Language) -> str:
        def replaced(found: re.Match[str]) -> str:
            name = found[1] or found[2]
            an_english_word = language == "en" and found[2] and "_" not in name
            words = None if an_english_word else named(name)
            words = words or (_table_title(name) if found[1] else None)
            return _QUOTED.fill(words=words or name).say(language) if words or found[1] else name

        return _NAME.sub(replaced, message.say(language))

    return Text(said("en"), said("ru"))
