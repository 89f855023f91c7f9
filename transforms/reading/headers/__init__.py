"""Finding the header of a grid, the table that it belongs to and the meaning of each column."""
