"""A map of any places and any indicator, with what the user needs around it."""
