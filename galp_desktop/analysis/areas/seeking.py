"""The learners that each area needs, for a national target or for the same target in every area.

The effort works on those who would be illiterate without it, so each trial is one multiplication,
and all areas are solved together.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from galp_desktop.analysis.areas.engine import Assumptions, Progress, Run, Year
from galp_desktop.analysis.areas.hierarchy import Hierarchy, some
from galp_desktop.analysis.areas.results import AreaResults, Persons
from galp_desktop.analysis.targets.seeking_levers import CAMPAIGN_AGES, Lever, Plan
from galp_desktop.analysis.world.regions import ratio
from galp_desktop.core.ages import ADULTS, ENTRY_AGE, Floats, Sex, Span
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.models.literacy.projection import LATEST_YEAR
from galp_desktop.models.literacy.target import MET_WITHIN, Goal, Target

_HALVINGS = 30
_AGES = np.arange(ENTRY_AGE, ADULTS.stop)


@dataclass(frozen=True)
class AreaTarget:
    target: Target
    in_every_area: bool = False
    """Whether each area must meet it ("no area below"), or only the country."""
    level: int | None = None
    """Of those areas, as in `Hierarchy.at_level`."""
    lever: Lever = Lever.ADULT
    ages: Span | None = None
    years: Span | None = None

    @property
    def message(self) -> Message:
        if self.in_every_area:
            return Message("area_target.every_area", target=self.target.message)
        return Message("area_target.country", target=self.target.message)

    def plan(self, assumptions: Assumptions) -> Plan:
        """Whom the lever works on and when. What cannot be sought is an InputError."""
        national = assumptions.start.national
        self.target.check(national)
        check_level(assumptions.start.census.hierarchy, self.level)
        if self.ages and self.lever is Lever.ENTRY:
            raise InputError(Message("seeking.entry_has_no_ages"))
        end = LATEST_YEAR if self.lever is Lever.ENTRY else self.target.year
        first, last = self.years or (national.year, end)
        years = max(first, national.year + 1), last
        ages = self.ages or CAMPAIGN_AGES
        return Plan(national, assumptions.scenario, self.lever, self.target.sex, ages, years)


def check_level(hierarchy: Hierarchy, level: int | None) -> None:
    if level is not None and not 1 <= level <= max(hierarchy.depth, 1):
        raise InputError(Message("areas.no_such_level", level=level, last=max(hierarchy.depth, 1)))


@dataclass(frozen=True, eq=False)
class AreaAnswer:
    """Its arrays have a value for each area."""

    question: AreaTarget
    plan: Plan
    results: AreaResults
    """With the effort."""
    learners: Persons
    """By the year and the age at which they are taught."""
    efforts: Floats
    """The percentage of illiterates taught a year, or the lowest entry rate. NaN if it varies."""
    without: Floats
    """The target's figure with no effort."""
    reached: Floats
    out_of_reach: tuple[int, ...]
    """The positions of the areas that miss the target even with the full effort."""
    notices: tuple[Notice, ...]

    @property
    def total_learners(self) -> Floats:
        """Up to the target year."""
        count = self.results.years.index(self.question.target.year) + 1
        return np.asarray(self.learners.total(self.results.sexes[-1])[:, :count].sum(axis=1))


def seek_in_areas(
    assumptions: Assumptions, question: AreaTarget, progress: Progress = lambda _done: None
) -> AreaAnswer:
    """The least effort in each area; or, for a national target, the same in all of them."""
    target, plan = question.target, question.plan(assumptions)
    assumptions = replace(assumptions, last_year=max(assumptions.last_year, target.year))
    hierarchy, sexes = assumptions.start.census.hierarchy, assumptions.start.census.sexes
    lever = _Lever(plan, assumptions)
    for then in Run(replace(assumptions, last_year=target.year)).years(
        lambda done: progress(done / 3)
    ):
        lever.note(then)
        if then.year == assumptions.years[0]:
            at_first, people_at_first = _figure(target, hierarchy, sexes, then), then.persons
    without = _figure(target, hierarchy, sexes, then)

    rows = hierarchy.at_level(question.level) if question.in_every_area else [0]
    if np.isnan(without[0] + (at_first[0] if target.goal.is_halving else 0)):
        raise InputError(Message("area_target.not_observed", ages=target.ages))
    level: Floats | float = target.percent if target.goal is Goal.RATE else 0.0
    if target.goal is Goal.HALVE:
        level = (100 + at_first[rows]) / 2
    elif target.goal is Goal.HALVE_NUMBER:
        before, after = (
            _people(target, hierarchy, sexes, p) for p in (people_at_first, then.persons)
        )
        level = 100 - ((100 - at_first) / 2 * ratio(before, after))[rows]
    # Parity is sought by teaching the sex that is behind, never by holding the other back.
    directions = np.where((without[rows] > 0) & (target.goal is Goal.PARITY), -1, 1)
    owners = np.full(len(hierarchy.cells), len(rows))
    for index, row in enumerate(rows):
        owners[hierarchy.cells_of(hierarchy.areas[row])] = index
    taught = np.array([[target.sex in (sex, Sex.BOTH) for sex in sexes]] * len(rows))
    if target.goal is Goal.PARITY:
        taught = np.column_stack([directions < 0, directions > 0])

    def by_cell(efforts: Floats) -> Floats:
        return np.asarray(np.pad(efforts[:, None] * taught, ((0, 1), (0, 0)))[owners])

    def figure(efforts: Floats) -> Floats:
        return _figure(target, hierarchy, sexes, lever.applied(then, by_cell(efforts)))

    efforts, is_missed = _least_efforts(
        lambda efforts: directions * (level - figure(efforts)[rows]), len(rows)
    )
    results, learners = _with_effort(
        assumptions, lever, by_cell(efforts), lambda done: progress((1 + 2 * done) / 3)
    )
    missed = tuple(np.array(rows)[is_missed].tolist())
    return AreaAnswer(
        question,
        plan,
        results,
        learners,
        _by_area(hierarchy, 100 * by_cell(efforts).max(axis=1)),
        without,
        figure(efforts),
        missed,
        tuple(_notices(question, hierarchy, missed)),
    )


class _Lever:
    def __init__(self, plan: Plan, assumptions: Assumptions) -> None:
        census = assumptions.start.census
        self._plan, self._jump_off = plan, census.year
        shape = len(census.hierarchy.cells), len(census.sexes), len(assumptions.years)
        self._illiterate_at_entry = np.ones(shape)

    def note(self, year: Year) -> None:
        self._illiterate_at_entry[..., year.year - self._jump_off] = 1 - year.rates[..., 0]

    def applied(self, year: Year, efforts: Floats, until: int = LATEST_YEAR) -> Year:
        """`efforts` are proportions, by cell and sex. They stop after the year `until`."""
        first, last = self._plan.years[0], min(self._plan.years[1], until, year.year)
        spared = 1 - efforts[..., None]
        turned_15 = year.year - (_AGES - ENTRY_AGE)
        if self._plan.lever is Lever.ADULT:
            youngest, oldest = (turned_15 + age - ENTRY_AGE for age in self._plan.ages)
            times = np.maximum(np.minimum(oldest, last) - np.maximum(youngest, first) + 1, 0)
            left = (spared ** np.arange(times.max() + 1))[..., times]
        else:
            entered = (first <= turned_15) & (turned_15 <= last)
            before = self._illiterate_at_entry[..., turned_15[entered] - self._jump_off]
            left = np.ones(year.rates.shape)
            left[..., entered] = np.minimum(spared / np.maximum(before, 1e-12), 1)
        return replace(year, rates=year.rates + (1 - year.rates) * (1 - left))


def _figure(target: Target, hierarchy: Hierarchy, sexes: tuple[Sex, ...], year: Year) -> Floats:
    ages = target.ages.within(ENTRY_AGE)
    persons = year.persons[..., ages]
    everyone = hierarchy.sum_up(persons.sum(axis=-1))
    literate = hierarchy.sum_up((persons * year.rates[..., ages]).sum(axis=-1))
    if target.goal is Goal.PARITY:
        male, female = 100 * ratio(literate, everyone).T
        return np.asarray(female - male)
    wanted = [target.sex in (sex, Sex.BOTH) for sex in sexes]
    return 100 * ratio(literate[:, wanted].sum(axis=1), everyone[:, wanted].sum(axis=1))


def _people(
    target: Target, hierarchy: Hierarchy, sexes: tuple[Sex, ...], persons: Floats
) -> Floats:
    """Each area's, in the target's group."""
    wanted = [target.sex in (sex, Sex.BOTH) for sex in sexes]
    return hierarchy.sum_up(persons[:, wanted][..., target.ages.within(ENTRY_AGE)].sum(axis=(1, 2)))


def _least_efforts(
    shortfalls: Callable[[Floats], Floats], count: int
) -> tuple[Floats, NDArray[np.bool_]]:
    """By halving. Also which of the targets are out of reach: those get the full effort."""
    low, high = np.zeros(count), np.ones(count)
    is_short, at_best = shortfalls(low) > MET_WITHIN, shortfalls(high)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        is_enough = shortfalls(middle) <= np.maximum(at_best, 0)
        low, high = np.where(is_enough, low, middle), np.where(is_enough, middle, high)
    is_missed = at_best > MET_WITHIN
    return np.where(is_missed, 1, high * is_short), is_missed


def _with_effort(
    assumptions: Assumptions, lever: _Lever, efforts: Floats, progress: Progress
) -> tuple[AreaResults, Persons]:
    census = assumptions.start.census
    results = AreaResults.empty(census.hierarchy, assumptions.years, census.sexes)
    learners = Persons.nobody(assumptions.years, census.hierarchy, census.sexes)
    for elapsed, year in enumerate(Run(assumptions).years(progress)):
        lever.note(year)
        helped, stopped = (lever.applied(year, efforts, end) for end in (year.year, year.year - 1))
        results.record(helped)
        gains = np.nan_to_num(helped.rates - stopped.rates)
        learners.fill(elapsed, census.hierarchy, gains * year.persons)
    return results, learners


def _by_area(hierarchy: Hierarchy, by_cell: Floats) -> Floats:
    within = (by_cell[hierarchy.cells_of(area)] for area in hierarchy.areas)
    return np.array([each[0] if each.min() == each.max() else np.nan for each in within])


def _notices(
    question: AreaTarget, hierarchy: Hierarchy, missed: tuple[int, ...]
) -> Iterator[Notice]:
    if question.target.goal is Goal.RATE and 0 < question.target.percent <= 1:
        yield Notice(Message("seeking.tiny_target"), warning=True)
    if not question.in_every_area:
        yield Notice(Message("area_target.same_effort"))
        if missed:
            yield Notice(Message("area_target.country_out_of_reach"), warning=True)
        return
    if missed:
        names = some(hierarchy.areas[row].name for row in missed)
        yield Notice(Message("area_target.out_of_reach", count=len(missed), names=names), True)
    if any(area.is_remainder for area in hierarchy.areas):
        yield Notice(Message("area_target.not_remainders"))
