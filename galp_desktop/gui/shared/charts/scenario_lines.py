"""A line for each of a study's scenarios, numbered as in their list."""

import textwrap
from collections.abc import Sequence

from numpy.typing import ArrayLike

from galp_desktop.gui.shared.charts.lines import Line
from galp_desktop.gui.shared.theme import SERIES_COLOURS

# Grey is the target's. Past the colours, lines differ by their stroke.
COLOURS = SERIES_COLOURS[:-1]
STROKES = ("solid", "dash-dot", "dotted")
MOST_NAMES_IN_KEY = 8
LONGEST_NAME_IN_KEY = 90


def scenario_lines(x: ArrayLike, paths: Sequence[tuple[str, ArrayLike]], chosen: int) -> list[Line]:
    """`paths` are each scenario's name and values. The `chosen` one is drawn thicker."""
    lines = []
    for index, (label, values) in enumerate(paths):
        name = f"{index + 1}  {label}"
        if len(paths) > MOST_NAMES_IN_KEY:
            name = str(index + 1)
        elif len(name) > LONGEST_NAME_IN_KEY:
            name = textwrap.shorten(name, LONGEST_NAME_IN_KEY, placeholder=" …")
        turn, colour = divmod(index, len(COLOURS))
        stroke, width = STROKES[turn % len(STROKES)], 3 if index == chosen else 1.6
        lines.append(Line(name, x, values, COLOURS[colour], stroke, width=width))
    return lines
