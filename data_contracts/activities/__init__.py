"""The input contract of every activity, one module per field."""
