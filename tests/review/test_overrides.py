"""A row's own coefficient is weighed against the document's."""

from tests.inboxes import painted, published, rows_of, write_inbox


def test_an_own_share_of_solvents_is_listed_where_no_row_has_an_own_paint(inbox, out):
    # МЛ-12 is 49.5 % volatile (by_construction А.23).
    published(write_inbox(inbox, {"painting": [painted(100_000, volatile_pct=2)]}), out)
    [(message,)] = rows_of(out, "SELECT message_en FROM review WHERE rule LIKE '%override%' LIMIT 1")
    assert "2" in message
