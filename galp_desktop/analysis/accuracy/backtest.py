"""Projections from one observation, set against later observations of the same place."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from galp_desktop.analysis.accuracy.intervals import interval
from galp_desktop.core.ages import ADULTS, BROAD_GROUPS, ENTRY_AGE, TOP_AGE, AgeGroup, Floats, Sex
from galp_desktop.core.population import Population
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.grouping import five_year_runs
from galp_desktop.models.literacy.projection import Projection, project
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.table import LiteracyTable

Method = Base | None
"""None is the last value, simply kept."""
METHODS: tuple[Method, ...] = (None, *Base)

_OLD_ENOUGH = 95  # a table that ends here leaves out next to nobody


@dataclass(frozen=True, eq=False)
class Observed:
    """What was seen in one place and year."""

    year: int
    percents: Mapping[tuple[Sex, AgeGroup], float]
    counted: Mapping[Sex, Floats] = field(default_factory=dict)
    """The people behind the rates at ages 15 to 100+, if the table gives counts."""


class Trial(NamedTuple):
    """One rate, as projected from `start` and as observed in `year`. All in percent."""

    country: str
    area: str
    start: int
    year: int
    sex: Sex
    ages: AgeGroup
    is_sum: bool
    """Whether it is of both sexes, and only repeats the trials of each."""
    level: float
    """The same sex's adult rate in `start`."""
    observed: float
    projected: Mapping[Method, float]
    bounds: Mapping[Method, tuple[float, float]]
    """The 80% intervals, as published."""

    @property
    def horizon(self) -> int:
        return self.year - self.start

    def is_within(self, method: Method) -> float:
        """1 if the method's interval holds the observation, else 0. NaN if it has none."""
        if method not in self.bounds:
            return math.nan
        lower, upper = self.bounds[method]
        return float(lower <= self.observed <= upper)


def observe(table: LiteracyTable, population: Population) -> Observed:
    """The broad groups that the table's own groups add up to. Nothing is graduated."""
    by_age = {sex: _by_age(table, sex, population.in_year(sex, table.year)) for sex in table.sexes}
    sums = {sex: [sex] for sex in table.sexes}
    if len(table.sexes) > 1:
        sums[Sex.BOTH] = list(table.sexes)
    percents = {}
    for sex, parts in sums.items():
        for ages in BROAD_GROUPS:
            if all(_adds_up(by_age[part][0], ages) for part in parts):
                counts = [by_age[part][1][:, ages.within()].sum(1) for part in parts]
                known, literate = np.sum(counts, axis=0)
                if known:
                    percents[sex, ages] = float(100 * literate / known)
    counted = {sex: persons[0, ENTRY_AGE:] for sex, (_, persons) in by_age.items()}
    return Observed(table.year, percents, counted if table.has_counts else {})


def _by_age(table: LiteracyTable, sex: Sex, persons: Floats) -> tuple[list[AgeGroup], Floats]:
    """The groups with figures; and their people and literates, spread as the population is."""
    groups, spread = [], np.zeros((2, TOP_AGE + 1))
    for ages, rows in five_year_runs(table.rows[sex]):
        if any(row.known is None and math.isnan(row.rate) for row in rows):
            continue
        groups.append(ages)
        shares = persons[ages.within()] + 1e-9  # small countries have nobody at some ages
        for row in rows:
            if row.ages and not math.isnan(row.rate):
                known = row.known if table.has_counts else persons[row.ages.within()].sum()
                spread[:, ages.within()] += np.outer([1, row.rate], shares / shares.sum() * known)
    return groups, spread


def _adds_up(groups: Sequence[AgeGroup], whole: AgeGroup) -> bool:
    reached = whole.first
    for ages in groups:
        if ages.first == reached and ages.stop <= whole.stop:
            reached = ages.stop
    return reached >= min(whole.stop, _OLD_ENOUGH)


def rate_at_start(baseline: Baseline, first: Observed, sex: Sex, ages: AgeGroup) -> float:
    """As observed; else, where the source leaves the group out, as graduated."""
    return first.percents.get((sex, ages), baseline.percent_literate(sex, ages))


def trials_from(
    baseline: Baseline, first: Observed, later: Sequence[Observed], *, own_weights: bool = False
) -> Iterator[Trial]:
    """Every rate that `later` observations share with the projections from `baseline`.

    Projected rates by age are weighted by the later table's counts, so that the error is one of
    literacy and not of the population. `own_weights` keeps the projection's population instead.
    """
    last_year = max(each.year for each in later)
    projections = {base: project(baseline, Scenario.plain(base), last_year) for base in Base}
    table = baseline.table
    for sex in projections[Base.CONSTANT].sexes:
        level = rate_at_start(baseline, first, sex, ADULTS)
        for ages in BROAD_GROUPS:
            bands = {base: interval(each, sex, ages) for base, each in projections.items()}
            last_value = rate_at_start(baseline, first, sex, ages)
            for seen in (each for each in later if (sex, ages) in each.percents):
                row = seen.year - baseline.year
                counted = {} if own_weights else seen.counted
                projected: dict[Method, float] = {None: last_value}
                for base, projection in projections.items():
                    projected[base] = _weighted(projection, row, sex, ages, counted)
                bounds: dict[Method, tuple[float, float]] = {
                    base: (float(band[0][row]), float(band[1][row]))
                    for base, band in bands.items()
                    if band
                }
                is_sum = sex not in baseline.sexes and (Sex.MALE, ages) in seen.percents
                where = (table.country, table.area, baseline.year, seen.year)
                observed = seen.percents[sex, ages]
                if not any(map(math.isnan, projected.values())):  # some ages were never observed
                    yield Trial(*where, sex, ages, is_sum, level, observed, projected, bounds)


def _weighted(
    projection: Projection, row: int, sex: Sex, ages: AgeGroup, counted: Mapping[Sex, Floats]
) -> float:
    if not counted:
        return float(projection.counts(sex, ages).percent[row])
    parts = [sex] if sex in projection.rates else list(projection.rates)
    columns = ages.within(ENTRY_AGE)
    rates = np.array([projection.rates[part][row, columns] for part in parts])
    if all(part in counted for part in parts):
        weights = np.array([counted[part][columns] for part in parts])
    else:  # only one of the two tables is by sex
        persons = np.array([projection.persons[part][row, columns] for part in parts]) + 1e-9
        weights = persons / persons.sum(axis=0) * np.sum([*counted.values()], axis=0)[columns]
    return 100 * float(np.average(rates, weights=weights))
