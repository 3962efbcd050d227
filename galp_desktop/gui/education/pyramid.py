"""The population by sex, age and level."""

import numpy as np

from galp_desktop.core.ages import Sex
from galp_desktop.gui.shared.charts.bars import Bars, PyramidChart
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.reports.education import charts
from galp_desktop.reports.kit.axes import unit_of_persons


class LevelPyramid(PyramidChart):
    def show_year(self, projection: EducationProjection, year: int, *, alone: bool = False) -> None:
        """The axis has room for every year, unless this one is shown `alone`."""
        chart, by_age = charts.pyramid(projection, year), projection.counts.sum(axis=-1)
        unit, _ = unit_of_persons(float(by_age.max()))
        sides = [
            (
                sex.label,
                [
                    Bars(each.name, unit * np.array(each.values), each.colour)
                    for each in chart.series
                    if each.left == (sex is Sex.MALE)
                ],
            )
            for sex in (Sex.MALE, Sex.FEMALE)
        ]
        widest = by_age[projection.years.index(year)].max() if alone else by_age.max()
        self.set_title(chart.title)
        self.show_pyramid(list(map(str, chart.categories)), sides, float(widest))
