"""What a registry keeps of the inbox for receipts and maps, which must do without the inbox."""

from data_contracts.registry import FILE, LINE, Field, Published

BAD_BOUNDARIES = "bad_boundaries"
_SHA256 = Field("sha256", "VARCHAR", "Of the file that it came from")

BOUNDARIES = Published(
    "state.boundaries",
    "The regulator's boundaries of municipalities, simplified",
    [
        Field("position", "INTEGER", "In the file"),
        Field("names", "VARCHAR[]", "The one to show first"),
        Field("shape", "BLOB", "WKB, in degrees"),
        _SHA256,
    ],
)
FAULTY_ROWS = Published(
    "state.faulty_rows",
    "The first rows with an error of each sender, as they were sent",
    [FILE, LINE, Field("cells", "VARCHAR[]", "NULL if it could not be read again"), _SHA256],
)
HEADER_LINE = 0
"""The line under which FAULTY_ROWS has a sheet's header."""
MOST_FAULTY_ROWS = 1000
"""Of one sender, or of one facility where there are no senders."""
KEPT = (BOUNDARIES, FAULTY_ROWS)
