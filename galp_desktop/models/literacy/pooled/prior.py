"""What the pooled base assumes before it sees a place's observations.

    logit L(sex, age, year) = cohort[sex, year - age] + learning[age] + period[year]

The cohort and period effects are unknown. They lie in one vector: men's cohorts, women's cohorts,
then the periods. Their prior is a normal distribution. All constants are in logits.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from galp_desktop.core.ages import ELDERLY, ENTRY_AGE, TOP_AGE, YOUTH, AgeGroup, Floats

AGES = np.arange(ENTRY_AGE, TOP_AGE + 1)
PERIODS = np.arange(1950, 2101)
COHORTS = np.arange(PERIODS[0] - TOP_AGE, PERIODS[-1] - ENTRY_AGE + 1)
"""Years of birth."""
EFFECT_COUNT = 2 * len(COHORTS) + len(PERIODS)

_MIDDLE_COHORT = 1965
_LEVEL_SD = 4.0  # wide enough to leave the level to the observations
_SEX_GAP_SD = 1.0


@dataclass(frozen=True)
class Prior:
    """`python -m tools.calibrate pooled` checks these by cross-validation over countries."""

    men_gain: float = 0.04
    """The usual gain from one yearly cohort to the next."""
    women_gain: float = 0.048
    pace_sd: float = 0.035
    """How far a place's own gain may be from the usual one, for a generation or so."""
    pace_years: float = 35.0
    """How long such a difference lasts: its correlation length."""
    cohort_sd: float = 0.03
    """The chance part of each cohort's gain."""
    sex_correlation: float = 0.75
    learning: float = 0.02
    """A cohort's yearly gain from age 15 to 24."""
    survival: float = 0.006
    """A cohort's yearly gain after age 55, because the literate live longer."""
    period_sd: float = 0.035
    """The yearly change of all cohorts at once: campaigns, and lasting changes of definition."""
    source_sd: float = 0.075
    """The error that all rates of one census or survey share."""
    rate_sd: float = 0.05
    """The error of one rate alone."""
    adult_rate_sd: float = 0.015
    """The same for 15+, which averages over the errors of the other groups."""
    rounding: float = 0.0035
    """A further error as a proportion, not a logit. It matters near 0 and 100%."""

    @cached_property
    def age_effects(self) -> Floats:
        """At each of `AGES`."""
        learned = self.learning * (np.minimum(AGES, 24) - ENTRY_AGE)
        effects: Floats = learned + self.survival * np.maximum(AGES - 55, 0)
        return effects

    @cached_property
    def mean(self) -> Floats:
        since = COHORTS - _MIDDLE_COHORT
        return np.concatenate([self.men_gain * since, self.women_gain * since, 0.0 * PERIODS])

    @cached_property
    def covariance(self) -> Floats:
        apart = np.abs(COHORTS[:, None] - COHORTS)
        of_gains = self.pace_sd**2 * np.exp(-apart / self.pace_years)
        of_gains += self.cohort_sd**2 * np.eye(len(COHORTS))
        # A cohort's effect is the sum of the gains between the middle cohort and itself.
        gains_summed = np.tri(len(COHORTS)) - (COHORTS <= _MIDDLE_COHORT)
        by_sex = np.array([[1, self.sex_correlation], [self.sex_correlation, 1]])
        paths = np.kron(by_sex, gains_summed @ of_gains @ gains_summed.T)
        levels = np.kron(_LEVEL_SD**2 + _SEX_GAP_SD**2 / 2 * np.eye(2), np.ones_like(of_gains))
        random_walk = self.period_sd**2 * (np.minimum.outer(PERIODS, PERIODS) - PERIODS[0])

        covariance = np.zeros((EFFECT_COUNT, EFFECT_COUNT))
        covariance[: len(paths), : len(paths)] = paths + levels
        covariance[len(paths) :, len(paths) :] = random_walk
        return covariance


@dataclass(frozen=True)
class Spread:
    """How far later observations have fallen from the series, which sets the intervals' width.

    The prior's small errors give the best estimates, but real surveys scatter more.
    """

    factor: float = 1.6
    """On the standard deviation of the series itself."""
    young: float = 0.2
    """The scatter of a new census or survey, at ages 15-24."""
    adults: float = 0.2
    """The same for 15+, and for other groups that start before 65."""
    old: float = 0.33

    def logit_sd(self, variance_of_series: ArrayLike, ages: AgeGroup) -> Floats:
        """The standard deviation of a new observation's logit."""
        is_young, is_old = ages.stop <= YOUTH.stop, ages.first >= ELDERLY.first
        scatter = self.young if is_young else self.old if is_old else self.adults
        deviations: Floats = np.hypot(self.factor * np.sqrt(variance_of_series), scatter)
        return deviations


PRIOR = Prior()
SPREAD = Spread()


def effect_indexes(years: ArrayLike) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The places of the cohort's effect by year, sex and age, and of the period's by year."""
    years = np.asarray(years)
    born = years[:, None, None] - AGES - COHORTS[0]
    return born + len(COHORTS) * np.arange(2)[:, None], 2 * len(COHORTS) + years - PERIODS[0]
