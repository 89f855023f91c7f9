"""Writes the docs pages that follow from the declarations: `python -m emreg.docs`."""
