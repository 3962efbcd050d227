"""The five-year cohort-component projection by sex, age and level."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.models.education.axes import (
    FEMALE,
    MOTHERS,
    NEWBORN,
    PUPILS,
    STEP,
    one_group_older,
    quotient,
    sum_of_levels,
)
from galp_desktop.models.education.migration import Migration
from galp_desktop.models.education.read_only import ReadOnlyArrays, read_only
from galp_desktop.models.education.transitions import moved

Schedule = Callable[[int, Floats], Floats]
"""A period's rates, from its number and from those to whom they will apply."""

_NEGLIGIBLE_PERSONS = 1e-12
"""Added to every group in the usual shares, so that an empty group has shares too."""


@dataclass(frozen=True, eq=False)
class Plan(ReadOnlyArrays):
    """Everything that a projection applies. Ages are those at a period's end."""

    start: Floats
    """Persons in the base year [sex, age, level]."""
    transitions: Schedule
    """From the pupils, in persons: their transition probabilities."""
    survival: Schedule
    """From the levels' shares [sex, age, level]: their survival ratios."""
    fertility: Schedule
    """From the levels' shares among women [mother's age, level]: births per woman-year."""
    sexes_at_birth: Floats
    """The proportions of boys and girls [period, sex]. Its length is the number of periods."""
    migration: Migration
    migration_weights: Floats
    """Each level's relative chance of migrating [level]."""
    usual_shares: Floats
    """The levels' shares in a group that has nobody in it [year, sex, age, level]."""


class Flows(NamedTuple):
    """What happens in one period. Those of a whole projection have a first axis [period] more."""

    transitions: Floats
    """Probabilities [sex, pupil's age, level above the lowest]."""
    at_risk: Floats
    """The levels' shares among those to whom `survival` applies [sex, age, level]."""
    survival: Floats
    """Survival ratios [sex, age, level]."""
    women: Floats
    """The levels' shares among those to whom `fertility` applies [mother's age, level]."""
    fertility: Floats
    """Births per woman-year [mother's age, level]."""
    births: Floats
    """Persons, as an array without axes. So are the deaths."""
    deaths: Floats
    migrants: Floats
    """Net migrants, in persons [sex, age, level]."""


class Run(NamedTuple):
    """Persons [year, sex, age, level], and the flows that lead from each year to the next."""

    counts: Floats
    flows: Flows

    def first(self, periods: int) -> "Run":
        """The same run, cut off after so many periods."""
        return Run(self.counts[: periods + 1], Flows(*(each[:periods] for each in self.flows)))


def run(plan: Plan) -> Run:
    """The recurrence P(t + 5) = step(P(t)), from the plan's start through all its periods."""
    counts, flows = [plan.start], []
    for period in range(len(plan.sexes_at_birth)):
        after, of_period = step(plan, period, counts[-1])
        counts.append(after)
        flows.append(of_period)
    by_period = (read_only(np.array(each)) for each in zip(*flows, strict=True))
    return Run(read_only(np.array(counts)), Flows(*by_period))


def step(plan: Plan, period: int, before: Floats) -> tuple[Floats, Flows]:
    """Persons [sex, age, level] five years after `before`, and the flows between the two.

    For each sex, with P the persons by level, T the transitions and S the survival ratios:

        P(age + 5, t + 5) = S * T(P(age, t)) + migrants
        P(0-4, t + 5)     = S * births + migrants, all in the lowest level

    Without migrants, this is the extended Leslie matrix (Goujon and Wils, section 4.1.1).
    """
    negligible = _NEGLIGIBLE_PERSONS * plan.usual_shares[period + 1]
    arriving = plan.migration.persons[period, ..., None]
    leaving = plan.migration.leaving[period, ..., None]

    cohorts = one_group_older(before, axis=1)
    transitions = plan.transitions(period, cohorts[:, PUPILS])
    cohorts[:, PUPILS] = moved(cohorts[:, PUPILS], transitions)

    at_risk = _shares(cohorts + negligible)
    survival = plan.survival(period, at_risk)
    survivors = cohorts * survival

    residents = _shares(survivors + negligible)
    after = _after_migration(survivors, residents, arriving, leaving, plan.migration_weights)

    mothers = (before[FEMALE, MOTHERS] + after[FEMALE, MOTHERS]) / 2
    women = _shares(mothers + negligible[FEMALE, MOTHERS])
    fertility = plan.fertility(period, women)
    births = np.array(STEP * (mothers * fertility).sum())

    cohorts[NEWBORN] = births * plan.sexes_at_birth[period]
    survivors[NEWBORN] = cohorts[NEWBORN] * survival[NEWBORN]
    after[NEWBORN] = np.maximum(survivors[NEWBORN] * (1 - leaving[NEWBORN]) + arriving[NEWBORN], 0)

    deaths, migrants = np.array((cohorts - survivors).sum()), after - survivors
    return after, Flows(transitions, at_risk, survival, women, fertility, births, deaths, migrants)


def fixed(rates: Floats) -> Schedule:
    """The schedule of rates [period, ...] that do not depend on the people."""
    return lambda period, _: rates[period]


def remaining_by_level(relative_risks: Floats, shares: Floats, mean_risk: Floats) -> Floats:
    """The proportion of each level that remains, when `mean_risk` of a group die or emigrate.

    The levels' risks are scaled alike until their mean, weighted by `shares`, is `mean_risk`. This
    is the proportional adjustment of KC and others ("Educational Mortality Differentials", step 4).
    Arrays are [..., level], and `mean_risk` is [..., 1].

    >>> remaining_by_level(np.array([3, 1]), np.array([0.5, 0.5]), np.array([0.1])).round(2)
    array([0.85, 0.95])
    """
    risks = relative_risks * quotient(mean_risk, sum_of_levels(relative_risks * shares))
    remaining = np.maximum(1 - risks, 0)
    # Where a level has run out, the others make up the number.
    return remaining * np.minimum(quotient(1 - mean_risk, sum_of_levels(remaining * shares)), 1)


def _shares(people: Floats) -> Floats:
    """Of groups that are never empty."""
    return people / sum_of_levels(people)


def _after_migration(
    people: Floats, shares: Floats, arriving: Floats, leaving: Floats, weights: Floats
) -> Floats:
    """The migrants of a sex and age have the residents' `shares`, times the levels' `weights`."""
    if (weights == weights[0]).all():
        return np.maximum(people * (1 - leaving) + arriving * shares, 0)
    net = arriving - leaving * sum_of_levels(people)
    immigrants, emigrants = np.maximum(net, 0), np.maximum(-net, 0)
    risk = np.minimum(quotient(emigrants, sum_of_levels(people)), 1)
    stayers = people * remaining_by_level(weights, shares, risk)
    return stayers + immigrants * _shares(shares * weights)
