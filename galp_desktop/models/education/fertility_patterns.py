"""Each level's fertility by age. Rates are by period, age and level, unless a name says so."""

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.models.education.axes import MOTHERS_AGES, STEP, quotient, shares_of
from galp_desktop.models.education.levels import Levels, by_stage
from galp_desktop.models.education.national import total_fertility

POSTPONEMENT = (0.0, -0.1, -0.25, -0.5)
"""KC and others' shifts of the Gompertz intercept, by stage."""
SPREAD_POWER = -0.4218
"""Their Gompertz slope is proportional to total fertility raised to this power."""

_TRACE = 1e-15  # keeps ages and levels without births from dividing by nothing
_MIDDLES = np.array(MOTHERS_AGES) + STEP / 2
_SINGLE_AGES = np.arange(MOTHERS_AGES[0], MOTHERS_AGES[-1] + STEP) + 0.5


def relational_gompertz(national: Floats, relative: Floats, levels: Levels) -> Floats:
    """Rates whose totals are `relative` times the nation's, with its pattern as the standard."""
    cumulative = shares_of(national).cumsum(axis=1).clip(1e-300, 1)[..., None]
    delay = np.exp(-np.array(by_stage(levels, POSTPONEMENT)))
    # The gompit's straight line, Y = shift + slope * Y of the standard, without its logarithms.
    by_level = np.exp(-delay * np.abs(np.log(cumulative)) ** relative[:, None] ** SPREAD_POWER)
    by_level[:, -1] = 1
    totals = national.sum(axis=1)[:, None] * relative
    rates: Floats = np.diff(by_level, axis=1, prepend=0).clip(min=0) * totals[:, None]
    return rates


def matched_to_births(rates: Floats, national: Floats, women: Floats) -> Floats:
    """Scale `rates` so that at each age their mean is the `national` one.

    `women` holds each age's shares. Ages and levels are scaled in turn, so that the ratios of the
    levels' totals survive.
    """
    rates = rates + _TRACE
    of_nation = rates * women / (national[..., None] + _TRACE)
    pattern = (rates / rates.sum(axis=1, keepdims=True)).swapaxes(1, 2)
    by_age = 1 / of_nation.sum(axis=2, keepdims=True)
    for _ in range(12):
        by_level = 1 / (pattern @ by_age)
        by_age = 1 / (of_nation @ by_level)
    matched: Floats = rates * by_level.swapaxes(1, 2) * by_age
    return matched


def gamma_smoothed(rates: Floats) -> Floats:
    """The Gamma curves nearest to `rates` by least squares, with the same totals.

    A curve starts with the first age group that has births. Its mean and variance start as those
    observed, and improve by a pattern search.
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
    return quotient(groups, groups.sum(axis=-1, keepdims=True))
