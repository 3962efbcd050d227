"""The rows of `Results`, which the CSV file and every workbook share."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from functools import cache, partial

import numpy as np

from galp_desktop.frozen import frozen
from galp_desktop.model.accuracy.intervals import GROUPS_WITH_INTERVALS, interval
from galp_desktop.model.ages import PUBLISHED_GROUPS, AgeGroup, Floats, Sex
from galp_desktop.model.indicators import Results
from galp_desktop.model.projection import Projection
from galp_desktop.model.study import Study

KEY_COLUMNS = ("country", "area", "scenario", "year", "sex", "age_group")
FIGURE_COLUMNS = ("population", "literate", "illiterate", "literacy_rate")
BOUNDS = ("lower_80", "upper_80")
LATER_COLUMNS = (*BOUNDS, "coverage", "people_to_teach")

ByGroup = Callable[[Sex, AgeGroup], Floats | None]
"""A value for each year, or None where a group has no such figure."""


@frozen(eq=False)
class ResultSet:
    """One scenario's figures for one country, area or region."""

    country: str
    area: str
    scenario: str
    results: Results
    later: Mapping[str, ByGroup] = field(default_factory=dict)
    """Those of `LATER_COLUMNS` that apply."""

    @classmethod
    def of(cls, projection: Projection) -> "ResultSet":
        table = projection.baseline.table
        bounds = cache(partial(interval, projection))
        later = {name: partial(_bound, bounds, side) for side, name in enumerate(BOUNDS)}
        return cls(table.country, table.area, projection.scenario.identifier, projection, later)

    @property
    def keys(self) -> list[tuple[int, Sex, AgeGroup]]:
        """Each row's year, sex and age group."""
        groups = self._groups
        return [(year, sex, ages) for year in self.results.years for sex, ages in groups]

    @property
    def row_count(self) -> int:
        return len(self.results.years) * len(self._groups)

    @property
    def _groups(self) -> list[tuple[Sex, AgeGroup]]:
        return [(sex, ages) for sex in self.results.sexes for ages in PUBLISHED_GROUPS]

    def figures(self, later: Sequence[str] = ()) -> Floats:
        """A row for each of `keys`: `FIGURE_COLUMNS`, then `later`. NaN where there is none."""
        groups = self._groups
        counts = (self.results.counts(*group) for group in groups)
        known = np.array([(each.population, each.literate, each.percent) for each in counts])
        population, literate, percent = known.transpose(1, 2, 0)
        figures = np.full((len(FIGURE_COLUMNS) + len(later), *percent.shape), np.nan)
        figures[: len(FIGURE_COLUMNS)] = population, literate, population - literate, percent
        for column, name in zip(figures[len(FIGURE_COLUMNS) :], later, strict=True):
            for index, group in enumerate(groups if name in self.later else ()):
                if (values := self.later[name](*group)) is not None:
                    column[:, index] = values
        return figures.reshape(len(figures), -1).T


def _bound(
    bounds: Callable[[Sex, AgeGroup], Sequence[Floats] | None], side: int, sex: Sex, ages: AgeGroup
) -> Floats | None:
    both = bounds(sex, ages) if ages in GROUPS_WITH_INTERVALS else None
    return both[side] if both else None


def later_columns(sets: Sequence[ResultSet]) -> list[str]:
    return [name for name in LATER_COLUMNS if any(name in each.later for each in sets)]


def chosen_first(study: Study) -> list[Projection]:
    """Every scenario's result, in the order in which reports give them."""
    return sorted(study.projections, key=lambda each: each is not study.projection)
