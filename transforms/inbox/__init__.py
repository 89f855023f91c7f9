"""Which files an inbox holds, before any is read."""
