"""The trend in literacy from one cohort to the next (Lutz and Scherbov 2006, section 3.3)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup, Floats
from galp_desktop.core.logits import expit, logit
from galp_desktop.models.literacy.graduation import AgeProfile

TREND_AGES = AgeGroup(ENTRY_AGE, 30)


@dataclass(frozen=True)
class LogitTrend:
    """A straight line through the logits of the rate at age 15."""

    jump_off: int
    slope: float
    """Logits a year."""
    intercept: float
    """The logit in the jump-off year."""

    def at(self, years: ArrayLike) -> Floats:
        """The proportion literate at age 15 in each of `years`."""
        return expit(self.intercept + self.slope * (np.asarray(years) - self.jump_off))


def fitted_cohorts(profile: AgeProfile, jump_off: int) -> tuple[Floats, Floats]:
    """The years in which the 16 youngest cohorts turned 15, and their proportions literate.

    The oldest comes first: someone aged 30 turned 15 fifteen years before the jump-off.
    """
    ages = np.arange(TREND_AGES.stop - 1, ENTRY_AGE - 1, -1)
    return jump_off - (ages - float(ENTRY_AGE)), profile.adjusted[ages]


def fit_trend(profile: AgeProfile, jump_off: int) -> LogitTrend:
    """Fit the line through the 16 youngest cohorts (Lutz and Scherbov 2006, section 3.3).

    It is the least squares line of the logit of the adjusted rate on the year of turning 15.
    """
    years, rates = fitted_cohorts(profile, jump_off)
    slope, intercept = np.polyfit(years - jump_off, logit(rates), deg=1)
    return LogitTrend(jump_off, float(slope), float(intercept))
