"""The page of a country with its areas. See docs/areas.md."""
