"""One-way moves between levels.

A *transition* is the probability of reaching a level in a period, for those at the level below.
*Reached* is the proportion of a group that is at a level or above it. Everyone has reached the
lowest level, so the last axis of both holds only the levels above it.
"""

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.models.education.axes import PUPILS, quotient


def reached_from(shares: Floats) -> Floats:
    """The proportions at each level or above, from the shares [..., level].

    >>> reached_from(np.array([0.5, 0.3, 0.2]))
    array([0.5, 0.2])
    """
    from_the_top = np.flip(shares[..., 1:], axis=-1).cumsum(axis=-1)
    reached: Floats = np.flip(from_the_top, axis=-1).clip(max=1)
    return reached


def shares_from(reached: Floats) -> Floats:
    """The shares [..., level]: the inverse of `reached_from`."""
    highest = reached[..., -1:]
    return np.concatenate([of_level_below(reached) - reached, highest], axis=-1)


def nested(reached: Floats) -> Floats:
    """`reached`, cut so that no more reach a level than reach the one below.

    >>> nested(np.array([1.1, 0.4, 0.5]))
    array([1. , 0.4, 0.4])
    """
    return np.minimum.accumulate(reached.clip(0, 1), axis=-1)


def of_level_below(reached: Floats) -> Floats:
    """For each level, the proportion that has reached the level below it."""
    return np.concatenate([np.ones_like(reached[..., :1]), reached[..., :-1]], axis=-1)


def transitions_between(before: Floats, after: Floats) -> Floats:
    """The transitions that take a cohort from one `reached` to a later one (Ecker, section 4.2.2).

    Each is those who reach a level, over those who could: they lacked it, and have the one below.

    >>> transitions_between(np.array([0.6, 0.0]), np.array([0.8, 0.2]))
    array([0.5 , 0.25])
    """
    return quotient(after - before, of_level_below(after) - before).clip(0, 1)


def moved(people: Floats, transitions: Floats) -> Floats:
    """Persons or shares [..., level] after one period's transitions.

    These apply from the lowest level up, so a pupil can pass several levels in one period.

    >>> moved(np.array([400.0, 600, 0]), np.array([0.5, 0.25]))
    array([200., 600., 200.])
    """
    after = people.copy()
    for level in range(transitions.shape[-1]):
        movers = after[..., level] * transitions[..., level]
        after[..., level] -= movers
        after[..., level + 1] += movers
    return after


def closed_cohorts(start: Floats, transitions: Floats) -> Floats:
    """The shares [year, sex, age, level], if deaths and migration were alike at all levels.

    A cohort then keeps its shares, but for its transitions (KC and others, "Approach"):

        shares(age + 5, t + 5) = moved(shares(age, t))

    `start` is [sex, age, level], and `transitions` is [period, sex, pupil's age, level].
    """
    shares = np.repeat(start[None], len(transitions) + 1, axis=0)
    for age in range(1, start.shape[1]):
        five_years_ago = shares[:-1, :, age - 1]
        shares[1:, :, age] = (
            moved(five_years_ago, transitions[:, :, age]) if age < PUPILS.stop else five_years_ago
        )
    return shares
