"""A projection by level of education, and its indicators."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from galp_desktop.core.ages import ADULTS, AgeGroup, Floats, Sex
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.models.education.assumptions import Assumptions, as_applied
from galp_desktop.models.education.axes import (
    GROUP_STARTS,
    LAST_YEAR,
    LIFE_TABLE_AGES,
    MOTHERS_AGES,
    STEP,
    place_of_ages,
    place_of_sex,
    quotient,
    shares_of,
    sum_of_levels,
)
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.edits import Rate
from galp_desktop.models.education.engine import Flows, Run, fixed, run
from galp_desktop.models.education.levels import Levels, place_of_level
from galp_desktop.models.education.life_tables import life_expectancy, life_expectancy_at_15
from galp_desktop.models.education.national import total_fertility
from galp_desktop.models.education.rules import MortalityRule
from galp_desktop.models.education.scenario import EducationScenario, LevelInput
from galp_desktop.models.education.scenario_notices import scenario_notices
from galp_desktop.models.education.schooling import place_above_lowest

ALL_AGES = AgeGroup(0)
CHILDREN = AgeGroup(0, 14)
WORKING_AGES = AgeGroup(15, 64)
OVER_25 = AgeGroup(25)


@dataclass(frozen=True, eq=False)
class EducationProjection:
    """Stocks are by year and flows by period. Ages must be made of five-year groups."""

    scenario: EducationScenario
    assumptions: Assumptions
    counts: Floats
    """Persons [year, sex, age, level]."""
    flows: Flows

    @property
    def baseline(self) -> EducationBaseline:
        return self.assumptions.baseline

    @property
    def levels(self) -> Levels:
        return self.baseline.levels

    @property
    def first_age(self) -> int:
        """Younger children's levels are bookkeeping, not a result."""
        return self.baseline.first_age

    @property
    def years(self) -> range:
        return self.baseline.years[: len(self.counts)]

    @property
    def periods(self) -> range:
        """The first year of each."""
        return self.years[:-1]

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        own = scenario_notices(self.scenario, self.assumptions, Run(self.counts, self.flows))
        return (*self.baseline.notices, *own)

    @cached_property
    def inputs(self) -> Mapping[LevelInput, tuple[float, ...]]:
        """The numbers by level, with the defaults filled in."""
        return {what: tuple(self.assumptions.by_level(what).tolist()) for what in LevelInput}

    @property
    def applied(self) -> EducationScenario:
        """The scenario as it was run: without what matched mode overrules, or free for an area."""
        return self.assumptions.scenario

    @property
    def fertility_floor(self) -> float | None:
        """The floor in force, or None if the fertility rule has none."""
        return self.assumptions.fertility_floor

    def counts_in(self, year: int) -> Floats:
        """Persons [sex, age, level], on a straight line between two steps."""
        if not self.years[0] <= year <= self.years[-1]:
            raise InputError(Message("projection.no_such_year", year=year))
        before, beyond = divmod(year - self.years[0], STEP)
        counts: Floats = self.counts[before]
        return counts + (self.counts[before + 1] - counts) * beyond / STEP if beyond else counts

    def by_level(self, sex: Sex = Sex.BOTH, ages: AgeGroup = ALL_AGES) -> Floats:
        """Persons [year, level]."""
        persons: Floats = self.counts[:, place_of_sex(sex), place_of_ages(ages)].sum(axis=(1, 2))
        return persons

    def population(self, sex: Sex = Sex.BOTH, ages: AgeGroup = ALL_AGES) -> Floats:
        """Persons [year]."""
        persons: Floats = self.by_level(sex, ages).sum(axis=-1)
        return persons

    def attainment(self, sex: Sex = Sex.BOTH, ages: AgeGroup = ADULTS) -> Floats:
        """The proportion at each level [year, level], or NaN where there is nobody."""
        persons = self.by_level(sex, ages)
        return quotient(persons, sum_of_levels(persons), np.nan)

    def attainment_in(self, year: int) -> Floats:
        """The adults' proportion at each level, on a straight line between two steps."""
        return np.array([np.interp(year, self.years, level) for level in self.attainment().T])

    def mean_years(self, sex: Sex = Sex.BOTH, ages: AgeGroup = ADULTS) -> Floats:
        """Mean years of schooling [year]: each level's years, weighted by its share."""
        years: Floats = self.attainment(sex, ages) @ [level.years for level in self.levels]
        return years

    def age_share(self, ages: AgeGroup, sex: Sex = Sex.BOTH) -> Floats:
        """The proportion of the population that is of these ages [year]."""
        return quotient(self.population(sex, ages), self.population(sex), np.nan)

    def median_age(self, sex: Sex = Sex.BOTH) -> Floats:
        """Years of age [year], with people spread evenly within a group."""
        by_age = shares_of(self.counts[:, place_of_sex(sex)].sum(axis=(1, 3)))
        younger = by_age.cumsum(axis=1) - by_age
        below_median = quotient(0.5 - younger, by_age).clip(0, 1) + (by_age == 0) * (younger < 0.5)
        ages: Floats = STEP * below_median.sum(axis=1)
        return ages

    @property
    def births(self) -> Floats:
        """Persons in each five years [period]."""
        return self.flows.births

    @property
    def deaths(self) -> Floats:
        """Persons in each five years [period]."""
        return self.flows.deaths

    @property
    def net_migrants(self) -> Floats:
        """Arrivals less departures in each five years [period]."""
        persons: Floats = self.flows.migrants.sum(axis=(1, 2, 3))
        return persons

    @property
    def fertility(self) -> Floats:
        """The nation's births per woman-year [period, mother's age].

        They are the levels' rates, weighted by their women (Courbage, annex, fifth step).
        """
        rates: Floats = (self.flows.fertility * self.flows.women).sum(axis=-1)
        return rates

    @property
    def total_fertility(self) -> Floats:
        """The nation's children per woman [period]."""
        return total_fertility(self.fertility)

    @property
    def total_fertility_by_level(self) -> Floats:
        """Children per woman [period, level]."""
        return total_fertility(self.flows.fertility)

    @property
    def fertility_split(self) -> tuple[Floats, Floats]:
        """The change in total fertility since the first period, as two parts [period].

        Structure is due to the women's levels, and behaviour to the rates within levels. Both are
        in children per woman. The effects are Courbage's, and the split is Kitagawa's.
        """
        rates, women = self.flows.fertility, self.flows.women
        structure = total_fertility(((women - women[0]) * (rates + rates[0]) / 2).sum(axis=-1))
        return structure, self.total_fertility - self.total_fertility[0] - structure

    @property
    def life_expectancy_at_15(self) -> Floats:
        """Years [period, sex, level]."""
        return life_expectancy_at_15(self.flows.survival.swapaxes(2, 3))

    @cached_property
    def aggregate(self) -> Floats:
        """Persons [year, sex, age] in a run without levels (Goujon and Wils, section 4.2.1).

        Its rates start equal to this run's and change as the levels' do, but it ignores the
        changing weight of the levels.
        """
        plan, flows = self.assumptions.plan, self.flows
        single = replace(
            plan,
            start=sum_of_levels(plan.start),
            transitions=fixed(flows.transitions[..., :0]),
            survival=fixed(sum_of_levels(flows.survival * flows.at_risk[0])),
            fertility=fixed(sum_of_levels(flows.fertility * flows.women[0])),
            sexes_at_birth=plan.sexes_at_birth[: len(self.periods)],
            migration_weights=np.ones(1),
            usual_shares=np.ones_like(plan.usual_shares[..., :1]),
        )
        return run(single).counts[..., 0]

    def rate(
        self, rate: Rate, sex: Sex = Sex.BOTH, age: int | None = None, level: str = ""
    ) -> Floats:
        """By period, the value in force where a `RateEdit` would apply, in its unit.

        Both sexes give their mean, or for migrants their sum. Death rates and life expectancy are
        the national ones that the levels' were matched to.
        """
        national, sexes = self.assumptions.national, place_of_sex(sex)
        deaths = national.deaths[:, sexes]
        if self.applied.mortality == MortalityRule.CONSTANT:
            deaths = np.broadcast_to(deaths[0], deaths.shape)
        values: Floats
        if rate == Rate.TRANSITION:
            reached = place_above_lowest(self.levels, level)
            values = 100 * self.flows.transitions[:, sexes, GROUP_STARTS.index(age or 0), reached]
        elif rate == Rate.DEATHS:
            values = 1000 * deaths[..., LIFE_TABLE_AGES.index(age or 0)]
        elif rate == Rate.LIFE_EXPECTANCY:
            values = life_expectancy(deaths)
        elif rate == Rate.MIGRATION:
            ages = slice(None) if age is None else [GROUP_STARTS.index(age)]
            values = self.flows.migrants[:, sexes][:, :, ages].sum(axis=(1, 2, 3))[:, None] / STEP
        elif rate == Rate.SEX_RATIO:
            values = 100 * national.sex_ratio[:, None]
        else:
            values = self._fertility_of(level, age)[:, None]
        means: Floats = values[: len(self.periods)].mean(axis=1)
        return means

    def _fertility_of(self, level: str, age: int | None) -> Floats:
        rates = self.fertility
        if level:
            rates = self.flows.fertility[..., place_of_level(self.levels, level)]
        return total_fertility(rates) if age is None else 1000 * rates[:, MOTHERS_AGES.index(age)]


def project(
    baseline: EducationBaseline, scenario: EducationScenario, last_year: int = LAST_YEAR
) -> EducationProjection:
    """Project in steps of five years, up to the last that does not pass `last_year`."""
    periods = (last_year - baseline.year) // STEP
    if periods < 1:
        raise InputError(Message("education_scenario.early_last_year", year=baseline.year + STEP))
    assumptions = Assumptions(baseline, as_applied(baseline, scenario))
    for what in LevelInput:
        if scenario.given(what):
            assumptions.by_level(what)  # refuses a wrong count, also where the rules do not use it
    return EducationProjection(scenario, assumptions, *assumptions.run.first(periods))
