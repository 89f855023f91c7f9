"""Air emissions from what enterprises report."""
