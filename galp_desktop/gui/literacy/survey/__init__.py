"""The page that tabulates survey records."""
