"""One-way moves between levels.

A transition is the chance of reaching a level, for those at the level below. They apply from the
lowest up, so a pupil can pass several levels in one period. "Reached" is the part of a group at a
level or above. Both leave the lowest level out of their last axis.
"""

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.models.education.axes import PUPILS, quotient


def reached_from(shares: Floats) -> Floats:
    """
    >>> reached_from(np.array([0.5, 0.25, 0.25])).tolist()
    [0.5, 0.25]
    """
    reached: Floats = shares[..., :0:-1].cumsum(axis=-1)[..., ::-1].clip(max=1)
    return reached


def shares_from(reached: Floats) -> Floats:
    shares = np.zeros((*reached.shape[:-1], reached.shape[-1] + 1))
    shares[..., 0], shares[..., 1:] = 1, reached
    shares[..., :-1] -= reached
    return shares


def nested(reached: Floats) -> Floats:
    """Let no more reach a level than reach the one below."""
    return np.minimum.accumulate(reached.clip(0, 1), axis=-1)


def of_level_below(reached: Floats) -> Floats:
    return np.concatenate([np.ones_like(reached[..., :1]), reached[..., :-1]], axis=-1)


def transitions_between(before: Floats, after: Floats) -> Floats:
    """The transitions that take a cohort from one `reached` to a later one."""
    return quotient(after - before, of_level_below(after) - before).clip(0, 1)


def moved(people: Floats, transitions: Floats) -> Floats:
    """Both have the same axes. Each level is made one block, which numpy is quicker with."""
    by_level, chances = people.T.copy(), transitions.T.copy()
    for level in range(len(chances)):
        below, above = by_level[level, ...], by_level[level + 1, ...]
        movers = below * chances[level]
        below -= movers
        above += movers
    return by_level.T


def closed_cohorts(start: Floats, transitions: Floats) -> Floats:
    """The shares in every year, if deaths and migration were alike at all levels."""
    shares = np.repeat(start[None], len(transitions) + 1, axis=0)
    for age in range(1, start.shape[1]):
        younger = shares[:-1, :, age - 1]
        shares[1:, :, age] = (
            moved(younger, transitions[:, :, age]) if age < PUPILS.stop else younger
        )
    return shares
