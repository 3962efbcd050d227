"""The five-year cohort-component projection by sex, age and level."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.models.education.axes import (
    FEMALE,
    MOTHERS,
    PUPILS,
    STEP,
    at_each_level,
    one_group_older,
    quotient,
    totals,
)
from galp_desktop.models.education.migration import Migration
from galp_desktop.models.education.transitions import moved

Schedule = Callable[[int, Floats], Floats]
"""A period's rates, from its number and from those to whom they will apply."""

_TRACE = 1e-12
"""Persons added before shares are taken, so that an empty group has the usual ones."""


@dataclass(frozen=True, eq=False)
class Plan:
    start: Floats
    transitions: Schedule
    """Given the pupils, in persons."""
    survival: Schedule
    """Given the shares of the levels at each sex and age."""
    fertility: Schedule
    """Given the shares of the levels at each age of mothers."""
    sexes_at_birth: Floats
    migration: Migration
    migration_weights: Floats
    usual_shares: Floats
    """By year: the levels of a group that has nobody in it."""
    fertility_by_level: Callable[[Floats], Floats] | None = None
    """Where `fertility` is only the levels' mean: their own rates, from all periods' shares."""


class _Flows(NamedTuple):
    """What happens in one period, or with a first axis more, in each."""

    counts: Floats
    transitions: Floats
    at_risk: Floats
    survival: Floats
    women: Floats
    fertility: Floats
    births: Floats
    before_deaths: Floats


class Run:
    """`counts` by year, and by period what led to them. Ages are those at a period's end."""

    def __init__(self, plan: Plan, flows: _Flows, periods: int) -> None:
        self._plan, self._all_flows = plan, flows
        self._flows = flows = _Flows(*(each[:periods] for each in flows))
        self.counts = np.concatenate([plan.start[None], flows.counts])
        self.transitions, self.survival = flows.transitions, flows.survival
        self.at_risk = flows.at_risk
        """The shares of the levels among those to whom `survival` applies."""
        self.women = flows.women
        """The shares of the levels among those to whom `fertility` applies."""
        self.births = flows.births

    def first(self, periods: int) -> "Run":
        return self if periods >= len(self.births) else Run(self._plan, self._all_flows, periods)

    @cached_property
    def fertility(self) -> Floats:
        by_level = self._plan.fertility_by_level
        rates = by_level(self._all_flows.women) if by_level else self._flows.fertility
        return rates[: len(self.births)]

    @cached_property
    def mean_fertility(self) -> Floats:
        """The levels' rates, weighted by their women."""
        rates: Floats = (self._flows.fertility * self.women).sum(axis=-1)
        return rates

    @cached_property
    def deaths(self) -> Floats:
        persons: Floats = (self._flows.before_deaths - self._survivors).sum(axis=(1, 2, 3))
        return persons

    @cached_property
    def migrants(self) -> Floats:
        return self._flows.counts - self._survivors

    @cached_property
    def missing_migrants(self) -> float:
        """Those who were to leave, but were not there."""
        migration, periods = self._plan.migration, len(self.births)
        present = totals(self._survivors)[..., 0]
        missing = present * (migration.leaving[:periods] - 1) - migration.persons[:periods]
        return float(np.maximum(missing, 0).sum())

    @property
    def _survivors(self) -> Floats:
        return self._flows.before_deaths * self.survival


def fixed(rates: Floats) -> Schedule:
    return lambda period, _: rates[period]


class _Moves(NamedTuple):
    """One period's migration, repeated at each level."""

    persons: Floats
    remaining: Floats
    """The part of those present that does not leave besides."""
    tilt: Floats | None
    """The levels' weights, unless they are all alike."""
    trace: Floats


def run(plan: Plan) -> Run:
    count, weights = len(plan.sexes_at_birth), plan.migration_weights
    persons, leaving = plan.migration.persons[:count], plan.migration.leaving[:count]
    tilt = None if (weights == weights[0]).all() else weights
    by_period = zip(
        at_each_level(persons, len(weights)),
        at_each_level(1 - leaving, len(weights)),
        _TRACE * plan.usual_shares[1 : count + 1],
        strict=True,
    )
    periods, people = [], plan.start
    for period, (net, remaining, trace) in enumerate(by_period):
        periods.append(_step(plan, period, people, _Moves(net, remaining, tilt, trace)))
        people = periods[-1].counts
    return Run(plan, _Flows(*map(np.array, zip(*periods, strict=True))), count)


def staying(risks: Floats, shares: Floats, mean: Floats) -> Floats:
    """The part of each level that stays, if `mean` of all go, in proportion to their `risks`.

    `mean` is repeated at each level.
    """
    at_risk = totals(risks * shares)
    if at_risk.min() > 0 and (going := risks * mean / at_risk).max() <= 1:
        return 1 - going
    stay = np.maximum(1 - risks * quotient(mean, at_risk), 0)
    # Where a level has run out, the others make up the number.
    stay *= np.minimum(quotient(1 - mean, totals(stay * shares)), 1)
    return stay


def _step(plan: Plan, period: int, before: Floats, moves: _Moves) -> _Flows:
    """One period. People change level first, and then survive as their new level does."""
    people = one_group_older(before, axis=1)
    pupils = people[:, PUPILS]
    transitions = plan.transitions(period, pupils)
    pupils[:] = moved(pupils, transitions)
    at_risk = _shares(people + moves.trace)
    survival = plan.survival(period, at_risk)
    after = _migrated(people * survival, moves)

    mothers = (before[FEMALE, MOTHERS] + after[FEMALE, MOTHERS]) * 0.5
    women = _shares(mothers + moves.trace[FEMALE, MOTHERS])
    fertility = plan.fertility(period, women)
    births = STEP * np.vdot(mothers, fertility)
    for sex, part in enumerate(plan.sexes_at_birth[period].tolist()):
        infants = (sex, 0, 0)
        people[infants] = born = births * part
        stayers = born * survival[infants] * moves.remaining[infants]
        after[infants] = max(stayers + moves.persons[infants], 0)
    return _Flows(after, transitions, at_risk, survival, women, fertility, births, people)


def _shares(people: Floats) -> Floats:
    return people / totals(people)


def _migrated(people: Floats, moves: _Moves) -> Floats:
    """Migrants have the levels of residents of their sex and age, times any tilt."""
    alike = _shares(people + moves.trace)
    if moves.tilt is None:
        return np.maximum(people * moves.remaining + alike * moves.persons, 0.0)
    present = totals(people)
    net = moves.persons - (1 - moves.remaining) * present
    arriving = np.maximum(net, 0.0)
    going = quotient(np.minimum(arriving - net, present), present)
    return people * staying(moves.tilt, alike, going) + arriving * _shares(alike * moves.tilt)
