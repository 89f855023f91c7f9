"""A row's own coefficient is weighed against the document's."""

from tests.inboxes import painted, published, rows_of, write_inbox


def test_an_own_share_of_solvents_is_listed_where_no_row_has_an_own_paint(inbox, out):
    published(write_inbox(inbox, {"painting": [painted(100_000, volatile_pct=2)]}), out)
    [(rule, message)] = rows_of(out, "SELECT rule, message_en FROM review")
    # МЛ-12 is 49.5 % volatile, and 57.68 % of that is solvent naphtha (by_construction А.23).
    assert rule == "low_coefficient"
    assert all(f"{100 * volatile * 0.5768:.4g} t" in message for volatile in (0.02, 0.495))
