"""From age groups and spaced years to single ages in every year.

Arrays of persons have ages on their last axis. Single ages run from 0 to 100+.
"""

from collections.abc import Sequence

import numpy as np

from galp_desktop.core.ages import TOP_AGE, Floats


def split_ages(persons: Floats, first_ages: Sequence[int]) -> Floats:
    """Split groups into single ages by a monotone spline through the cumulated counts.

    Group i runs from `first_ages[i]` to the next one; the last group is open and is left whole.
    Each group keeps its total and no age is negative.

    >>> split_ages(np.array([10.0, 10.0, 3.0]), [0, 2, 4])
    array([5., 5., 5., 5., 3.])
    """
    knots = np.asarray(first_ages)
    widths = np.diff(knots)
    if (widths == 1).all():
        return persons
    density = persons[..., :-1] / widths
    slopes = _slopes_at_borders(density, widths.astype(float))
    group = np.repeat(np.arange(len(widths)), widths)
    step = 1 / widths[group]
    start = (np.arange(knots[0], knots[-1]) - knots[group]) * step
    # The mean, over each year of age, of the derivative of a cubic Hermite polynomial.
    mean_t = start + step / 2
    mean_square = start * (start + step) + step**2 / 3
    single = (
        density[..., group] * 6 * (mean_t - mean_square)
        + slopes[..., group] * (1 - 4 * mean_t + 3 * mean_square)
        + slopes[..., group + 1] * (3 * mean_square - 2 * mean_t)
    )
    return np.concatenate([np.maximum(single, 0), persons[..., -1:]], axis=-1)


def _slopes_at_borders(density: Floats, widths: Floats) -> Floats:
    """A cubic spline's slopes, limited as by Hyman (1983) so that the curve never falls."""
    count = len(widths) + 1
    left, right = np.zeros((count, count)), np.zeros((count, count - 1))
    for index, width in enumerate(widths):
        left[index : index + 2, index : index + 2] += np.array([[2, 1], [1, 2]]) / width
        right[index : index + 2, index] = 3 / width
    slopes = density @ np.linalg.solve(left, right).T
    padded = np.concatenate([density[..., :1], density, density[..., -1:]], axis=-1)
    limited: Floats = np.clip(slopes, 0, 3 * np.minimum(padded[..., :-1], padded[..., 1:]))
    return limited


def along_cohorts(persons: Floats, years: Sequence[int]) -> Floats:
    """Fill the years between the given ones, each cohort in a straight line.

    `persons` has a row for each of `years`; the result has one for every year from the first
    to the last.
    """
    given = np.asarray(years)
    if (np.diff(given) == 1).all():
        return persons
    wanted = np.arange(given[0], given[-1] + 1)
    before = np.minimum(np.searchsorted(given, wanted, side="right") - 1, len(given) - 2)
    since = (wanted - given[before])[:, None]
    until = (given[before + 1] - wanted)[:, None]
    weight = since / (since + until)
    ages = np.arange(TOP_AGE + 1)
    earlier, later = persons[..., before, :], persons[..., before + 1, :]
    rows = np.arange(len(wanted))[:, None]
    then = earlier[..., rows, np.maximum(ages - since, 0)]
    to_come = later[..., rows, np.minimum(ages + until, TOP_AGE)]
    # A cohort not yet born, or lost in the open group, has only one end: its age stands in.
    followed = (ages >= since) & (ages + until < TOP_AGE)
    cohort = then + weight * (to_come - then)
    same_age = earlier + weight * (later - earlier)
    filled: Floats = np.where(followed, cohort, same_age)
    return filled


def spread_open_group(persons: Floats, pattern: Floats) -> Floats:
    """Extend ages to 100+, sharing the last one out as `pattern` shares its own from that age.

    >>> pattern = np.r_[np.ones(99), 3, 1]
    >>> spread_open_group(np.full(100, 8.0), pattern)[-3:]
    array([8., 6., 2.])
    """
    tail = pattern[..., persons.shape[-1] - 1 :]
    spread = persons[..., -1:] * tail / tail.sum(axis=-1, keepdims=True)
    return np.concatenate([persons[..., :-1], spread], axis=-1)


def half_year_earlier(persons: Floats) -> Floats:
    """From 1 July to 1 January: the mean of the two nearest dates, age by age.

    There must be two years or more. The first is extrapolated, so that none is lost.

    >>> half_year_earlier(np.array([[100.0], [104.0], [110.0]])).ravel()
    array([ 98., 102., 107.])
    """
    year_before = 2 * persons[..., :1, :] - persons[..., 1:2, :]
    previous = np.concatenate([year_before, persons[..., :-1, :]], axis=-2)
    shifted: Floats = np.maximum((previous + persons) / 2, 0)
    return shifted


def half_year_later(persons: Floats) -> Floats:
    """From 1 January to 1 July, likewise."""
    return np.flip(half_year_earlier(np.flip(persons, axis=-2)), axis=-2)


def survivors(death_rates: Floats) -> Floats:
    """The share of the newborn who reach the middle of each single age."""
    share: Floats = np.exp(death_rates / 2 - np.cumsum(death_rates, axis=-1))
    return share
