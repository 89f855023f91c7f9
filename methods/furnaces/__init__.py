"""Burning fuel, heating bitumen, and measured stacks."""
