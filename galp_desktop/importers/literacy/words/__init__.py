"""Stage 1: what a label, a title or a note says, wherever it stands."""
