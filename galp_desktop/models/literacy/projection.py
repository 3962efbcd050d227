"""Carrying cohorts through the years (Lutz and Scherbov 2006, section 1.5)."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache

import numpy as np

from galp_desktop.core.ages import (
    ADULTS,
    ENTRY_AGE,
    PUBLISHED_GROUPS,
    PUBLISHED_ROWS,
    AgeGroup,
    Floats,
    Sex,
)
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.entry import entry_rates
from galp_desktop.models.literacy.indicators import Counts
from galp_desktop.models.literacy.refined import after_learning, refined_notices
from galp_desktop.models.literacy.scenario import AdultRule, Base, Scenario
from galp_desktop.models.literacy.scenario_checks import check_sexes, scenario_notices
from galp_desktop.models.literacy.transitions import apply_adult_rule

DEFAULT_LAST_YEAR = 2050
LATEST_YEAR = 2100


@dataclass(frozen=True, eq=False)
class Projection:
    """One scenario's result for one table."""

    baseline: Baseline
    scenario: Scenario
    years: range
    rates: Mapping[Sex, Floats]
    """Proportions literate by year and age (15 to 100+), for each sex of the table."""
    persons: Mapping[Sex, Floats]
    """The population in the same shape."""
    notices: tuple[Notice, ...]
    """The baseline's and the scenario's."""
    _published: dict[Sex, Counts] = field(default_factory=dict, init=False, repr=False)

    @property
    def sexes(self) -> tuple[Sex, ...]:
        """The sexes for which there are results."""
        return (*self.rates, Sex.BOTH) if len(self.rates) > 1 else tuple(self.rates)

    def counts(self, sex: Sex | str = Sex.BOTH, ages: AgeGroup | str = ADULTS) -> Counts:
        """Persons, literates and the rate in percent, in each of `years`.

        The rate of a group is the ratio of its summed counts.
        """
        sex, ages = Sex(sex), AgeGroup.parse(ages) if isinstance(ages, str) else ages
        if sex not in self.sexes or ages.first < ENTRY_AGE or ages.width < 1:
            raise InputError(Message("projection.no_such_group", sex=sex, ages=ages))
        row = PUBLISHED_ROWS.get(ages)
        return self._sum(sex, (ages,)).row(0) if row is None else self.published(sex).row(row)

    def published(self, sex: Sex) -> Counts:
        """A row for each of `PUBLISHED_GROUPS`. Summing them all costs little more than one."""
        if sex not in self._published:
            self._published[sex] = self._sum(sex, PUBLISHED_GROUPS)
        return self._published[sex]

    def rate(self, year: int, sex: Sex | str = Sex.BOTH, ages: AgeGroup | str = ADULTS) -> float:
        """The literacy rate, in percent."""
        if year not in self.years:
            raise InputError(Message("projection.no_such_year", year=year))
        return float(self.counts(sex, ages).percent[self.years.index(year)])

    def _sum(self, sex: Sex, groups: tuple[AgeGroup, ...]) -> Counts:
        parts = [sex] if sex in self.rates else list(self.rates)
        members = _members(groups)

        def summed(by_sex: Iterable[Floats]) -> Floats:
            by_group: Floats = members @ np.sum(list(by_sex), axis=0).T
            return by_group

        population = summed(self.persons[part] for part in parts)
        literate = summed(self.rates[part] * self.persons[part] for part in parts)
        literate = np.minimum(literate, population)
        if population.all():
            percent = 100 * (literate / population)
        else:  # a small country may have nobody aged 100+, but the cohort still has its rate
            ages_in_group = len(parts) * members.sum(axis=1, keepdims=True)
            unweighted = summed(self.rates[part] for part in parts) / ages_in_group
            percent = 100 * np.divide(literate, population, out=unweighted, where=population > 0)
        return Counts(population, literate, percent)


@cache
def _members(groups: tuple[AgeGroup, ...]) -> Floats:
    """A row for each group, with 1 at its ages."""
    members = np.zeros((len(groups), ADULTS.width))
    for row, group in zip(members, groups, strict=True):
        row[group.within(ENTRY_AGE)] = 1
    return members


def project(
    baseline: Baseline,
    scenario: Scenario,
    last_year: int = DEFAULT_LAST_YEAR,
    first_year: int | None = None,
    *,
    adult_drift: bool = True,
) -> Projection:
    """Carry the baseline's cohorts to `last_year` (Lutz and Scherbov 2006, section 1.5).

    The result has a proportion literate for each year, sex and age from 15 to 100+. A `first_year`
    before the jump-off carries cohorts backward too. Without `adult_drift`, the refined base keeps
    its entry rates but not its adult learning.
    """
    years = range(baseline.year if first_year is None else first_year, last_year + 1)
    _check_years(baseline, years)
    check_sexes(baseline, scenario)
    learns = adult_drift and scenario.base == Base.REFINED
    by_year, cut_rules = _carry_forward(baseline, scenario, last_year, learns)
    for year in range(baseline.year - 1, years.start - 1, -1):
        by_year[year] = {sex: a_year_younger(rates) for sex, rates in by_year[year + 1].items()}

    notices = [*baseline.notices, *scenario_notices(baseline, scenario, max(by_year))]
    if learns:
        notices += refined_notices(baseline)
    notices += [_on_cut(rule, year) for rule, year in cut_rules.items()]
    if years.start < baseline.year:
        notices.append(Notice(Message("projection.backward", year=baseline.year)))
        notices += baseline.population.notices_from(years.start)
    rates = {sex: np.array([by_year[year][sex] for year in years]) for sex in baseline.sexes}
    persons = {sex: baseline.population.during(sex, years)[:, ENTRY_AGE:] for sex in rates}
    return Projection(baseline, scenario, years, rates, persons, tuple(dict.fromkeys(notices)))


def a_year_older(rates: Floats, entering: float) -> Floats:
    """Next year's rates by age: L(a + 1, t + 1) = L(a, t), and a new cohort enters at age 15.

    Rates are proportions at ages 15 to 100+ (Lutz and Scherbov 2006, section 1.5).

    >>> a_year_older(np.array([0.7, 0.6, 0.5]), entering=0.8)
    array([0.8, 0.7, 0.6])
    """
    return np.concatenate([[entering], rates[:-1]])


def a_year_younger(rates: Floats) -> Floats:
    """Last year's rates by age: L(a - 1, t - 1) = L(a, t). The oldest age keeps its rate.

    >>> a_year_younger(np.array([0.8, 0.7, 0.6]))
    array([0.7, 0.6, 0.6])
    """
    return np.concatenate([rates[1:], rates[-1:]])


def _carry_forward(
    baseline: Baseline, scenario: Scenario, last_year: int, learns: bool
) -> tuple[dict[int, dict[Sex, Floats]], dict[AdultRule, int]]:
    """Each year's rates by sex, and the first year in which each adult rule had to be cut."""
    rates = {sex: profile.adults for sex, profile in baseline.profiles.items()}
    by_year = {baseline.year: rates}
    cut_rules: dict[AdultRule, int] = {}
    last_year = max(last_year, baseline.year)
    entering = {sex: entry_rates(baseline, scenario, sex, last_year) for sex in rates}
    for year in range(baseline.year + 1, last_year + 1):
        rates = {
            sex: a_year_older(rates[sex], entering[sex][year - baseline.year]) for sex in rates
        }
        if learns:
            rates = {sex: after_learning(by_age) for sex, by_age in rates.items()}
        for rule in scenario.adults:
            if rule.years[0] <= year <= rule.years[1]:
                persons = {sex: baseline.population.in_year(sex, year)[ENTRY_AGE:] for sex in rates}
                if apply_adult_rule(rule, rates, persons):
                    cut_rules.setdefault(rule, year)
        by_year[year] = rates
    return by_year, cut_rules


def _check_years(baseline: Baseline, years: range) -> None:
    known = baseline.population.years
    if not years or years[-1] > LATEST_YEAR:
        raise InputError(
            Message(
                "projection.last_year", first=years.start, last=LATEST_YEAR, year=years.stop - 1
            )
        )
    if years[0] not in known or years[-1] not in known:
        raise InputError(
            Message(
                "projection.population_too_short",
                source=baseline.population.name,
                first=known[0],
                last=known[-1],
                start=years[0],
                end=years[-1],
            )
        )


def _on_cut(rule: AdultRule, year: int) -> Notice:
    return Notice(
        Message("projection.amount_cut", ages=AgeGroup(*rule.ages), sex=rule.sex, year=year)
    )
