"""Every node's rates by single age, and its trend at age 15, all at once."""

from dataclasses import dataclass

import numpy as np

from galp_desktop.analysis.areas.census import ILLITERATE, LITERATE, Census
from galp_desktop.analysis.areas.raking import TINY, Runs, rake
from galp_desktop.core.ages import ENTRY_AGE, FIRST_AGE, TOP_AGE, Floats
from galp_desktop.core.logits import MARGIN, expit, logit
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.refined import COMMON_SLOPE
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.models.literacy.trend import TREND_AGES

SLOPE_SPREAD = 0.02
"""Logits a year: how far the true slopes of areas are taken to lie from their parent's."""
_EXTREME = 0.005  # a small group at 0 or 100% must not bend its neighbours


@dataclass(frozen=True, eq=False)
class JumpOff:
    rates: Floats
    """Proportions literate by node, sex and age from 15 to 100+."""
    intercepts: Floats
    """By node and sex: the logit of the trend at age 15, in the jump-off year."""
    slopes: Floats

    def entering(self, base: Base, count: int) -> Floats:
        """The rate at age 15 by node and sex, in each of `count` years after the jump-off."""
        if base is Base.CONSTANT:
            return np.repeat(self.rates[..., :1], count, axis=-1)
        slopes = self.slopes[..., None] if base is Base.TREND else COMMON_SLOPE
        return expit(self.intercepts[..., None] + slopes * np.arange(1, count + 1))


def jump_off(census: Census, national: Baseline) -> JumpOff:
    persons = np.array([national.population.in_year(sex, census.year) for sex in census.sexes])
    by_sex = [
        _graduated(census, index, national.profiles[sex].adjusted, persons[index] + 1e-9)
        for index, sex in enumerate(census.sexes)
    ]
    rates = np.stack(by_sex, axis=1)
    return JumpOff(rates, *_trends(census, rates))


def _graduated(census: Census, sex: int, profile: Floats, persons: Floats) -> Floats:
    """The nation's curve, moved by a line through each group's distance from it in logits.

    Each group is then raked to its observed rate. One with nobody in it has the mean distance.
    """
    used = [
        index
        for index, group in enumerate(census.groups)
        if group.first >= FIRST_AGE or group.stop > ENTRY_AGE
    ]
    groups = [census.groups[index] for index in used]
    edges = np.array([max(groups[0].first, FIRST_AGE), *(group.stop for group in groups)])
    runs, inside, ages = Runs(np.diff(edges)), slice(edges[0], edges[-1]), np.arange(TOP_AGE + 1)
    profile = np.interp(ages, ages[~np.isnan(profile)], profile[~np.isnan(profile)])
    shares = runs.shares(persons[inside])

    counts = census.counts[:, sex, used].T
    known = counts[LITERATE] + counts[ILLITERATE]
    observed = counts[LITERATE] / np.maximum(known, TINY)
    distances = (
        _gentle_logit(observed) - _gentle_logit(runs.total(shares * profile[inside]))[:, None]
    )
    mean = (distances * known).sum(axis=0) / np.maximum(known.sum(axis=0), TINY)
    distances = np.where(known > 0, distances, mean)

    knots = runs.total(shares * ages[inside])
    lines = np.array([np.interp(ages, knots, unit) for unit in np.eye(len(knots))]).T
    rates = expit(logit(profile)[:, None] + lines @ distances)
    targets = np.where(known > 0, observed, runs.total(shares[:, None] * rates[inside]))
    rates[inside] = rake(rates[inside], shares[:, None], targets, runs)
    return rates[ENTRY_AGE:].T


def _gentle_logit(rates: Floats) -> Floats:
    return logit(rates.clip(_EXTREME, 1 - _EXTREME))


def _trends(census: Census, rates: Floats) -> tuple[Floats, Floats]:
    """GALP's line through the 16 youngest cohorts, with a slope that leans on the parent's.

    A few people at 99% and 100% would give a steep slope by chance. So a node's own slope counts
    by spread² / (spread² + its sampling variance), which is all of it for a large area.
    """
    young = rates[..., TREND_AGES.within(ENTRY_AGE)].clip(MARGIN, 1 - MARGIN)
    years = -np.arange(TREND_AGES.width, dtype=float)
    weights = (years - years.mean()) / np.square(years - years.mean()).sum()
    logits = logit(young)
    slopes = logits @ weights

    widths = np.array([group.width for group in census.groups])
    at_each_age = (census.persons / widths)[..., census.group_of_age[TREND_AGES.within()]]
    variances = (1 / ((at_each_age + 1e-9) * young * (1 - young))) @ np.square(weights)
    trust = SLOPE_SPREAD**2 / (SLOPE_SPREAD**2 + variances)
    for each in census.hierarchy.generations:
        above = each.runs.to_parts(slopes[each.parents])
        slopes[each.children] = above + trust[each.children] * (slopes[each.children] - above)
    return logits.mean(axis=-1) - slopes * years.mean(), slopes
