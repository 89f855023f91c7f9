"""Writing findings to the registry."""

import re
from collections.abc import Sequence
from typing import Literal, get_args

import pyarrow as pa

from data_contracts.findings import Finding, Severity, as_typed
from data_contracts.text import Language, Text
from transforms.common.sql import Database, insert, literal, quoted

FINDINGS_SCHEMA = pa.schema(
    [
        ("severity", pa.string()),
        ("code", pa.string()),
        ("file", pa.string()),
        ("line", pa.int32()),
        ("field", pa.string()),
        ("value", pa.string()),
        ("facility_id", pa.string()),
        ("message_en", pa.string()),
        ("message_ru", pa.string()),
    ]
)
Stage = Literal["inbox", "read", "sender", "master", "submission", "calculate", "totals"]
"""Which step found it, and so which step must find it again when something changes."""
_LABELS = ("other", "other_file", "copy_of", "replaced")
_LABEL_PARTS = {
    r"(?i)(\.(?:xls[xmb]?|ods))#([^:]+?)(?:#sources)?(:\d+)?$": Text(r"\1, sheet “\2”\3", r"\1, лист «\2»\3"),
    r":(\d+)$": Text(r", line \1", r", строка \1"),
}


def as_table(findings: Sequence[Finding]) -> pa.Table:
    rows = [{**vars(f), "message_en": f.message.en, "message_ru": f.message.ru} for f in findings]
    return pa.Table.from_pylist(rows, schema=FINDINGS_SCHEMA)


def add_findings(db: Database, stage: Stage, findings: pa.Table | Sequence[Finding]) -> None:
    insert(
        db, "state.findings", findings if isinstance(findings, pa.Table) else as_table(findings), stage=stage
    )


def add_findings_from(
    db: Database, stage: Stage, severity: Severity, code: str, message: Text, query: str, *fields: str
) -> None:
    db.execute(
        f"INSERT INTO state.findings BY NAME {findings_from(stage, severity, code, message, query, *fields)}"
    )


def findings_from(
    stage: Stage, severity: Severity, code: str, message: Text, query: str, *fields: str
) -> str:
    """A query of one finding for each row of a query that gives file, line, field, value and facility_id.

    `fields` are further columns of the query, which fill the `{name}` fields of the message. One that holds a
    file's label, with or without `:line`, is said as a file, sheet and line.
    """
    numbered = message.fill(**{name: f"{{{position}}}" for position, name in enumerate(fields)})
    en, ru = (
        f"format({', '.join([literal(text), *(_said(name, language) for name in fields)])})"
        if fields
        else literal(text)
        for language, text in zip(get_args(Language), numbered, strict=True)
    )
    return f"""
        SELECT {literal(severity)} AS severity, {literal(code)} AS code, file, line, field, value,
            facility_id, {en} AS message_en, {ru} AS message_ru, {literal(stage)} AS stage
        FROM ({query})
    """


def label_in_words(label: str) -> Text:
    """Of `path#sheet:line` or any start of it, to put in a message."""
    en = ru = as_typed(label)
    for pattern, words in _LABEL_PARTS.items():
        en, ru = re.sub(pattern, words.en, en), re.sub(pattern, words.ru, ru)
    return Text(en, ru)


def _said(name: str, language: Language) -> str:
    sql = f"replace(coalesce({quoted(name)}::VARCHAR, ''), '`', '``')"
    for pattern, words in _LABEL_PARTS.items() if name in _LABELS else ():
        sql = f"regexp_replace({sql}, {literal(pattern)}, {literal(words.say(language))})"
    return sql
