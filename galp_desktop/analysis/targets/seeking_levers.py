"""The two ways to raise literacy, each as a family of scenarios with one number: the effort."""

import math
from dataclasses import dataclass, replace

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup, Sex, Span
from galp_desktop.core.messages import Labelled
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.entry import entry_rates
from galp_desktop.models.literacy.projection import LATEST_YEAR
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Scenario

CAMPAIGN_AGES = (ENTRY_AGE, 49)
CAMPAIGN_UNITS = (AdultUnit.LEARNERS, AdultUnit.PERCENT_OF_ILLITERATE)
FULL_EFFORT = 100.0
# Percentages have five decimals. Over a hundred years, a step moves a rate by 0.001 points at most.
STEPS_PER_POINT = 100_000


class Lever(Labelled):
    ENTRY = "entry"
    ADULT = "adult"


@dataclass(frozen=True, eq=False)
class Plan:
    """Whom a lever works on and when, on top of `start`."""

    baseline: Baseline
    start: Scenario
    lever: Lever
    sex: Sex
    ages: Span
    years: Span
    unit: AdultUnit = AdultUnit.PERCENT_OF_ILLITERATE
    """Of a campaign's effort: one of `CAMPAIGN_UNITS`."""

    def __post_init__(self) -> None:
        self._campaign(0)  # a rule checks its ages and years

    def scenario(self, effort: float, until: int = LATEST_YEAR) -> Scenario:
        """`effort` is the lowest entry rate, or what a campaign teaches a year, in `unit`.

        At 0 either leaves `start` as it is, and more effort never lowers any rate.
        """
        first, last = self.years[0], min(self.years[1], until)
        if not effort or first > last:
            return self.start
        if self.lever is Lever.ADULT:
            campaign = replace(self._campaign(effort), years=(first, last))
            return replace(self.start, adults=(*self.start.adults, campaign))
        raised = {}
        for sex in self.sexes:
            rates = entry_rates(self.baseline, self.start, sex, last)
            for year in range(first, last + 1):
                if rates[year - self.baseline.year] < effort / 100:
                    raised[sex, year] = effort
        return self.start.with_entry_rates(raised)

    @property
    def is_in_learners(self) -> bool:
        return self.lever is Lever.ADULT and self.unit == AdultUnit.LEARNERS

    @property
    def steps_per_unit(self) -> int:
        """How finely the effort is sought."""
        return 1 if self.is_in_learners else STEPS_PER_POINT

    @property
    def full_effort(self) -> float:
        """An effort that leaves nobody illiterate whom the lever reaches."""
        if not self.is_in_learners:
            return FULL_EFFORT
        years, ages = range(self.years[0], self.years[1] + 1), AgeGroup(*self.ages).within()
        by_sex = (self.baseline.population.during(sex, years)[:, ages] for sex in self.sexes)
        return math.ceil(sum(persons.sum(axis=1).max() for persons in by_sex))

    @property
    def sexes(self) -> tuple[Sex, ...]:
        return tuple(sex for sex in self.baseline.sexes if self.sex in (sex, Sex.BOTH))

    def ages_in(self, year: int) -> Span:
        """How old the youngest and the oldest of those taught by `year` are then."""
        return self.ages[0] + max(year - self.years[1], 0), self.ages[1] + year - self.years[0]

    def _campaign(self, effort: float) -> AdultRule:
        return AdultRule(self.sex, self.ages, self.years, effort, self.unit)
