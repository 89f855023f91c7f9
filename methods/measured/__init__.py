"""Emissions that are known or measured."""
