"""What the user should know of a pooled fit: what it rests on, and what does not agree with it."""

from collections.abc import Iterator
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup, Sex
from galp_desktop.core.logits import expit, logit
from galp_desktop.core.messages import Message, Notice, joined
from galp_desktop.models.literacy.evidence import Evidence, ObservedRate, ObservedYear, Standing
from galp_desktop.models.literacy.pooled.fit import PooledFit

CONTRADICTED_AT = 2.0  # standard deviations
LEAST_CONTRADICTION = 0.03  # so that rounding near 100% is none
NOTABLE_DISTANCE = 0.01
FAR_YEARS = 10


@dataclass(frozen=True)
class Difference:
    """An observed rate, and the proportion that a fit gives for the same people."""

    observed: ObservedYear
    rate: ObservedRate
    fitted: float

    @property
    def points(self) -> float:
        """How far the fit is above the observation."""
        return 100 * (self.fitted - self.rate.rate)


# Every projection of a fit asks again, for its notices.
_KNOWN: WeakKeyDictionary[PooledFit, list[Difference]] = WeakKeyDictionary()


def contradictions(fit: PooledFit) -> list[Difference]:
    """The observations that the others contradict, each with its rate that is farthest off.

    `fitted` is what the other observations alone would give.
    """
    if fit not in _KNOWN:
        _KNOWN[fit] = list(_contradicted(fit))
    return _KNOWN[fit]


def _contradicted(fit: PooledFit) -> Iterator[Difference]:
    for observed in fit.used if len(fit.used) > 1 else ():
        rates, misses, deviation = fit.misses_without(observed)
        if abs(misses.mean()) <= CONTRADICTED_AT * deviation:
            continue
        expected = expit(logit([rate.rate for rate in rates]) - misses)
        differences = (Difference(observed, *each) for each in zip(rates, expected, strict=True))
        worst = max(differences, key=lambda each: abs(each.points))
        if abs(np.mean(expected) - np.mean([r.rate for r in rates])) > LEAST_CONTRADICTION:
            yield worst


def latest_published(fit: PooledFit, evidence: Evidence) -> Difference | None:
    """The series against the latest rate of 15+, or else of 15-24, for both sexes or for women."""
    for ages in (ADULTS, YOUTH):
        for observed in reversed(evidence):
            for sex in (Sex.BOTH, Sex.FEMALE, Sex.MALE):
                seen = observed.mean_rate(sex, ages, fit.population)
                if seen is not None and observed.left_out is None:
                    fitted = fit.rate(observed.year, sex, ages)
                    return Difference(observed, ObservedRate(sex, ages, seen), fitted)
    return None


def pooled_notices(fit: PooledFit, evidence: Evidence, years: range) -> Iterator[Notice]:
    """For results in `years`. `evidence` also holds the observations that were not used."""
    observed_years = sorted({each.year for each in fit.used})
    yield Notice(Message("pooled.fitted_to", years=joined(observed_years)))
    if years.start < observed_years[0] - FAR_YEARS:
        yield Notice(Message("pooled.far_back", year=observed_years[0]))
    if modelled := [each.year for each in fit.used if each.standing is Standing.MODELLED]:
        yield Notice(Message("pooled.modelled", years=joined(modelled)))
    for each in evidence:
        if each.left_out is not None:
            file, reason = each.source.place, each.left_out
            yield Notice(Message("pooled.left_out", year=each.year, file=file, reason=reason))
    for each in fit.used:
        yield from each.notices
    if partial := [each for each in fit.used if not each.reaches_old_age]:
        ages = (joined([each.year, f"({_ages_of(each)})"], " ") for each in partial)
        yield Notice(Message("pooled.some_ages", observations=joined(ages)))
    yield from (Notice(on_contradiction(each), warning=True) for each in contradictions(fit))
    if latest := latest_published(fit, evidence):
        yield Notice(on_distance(latest), warning=abs(latest.points) > 100 * NOTABLE_DISTANCE)


def on_contradiction(found: Difference) -> Message:
    """Names the observation's rate that is farthest from what the others give."""
    rate, year = found.rate, found.observed.year
    return Message(
        "pooled.contradicted",
        year=year,
        sex=rate.sex,
        ages=rate.ages,
        observed=rate.rate,
        expected=found.fitted,
    )


def on_distance(latest: Difference) -> Message:
    """Says how far the series is from the latest published rate."""
    rate, year = latest.rate, latest.observed.year
    caveat = None
    if latest.observed.standing is Standing.PROJECTED:
        caveat = Message("evidence.latest_is_projected")
    elif all((each.sex, each.ages) != (rate.sex, rate.ages) for each in latest.observed.rates):
        caveat = Message("pooled.latest_is_mean")
    return Message(
        "pooled.distance",
        caveat=joined(["", caveat] if caveat else [], " "),
        year=year,
        sex=rate.sex,
        ages=rate.ages,
        published=rate.rate,
        series=latest.fitted,
        points=round(100 * latest.fitted, 1) - round(100 * rate.rate, 1),  # as they are shown
    )


def _ages_of(observed: ObservedYear) -> AgeGroup:
    groups = [each.ages for each in observed.rates]
    return AgeGroup(min(ages.first for ages in groups), max(ages.stop for ages in groups) - 1)
