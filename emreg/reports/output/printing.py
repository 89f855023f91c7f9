"""What every printed sheet needs: rows as tall as their text, and an A4 page."""

import textwrap
from functools import lru_cache
from typing import Any

from data_contracts.text import Language, Text

LINE_PT = 13.5
_MOST_LINES = 30
_A4 = 9
_PAGE = Text("Page &P of &N", "Стр. &P из &N")


@lru_cache(maxsize=4096)
def lines_needed(text: str, column_width: float, *, bold: bool = False) -> int:
    """LibreOffice does not fit a row to its wrapped text by itself."""
    letters = int(column_width / (1.15 if bold else 1.08))
    return sum(len(textwrap.wrap(line, letters)) or 1 for line in text.split("\n"))


def row_height_pt(lines: int) -> float:
    return min(lines, _MOST_LINES) * LINE_PT


def set_up_page(sheet: Any, language: Language, *, landscape: bool, stamp: str = "") -> None:
    sheet.set_paper(_A4)
    if landscape:
        sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.set_margins(left=0.6, right=0.4, top=0.6, bottom=0.7)
    sheet.hide_gridlines(2)
    sheet.set_footer(f"&L&8{stamp}&R&8{_PAGE.say(language)}")
