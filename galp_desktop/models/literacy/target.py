"""A policy's aim, and the figure by which it is judged (Lutz and Scherbov 2006, section 3.4)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from galp_desktop.core.ages import ADULTS, ENTRY_AGE, AgeGroup, Floats, Sex
from galp_desktop.core.messages import InputError, Labelled, Message
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.projection import LATEST_YEAR, Projection, project
from galp_desktop.models.literacy.scenario import Base, Scenario

MET_WITHIN = 0.005  # points: the two rates then agree to the two decimals that are shown


@dataclass(frozen=True)
class Figure:
    """One group's literacy rate in one year; or, as a gap, the female rate less the male."""

    year: int
    sex: Sex = Sex.BOTH
    ages: AgeGroup = ADULTS
    is_gap: bool = False

    @property
    def title(self) -> str:
        """What is measured, with its unit."""
        if self.is_gap:
            return str(Message("target.gap_title", ages=self.ages))
        return str(Message("target.rate_title", sex=self.sex, ages=self.ages))

    def by_year(self, projection: Projection) -> Floats:
        if not self.is_gap:
            return projection.counts(self.sex, self.ages).percent
        female, male = (projection.counts(sex, self.ages) for sex in (Sex.FEMALE, Sex.MALE))
        return female.percent - male.percent

    def of(self, projection: Projection) -> float:
        return float(self.by_year(projection)[projection.years.index(self.year)])


class Goal(Labelled):
    RATE = "rate"
    HALVE = "halve"
    PARITY = "parity"


@dataclass(frozen=True)
class Target:
    goal: Goal
    year: int
    sex: Sex = Sex.BOTH
    """Parity is always about both."""
    ages: AgeGroup = ADULTS
    percent: float = 100.0
    """The rate to reach, where that is the goal."""

    def __post_init__(self) -> None:
        if not 0 <= self.percent <= 100:
            raise InputError(Message("rule.rate_range", value=self.percent))
        if self.ages.first < ENTRY_AGE or self.ages.width < 1:
            raise InputError(Message("rule.age_range"))

    @property
    def figure(self) -> Figure:
        is_gap = self.goal is Goal.PARITY
        return Figure(self.year, Sex.BOTH if is_gap else self.sex, self.ages, is_gap)

    @property
    def message(self) -> Message:
        year, sex, ages = self.year, self.sex, self.ages
        if self.goal is Goal.PARITY:
            return Message("target.parity", year=year, ages=ages)
        if self.goal is Goal.HALVE:
            return Message("target.halve", year=year, sex=sex, ages=ages)
        return Message("target.rate", rate=self.percent, year=year, sex=sex, ages=ages)

    @property
    def label(self) -> str:
        return str(self.message)

    def level(self, baseline: Baseline) -> float:
        """The value that `figure` must take.

        What is halved is the table's rate in the jump-off year, so that all scenarios share one
        level. Where the table lacks some of the ages, it is the pooled base's rate.
        """
        if self.goal is not Goal.HALVE:
            return self.percent if self.goal is Goal.RATE else 0.0
        starts = (
            project(baseline, Scenario.plain(base), baseline.year)
            for base in (Base.CONSTANT, Base.POOLED)
        )
        rates = (each.rate(baseline.year, self.sex, self.ages) for each in starts)
        return (100 + next((rate for rate in rates if not math.isnan(rate)), math.nan)) / 2

    def is_met(self, value: float, level: float) -> bool:
        """A rate may pass its level, but a gap in either direction is no parity."""
        missed_by = abs(value - level) if self.goal is Goal.PARITY else level - value
        return missed_by <= MET_WITHIN

    def check(self, baseline: Baseline) -> None:
        """Refuse a target that `baseline` can say nothing about."""
        if self.year not in target_years(baseline):
            raise InputError(
                Message(
                    "target.year_range",
                    first=baseline.year,
                    last=target_years(baseline).stop - 1,
                    year=self.year,
                )
            )
        if len(baseline.sexes) == 1 and (
            self.goal is Goal.PARITY or self.sex not in baseline.sexes
        ):
            fault = Message("target.needs_sexes", sex=baseline.sexes[0])
            raise InputError(fault.at(baseline.table.source.place))

    def check_observed(self, projections: Sequence[Projection]) -> None:
        """Refuse a target on people whom none of `projections` has a rate for."""
        baseline = projections[0].baseline
        if all(math.isnan(self.figure.of(each)) for each in projections):
            raise InputError(Message("unobserved.target", ages=self.ages, year=self.year))
        if math.isnan(self.level(baseline)):
            raise InputError(Message("unobserved.target", ages=self.ages, year=baseline.year))


def target_years(baseline: Baseline) -> range:
    """The years after the jump-off that the population allows projecting to."""
    return range(baseline.year + 1, min(baseline.population.years[-1], LATEST_YEAR) + 1)


def widest_sex(baseline: Baseline) -> Sex:
    """Both sexes, unless the table is for one alone."""
    return baseline.sexes[0] if len(baseline.sexes) == 1 else Sex.BOTH
