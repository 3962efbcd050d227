"""Scenarios' lines on their way to a target."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from galp_desktop.gui.shared.charts.lines import Line, LineChart, known_among
from galp_desktop.gui.shared.theme import NEUTRAL
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.target import Figure


class TargetChart(LineChart):
    def __init__(self) -> None:
        super().__init__(tr("Year"), "", "z.2f")

    def show_paths(self, figure: Figure, lines: Sequence[Line], levels: ArrayLike | None) -> None:
        """`lines` share their years, and `levels` are the target's in each."""
        if levels is not None:
            target = Line(tr("Target"), lines[0].x, levels, NEUTRAL, "dashed")
            lines = [*lines, target]
        values = known_among(line.y for line in lines)
        values = values if values.size else np.array([0.0, 100.0])
        room = max(0.06 * float(np.ptp(values)), 0.25)
        top = values.max() + room
        self.set_title(figure.title)
        self.set_axis_titles(tr("Year"), tr("Points") if figure.is_gap else "%")
        self.show_lines(lines, (values.min() - room, top if figure.is_gap else min(top, 100.25)))
        self.mark(figure.year)
