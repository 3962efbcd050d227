"""Stage 2: where a sheet's ages, headers and labels are, and so what each figure means."""
