"""From the text of cells to numbers, flags and codes."""
