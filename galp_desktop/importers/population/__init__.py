"""Populations: the built-in table, and files from the UN and from national offices."""
