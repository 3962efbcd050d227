"""A place's observations beside its pooled series, for the window and the reports."""
