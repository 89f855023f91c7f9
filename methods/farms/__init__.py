"""Farms and food."""
