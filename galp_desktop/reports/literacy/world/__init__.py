"""The reports of a batch: many countries, and regions."""
