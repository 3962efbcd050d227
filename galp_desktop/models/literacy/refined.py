"""The refined base: what back-tests add to GALP (see docs/accuracy.md).

A table's own trend says little about the next cohorts, so they progress at the pace common to all
places, from where its trend line ends; and young adults still learn. `python -m tools.calibrate`
fits both constants.
"""

from collections.abc import Iterator

import numpy as np

from galp_desktop.core.ages import ADULTS, ENTRY_AGE, AgeGroup
from galp_desktop.core.messages import Message, Notice
from galp_desktop.models.literacy.baseline import Baseline

COMMON_SLOPE = 0.034
"""Logits a year, from one entering cohort to the next."""
LEARNING = 0.044
"""Logits a year, within a cohort, on reaching each of LEARNING_AGES."""
LEARNING_AGES = AgeGroup(ENTRY_AGE + 1, 24)
YEARLY_LEARNING = np.zeros(ADULTS.width)
"""`LEARNING` at each age from 15 to 100+."""
YEARLY_LEARNING[LEARNING_AGES.within(ENTRY_AGE)] = LEARNING
_NOTABLE_FALL = 0.01  # in ten years


def refined_notices(baseline: Baseline) -> Iterator[Notice]:
    """That the base departs from GALP, and where its progress goes against the table."""
    message = Message("refined.not_galp", ages=LEARNING_AGES)
    yield Notice(message)
    for sex, trend in baseline.trends.items():
        if trend.at(baseline.year) < trend.at(baseline.year - 10) - _NOTABLE_FALL:
            message = Message("refined.assumes_progress", sex=sex)
            yield Notice(message, warning=True)


def description() -> str:
    """The two constants, as yearly changes in the odds of being literate."""
    entry, learning = np.expm1([COMMON_SLOPE, LEARNING])
    return str(Message("refined.description", entry=entry, learning=learning, ages=LEARNING_AGES))
