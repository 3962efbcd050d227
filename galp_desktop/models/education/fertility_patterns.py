"""Each level's fertility by age. Rates are births per woman-year [period, mother's age, level]."""

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.models.education.axes import MOTHERS_AGES, STEP, shares_of, sum_of_levels
from galp_desktop.models.education.levels import Levels, by_stage
from galp_desktop.models.education.national import total_fertility

POSTPONEMENT = (0.0, -0.1, -0.25, -0.5)
"""KC and others' shifts of the Gompertz intercept, by stage."""
SPREAD_POWER = -0.4218
"""Their Gompertz slope is proportional to total fertility raised to this power."""

_NEGLIGIBLE_RATE = 1e-15  # keeps ages and levels without births from dividing by nothing
_FITTING_ROUNDS = 13
_MIDDLES = np.array(MOTHERS_AGES) + STEP / 2
_SINGLE_AGES = np.arange(MOTHERS_AGES[0], MOTHERS_AGES[-1] + STEP) + 0.5


def relational_gompertz(national: Floats, relative: Floats, levels: Levels) -> Floats:
    """Rates whose totals are `relative` [period, level] times those of `national` [period, age].

    With F the part of total fertility that is complete by an age, and its gompit Y = -ln(-ln F):

        Y(level) = shift + slope * Y(nation)

    The shifts and slopes are those of KC and others ("Educational Fertility Differentials").
    """
    cumulative = shares_of(national).cumsum(axis=1).clip(1e-300, 1)[..., None]
    shift = np.array(by_stage(levels, POSTPONEMENT))
    slope = relative[:, None] ** SPREAD_POWER
    # The line in gompits, solved for F. The gompit itself is infinite where F is 1.
    by_level = np.exp(-np.exp(-shift) * np.abs(np.log(cumulative)) ** slope)
    by_level[:, -1] = 1
    totals = national.sum(axis=1)[:, None] * relative
    rates: Floats = np.diff(by_level, axis=1, prepend=0).clip(min=0) * totals[:, None]
    return rates


def matched_to_births(rates: Floats, national: Floats, women: Floats) -> Floats:
    """Scale `rates` so that at each age their mean is the `national` one [period, age].

    `women` holds the levels' shares at each age. Levels and ages are scaled in turn (iterative
    proportional fitting), so that the ratios between the levels' totals are kept. KC and others
    reach the same aim by least squares.
    """
    rates, wanted = rates + _NEGLIGIBLE_RATE, national[..., None] + _NEGLIGIBLE_RATE
    totals = rates.sum(axis=1, keepdims=True)
    for _ in range(_FITTING_ROUNDS):
        rates = rates * totals / rates.sum(axis=1, keepdims=True)
        rates = rates * wanted / sum_of_levels(rates * women)
    return rates


def gamma_smoothed(rates: Floats) -> Floats:
    """The Gamma curves nearest to `rates` by least squares, with the same totals.

    A curve starts with the first age group that has births. Its mean and variance start as those
    observed, and improve by a pattern search: each is tried higher and lower, in steps that shrink.
    After Ecker, appendix 8.2.
    """
    observed = shares_of(rates.swapaxes(1, 2))
    first_age = (_MIDDLES[(observed > 1e-9).argmax(axis=-1)] - STEP / 2)[..., None]
    mean = (observed * _MIDDLES).sum(axis=-1, keepdims=True)
    variance = (observed * (_MIDDLES - mean) ** 2).sum(axis=-1, keepdims=True)
    best = np.log(np.stack([mean - first_age, variance]).clip(min=1))
    moves = np.array([[0, 1, -1, 0, 0], [0, 0, 0, 4, -4]]).reshape(2, -1, 1, 1, 1)
    for size in 0.05 * 0.7 ** np.arange(12):
        tried = best[:, None] + size * moves
        errors = ((_gamma(np.exp(tried), first_age) - observed) ** 2).sum(axis=-1, keepdims=True)
        best = np.take_along_axis(tried, errors.argmin(axis=0)[None, None], axis=1)[:, 0]
    curves = _gamma(np.exp(best), first_age).swapaxes(1, 2)
    return curves * total_fertility(rates)[:, None] / STEP


def _gamma(moments: Floats, first_age: Floats) -> Floats:
    """Each age group's part of the births, from the mean past `first_age` and the variance."""
    mean, variance = moments
    since = _SINGLE_AGES - first_age
    logs = (mean**2 / variance - 1) * np.log(np.abs(since)) - mean / variance * since
    logs = np.where(since > 0, logs, -np.inf)
    density = np.exp(logs - logs.max(axis=-1, keepdims=True))
    groups = density.reshape(*density.shape[:-1], -1, STEP).sum(axis=-1)
    return shares_of(groups)
