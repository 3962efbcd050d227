"""A country with its areas, projected so that they add up to it. See docs/areas.md."""
