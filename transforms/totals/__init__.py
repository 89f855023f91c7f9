"""Everything that is derived from the emissions."""
