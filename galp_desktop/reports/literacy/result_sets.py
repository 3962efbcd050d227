"""The rows of `Results`, which the CSV file and every workbook share."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial

import numpy as np

from galp_desktop.analysis.accuracy.intervals import GROUPS_WITH_INTERVALS, intervals
from galp_desktop.core.ages import PUBLISHED_GROUPS, PUBLISHED_ROWS, AgeGroup, Floats, Sex
from galp_desktop.models.literacy.indicators import Results
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.study import Study

KEY_COLUMNS = ("country", "area", "scenario", "year", "sex", "age_group")
FIGURE_COLUMNS = ("population", "literate", "illiterate", "literacy_rate")
BOUNDS = ("lower_80", "upper_80")
LATER_COLUMNS = (*BOUNDS, "coverage", "people_to_teach")

ByGroup = Callable[[Sex], Mapping[AgeGroup, Floats]]
"""A value for each year, for those published groups that have such a figure."""


@dataclass(frozen=True, eq=False)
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
        bounds = cache(partial(intervals, projection, projection.sexes))
        later = {
            name: partial(_bound, projection, bounds, side) for side, name in enumerate(BOUNDS)
        }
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
        sexes, years = self.results.sexes, self.results.years
        shape = (len(FIGURE_COLUMNS) + len(later), len(years), len(sexes), len(PUBLISHED_GROUPS))
        figures = np.full(shape, np.nan)
        for sex, columns in zip(sexes, figures.transpose(2, 0, 3, 1), strict=True):
            counts = self.results.published(sex)
            known = counts.population, counts.literate, counts.illiterate, counts.percent
            columns[: len(known)] = known
            for name, column in zip(later, columns[len(known) :], strict=True):
                for ages, values in self.later[name](sex).items() if name in self.later else ():
                    column[PUBLISHED_ROWS[ages]] = values
        return figures.reshape(len(figures), -1).T


def by_group(figure: Callable[[Sex, AgeGroup], Floats]) -> ByGroup:
    """For a figure that every group has."""
    return lambda sex: {ages: figure(sex, ages) for ages in PUBLISHED_GROUPS}


def _bound(
    projection: Projection,
    bounds: Callable[[AgeGroup], Sequence[Floats] | None],
    side: int,
    sex: Sex,
) -> dict[AgeGroup, Floats]:
    row = projection.sexes.index(sex)
    return {ages: both[side][row] for ages in GROUPS_WITH_INTERVALS if (both := bounds(ages))}


def later_columns(sets: Sequence[ResultSet]) -> list[str]:
    return [name for name in LATER_COLUMNS if any(name in each.later for each in sets)]


def chosen_first(study: Study) -> list[Projection]:
    """Every scenario's result, in the order in which reports give them."""
    return sorted(study.projections, key=lambda each: each is not study.projection)
