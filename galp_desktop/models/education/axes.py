"""The axes of the model's arrays. Their order is always time, sex, age, level."""

from functools import cache

import numpy as np

from galp_desktop.core.ages import TOP_AGE, AgeGroup, Floats, Sex

STEP = 5
LAST_YEAR = 2100
SEXES = (Sex.MALE, Sex.FEMALE)
MALE, FEMALE = range(2)

AGE_GROUPS = (*(AgeGroup(age, age + 4) for age in range(0, TOP_AGE, STEP)), AgeGroup(TOP_AGE))
GROUP_STARTS = tuple(group.first for group in AGE_GROUPS)
LIFE_TABLE_AGES = (0, 1, *GROUP_STARTS[1:])
MOTHERS = slice(2, 11)
"""The place of ages 10 to 54 among the groups."""
MOTHERS_AGES = GROUP_STARTS[MOTHERS]
PUPILS = slice(0, 7)
"""Nobody changes level after the ages 30 to 34."""
TRANSITION_AGES = GROUP_STARTS[PUPILS][1:]
FIRST_ADULTS = 3
"""The place of ages 15 to 19."""


def place_of_sex(sex: Sex) -> slice:
    return slice(None) if sex == Sex.BOTH else slice(SEXES.index(sex), SEXES.index(sex) + 1)


def place_of_ages(ages: AgeGroup) -> slice:
    """The five-year groups that make up `ages`.

    >>> place_of_ages(AgeGroup(15, 24))
    slice(3, 5, None)
    """
    if ages.first % STEP or (ages.stop % STEP and ages.stop <= TOP_AGE):
        raise ValueError(f"not made of five-year groups: {ages}")
    return slice(ages.first // STEP, -(-ages.stop // STEP))


def quotient(top: Floats, bottom: Floats, otherwise: float = 0.0) -> Floats:
    """`top / bottom`, or `otherwise` where there is nothing to divide by."""
    if np.size(bottom) and np.minimum.reduce(bottom, axis=None) > 0:  # usual, and far cheaper
        return np.asarray(top / bottom)
    result = np.full(np.broadcast(top, bottom).shape, float(otherwise))
    np.divide(top, bottom, out=result, where=bottom > 0)
    return result


def totals(people: Floats) -> Floats:
    """The sum of the levels, repeated at each level.

    The engine's arrays are so small that its time goes on calling numpy, and a call costs three
    times as much when shapes differ.
    """
    return people @ _ones(people.shape[-1])


def at_each_level(values: Floats, levels: int) -> Floats:
    return np.repeat(values[..., None], levels, axis=-1)


@cache
def _ones(count: int) -> Floats:
    return np.ones((count, count))


def shares_of(people: Floats) -> Floats:
    """Each level's part of the people."""
    return quotient(people, people.sum(axis=-1, keepdims=True))


def in_groups(single_ages: Floats, axis: int = -1) -> Floats:
    """Sum single ages into `AGE_GROUPS`."""
    return np.add.reduceat(single_ages, GROUP_STARTS, axis=axis)


def one_group_older(people: Floats, axis: int) -> Floats:
    """Move everyone to the next age group. The first is left empty, and the last is open."""
    older = np.zeros(people.shape)
    before, after = people.swapaxes(0, axis), older.swapaxes(0, axis)
    after[1:] = before[:-1]
    after[-1] += before[-1]
    return older
