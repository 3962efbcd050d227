"""Abridged life tables. Death rates are by `LIFE_TABLE_AGES`, on the last axis."""

from collections.abc import Callable

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, Floats
from galp_desktop.models.education.axes import FIRST_ADULTS, LIFE_TABLE_AGES, STEP, quotient

_WIDTHS = np.diff(LIFE_TABLE_AGES, append=LIFE_TABLE_AGES[-1]).astype(float)
_EARLIER = np.triu(np.ones((len(_WIDTHS), len(_WIDTHS))), k=1)
"""Sums the groups before each. On such short rows a product is far quicker than `cumsum`."""
_FROM_15 = LIFE_TABLE_AGES.index(ENTRY_AGE)
_LEAST_RATE = 1e-12
_USUAL_FALL = 8.0  # years of life for each unit of the factor's logarithm; only a first guess


def _person_years(deaths: Floats) -> Floats:
    """Years lived in each group by one who enters the first, at a constant risk within groups."""
    rates = np.maximum(deaths, _LEAST_RATE)
    count = rates.shape[-1]
    risks = rates * _WIDTHS[-count:]
    dying = -np.expm1(-risks)
    dying[..., -1] = 1
    years: Floats = np.exp(-risks @ _EARLIER[-count:, -count:]) * dying / rates
    return years


def life_expectancy(deaths: Floats) -> Floats:
    """At the first age given: `deaths` may start at any group."""
    years: Floats = _person_years(deaths).sum(axis=-1)
    return years


def survival_ratios(deaths: Floats) -> Floats:
    """The part that survives a period, by the age group that it ends in. The first is of births."""
    abridged = _person_years(deaths)
    lived = abridged[..., 1:]
    lived[..., 0] += abridged[..., 0]
    before = np.empty_like(lived)
    before[..., 0], before[..., 1:] = STEP, lived[..., :-1]
    before[..., -1] += lived[..., -1]
    return np.minimum(quotient(lived, before), 1)


def life_expectancy_at_15(survival: Floats) -> Floats:
    """From survival ratios by age on the last axis."""
    later = survival[..., FIRST_ADULTS + 1 :]
    lived = later.cumprod(axis=-1)
    lived[..., -1] = quotient(lived[..., -1], 1 - later[..., -1])
    # Those aged 15 to 19 have on average survived half a step since their birthday.
    years: Floats = STEP * np.sqrt(later[..., 0]) * (1 + lived.sum(axis=-1))
    return years


def with_life_expectancy(deaths: Floats, wanted: Floats) -> Floats:
    """Scale the rates of all ages alike."""
    return _solve(lambda factor: deaths * factor[..., None], life_expectancy(deaths), wanted)


def deaths_by_level(deaths: Floats, gaps: Floats) -> Floats:
    """Brass's relational model from age 15, with life expectancy moved by each of `gaps`.

    The levels go on a new axis before the ages.
    """
    adults = deaths[..., None, _FROM_15:]
    alive = np.exp(-STEP * (adults.cumsum(axis=-1) - adults))
    dead = 1 - alive

    def with_odds_of_death_times(factor: Floats) -> Floats:
        extra_risk = np.log(alive + factor[..., None] * dead)
        rates = np.repeat(adults, factor.shape[-1], axis=-2)
        rates[..., :-1] += (extra_risk[..., 1:] - extra_risk[..., :-1]) / STEP
        return rates

    by_level = np.repeat(deaths[..., None, :], gaps.shape[-1], axis=-2)
    national = life_expectancy(adults)
    by_level[..., _FROM_15:] = _solve(with_odds_of_death_times, national, national + gaps)
    return by_level


def _solve(deaths_for: Callable[[Floats], Floats], found: Floats, wanted: Floats) -> Floats:
    """The secant method, for the factor whose death rates give the `wanted` life expectancy.

    `found` is that of the factor 1.
    """
    log_factor, fall = np.zeros(wanted.shape), np.full(wanted.shape, _USUAL_FALL)
    for _ in range(30):
        step = quotient(found - wanted, fall).clip(-1, 1)
        log_factor += step
        deaths = deaths_for(np.exp(log_factor))
        before, found = found, life_expectancy(deaths)
        if np.abs(found - wanted).max() < 1e-6:
            break
        np.divide(before - found, step, out=fall, where=np.abs(step) > 1e-9)
    return deaths
