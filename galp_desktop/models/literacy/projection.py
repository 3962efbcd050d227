"""Carrying cohorts through the years (Lutz and Scherbov 2006, section 1.5)."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, reduce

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
from galp_desktop.core.messages import InputError, Notice
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.entry import entry_rates
from galp_desktop.models.literacy.indicators import Counts
from galp_desktop.models.literacy.refined import learn, refined_notices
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
        """Persons, literates and the rate in each of `years`."""
        sex, ages = Sex(sex), AgeGroup.parse(ages) if isinstance(ages, str) else ages
        if sex not in self.sexes or ages.first < ENTRY_AGE or ages.width < 1:
            raise InputError(tr("There are no results for: {sex}, {ages}.", sex=sex, ages=ages))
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
            raise InputError(tr("The projection has no results for {year}.", year=year))
        return float(self.counts(sex, ages).percent[self.years.index(year)])

    def _sum(self, sex: Sex, groups: tuple[AgeGroup, ...]) -> Counts:
        parts = [sex] if sex in self.rates else list(self.rates)
        members = _members(groups)

        def summed(by_sex: Iterable[Floats]) -> Floats:
            return members @ reduce(np.add, by_sex).T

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
    """Project to `last_year`. A `first_year` before the jump-off carries cohorts backward too.

    Without `adult_drift`, the refined base keeps its entry rates but not its adult learning.
    """
    years = range(baseline.year if first_year is None else first_year, last_year + 1)
    _check_years(baseline, years)
    check_sexes(baseline, scenario)
    span = range(min(years.start, baseline.year), max(years.stop, baseline.year + 1))
    start = baseline.population.years.index(span.start)
    persons = {
        sex: baseline.population.of(sex)[start : start + len(span), ENTRY_AGE:]
        for sex in baseline.sexes
    }
    learns = adult_drift and scenario.base == Base.REFINED
    rates, cut_rules = _carry_cohorts(baseline, scenario, span, persons, learns)

    notices = [*baseline.notices, *scenario_notices(baseline, scenario, span[-1])]
    if learns:
        notices += refined_notices(baseline)
    notices += [_on_cut(rule, year) for rule, year in cut_rules.items()]
    if years.start < baseline.year:
        text = tr("Years before {year} carry the same cohorts backward.", year=baseline.year)
        notices += [Notice(text), *baseline.population.notices_from(years.start)]
    asked = slice(years.start - span.start, years.stop - span.start)
    return Projection(
        baseline,
        scenario,
        years,
        {sex: values[asked] for sex, values in rates.items()},
        {sex: values[asked] for sex, values in persons.items()},
        tuple(dict.fromkeys(notices)),
    )


def _carry_cohorts(
    baseline: Baseline, scenario: Scenario, span: range, persons: Mapping[Sex, Floats], learns: bool
) -> tuple[dict[Sex, Floats], dict[AdultRule, int]]:
    """The rates over `span`, and the first year in which each rule had to be cut."""
    jump_off = span.index(baseline.year)
    # Cohorts from the last to enter to the oldest. Each keeps its rate, until adults change below.
    cohort = np.arange(len(span))[::-1, None] + np.arange(ADULTS.width)
    rates = {}
    for sex, profile in baseline.profiles.items():
        entering = entry_rates(baseline, scenario, sex, span[-1])[:0:-1]
        rates[sex] = np.concatenate([entering, profile.adults]).take(cohort, mode="clip")
    if not (learns or scenario.adults):
        return rates, {}

    cut_rules: dict[AdultRule, int] = {}
    for row in range(jump_off + 1, len(span)):
        for by_year in rates.values():
            by_year[row, 1:] = by_year[row - 1, :-1]
            if learns:
                learn(by_year[row])
        for rule in scenario.adults:
            if rule.years[0] <= span[row] <= rule.years[1] and apply_adult_rule(
                rule,
                {sex: rates[sex][row] for sex in rates},
                {sex: persons[sex][row] for sex in rates},
            ):
                cut_rules.setdefault(rule, span[row])
    return rates, cut_rules


def _check_years(baseline: Baseline, years: range) -> None:
    known = baseline.population.years
    if not years or years[-1] > LATEST_YEAR:
        raise InputError(
            tr(
                "The last year must be between {first} and {last}, not {year}.",
                first=years.start,
                last=LATEST_YEAR,
                year=years.stop - 1,
            )
        )
    if years[0] not in known or years[-1] not in known:
        raise InputError(
            tr(
                "The population ({source}) covers {first} to {last}, but the projection needs "
                "{start} to {end}. Shorten the projection, or add the missing years.",
                source=baseline.population.name,
                first=known[0],
                last=known[-1],
                start=years[0],
                end=years[-1],
            )
        )


def _on_cut(rule: AdultRule, year: int) -> Notice:
    return Notice(
        tr(
            "The adult change at ages {ages} ({sex}) was cut, first in {year}, to keep rates "
            "between 0 and 100%.",
            ages=AgeGroup(*rule.ages),
            sex=rule.sex.label,
            year=year,
        )
    )
