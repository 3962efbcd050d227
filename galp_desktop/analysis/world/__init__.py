"""Many countries at once: their review, regions and imputation."""
