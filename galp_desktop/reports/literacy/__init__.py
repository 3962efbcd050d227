"""The reports of the literacy model."""
