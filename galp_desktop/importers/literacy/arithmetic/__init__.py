"""Stage 4: from the chosen table's cells to observations, with every check of their sums."""
