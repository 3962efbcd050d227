"""The rows of `Results`, which the CSV file and every workbook share."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import compress, product

import numpy as np

from galp_desktop.analysis.accuracy.intervals import GROUPS_WITH_INTERVALS, Bounds, interval
from galp_desktop.core.ages import PUBLISHED_GROUPS, AgeGroup, Floats, Sex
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
        later = with_bounds(partial(interval, projection))
        return cls(table.country, table.area, projection.scenario.identifier, projection, later)

    @property
    def keys(self) -> list[tuple[int, str, str]]:
        """Each row's year, sex and age group, as they are written."""
        sexes, groups = map(str, self.results.sexes), map(str, PUBLISHED_GROUPS)
        return list(product(self.results.years, sexes, groups))

    @property
    def row_count(self) -> int:
        return len(self.results.years) * len(self.results.sexes) * len(PUBLISHED_GROUPS)

    def figures(self, later: Sequence[str] = ()) -> Floats:
        """A row for each of `keys`: `FIGURE_COLUMNS`, then `later`. NaN where there is none."""
        by_year = np.concatenate([self._of_sex(sex, later) for sex in self.results.sexes], axis=1)
        return by_year.reshape(self.row_count, -1)

    def _of_sex(self, sex: Sex, later: Sequence[str]) -> Floats:
        """By year, age group and column."""
        counts = self.results.published(sex)
        columns = [counts.population, counts.literate, counts.illiterate, counts.percent]
        missing = np.full(len(self.results.years), np.nan)
        for name in later:
            known = self.later[name](sex) if name in self.later else {}
            columns.append(np.array([known.get(ages, missing) for ages in PUBLISHED_GROUPS]))
        return np.stack([column.T for column in columns], axis=-1)


@dataclass(frozen=True, eq=False, kw_only=True)
class _SomeRows(ResultSet):
    whole: ResultSet
    kept: list[bool]

    @property
    def keys(self) -> list[tuple[int, str, str]]:
        return list(compress(self.whole.keys, self.kept))

    @property
    def row_count(self) -> int:
        return sum(self.kept)

    def figures(self, later: Sequence[str] = ()) -> Floats:
        return self.whole.figures(later)[self.kept]


def some_rows(whole: ResultSet, years: Collection[int], groups: Sequence[AgeGroup]) -> ResultSet:
    """`whole` with only these years and age groups."""
    in_a_year = [ages in groups for ages in PUBLISHED_GROUPS] * len(whole.results.sexes)
    kept = [year in years and is_kept for year in whole.results.years for is_kept in in_a_year]
    fields = whole.country, whole.area, whole.scenario, whole.results, whole.later
    return _SomeRows(*fields, whole=whole, kept=kept)


def by_group(figure: Callable[[Sex, AgeGroup], Floats]) -> ByGroup:
    """For a figure that every group has."""
    return lambda sex: {ages: figure(sex, ages) for ages in PUBLISHED_GROUPS}


def with_bounds(of_group: Callable[[Sex, AgeGroup], Bounds | None]) -> dict[str, ByGroup]:
    """The columns of the 80% interval."""

    def bound(side: int, sex: Sex) -> dict[AgeGroup, Floats]:
        return {ages: both[side] for ages in GROUPS_WITH_INTERVALS if (both := of_group(sex, ages))}

    return {name: partial(bound, side) for side, name in enumerate(BOUNDS)}


def later_columns(sets: Sequence[ResultSet]) -> list[str]:
    return [name for name in LATER_COLUMNS if any(name in each.later for each in sets)]


def chosen_first(study: Study) -> list[Projection]:
    """Every scenario's result from the jump-off on, in the order in which reports give them."""
    return sorted(study.projections, key=lambda each: each is not study.projection)


def whole_series(study: Study) -> list[Projection]:
    """The same with all their years, as `Results` and the CSV file have them."""
    return [study.series_of(each) for each in chosen_first(study)]
