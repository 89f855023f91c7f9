"""Calculates the examples of this folder, and cases shaped like them."""

import tomllib
from collections import defaultdict
from pathlib import Path

from reference.editions import EDITIONS
from tests.inboxes import calculate, write_inbox
from tests.messages.language import foreign_words

FILES = {
    f"{path.parent.name}/{path.stem}": tomllib.loads(path.read_text(encoding="utf-8"))
    for path in sorted(Path(__file__).parent.glob("*/*.toml"))
}
REGIONS = {"RU": "RU-MOS", "BY": "BY-HO", "any": "RU-MOS"}


def run_cases(folder, activity, cases):
    """Each case is a facility of its own. Return its results, cells and findings."""
    outcomes = [None] * len(cases)
    by_settings = defaultdict(list)
    for number, case in enumerate(cases):
        by_settings[tuple(case.get("settings", {}).items())].append(number)
    for group, (settings, numbers) in enumerate(by_settings.items()):
        files = {"facilities": [], "sources": [], activity: []}
        for number in numbers:
            case, key = cases[number], {"facility_id": f"F{number}", "source_id": "0001"}
            facility = {
                "name": "Завод",
                "region": REGIONS[EDITIONS[case["edition"]].country],
                "latitude": 54.5,
            }
            files["facilities"].append(
                {"facility_id": key["facility_id"], **facility, **case.get("facility", {})}
            )
            files["sources"].append({**key, **case.get("source", {})})
            files[activity].append({**key, "period": "2025", "method": case["edition"], **case["row"]})
        outcome = calculate(write_inbox(folder / str(group), files, **dict(settings)))
        assert not [f for f in outcome.findings if f["line"] in (None, 1)]
        foreign = foreign_words(outcome.findings + outcome.no_peak, [*files[activity], *files["facilities"]])
        assert not foreign, foreign
        by_facility = defaultdict(lambda: ([], [], []))
        for kind, rows in enumerate(
            (outcome.emissions, outcome.microorganisms, outcome.findings + outcome.no_peak)
        ):
            for row in rows:
                by_facility[row["facility_id"]][kind].append(row)
        for number in numbers:
            outcomes[number] = by_facility[f"F{number}"]
    return outcomes
