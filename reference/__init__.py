"""The coefficient tables, their citations and errata, and the catalogues."""
