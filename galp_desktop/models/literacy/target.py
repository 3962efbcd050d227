"""A policy's aim, and the figure by which it is judged (Lutz and Scherbov 2006, section 3.4)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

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
    """The illiteracy rate."""
    HALVE_NUMBER = "halve_number"
    PARITY = "parity"

    @property
    def is_halving(self) -> bool:
        return self in (Goal.HALVE, Goal.HALVE_NUMBER)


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
        if self.goal is Goal.HALVE_NUMBER:
            return Message("target.halve_number", year=year, sex=sex, ages=ages)
        return Message("target.rate", rate=self.percent, year=year, sex=sex, ages=ages)

    @property
    def label(self) -> str:
        return str(self.message)

    def level(self, baseline: Baseline, base: Base = Base.CONSTANT) -> float:
        """The value that `figure` must take."""
        return float(self.levels(baseline, range(self.year, self.year + 1), base)[0])

    def levels(self, baseline: Baseline, years: range, base: Base = Base.CONSTANT) -> Floats:
        """The value that would meet the goal in each of `years`.

        It moves only where a number is halved: the more people, the higher the rate must be.
        """
        if not self.goal.is_halving:
            return np.full(len(years), self.percent if self.goal is Goal.RATE else 0.0)
        rate, illiterate = self.at_jump_off(baseline, base)
        if self.goal is Goal.HALVE:
            return np.full(len(years), (100 + rate) / 2)
        sexes = (sex for sex in baseline.sexes if self.sex in (sex, Sex.BOTH))
        by_sex = [baseline.population.during(sex, years)[:, self.ages.within()] for sex in sexes]
        allowed = illiterate / 2 / np.maximum(np.sum(by_sex, axis=(0, 2)), 1e-9)
        levels: Floats = 100 * np.maximum(1 - allowed, 0)
        return levels

    def at_jump_off(self, baseline: Baseline, base: Base) -> tuple[float, float]:
        """The literacy rate and the number of illiterate people from which halving starts.

        They are those that `base` shows for the jump-off year: the pooled base's own, and the
        table's for all others. Where the table lacks some of the ages, they are the pooled base's.
        """
        for each in (base, Base.POOLED):
            start = project(baseline, Scenario.plain(each), baseline.year)
            counts = start.counts(self.sex, self.ages)
            if not math.isnan(counts.percent[0]):
                break
        return float(counts.percent[0]), float(counts.illiterate[0])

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
