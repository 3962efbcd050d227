"""Scenarios' lines on their way to a target."""

from collections.abc import Sequence

import numpy as np

from galp_desktop.gui.shared.charts.lines import Line, LineChart, known_among
from galp_desktop.gui.shared.theme import NEUTRAL
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.target import Figure


class TargetChart(LineChart):
    def __init__(self) -> None:
        super().__init__(tr("Year"), "", "z.2f")

    def show_paths(self, figure: Figure, lines: Sequence[Line], level: float | None) -> None:
        """`lines` share their years. `level` is the target's."""
        if level is not None:
            years = np.asarray(lines[0].x)
            target = Line(tr("Target"), years, np.full(len(years), level), NEUTRAL, "dashed")
            lines = [*lines, target]
        values = known_among(line.y for line in lines)
        values = values if values.size else np.array([0.0, 100.0])
        room = max(0.06 * float(np.ptp(values)), 0.25)
        top = values.max() + room
        self.set_title(figure.title)
        self.set_axis_titles(tr("Year"), tr("Points") if figure.is_gap else "%")
        self.show_lines(lines, (values.min() - room, top if figure.is_gap else min(top, 100.25)))
        self.mark(figure.year)
