"""The pooled base: one series from all of a place's observations. See docs/pooled.md."""
