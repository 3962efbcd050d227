"""Signs that the estimated total fertility is over 10% from that of WPP 2024, which we do not ship.

`un_rates` takes the level of fertility from the population's children under 5. The built-in
population is interpolated between decades, so those children are sometimes too many or too few.
docs/education-method.md says how often the signs are right.
"""

from functools import lru_cache
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from galp_desktop.core.ages import Floats
from galp_desktop.models.education.axes import quotient
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.national import (
    stated_rates,
    survivors_of_un,
    total_fertility,
    un_rates,
)

_MOST_COHORT_GAP = 1.07
_MOST_JUMP = 1.1
_FEWEST_PERSONS = 200_000


@lru_cache(maxsize=4)
def doubtful_periods(baseline: EducationBaseline) -> tuple[int, ...]:
    """The first years of the periods whose children do not fit with those of the next period.

    Either the children born in it later gain or lose members unlike the cohort before them, or the
    factor that scales the built-in fertility to the children jumps.
    """
    rates = un_rates(baseline)
    counted, expected = baseline.un_population[1:], survivors_of_un(baseline, rates)
    growth = quotient(counted.sum(axis=1), expected.sum(axis=1), otherwise=1)
    cohort_gap = quotient(growth[1:, 1], growth[1:, 2])  # ages 5-9 over 10-14, a period later

    stated = stated_rates(baseline)
    factor = quotient(total_fertility(rates.fertility), total_fertility(stated.fertility), 1)
    jump = factor[1:] / factor[:-1]

    is_doubtful = _is_beyond(cohort_gap, _MOST_COHORT_GAP) | _is_beyond(jump, _MOST_JUMP)
    return tuple(compress(baseline.periods, is_doubtful))


def is_too_small(baseline: EducationBaseline) -> bool:
    """Whether the children are too few to give births: small states come in whole thousands."""
    persons = float(baseline.un_population[0].sum())
    return baseline.population.interpolated and persons < _FEWEST_PERSONS


def _is_beyond(ratio: Floats, most: float) -> NDArray[np.bool_]:
    return (ratio > most) | (ratio < 1 / most)
