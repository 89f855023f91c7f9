"""Fuel burnt in boilers, forges and asphalt mixers: a module for each edition, and the steps that they share."""
