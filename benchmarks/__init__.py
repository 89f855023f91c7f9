"""Whole-process comparisons of speed and memory."""
