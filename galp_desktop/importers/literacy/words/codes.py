"""Exports of SDMX databases, whose cells hold a code and its label, as in "F: Female"."""

import re
from dataclasses import replace

from galp_desktop.tables.formats.grid import Cell, Grid, cell_text

_CODE = re.compile(r"^[A-Z_0-9]+: (?=\S)")
_MULTIPLIER = "UNIT_MULT"


def without_codes(grid: Grid) -> Grid:
    """Keep the labels, and put a word for the multiplier of the figures."""
    header = [cell_text(cell).partition(":")[0] for cell in grid.rows[0]] if grid.rows else []
    if "OBS_VALUE" not in header:
        return grid
    rows = [[_label(cell) for cell in row] for row in grid.rows]
    if _MULTIPLIER in header:
        column = header.index(_MULTIPLIER)
        for row in rows[1:]:
            row[column] = "thousands" if cell_text(row[column]) == "3" else row[column]
    return replace(grid, rows=rows)


def _label(cell: Cell) -> Cell:
    return _CODE.sub("", cell) if isinstance(cell, str) else cell
