"""UIS's bulk download and Data Browser export."""
