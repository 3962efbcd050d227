"""What the two workspaces share. It knows neither of them."""
