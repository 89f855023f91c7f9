"""Welding, cutting and machining."""
