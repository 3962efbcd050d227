"""The five-year cohort-component projection by sex, age and level."""

from collections.abc import Callable
from dataclasses import fields
from typing import NamedTuple

import numpy as np

from galp_desktop.education.axes import (
    FEMALE,
    MOTHERS,
    PUPILS,
    STEP,
    all_levels,
    one_group_older,
    quotient,
)
from galp_desktop.education.migration import Migration
from galp_desktop.education.transitions import moved
from galp_desktop.model.ages import Floats
from galp_desktop.records import frozen

Schedule = Callable[[int, Floats], Floats]
"""A period's rates, from its number and from those to whom they will apply."""

_TRACE = 1e-12
"""Persons added before shares are taken, so that an empty group has the usual ones."""
_NOBODY = 1e-300


@frozen(eq=False)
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


@frozen(eq=False)
class Run:
    """`counts` by year, and by period what led to them. Ages are those at a period's end."""

    counts: Floats
    transitions: Floats
    at_risk: Floats
    """The shares of the levels among those to whom `survival` applies."""
    survival: Floats
    women: Floats
    """The shares of the levels among those to whom `fertility` applies."""
    fertility: Floats
    births: Floats
    deaths: Floats
    migrants: Floats
    missing_migrants: Floats
    """Those who were to leave, but were not there."""

    def first(self, periods: int) -> "Run":
        flows = (getattr(self, field.name)[:periods] for field in fields(self)[1:])
        return Run(self.counts[: periods + 1], *flows)


def fixed(rates: Floats) -> Schedule:
    return lambda period, _: rates[period]


class _Period(NamedTuple):
    """The first fields are as in `Run`."""

    counts: Floats
    transitions: Floats
    at_risk: Floats
    survival: Floats
    women: Floats
    fertility: Floats
    births: Floats
    before_deaths: Floats


def run(plan: Plan) -> Run:
    periods = []
    people, traces = plan.start, _TRACE * plan.usual_shares[1:]
    weights = plan.migration_weights
    tilt = None if (weights == weights[0]).all() else weights
    for period in range(len(plan.sexes_at_birth)):
        periods.append(_step(plan, period, people, traces[period], tilt))
        people = periods[-1].counts
    every = _Period(*map(np.array, zip(*periods, strict=True)))
    if plan.fertility_by_level:
        every = every._replace(fertility=plan.fertility_by_level(every.women))

    survivors = every.before_deaths * every.survival
    persons, leaving = (
        plan.migration.persons[: len(periods)],
        plan.migration.leaving[: len(periods)],
    )
    return Run(
        np.concatenate([plan.start[None], every.counts]),
        *every[1:-1],
        deaths=(every.before_deaths - survivors).sum(axis=(1, 2, 3)),
        migrants=every.counts - survivors,
        missing_migrants=(all_levels(survivors) * (leaving - 1) - persons).clip(0).sum(axis=(1, 2)),
    )


def staying(risks: Floats, shares: Floats, mean: Floats) -> Floats:
    """The part of each level that stays, if `mean` of all go, in proportion to their `risks`."""
    scale = quotient(mean, all_levels(risks * shares))
    stay: Floats = 1 - risks * scale[..., None]
    if stay.min() >= 0 and np.count_nonzero(scale) == scale.size:
        return stay
    stay = stay.clip(min=0)
    # Where a level has run out, the others make up the number.
    rest = quotient(1 - mean, all_levels(stay * shares)).clip(max=1)
    stay *= rest[..., None]
    return stay


def _step(plan: Plan, period: int, before: Floats, trace: Floats, tilt: Floats | None) -> _Period:
    """One period. People change level first, and then survive as their new level does."""
    people = one_group_older(before, axis=1)
    pupils = people[:, PUPILS]
    transitions = plan.transitions(period, pupils)
    pupils[:] = moved(pupils, transitions)
    at_risk = _shares(people + trace)
    survival = plan.survival(period, at_risk)

    persons, leaving = plan.migration.persons[period], plan.migration.leaving[period]
    after = _migrated(people * survival, trace, persons, leaving, tilt)

    mothers = (before[FEMALE, MOTHERS] + after[FEMALE, MOTHERS]) / 2
    women = _shares(mothers + trace[FEMALE, MOTHERS])
    fertility = plan.fertility(period, women)
    births = STEP * np.vdot(mothers, fertility)
    born = people[:, 0, 0] = births * plan.sexes_at_birth[period]
    after[:, 0, 0] = np.maximum(born * survival[:, 0, 0] * (1 - leaving[:, 0]) + persons[:, 0], 0)
    return _Period(after, transitions, at_risk, survival, women, fertility, births, people)


def _shares(people: Floats) -> Floats:
    return people / all_levels(people)[..., None]


def _migrated(
    people: Floats, trace: Floats, persons: Floats, leaving: Floats, tilt: Floats | None
) -> Floats:
    """Migrants have the levels of residents of their sex and age, times any `tilt`."""
    present = all_levels(people)
    net = persons - leaving * present
    arriving = np.maximum(net, 0)
    going = np.minimum(arriving - net, present) / np.maximum(present, _NOBODY)
    alike = people + trace
    if tilt is None:
        stay = (1 - going)[..., None]
    else:
        stay, alike = staying(tilt, _shares(alike), going), alike * tilt
    migrated: Floats = people * stay + alike * (arriving / all_levels(alike))[..., None]
    return migrated
