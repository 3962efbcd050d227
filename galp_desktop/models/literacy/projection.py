"""One scenario's results for one table: rates by year, sex and age, and their sums."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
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
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.cohorts import carry_back, carry_forward
from galp_desktop.models.literacy.evidence import oldest_cohorts
from galp_desktop.models.literacy.indicators import Counts
from galp_desktop.models.literacy.pooled.findings import FAR_YEARS, pooled_notices
from galp_desktop.models.literacy.refined import refined_notices
from galp_desktop.models.literacy.scenario import AdultRule, Base, Scenario
from galp_desktop.models.literacy.scenario_checks import check_sexes, scenario_notices

DEFAULT_LAST_YEAR = 2050
LATEST_YEAR = 2100
FIRST_POOLED_YEAR = 1970
# Notices on starting from the one table, which do not hold for the pooled base.
_OF_ONE_TABLE = frozenset({
    "baseline.smooth", "baseline.adults_differ", "groups.gap", "groups.no_children",
    "groups.early_open_group", "observations.later_unused", "observations.rivals",
    "pooled.fitted_table", "uis.derived", "uis.modelled_start",
})  # fmt: skip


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
    origins: Mapping[int, int] = field(default_factory=dict)
    """For each year before the jump-off, the year of the table that it starts from."""
    _published: dict[Sex, Counts] = field(default_factory=dict, init=False, repr=False)

    @property
    def sexes(self) -> tuple[Sex, ...]:
        """The sexes for which there are results."""
        return (*self.rates, Sex.BOTH) if len(self.rates) > 1 else tuple(self.rates)

    @property
    def has_all_ages(self) -> bool:
        """False where no table reaches old age, so that 15+ and other groups are NaN."""
        return not any(np.isnan(rates).any() for rates in self.rates.values())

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
        """The literacy rate, in percent. NaN for a group with people who were never observed."""
        if year not in self.years:
            raise InputError(Message("projection.no_such_year", year=year))
        return float(self.counts(sex, ages).percent[self.years.index(year)])

    def _sum(self, sex: Sex, groups: tuple[AgeGroup, ...]) -> Counts:
        parts = [sex] if sex in self.rates else list(self.rates)
        members = _members(groups)

        def summed(by_sex: Iterable[Floats]) -> Floats:
            by_age = np.sum(list(by_sex), axis=0).T
            if not (unknown := np.isnan(by_age)).any():
                return np.asarray(members @ by_age)
            return np.where(members @ unknown, np.nan, members @ np.nan_to_num(by_age))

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
    earlier: Sequence[Baseline] = (),
    adult_drift: bool = True,
) -> Projection:
    """Carry the baseline's cohorts to `last_year` (Lutz and Scherbov 2006, section 1.5).

    The result has a proportion literate for each year, sex and age from 15 to 100+. It is NaN for
    cohorts older than any that a table up to age 49 or so has observed. Years from a `first_year`
    before the jump-off start from the nearest table, be it this one or one of the `earlier`.
    For `adult_drift`, see `carry_forward`.
    """
    years = range(baseline.year if first_year is None else first_year, last_year + 1)
    _check_years(baseline, years)
    check_sexes(baseline, scenario)
    by_year, cut_rules = carry_forward(baseline, scenario, last_year, adult_drift=adult_drift)
    before = range(years.start, min(baseline.year, years.stop))
    past, origins = carry_back(baseline, scenario.base, before, earlier) if before else ({}, {})
    by_year |= past
    rates = {sex: np.array([by_year[year][sex] for year in years]) for sex in baseline.sexes}
    persons = {sex: baseline.population.during(sex, years)[:, ENTRY_AGE:] for sex in rates}

    notices = [*_on_base(baseline, scenario.base, years, adult_drift)]
    notices += scenario_notices(baseline, scenario, max(by_year))
    notices += [_on_cut(rule, year) for rule, year in cut_rules.items()]
    notices += [*_on_origins(origins), *baseline.population.notices_from(years.start)]
    oldest = _oldest_cohorts(baseline, scenario.base)
    for sex in oldest.keys() & rates.keys():
        born = np.array(years)[:, None] - np.arange(ENTRY_AGE, ADULTS.stop)
        rates[sex][born < oldest[sex]] = np.nan
    if oldest:
        notices.append(Notice(Message("projection.no_old_ages", year=oldest[Sex.BOTH]), True))
    return Projection(
        baseline, scenario, years, rates, persons, tuple(dict.fromkeys(notices)), origins
    )


def first_year_of(baseline: Baseline, scenario: Scenario) -> int:
    """Where a scenario's whole series begins: at the jump-off, or in 1970 for the pooled base."""
    if scenario.base != Base.POOLED:
        return baseline.year
    return min(max(FIRST_POOLED_YEAR, baseline.population.first_year), baseline.year)


def _oldest_cohorts(baseline: Baseline, base: Base) -> dict[Sex, int]:
    if base == Base.POOLED or baseline.is_fitted:
        used = [each for each in baseline.observations if each.is_used]
        return {} if any(each.reaches_old_age for each in used) else oldest_cohorts(used)
    return baseline.oldest_cohorts


def _on_base(baseline: Baseline, base: Base, years: range, adult_drift: bool) -> Iterator[Notice]:
    if base == Base.POOLED:
        yield from (each for each in baseline.notices if each.message.kind not in _OF_ONE_TABLE)
        yield from pooled_notices(baseline.pooled, baseline.observations, years)
        return
    yield from baseline.notices
    if base == Base.REFINED and adult_drift:
        yield from refined_notices(baseline)


def _on_origins(origins: Mapping[int, int]) -> Iterator[Notice]:
    if origins:
        yield Notice(Message("projection.earlier_years", years=joined(sorted({*origins.values()}))))
    if far := [year for year, origin in origins.items() if abs(year - origin) > FAR_YEARS]:
        message = Message(
            "projection.far_years", count=len(far), first=far[0], last=far[-1], most=FAR_YEARS
        )
        yield Notice(message, warning=True)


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
