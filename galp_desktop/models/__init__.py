"""The two projection models. Arithmetic only: no Qt, no files, no pandas and no sentences."""
