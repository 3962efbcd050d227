"""The user's work, as both workspaces hold it."""
