"""The library: observations that the user has imported or typed, kept for good."""
