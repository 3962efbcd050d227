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
    intercept: float
    """The logit in the jump-off year."""

    def at(self, years: ArrayLike) -> Floats:
        return expit(self.intercept + self.slope * (np.asarray(years) - self.jump_off))


def fitted_cohorts(profile: AgeProfile, jump_off: int) -> tuple[Floats, Floats]:
    """The years in which the 16 youngest cohorts turned 15, and their rates; oldest first."""
    years = np.arange(jump_off - TREND_AGES.width + 1, jump_off + 1, dtype=float)
    return years, profile.adjusted[TREND_AGES.within()][::-1]


def fit_trend(profile: AgeProfile, jump_off: int) -> LogitTrend:
    years, rates = fitted_cohorts(profile, jump_off)
    logits, middle = logit(rates), (years[0] + years[-1]) / 2
    slope = (years - middle) @ logits / ((years - middle) @ (years - middle))  # least squares
    return LogitTrend(jump_off, float(slope), float(logits.mean() + slope * (jump_off - middle)))
