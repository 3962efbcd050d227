"""Compare Censuses: the same cohorts in two or more tables."""
