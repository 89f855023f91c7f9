"""Whether 1,234 or 1.234 is a little over one or over a thousand. The rest of its file decides."""

from enum import Enum

from transforms.reading.problems import error, warning
from transforms.reading.values.number import Marks

AMBIGUOUS = error(
    "ambiguous_number",
    "The mark before the last three digits may be a decimal mark or may set off thousands, and the rest of "
    "the file does not settle which. Use one decimal mark throughout, and no mark for thousands.",
    "Знак перед тремя последними цифрами может отделять и дробную часть, и тысячи, а по остальным числам "
    "файла этого не понять. Используйте везде один десятичный знак и не отделяйте тысячи точкой или запятой.",
)
ASSUMED_DECIMAL = warning(
    "ambiguous_number",
    "The mark before the last three digits was read as the decimal mark. If it sets off thousands, remove it.",
    "Знак перед тремя последними цифрами прочитан как десятичный. Если он отделяет тысячи, уберите его.",
)


class Verdict(Enum):
    DECIMAL = "decimal"
    LIKELY_DECIMAL = "likely decimal"
    THOUSANDS = "thousands"
    UNKNOWN = "unknown"


def verdict(either: Marks, seen: int, delimiter: str | None) -> Verdict:
    """`either` is EITHER_POINT or EITHER_COMMA, and `seen` is what the file's numbers show."""
    comma = either == Marks.EITHER_COMMA
    as_decimal = seen & (Marks.DECIMAL_COMMA if comma else Marks.DECIMAL_POINT)
    as_grouping = seen & (Marks.GROUPING_COMMA if comma else Marks.GROUPING_POINT)
    other_as_decimal = seen & (Marks.DECIMAL_POINT if comma else Marks.DECIMAL_COMMA)
    if as_grouping:
        return Verdict.UNKNOWN if as_decimal else Verdict.THOUSANDS
    if as_decimal:
        return Verdict.DECIMAL
    if other_as_decimal:
        return Verdict.UNKNOWN
    if seen & (Marks.EITHER_POINT if comma else Marks.EITHER_COMMA) or (comma and delimiter == ","):
        return Verdict.UNKNOWN
    # Spreadsheets write semicolons exactly where the comma is the decimal mark.
    return Verdict.DECIMAL if comma == (delimiter == ";") else Verdict.LIKELY_DECIMAL
