"""Prefect flows around the steps."""
