"""The multi-state model: population by age, sex and level of education."""
