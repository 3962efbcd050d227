"""From the tables of a country's areas to one census. See docs/areas.md."""
