"""What may stand in Latin letters in a Russian finding."""

import re

_REAL_NAMES = re.compile(
    r"""emreg(\ [a-z_]+)*           # a command
    | «name»                        # a property of GeoJSON
    | --[a-z]+ | \[editions\]       # a flag or a setting
    | [\w/<>.#-]*\.(csv|xlsx|toml|parquet|geojson)\b | \b(xlsx?|ods|cp\d+)\b   # a file or its format
    """,
    re.VERBOSE,
)
_IDENTIFIER = re.compile(r"`|(?<![\w-])[a-z][a-z0-9]*(?:_[a-z0-9]+)+|(?<![\w-])[a-z]{3,}\b")


def identifiers_in(russian):
    return set(_IDENTIFIER.findall(_REAL_NAMES.sub(" ", russian)))


def foreign_words(findings, rows=()):
    """Each identifier that a Russian reader would be shown, with its message. Those in her own `rows` are hers."""
    own = {
        str(text).lower() if isinstance(text, bool) else str(text)
        for row in rows
        for cell in row.items()
        for text in cell
    }
    own |= identifiers_in(" ".join(own))
    shown = {
        f"{found['column_ru'] or ''} = {found['value'] or ''}: {found['message_ru']}" for found in findings
    }
    return {(word, text) for text in shown for word in identifiers_in(text) - own}
