"""Fitting cohort and period effects to a place's observations.

An observed rate is the mean of the model's rates over its ages, weighted by the population. That is
not linear in the effects, so the fit repeats a linear update of the normal prior, each time around
the last estimate (Gauss-Newton). Errors have heavy tails: a rate that is far from the others
gets less weight in the next step.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from galp_desktop.core.ages import ADULTS, ENTRY_AGE, AgeGroup, Floats, Sex
from galp_desktop.core.logits import expit, logit
from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.population import Population
from galp_desktop.models.literacy.evidence import Evidence, ObservedRate, ObservedYear
from galp_desktop.models.literacy.pooled.prior import (
    AGES,
    EFFECT_COUNT,
    PERIODS,
    PRIOR,
    SPREAD,
    Prior,
    effect_indexes,
)

DEGREES_OF_FREEDOM = 4  # of Student's t, for the errors
_MOST_STEPS = 12
_SETTLED = 5e-3  # logits
_NEAREST_TO_ALL = 0.0025  # a published 100% is a rounded one


@dataclass(frozen=True, eq=False)
class Groups:
    """Groups of people whose rates are wanted, each in its own year."""

    years: NDArray[np.intp]
    shares: Floats
    """Of each group's people, by sex (men first) and age from 15 to 100+."""

    @classmethod
    def of(
        cls, population: Population, years: ArrayLike, who: Sequence[tuple[Sex, AgeGroup]]
    ) -> "Groups":
        """`who` has a sex and ages for each of `years`, or one for all of them."""
        years = np.asarray(years)
        members = np.zeros((len(who), 2, len(AGES)))
        for row, (sex, ages) in zip(members, who, strict=True):
            row[[sex != Sex.FEMALE, sex != Sex.MALE], ages.within(ENTRY_AGE)] = 1
        nearest = np.clip(years - population.first_year, 0, len(population.years) - 1)
        persons = np.stack([population.male[nearest], population.female[nearest]], axis=1)
        weights = members * (persons[..., ENTRY_AGE:] + 1e-9)  # some ages may have nobody
        return cls(years, weights / weights.sum(axis=(1, 2), keepdims=True))

    def logits_and_slopes(self, effects: Floats, prior: Prior) -> tuple[Floats, Floats]:
        """The logit of each group's rate, and its derivative by each of the effects."""
        years, of_group = np.unique(self.years, return_inverse=True)  # groups share their years
        rates = expit(logits_by_age(effects, prior, years))[of_group]
        literate = self.shares * rates
        means = literate.sum(axis=(1, 2)).clip(1e-9, 1 - 1e-9)
        by_cohort = literate * (1 - rates) / (means * (1 - means))[:, None, None]
        cohorts, periods = effect_indexes(self.years)
        rows = np.arange(len(self.years))
        slopes = np.zeros((len(rows), EFFECT_COUNT))
        slopes[rows[:, None, None], cohorts] = by_cohort
        slopes[rows, periods] = by_cohort.sum(axis=(1, 2))
        return np.log(means / (1 - means)), slopes


def logits_by_age(effects: Floats, prior: Prior, years: ArrayLike) -> Floats:
    """The model's logits by year, sex (men first) and age from 15 to 100+."""
    cohorts, periods = effect_indexes(years)
    logits: Floats = effects[cohorts] + prior.age_effects + effects[periods][:, None, None]
    return logits


@dataclass(frozen=True, eq=False)
class PooledFit:
    """The effects that suit the observations best, and what is needed to tell how sure they are."""

    used: Evidence
    population: Population
    prior: Prior
    effects: Floats
    _rows: Sequence[tuple[ObservedYear, ObservedRate]]
    """The observed rates, in the order of the arrays below."""
    _of_observed: Floats
    """The covariance of their logits, before any is seen."""
    _links: Floats
    """The covariance of each of their logits with each effect."""
    _pulls: Floats
    """How hard each pulls: the effects are the prior's mean, plus `_pulls @ _links`."""

    def rates(self, sex: Sex, years: range) -> Floats:
        """Proportions literate by year and age from 15 to 100+."""
        logits = logits_by_age(self.effects, self.prior, years).transpose(1, 0, 2)
        if sex is not Sex.BOTH:
            return expit(logits[0 if sex is Sex.MALE else 1])
        men, women = expit(logits)
        shares = Groups.of(self.population, years, [(sex, ADULTS)]).shares
        joint: Floats = men + (women - men) * shares[:, 1] / shares.sum(axis=1)
        return joint

    def rate(self, year: int, sex: Sex, ages: AgeGroup) -> float:
        """One group's proportion literate."""
        group = Groups.of(self.population, [year], [(sex, ages)])
        return float(expit(group.logits_and_slopes(self.effects, self.prior)[0])[0])

    def logit_sd(self, sexes: Sequence[Sex], ages: AgeGroup, years: range) -> Floats:
        """By sex and year, the standard deviation of the logit that a new survey would find."""
        who = [(sex, ages) for sex in sexes for _ in years]
        groups = Groups.of(self.population, np.tile(years, len(sexes)), who)
        _, slopes = groups.logits_and_slopes(self.effects, self.prior)
        involved = np.flatnonzero(slopes.any(axis=0))
        slopes, covariance = slopes[:, involved], self.prior.covariance[involved][:, involved]
        links = slopes @ self._links[:, involved].T
        of_prior = ((slopes @ covariance) * slopes).sum(axis=1)
        explained = ((links @ self._precision) * links).sum(axis=1)
        return SPREAD.logit_sd(of_prior - explained, ages).reshape(len(sexes), len(years))

    def misses_without(self, observed: ObservedYear) -> tuple[list[ObservedRate], Floats, float]:
        """The rates of `observed`, and by how many logits they exceed what the others would give.

        The last value is the standard deviation of their mean. No new fit is needed (Rasmussen and
        Williams 2006, Gaussian Processes for Machine Learning, section 5.4.2).
        """
        own = [index for index, (source, _) in enumerate(self._rows) if source is observed]
        covariance = np.linalg.inv(self._precision[np.ix_(own, own)])
        deviation = float(SPREAD.logit_sd(covariance.mean(), ADULTS))
        return [self._rows[index][1] for index in own], covariance @ self._pulls[own], deviation

    @cached_property
    def _precision(self) -> Floats:
        return np.linalg.inv(self._of_observed).astype(float)


def fit_pooled(evidence: Evidence, population: Population, prior: Prior = PRIOR) -> PooledFit:
    """Fit to those of `evidence` that are in use. `population` weights the ages of each group."""
    used = tuple(each for each in evidence if each.is_used)
    if not used:
        raise InputError(Message("pooled.nothing_left"))
    rows = [(source, rate) for source, each in enumerate(used) for rate in _unrepeated(each)]
    sources = np.array([source for source, _ in rows])
    years = np.clip([used[source].year for source in sources], PERIODS[0], PERIODS[-1])
    groups = Groups.of(population, years, [(rate.sex, rate.ages) for _, rate in rows])
    seen = np.clip([rate.rate for _, rate in rows], _NEAREST_TO_ALL, 1 - _NEAREST_TO_ALL)
    observed = logit(seen)
    as_proportions = np.hypot(prior.rounding, [rate.standard_error for _, rate in rows])
    in_logits = [prior.adult_rate_sd if rate.ages == ADULTS else prior.rate_sd for _, rate in rows]
    rate_sd = np.hypot(in_logits, as_proportions / (seen * (1 - seen)))

    # By year, since one census may come twice: as the office's table and as UIS's rates.
    shared_errors = prior.source_sd**2 * (years[:, None] == years)
    rate_variance = rate_sd**2
    effects = prior.mean.copy()
    fitted, slopes = groups.logits_and_slopes(effects, prior)
    effects[-len(PERIODS) :] = np.mean(observed - fitted)  # start at the observations' level
    # The steps need only the effects that were observed. The others follow from those at the end.
    involved = np.flatnonzero(slopes.any(axis=0))
    with_every_effect = prior.covariance[involved]
    mean, covariance = prior.mean[involved], with_every_effect[:, involved]
    for _ in range(_MOST_STEPS):
        fitted, slopes = groups.logits_and_slopes(effects, prior)
        slopes, before = slopes[:, involved], effects[involved]
        links = slopes @ covariance
        of_observed = links @ slopes.T + shared_errors + np.diag(rate_variance)
        pulls = np.linalg.solve(of_observed, observed - fitted + slopes @ (before - mean))
        effects[involved] = mean + pulls @ links
        rate_variance = _widened(rate_sd, rate_variance * pulls)
        if np.abs(slopes @ (effects[involved] - before)).max() < _SETTLED:
            break
    links = slopes @ with_every_effect
    labels = [(used[source], rate) for source, rate in rows]
    effects = prior.mean + pulls @ links
    return PooledFit(used, population, prior, effects, labels, of_observed, links, pulls)


def _unrepeated(observed: ObservedYear) -> Iterator[ObservedRate]:
    """A rate of both sexes adds nothing to those of men and women at the same ages."""
    groups = {(each.sex, each.ages) for each in observed.rates}
    for each in observed.rates:
        if each.sex != Sex.BOTH or not {(Sex.MALE, each.ages), (Sex.FEMALE, each.ages)} <= groups:
            yield each


def _widened(scale: Floats, errors: Floats) -> Floats:
    """The variance under which a normal error pulls as hard as one with Student's t."""
    return (DEGREES_OF_FREEDOM * scale**2 + errors**2) / (DEGREES_OF_FREEDOM + 1)
