"""Targets, the comparison of scenarios, and goal seeking."""
