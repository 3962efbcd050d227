"""The axes of the model's arrays. Their order is always time, sex, age, level.

year          the base year and every fifth after it
period        the five years between two of them
sex           `SEXES`
age           `AGE_GROUPS`; for a flow, the group that people are in at the period's end
pupil's age   the groups 0-4 to 30-34
mother's age  the groups 10-14 to 50-54
level         the table's levels, lowest first
"""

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
NEWBORN = (slice(None), 0, 0)
"""The place in [sex, age, level] of those born in a period: the first age, the lowest level."""


def place_of_sex(sex: Sex) -> slice:
    """The part of the sex axis that `sex` stands for."""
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
    result = np.full(np.broadcast(top, bottom).shape, float(otherwise))
    np.divide(top, bottom, out=result, where=bottom > 0)
    return result


def sum_of_levels(values: Floats) -> Floats:
    """From [..., level] to [..., 1], which combines with the levels again."""
    total: Floats = values.sum(axis=-1, keepdims=True)
    return total


def at_each_level(values: Floats, levels: int) -> Floats:
    """From [...] to [..., level], with the same value at every level."""
    return np.repeat(values[..., None], levels, axis=-1)


def shares_of(people: Floats) -> Floats:
    """Proportions that sum to 1 along the last axis, or zeros where there is nobody."""
    return quotient(people, sum_of_levels(people))


def in_groups(single_ages: Floats, axis: int = -1) -> Floats:
    """Sum single ages into `AGE_GROUPS`."""
    return np.add.reduceat(single_ages, GROUP_STARTS, axis=axis)


def one_group_older(people: Floats, axis: int) -> Floats:
    """Move every cohort to the next age group. The first is left empty, and the last is open.

    >>> one_group_older(np.array([30.0, 20, 10]), axis=0)
    array([ 0., 30., 30.])
    """
    older = np.zeros(people.shape)
    before, after = people.swapaxes(0, axis), older.swapaxes(0, axis)
    after[1:] = before[:-1]
    after[-1] += before[-1]
    return older
