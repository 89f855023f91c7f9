"""What every step shares: SQL and Arrow helpers, errors, findings, settings and the reference tables."""
