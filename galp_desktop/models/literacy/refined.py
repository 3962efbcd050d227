"""The refined base: what back-tests add to GALP (see docs/accuracy.md).

A table's own trend says little about the next cohorts, so they progress at the pace common to all
places, from where its trend line ends; and young adults still learn. `python -m tools.calibrate`
fits both constants.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup, Floats
from galp_desktop.core.messages import Notice
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.baseline import Baseline

COMMON_SLOPE = 0.034
"""Logits a year, from one entering cohort to the next."""
LEARNING = 0.044
"""Logits a year, within a cohort, on reaching each of LEARNING_AGES."""
LEARNING_AGES = AgeGroup(ENTRY_AGE + 1, 24)
_NOTABLE_FALL = 0.01  # in ten years


def raise_odds(rates: ArrayLike, logits: ArrayLike) -> Floats:
    """Add to the rates' logits, leaving exactly 0 and 1 as they are.

    >>> raise_odds([0, 0.5, 1], np.log(3)).round(12)
    array([0.  , 0.75, 1.  ])
    """
    before = np.asarray(rates, dtype=float)
    literate = before * np.exp(logits)
    raised: Floats = literate / (literate + (1 - before))
    return raised


def learn(rates: Floats) -> None:
    """Add a year of learning to one year's `rates` (ages 15 to 100+), in place."""
    ages = LEARNING_AGES.within(ENTRY_AGE)
    rates[ages] = raise_odds(rates[ages], LEARNING)


def refined_notices(baseline: Baseline) -> Iterator[Notice]:
    text = tr(
        "The refined base is not part of GALP. It includes learning at ages {ages}, and any adult "
        "gains or losses come on top of that.",
        ages=LEARNING_AGES,
    )
    yield Notice(text)
    for sex, trend in baseline.trends.items():
        if trend.at(baseline.year) < trend.at(baseline.year - 10) - _NOTABLE_FALL:
            text = tr(
                "{sex}: the youngest cohorts are less literate than those before them, but the "
                "refined base assumes progress. Check that this is plausible.",
                sex=sex.label,
            )
            yield Notice(text, warning=True)


def description() -> str:
    return tr(
        "The odds of being literate at age 15 rise by {entry:.1%} a year, the pace common to all "
        "countries, and each cohort's odds rise by {learning:.1%} a year at ages {ages}.",
        entry=np.expm1(COMMON_SLOPE),
        learning=np.expm1(LEARNING),
        ages=LEARNING_AGES,
    )
