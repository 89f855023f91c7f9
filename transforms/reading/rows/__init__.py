"""Batches of rows: parsing, skipping what is not data, validating and reporting."""
