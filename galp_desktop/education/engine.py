"""The five-year cohort-component projection by sex, age and level."""

from collections.abc import Callable
from dataclasses import fields

import numpy as np

from galp_desktop.education.axes import (
    FEMALE,
    MOTHERS,
    PUPILS,
    STEP,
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


def run(plan: Plan) -> Run:
    steps = []
    people = plan.start
    for period in range(len(plan.sexes_at_birth)):
        steps.append(_step(plan, period, people))
        people = steps[-1].counts
    counts, *flows = (np.array([getattr(s, field.name) for s in steps]) for field in fields(Run))
    return Run(np.concatenate([plan.start[None], counts]), *flows)


def staying(risks: Floats, shares: Floats, mean: Floats) -> Floats:
    """The part of each level that stays, if `mean` of all go, in proportion to their `risks`."""
    scale = quotient(mean, (risks * shares).sum(axis=-1))
    stay: Floats = 1 - risks * scale[..., None]
    if stay.min() >= 0 and scale.all():
        return stay
    stay = stay.clip(min=0)
    # Where a level has run out, the others make up the number.
    rest = quotient(1 - mean, (stay * shares).sum(axis=-1)).clip(max=1)
    stay *= rest[..., None]
    return stay


def _step(plan: Plan, period: int, before: Floats) -> Run:
    """One period. People change level first, and then survive as their new level does."""
    trace = _TRACE * plan.usual_shares[period + 1]

    def shares(people: Floats, where: tuple[int, slice] | slice = slice(None)) -> Floats:
        people = people + trace[where]
        result: Floats = people / people.sum(axis=-1, keepdims=True)
        return result

    people = one_group_older(before, axis=1)
    transitions = plan.transitions(period, people[:, PUPILS])
    people[:, PUPILS] = moved(people[:, PUPILS], transitions)
    at_risk = shares(people)
    survival = plan.survival(period, at_risk)
    survivors = people * survival

    persons, leaving = plan.migration.persons[period], plan.migration.leaving[period]
    after = _migrated(survivors, shares(survivors), persons, leaving, plan.migration_weights)

    mothers = (before[FEMALE, MOTHERS] + after[FEMALE, MOTHERS]) / 2
    women = shares(mothers, (FEMALE, MOTHERS))
    fertility = plan.fertility(period, women)
    births = STEP * (mothers * fertility).sum()
    people[:, 0, 0] = births * plan.sexes_at_birth[period]
    survivors[:, 0] = people[:, 0] * survival[:, 0]
    after[:, 0, 0] = (survivors[:, 0, 0] * (1 - leaving[:, 0]) + persons[:, 0]).clip(min=0)

    present = survivors.sum(axis=-1)
    missing = (present * (leaving - 1) - persons).clip(min=0).sum()
    deaths, migrants = (people - survivors).sum(), after - survivors
    return Run(
        after, transitions, at_risk, survival, women, fertility, births, deaths, migrants, missing
    )


def _migrated(
    people: Floats, shares: Floats, persons: Floats, leaving: Floats, weights: Floats
) -> Floats:
    """Migrants have the levels of residents of their sex and age, tilted by `weights`."""
    present = people.sum(axis=-1)
    net = persons - leaving * present
    going = quotient(np.minimum(-net.clip(max=0), present), present)
    arrivals = shares * weights * (net.clip(min=0) / (shares @ weights))[..., None]
    is_even = (weights == weights[0]).all()
    stay = 1 - going[..., None] if is_even else staying(weights, shares, going)
    migrated: Floats = people * stay + arrivals
    return migrated
