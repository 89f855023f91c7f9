"""Vapours from the open surfaces of wastewater treatment."""
