"""A registry's tables as files for other programs."""
