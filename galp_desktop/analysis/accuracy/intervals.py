"""80% intervals around the rates of 15-24 and 15+, from back-test errors (see docs/accuracy.md)."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from galp_desktop.analysis.accuracy.interval_constants import CONSTANTS
from galp_desktop.core.ages import AgeGroup, Floats, Sex
from galp_desktop.core.messages import Message, sentences
from galp_desktop.models.literacy.projection import Projection

LONGEST_CALIBRATED = 40
"""Years ahead."""
GROUPS_WITH_INTERVALS = frozenset(ages for _, ages in CONSTANTS)


def interval(projection: Projection, sex: Sex, ages: AgeGroup) -> tuple[Floats, Floats] | None:
    """The lower and upper bounds of the rate in each year, in percent. None for other groups."""
    by_sex = intervals(projection, [sex], ages)
    return (by_sex[0][0], by_sex[1][0]) if by_sex else None


def intervals(
    projection: Projection, sexes: Sequence[Sex], ages: AgeGroup
) -> tuple[Floats, Floats] | None:
    """As `interval`, with a row for each sex."""
    constants = CONSTANTS.get((projection.scenario.base, ages))
    if constants is None:
        return None
    baseline = projection.baseline
    percent = np.array([projection.counts(sex, ages).percent for sex in sexes])
    ahead = np.arange(projection.years.start, projection.years.stop) - baseline.year
    start = percent[:, :1]
    if ahead[0] != 0:
        start = np.array([[baseline.percent_literate(sex, ages)] for sex in sexes])
    terms = predictors(np.abs(ahead), percent, start)
    reaches = np.exp(np.einsum("bt,tsy->bsy", constants, terms))
    if ahead[0] < 0:
        # Errors lean one way going forward, which says nothing of going back.
        reaches[..., ahead < 0] = reaches[..., ahead < 0].mean(axis=0)
    reaches[..., ahead == 0] = 0
    return bounds(percent, reaches)


def predictors(horizon: ArrayLike, percent: ArrayLike, start: ArrayLike) -> Floats:
    """What the logarithm of a bound's distance is linear in; one row for each constant.

    The offsets keep some width after one year and at 0 and 100%, where surveys still err.
    """
    terms = np.full((5, *np.broadcast(horizon, percent, start).shape), np.e)
    terms[1], terms[2] = np.add(horizon, 5), np.add(percent, 5)
    terms[3], terms[4] = np.subtract(102, percent), np.subtract(102, start)
    logarithms: Floats = np.log(terms)
    return logarithms


def bounds(percent: Floats, reaches: Floats) -> tuple[Floats, Floats]:
    """`reaches` has the points below `percent` in one row, and those above in another."""
    lower, upper = np.maximum(percent - reaches[0], 0), np.minimum(percent + reaches[1], 100)
    return np.minimum(lower, percent), np.maximum(upper, percent)  # a sum may round past 100


def interval_note(projection: Projection) -> str:
    """What the bands mean for this projection."""
    texts = [Message("intervals.meaning")]
    if projection.scenario.entries or projection.scenario.adults:
        texts.append(Message("intervals.without_rules"))
    last_tested = projection.baseline.year + LONGEST_CALIBRATED
    if projection.years[-1] > last_tested:
        texts.append(Message("intervals.untested_after", year=last_tested))
    if projection.years[0] < projection.baseline.year:
        texts.append(Message("intervals.untested_before", year=projection.baseline.year))
    return str(sentences(*texts))
