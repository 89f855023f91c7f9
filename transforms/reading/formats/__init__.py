"""File formats. Each gives grids of text cells and knows nothing of the contracts."""
