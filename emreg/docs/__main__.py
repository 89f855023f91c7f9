"""Run from the top of the checkout, or name the docs folder."""

import argparse
from pathlib import Path

from emreg.docs.pages import write_pages

if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m emreg.docs", description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=Path("docs"))
    for touched in write_pages(parser.parse_args().folder):
        print(touched, "written" if touched.exists() else "removed")
