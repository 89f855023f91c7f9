"""The history of an output folder: its runs, what changed between two of them, and why."""
