"""The peak of a row that gives its hours, but not the highest rate that its edition asks for."""

from methods.declaration import PEAK, Term


def mean_peak(clause: str) -> Term:
    """A named edition calculates as printed, so this serves a blank `method` only."""
    lacking = "peak_g_s IS NULL AND NOT method_named"
    return PEAK.equals("generated_t * 1e6 / (3600 * nullif(hours, 0))", clause, when=lacking)
