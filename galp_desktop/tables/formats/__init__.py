"""From a file of any type to grids of cells."""
