"""Vapours from tanks of oil products and reagents."""
