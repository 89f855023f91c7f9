"""The calculation that is attached to a permit application."""
