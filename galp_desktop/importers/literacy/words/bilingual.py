"""Tables whose labels say everything twice, once in a language that we do not know."""

import re
from dataclasses import replace

from galp_desktop.core.ages import Sex
from galp_desktop.importers.literacy.words.vocabulary import describe
from galp_desktop.tables.formats.grid import Grid
from galp_desktop.tables.labels import fold

_BETWEEN_LANGUAGES = re.compile(r"\n|[/(]|[-–]")


def in_one_language(grid: Grid) -> Grid:
    """Cut "Erkek-Male" down to "Male".

    "Kigali-Male" looks the same, but is told from it by "Kigali-Female": a translation always
    goes with the same words.
    """
    cells = {c for row in grid.rows for c in row if type(c) is str and not c[:1].isdecimal()}
    halves = {cell: pair for cell in cells if len(cell) < 80 and (pair := _halves(cell))}
    partners: dict[str, set[str]] = {}
    for known, foreign in halves.values():
        partners.setdefault(foreign, set()).add(fold(known))
    cut = {cell: known for cell, (known, foreign) in halves.items() if len(partners[foreign]) == 1}
    if not {describe(known).meaning.sex for known in cut.values()} >= {Sex.MALE, Sex.FEMALE}:
        return grid
    rows = [[cut.get(c, c) if isinstance(c, str) else c for c in row] for row in grid.rows]
    return replace(grid, rows=rows)


def _halves(cell: str) -> tuple[str, str] | None:
    for mark in _BETWEEN_LANGUAGES.finditer(cell):
        first, second = cell[: mark.start()], cell[mark.end() :].rstrip(") ")
        for known, foreign in ((first, second), (second, first)):
            label, other = describe(known), describe(foreign)
            has_meaning = label.is_total or label.meaning.said()
            if has_meaning and not label.rest and other.rest and not other.meaning.said():
                return known.strip(), fold(foreign)
    return None
