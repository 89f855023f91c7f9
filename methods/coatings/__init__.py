"""Painting, printing and battery charging."""
