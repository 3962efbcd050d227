"""Reports on a country with its areas."""
