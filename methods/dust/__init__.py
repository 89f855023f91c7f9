"""Dust from bulk materials and quarries."""
