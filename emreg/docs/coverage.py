"""The page that maps each numbered formula and table of the documents to its method."""

import re
from collections import Counter, defaultdict

from emreg.docs.catalogue import page_link
from emreg.docs.markdown import blocks, code, prose, sentence, table
from reference.editions import EDITIONS
from reference.tables import ROOT, read_csv

KINDS = ("formula", "table", "figure", "clause")


def coverage_rows() -> list[dict[str, str]]:
    return [row for path in sorted(ROOT.glob("coverage/*.csv")) for row in read_csv(path)]


def activities_of(row: dict[str, str]) -> list[str]:
    return list(filter(None, row["activity"].split("|")))


def natural_order(number: str) -> list[tuple[int, str]]:
    """2.9 before 2.10, and the appendices after the sections."""
    parts = re.findall(r"\d+|[^\W\d]+", re.sub(r"\b(table|clause)\b", "", number))
    return [(0, part.zfill(9)) if part.isdigit() else (1, part) for part in parts]


def coverage_page() -> str:
    merged: dict[tuple[str, str, str], list[dict[str, str]]] = defaultdict(list)
    for row in coverage_rows():
        merged[row["edition"], row["kind"], row["number"]].append(row)
    rows = []
    for key in sorted(
        merged, key=lambda k: (list(EDITIONS).index(k[0]), KINDS.index(k[1]), natural_order(k[2]))
    ):
        activities = sorted({name for row in merged[key] for name in activities_of(row)})
        notes = dict.fromkeys(_note(note) for row in merged[key] if (note := row["note"]))
        links = ", ".join(page_link(name, "methods/") for name in activities)
        rows.append((code(key[0]), key[1], prose(key[2]), links, " ".join(notes)))
    counts = Counter(kind for _, kind, _ in merged)
    return blocks(
        "# Coverage of the documents",
        "Each numbered formula and table of the [five documents](methods/README.md#editions), with the "
        "activity that uses it or the reason why none does. Graphs of coefficients are listed too, and so are "
        "clauses that state a method without a formula. `ru_power_2003` does not number its formulas, so they "
        "go by their clauses. `L` is a laboratory work.",
        f"There are {', '.join(f'{counts[kind]} {kind}s' for kind in KINDS)}. "
        f"Of these {len(rows)}, {sum(bool(row[3]) for row in rows)} belong to an activity. Many of the others "
        "serve every activity, through [cleaning](calculation.md#cleaning) or [screening](screening.md).",
        table(("edition", "kind", "number", "activity", "note"), rows),
    )


def _note(text: str) -> str:
    starts_with_name = "_" in text.split()[0]
    return sentence(text if starts_with_name else text[0].upper() + text[1:])
