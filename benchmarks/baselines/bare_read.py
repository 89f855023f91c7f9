"""What calamine needs just to read a folder's workbooks, on one core."""

import sys
from pathlib import Path

from python_calamine import CalamineWorkbook


def main(inbox: Path) -> None:
    for path in sorted(inbox.glob("*.xlsx")):
        with CalamineWorkbook.from_path(path) as book:
            for name in book.sheet_names:
                book.get_sheet_by_name(name).to_python()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
