"""Sums of the emissions, by source, facility and region."""
