"""Abridged life tables. Death rates are per person-year, by `LIFE_TABLE_AGES` on the last axis."""

from collections.abc import Callable

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, Floats
from galp_desktop.models.education.axes import (
    FIRST_ADULTS,
    LIFE_TABLE_AGES,
    STEP,
    one_group_older,
    quotient,
)

_WIDTHS = np.diff(LIFE_TABLE_AGES, append=LIFE_TABLE_AGES[-1]).astype(float)
_FROM_15 = LIFE_TABLE_AGES.index(ENTRY_AGE)
_LEAST_RATE = 1e-12
_USUAL_FALL = 8.0  # years of life for each unit of the factor's logarithm; only a first guess


def _person_years(deaths: Floats) -> Floats:
    """The life table's L = l * q / m, for a radix of 1 and a constant risk within each group."""
    rates = np.maximum(deaths, _LEAST_RATE)
    hazards = rates * _WIDTHS[-rates.shape[-1] :]
    alive = np.exp(hazards - hazards.cumsum(axis=-1))
    dying = -np.expm1(-hazards)
    dying[..., -1] = 1
    years: Floats = alive * dying / rates
    return years


def life_expectancy(deaths: Floats) -> Floats:
    """Years of life [...] at the first age given: `deaths` [..., age] may start at any group.

    >>> float(life_expectancy(np.full(22, 0.02)).round(6))
    50.0
    """
    years: Floats = _person_years(deaths).sum(axis=-1)
    return years


def survival_ratios(deaths: Floats) -> Floats:
    """The proportion that survives a period, by the five-year group that it ends in [..., age].

    It is L(age) / L(age - 5). The first is of the period's births, L(0-4) / 5, and the last is of
    the two oldest groups together.

    >>> survival_ratios(np.full(22, 0.02))[:3].round(4)
    array([0.9516, 0.9048, 0.9048])
    """
    abridged = _person_years(deaths)
    lived = abridged[..., 1:]
    lived[..., 0] += abridged[..., 0]  # ages 0 and 1-4 make one group
    before = one_group_older(lived, axis=-1)
    before[..., 0] = STEP
    return np.minimum(quotient(lived, before), 1)


def life_expectancy_at_15(survival: Floats) -> Floats:
    """Years of life left at 15 [...], from survival ratios [..., age]."""
    later = survival[..., FIRST_ADULTS + 1 :]
    lived = later.cumprod(axis=-1)
    lived[..., -1] = quotient(lived[..., -1], 1 - later[..., -1])
    # Those aged 15 to 19 have on average survived half a step since their birthday.
    years: Floats = STEP * np.sqrt(later[..., 0]) * (1 + lived.sum(axis=-1))
    return years


def with_life_expectancy(deaths: Floats, wanted: Floats) -> Floats:
    """`deaths` [..., age], scaled alike at all ages to give the `wanted` years at birth [...]."""
    return _solve(lambda factor: deaths * factor[..., None], life_expectancy(deaths), wanted)


def deaths_by_level(deaths: Floats, gaps: Floats) -> Floats:
    """Death rates [..., level, age] whose life expectancy at 15 is that of `deaths` plus `gaps`.

    `deaths` is [..., age], and `gaps` is in years [..., level]. From age 15, the odds of having
    died are the nation's times one factor for each level: Brass's relational model with a slope of
    1. Children's rates do not differ (KC and others, "Educational Mortality Differentials").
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
