"""Projecting all areas a year at a time, so that only one year's single ages are in memory."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import numpy as np

from galp_desktop.analysis.areas.hierarchy import Area
from galp_desktop.analysis.areas.raking import Runs, rake
from galp_desktop.analysis.areas.rules import RuledCohorts
from galp_desktop.analysis.areas.shares import Living, yearly_living
from galp_desktop.analysis.areas.start import AreaStart
from galp_desktop.core.ages import ADULTS, ENTRY_AGE, Floats
from galp_desktop.core.logits import raise_odds
from galp_desktop.models.literacy.cohorts import base_drift
from galp_desktop.models.literacy.projection import DEFAULT_LAST_YEAR, Projection, project
from galp_desktop.models.literacy.scenario import AdultRule, Base, Scenario

Progress = Callable[[float], None]
"""Takes the fraction that is done, and may raise to end the work."""


@dataclass(frozen=True)
class Assumptions:
    """Everything that decides the results."""

    start: AreaStart
    scenario: Scenario = field(default_factory=lambda: Scenario.plain(Base.TREND))
    own_scenarios: tuple[tuple[Area, Scenario], ...] = ()
    """From wide areas to narrow ones, since a later one takes the place of an earlier."""
    urban_percents: tuple[tuple[int, float], ...] = ()
    """The urban share of the whole population in some years, in their order."""
    last_year: int = DEFAULT_LAST_YEAR

    @property
    def years(self) -> range:
        return range(self.start.census.year, self.last_year + 1)


@dataclass(frozen=True, eq=False)
class Year:
    year: int
    persons: Floats
    """By cell, sex and age from 15 to 100+."""
    rates: Floats
    """Proportions literate in the same shape. NaN for cohorts that were never observed."""
    added: Floats
    """By area: the literate adults that raking added to its own projection."""
    urban_percent: float


class Run:
    """One pass through the years."""

    def __init__(self, assumptions: Assumptions) -> None:
        self.assumptions = assumptions
        start, census = assumptions.start, assumptions.start.census
        self.national = project(start.national, assumptions.scenario, assumptions.last_year)
        self._common = RuledCohorts(assumptions.scenario, census.sexes, census.year)
        self._own = [
            (area, scenario, RuledCohorts(scenario, census.sexes, census.year))
            for area, scenario in assumptions.own_scenarios
        ]

    @property
    def cut_rules(self) -> Iterator[tuple[Area, AdultRule, int]]:
        """Whose rule had to be cut somewhere, and from which year. Known once the years are run."""
        country = self.assumptions.start.census.hierarchy.areas[0]
        for area, cohorts in ((country, self._common), *((a, c) for a, _, c in self._own)):
            yield from ((area, rule, year) for rule, year in cohorts.cut_rules.items())

    def years(self, progress: Progress = lambda _done: None) -> Iterator[Year]:
        given, start = self.assumptions, self.assumptions.start
        hierarchy, scenario = start.census.hierarchy, given.scenario
        wanted = {scenario.base, *(each.base for _, each in given.own_scenarios)}
        bases = {base: _RakedBase(start, base, given.years) for base in wanted}
        national, everyone = _stacked(self.national), Runs.single(len(hierarchy.cells))
        populations = yearly_living(
            start.census,
            start.national.population,
            given.years,
            start.drift,
            start.own,
            given.urban_percents,
        )
        for year, living, target in zip(given.years, populations, national, strict=True):
            progress(given.years.index(year) / len(given.years))
            persons = living.persons[hierarchy.cells, :, ENTRY_AGE:]
            plain = {base: each.step(living) for base, each in bases.items()}
            rates, added = plain[scenario.base]
            if scenario.entries or scenario.adults:
                ruled = self._common.step(year, rates, persons)
                rates = rake(ruled, everyone.shares(persons), _filled(target)[None], everyone)
                added = added + hierarchy.sum_up(_literates(rates - ruled, persons, target))
            if self._own or np.isnan(target).any():
                rates = rates.copy()
                for area, own, cohorts in self._own:
                    cells = hierarchy.cells_of(area)
                    rates[cells] = cohorts.step(year, plain[own.base][0][cells], persons[cells])
                rates[:, np.isnan(target)] = np.nan
            urban = np.nan
            if hierarchy.is_divided:
                urban = 100 * living.persons[hierarchy.cells[::2]].sum() / living.persons[0].sum()
            yield Year(year, persons, rates, added, urban)


class _RakedBase:
    """Every node under one base without rules, raked to its parent from the country down."""

    def __init__(self, start: AreaStart, base: Base, years: range) -> None:
        self._hierarchy, self._elapsed = start.census.hierarchy, 0
        self._national = _stacked(project(start.national, Scenario.plain(base), years[-1]))
        entering = start.jump_off.entering(base, len(years) - 1)
        # From the last cohort to enter to the oldest, so that each year's ages are one slice.
        self._cohorts = np.concatenate([entering[..., ::-1], start.jump_off.rates], axis=-1)
        drifts = [base_drift(start.national, base, sex, years) for sex in start.census.sexes]
        known = [each for each in drifts if each is not None]
        self._learning = np.stack(known, axis=1) if known else None
        self._learnt = np.zeros(self._national.shape[1:])

    def step(self, living: Living) -> tuple[Floats, Floats]:
        """The next year's rates by cell, and the literate adults that raking adds to each area."""
        hierarchy, national = self._hierarchy, self._national[self._elapsed]
        own = self._own_rates()
        rates = np.empty(own.shape)
        rates[0] = _filled(national)
        for each in hierarchy.generations:
            shares = living.shares[each.children, :, ENTRY_AGE:]
            rates[each.children] = rake(own[each.children], shares, rates[each.parents], each.runs)
        self._elapsed += 1

        by_node = _literates(rates - own, living.persons[..., ENTRY_AGE:], national)
        by_node[0] = by_node[hierarchy.generations[0].children].sum()
        added = hierarchy.sum_up(by_node[hierarchy.cells])
        added[hierarchy.place_rows] = by_node[: len(hierarchy.places)]
        return rates[hierarchy.cells], added

    def _own_rates(self) -> Floats:
        youngest = len(self._national) - 1 - self._elapsed
        rates = self._cohorts[..., youngest : youngest + ADULTS.width]
        if self._learning is None or not self._elapsed:
            return rates
        self._learnt = (
            np.pad(self._learnt[:, :-1], ((0, 0), (1, 0))) + self._learning[self._elapsed]
        )
        return raise_odds(rates, self._learnt)


def _stacked(projection: Projection) -> Floats:
    """By year, sex and age."""
    return np.stack(list(projection.rates.values()), axis=1)


def _filled(rates: Floats) -> Floats:
    """With any rate for the cohorts that were never observed, whose results are left out."""
    return np.nan_to_num(rates, nan=0.5)


def _literates(rates: Floats, persons: Floats, national: Floats) -> Floats:
    literates: Floats = np.einsum("nsa,nsa->n", rates, persons)
    return literates * np.nan if np.isnan(national).any() else literates
