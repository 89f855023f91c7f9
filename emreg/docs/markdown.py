"""The few pieces of Markdown that the pages use."""

import re
from collections.abc import Iterable, Sequence

from emreg.explain.typesetting import Pieces

_MARKUP = re.compile(r"(`[^`]*`)|([*<\[\\])")


def code(text: object) -> str:
    words = " ".join(str(text).split())
    return f"`{words}`" if words else ""


def codes(names: Iterable[object]) -> str:
    return ", ".join(map(code, names))


def typeset_text(pieces: Pieces) -> str:
    tags = {"line": "{}", "index": "<sub>{}</sub>", "power": "<sup>{}</sup>"}
    return "".join(tags[piece.place].format(_escaped(piece.text)) for piece in pieces)


def _escaped(text: str) -> str:
    return _MARKUP.sub(lambda found: found[1] or f"\\{found[2]}", text)


def prose(text: str) -> str:
    """Text from a declaration or a table, in which only backticks are markup."""
    return _escaped(" ".join(text.split()))


def sentence(text: str) -> str:
    return prose(text) + "." * (bool(text) and not text.endswith((".", "?")))


def words(*parts: str | None) -> str:
    return " ".join(filter(None, parts))


def table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Nothing if there are no rows. A column that is blank throughout is left out."""
    body = [[str(cell).replace("|", "\\|") for cell in row] for row in rows]
    if not body:
        return ""
    kept = [number for number in range(len(headers)) if any(row[number] for row in body)]
    lines = [headers, ["---"] * len(headers), *body]
    return "\n".join(f"| {' | '.join(line[number] for number in kept)} |" for line in lines)


def bullets(items: Iterable[str]) -> str:
    return "\n".join(f"- {item}" for item in items)


def blocks(*parts: str) -> str:
    return "\n\n".join(filter(None, parts))


def section(heading: str, *parts: str) -> str:
    """Nothing if it would be empty."""
    return blocks(heading, *parts) if any(parts) else ""


def folded(summary: str, body: str) -> str:
    return blocks(f"<details><summary>{summary}</summary>", body, "</details>") if body else ""
