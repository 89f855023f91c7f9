"""The registry on disk: its schema, its history and how it is published."""
