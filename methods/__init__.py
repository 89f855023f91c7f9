"""The formulas: one module per activity, its editions side by side."""
