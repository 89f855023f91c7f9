"""Turns a method declaration and a batch of rows into DuckDB queries, results and findings."""
