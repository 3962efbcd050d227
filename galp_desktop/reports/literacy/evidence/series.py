"""The pooled series that the observations are set against, whatever the study's scenarios."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from galp_desktop.core.ages import ADULTS, BROAD_GROUPS, YOUTH, AgeGroup, Sex
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.evidence import Evidence, ObservedYear
from galp_desktop.models.literacy.pooled.findings import (
    Difference,
    contradictions,
    latest_published,
    on_distance,
)
from galp_desktop.models.literacy.pooled.prior import PERIODS
from galp_desktop.models.literacy.projection import LATEST_YEAR, Projection, first_year_of, project
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.study import Study

POOLED = Scenario.plain(Base.POOLED)


@dataclass(frozen=True, eq=False)
class PooledSeries:
    projection: Projection
    """The pooled base without any rules, over the study's years and every observation's."""
    with_all: Projection
    """The same if the user had left nothing out."""

    @classmethod
    def of(cls, study: Study, earlier: "PooledSeries | None" = None) -> "PooledSeries":
        """`earlier` saves fitting to all the observations again. Raises InputError."""
        baseline = study.baseline
        years = _years(baseline, study.last_year)
        projection = project(baseline, POOLED, years[-1], years[0])
        if all(each.left_out is None for each in baseline.observations):
            return cls(projection, projection)
        everything = tuple(replace(each, left_out=None) for each in baseline.observations)
        complete = replace(baseline, evidence=everything)
        if earlier and _is_same(earlier.with_all, complete, years):
            return cls(projection, earlier.with_all)
        return cls(projection, project(complete, POOLED, years[-1], years[0]))

    @property
    def observations(self) -> Evidence:
        return self.projection.baseline.observations

    @cached_property
    def groups(self) -> list[AgeGroup]:
        """The broad groups, and those without which an observation would have no point."""
        groups = list(dict.fromkeys([ADULTS, YOUTH, *BROAD_GROUPS]))
        sexes = self.projection.sexes
        for each in self.observations:
            if all(math.isnan(self.observed(each, sex, ages)) for ages in groups for sex in sexes):
                groups += [rate.ages for rate in each.rates if rate.ages not in groups][:1]
        return groups

    @property
    def distance(self) -> str:
        """How far the series is from the latest published rate, as a sentence."""
        latest = latest_published(self.projection.baseline.pooled, self.observations)
        return str(on_distance(latest)) if latest else ""

    def observed(self, observed: ObservedYear, sex: Sex, ages: AgeGroup) -> float:
        """In percent. NaN where the observation's groups do not make up this one."""
        rate = observed.mean_rate(sex, ages, self.projection.baseline.population)
        return math.nan if rate is None else 100 * rate

    def fitted(self, year: int, sex: Sex, ages: AgeGroup) -> float:
        """In percent. NaN where the series has no such year, sex or people."""
        is_held = year in self.projection.years and sex in self.projection.sexes
        return self.projection.rate(year, sex, ages) if is_held else math.nan

    def contradiction(self, observed: ObservedYear) -> Difference | None:
        found = contradictions(self.projection.baseline.pooled)
        return next((each for each in found if each.observed is observed), None)


def _years(baseline: Baseline, last_year: int) -> range:
    observed = [each.year for each in baseline.observations]
    known = baseline.population.years
    first = max(min(first_year_of(baseline, POOLED), *observed), known[0], int(PERIODS[0]))
    return range(first, min(max(last_year, *observed), known[-1], LATEST_YEAR) + 1)


def _is_same(projection: Projection, baseline: Baseline, years: range) -> bool:
    before = projection.baseline
    return (
        before.table is baseline.table
        and before.population is baseline.population
        and (projection.years, before.observations) == (years, baseline.observations)
    )
