"""How an edition whose text was not seen says so."""

from data_contracts.text import NO_TEXT, Text
from methods.declaration import Warn

# Marks for the title of a constant. A table's figures carry theirs in `printed_in` or `printed_table`.
TWO = Text("(two sources)", "(два источника)")
ONE = Text("(one source)", "(один источник)")
RECALLED = Text("(recalled)", "(по памяти)")

LIMIT = (
    "Second-hand: the text was not seen, and the figures come from other people's programs and calculations. "
    "Each is marked as given by two sources, by one, or recalled, and a column of the row overrides it. Every "
    "result has a warning."
)
_SECOND_HAND = Text(
    "This edition is second-hand: its text was not seen, and its figures come from other people's "
    "calculations. The explanation marks how sure each one is. Check them against the document.",
    "Эта методика дана по вторичным данным: её текст недоступен, а коэффициенты взяты из чужих расчётов. "
    "Надёжность каждого отмечена в пояснении к расчёту. Сверьте их с документом.",
)


def warning(more: Text = NO_TEXT) -> Warn:
    return Warn("true", "method", _SECOND_HAND.then(more), code="second_hand_method")
