"""python -m benchmarks.review [--seed N] [--bare] [--keep FOLDER]"""

import argparse
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.review.region import score

parser = argparse.ArgumentParser(description="Measure the review list on a seeded region.")
parser.add_argument("--seed", type=int, default=1)
parser.add_argument("--honest", type=int, default=300, help="how many honest plants")
parser.add_argument("--per-fault", type=int, default=4, help="how many more plants have each fault")
parser.add_argument("--bare", action="store_true", help="no permits and no industries")
parser.add_argument("--keep", type=Path, help="a new folder to leave the inbox and the registry in")
options = parser.parse_args()

with TemporaryDirectory() as folder:
    result = score(
        options.keep or Path(folder), options.seed, options.honest, options.per_fault, bare=options.bare
    )
for fault, plants in result.caught.items():
    print(f"{sum(map(bool, plants))}/{len(plants)}  {fault}: {', '.join(sorted(set().union(*plants)))}")
print(f"Caught: {result.caught_share:.1%}")
print(
    f"Honest plants flagged: {result.flagged_share:.1%}",
    dict(Counter(r for rules in result.flagged.values() for r in rules)),
)
