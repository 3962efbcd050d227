"""The arithmetic of the built-in population table. docs/population.md explains it."""

import numpy as np

from galp_desktop.core.ages import TOP_AGE, Floats
from galp_desktop.core.interpolation import along_cohorts, split_ages, survivors
from galp_desktop.importers.population.vital_rates import DECADES, LIFE_TABLE_AGES

GROUPS = range(0, TOP_AGE + 1, 5)
ADULT_GROUPS = slice(3, None)
ROUNDING = 500  # the annual figures are in whole thousands
DAMPING = 15_000  # added to both sides of a ratio, so that rounding cannot move a small group
SUDDEN_CHANGE = 0.05
LARGE_REVISION = 0.10
WATCHED_YEARS = range(1980, 2050)


def from_decades(decades: Floats, deaths: Floats, annual: Floats) -> Floats:
    """Persons by sex, year and single age, true to `decades` and bent between them as `annual` is.

    `decades` and `deaths` are by sex, tenth year and group; `annual` is by year and group.
    """
    alive = _mean_survivors(deaths)
    smooth = _between_decades(decades, alive)
    annual_if_smooth = _grouped(_between_decades(annual[::10], alive.mean(axis=0)))
    bend = (annual + DAMPING) / (annual_if_smooth + DAMPING)
    bent: Floats = smooth * _by_single_age(bend)
    return bent


def from_annual(annual: Floats, neighbours: Floats) -> Floats:
    """The same from rounded figures for both sexes, with what they lack taken from `neighbours`."""
    by_sex = _grouped(neighbours)
    both = by_sex.sum(axis=0) + 1
    total = np.maximum(annual.sum(axis=-1, keepdims=True), ROUNDING)
    alike = both * total / both.sum(axis=-1, keepdims=True)
    # Rounding empties the oldest groups; the neighbours' age structure says what they may hold.
    unrounded = np.where(annual > 0, annual, np.minimum(alike, ROUNDING))
    return split_ages(unrounded * (by_sex + 0.5) / both, GROUPS)


def unsettled_years(decades: Floats, annual: Floats) -> tuple[int, int] | None:
    """The span of the decades in which interpolation is unsafe, told from the inputs alone."""
    adults = np.maximum(annual[:, ADULT_GROUPS].sum(axis=-1), ROUNDING)
    smooth = along_cohorts(split_ages(annual[::10], GROUPS), DECADES)
    change = np.abs(_grouped(smooth)[:, ADULT_GROUPS].sum(axis=-1) / adults - 1)
    revision = decades[..., ADULT_GROUPS].sum(axis=(0, 2)) / adults[::10]
    sudden = change[:-1].reshape(-1, 10).max(axis=1) > SUDDEN_CHANGE
    unsafe = sudden | (np.abs(np.diff(revision)) > LARGE_REVISION)
    starts = [year for year in np.array(DECADES[:-1])[unsafe].tolist() if year in WATCHED_YEARS]
    return (starts[0], starts[-1] + 10) if starts else None


def sex_ratio_at_birth(decades: Floats, deaths: Floats) -> Floats:
    """Boys per girl, from the children under five and the share of each sex that has survived."""
    rates = deaths[..., [0, 1, 1, 1, 1]]
    boys, girls = decades[..., 0] / survivors(rates).sum(axis=-1)
    ratio: Floats = boys / girls
    return ratio


def _mean_survivors(deaths: Floats) -> Floats:
    """One survival curve for each sex, which gives cohorts their bend at old ages."""
    middles = np.add(LIFE_TABLE_AGES, np.diff(LIFE_TABLE_AGES, append=TOP_AGE + 4) / 2)
    ages = np.arange(TOP_AGE + 1) + 0.5
    logs = np.apply_along_axis(lambda rates: np.interp(ages, middles, rates), -1, np.log(deaths))
    alive: Floats = survivors(np.exp(logs)).mean(axis=1, keepdims=True)
    return alive


def _between_decades(decades: Floats, alive: Floats) -> Floats:
    return along_cohorts(split_ages(decades, GROUPS) / alive, DECADES) * alive


def _grouped(persons: Floats) -> Floats:
    return np.add.reduceat(persons, list(GROUPS), axis=-1)


def _by_single_age(by_group: Floats) -> Floats:
    return by_group.repeat(5, axis=-1)[..., : TOP_AGE + 1]
