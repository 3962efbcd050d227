"""The languages: one catalogue, its loader, and the wording of notices and errors."""
