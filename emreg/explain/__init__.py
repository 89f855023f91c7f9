"""Why a figure is what it is, from the registry alone."""
