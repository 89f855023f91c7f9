"""From a declaration to SQL."""
