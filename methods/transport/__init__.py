"""Exhaust of road vehicles, machines and railway diesels."""
