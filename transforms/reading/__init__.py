"""The one reading layer: any file to validated, typed rows and findings."""
