"""Stage 3: whom each of a file's tables describes, and which of them is wanted."""
