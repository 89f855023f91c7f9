"""Whose totals may lack something."""

from data_contracts.registry import FACILITY_ID, Published

INCOMPLETE_FACILITIES = Published(
    "incomplete_facilities",
    "Facilities with a rejected row",
    [FACILITY_ID],
    key=("facility_id",),
    query="""
        SELECT DISTINCT facility_id FROM state.findings
        WHERE severity = 'error' AND facility_id IS NOT NULL AND stage <> 'totals'
    """,
)
