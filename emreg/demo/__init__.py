"""An example inbox and its notes, as they are written to the user's folder."""
