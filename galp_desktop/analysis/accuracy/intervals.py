"""80% intervals: where a later census or survey would fall. See docs/accuracy.md.

The pooled base has them from its own fit. For the other bases, each bound is the projection with
every cohort's logit moved down or up, by as much as back-tests call for. So a bound cannot go
beyond what the cohorts already alive allow.
"""

from collections.abc import Sequence
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import ArrayLike

from galp_desktop.analysis.accuracy.interval_constants import CONSTANTS
from galp_desktop.core.ages import ADULTS, BROAD_GROUPS, ENTRY_AGE, YOUTH, AgeGroup, Floats, Sex
from galp_desktop.core.logits import raise_odds
from galp_desktop.core.messages import Message, sentences
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.refined import COMMON_SLOPE
from galp_desktop.models.literacy.scenario import Base

LONGEST_CALIBRATED = 40
"""Years ahead."""
GROUPS_WITH_INTERVALS = BROAD_GROUPS
"""Only the pooled base has them for 25-64 and 65+."""
ROUNDING = 0.5
"""Points on either side, because rates are often published as whole numbers."""
SIDES = (-1, 1)
Z_80 = 1.2816

Bounds = tuple[Floats, Floats]
# A batch asks for each country's bounds again for each of its regions.
_KNOWN: WeakKeyDictionary[Projection, dict[AgeGroup, Bounds]] = WeakKeyDictionary()


def interval(projection: Projection, sex: Sex, ages: AgeGroup) -> Bounds | None:
    """The lower and upper bounds of the rate in each year, in percent. None for other groups."""
    is_pooled = projection.scenario.base == Base.POOLED
    if ages not in (BROAD_GROUPS if is_pooled else (YOUTH, ADULTS)):
        return None
    known = _KNOWN.setdefault(projection, {})
    if ages not in known:
        percent = np.array([projection.counts(each, ages).percent for each in projection.sexes])
        bound = _pooled_bound if is_pooled else _classic_bound
        lower, upper = bound(projection, ages, percent)
        known[ages] = np.clip(lower, 0, percent), np.clip(upper, percent, 100)
    row = projection.sexes.index(sex)
    return known[ages][0][row], known[ages][1][row]


def pooled_interval(projection: Projection, sex: Sex, ages: AgeGroup) -> Bounds | None:
    """The same under the pooled base, at a third of the cost where only one sex is wanted."""
    if ages not in BROAD_GROUPS:
        return None
    percent = projection.counts(sex, ages).percent
    lower, upper = _pooled_bound(projection, ages, percent, [sex])
    return np.clip(lower[0], 0, percent), np.clip(upper[0], percent, 100)


def moved_percent(rates: ArrayLike, side: int, logits: ArrayLike) -> Floats:
    """Proportions as percentages, moved down (-1) or up (1) by `logits`, and by the rounding."""
    inside = np.clip(rates, ROUNDING / 100, 1 - ROUNDING / 100)
    return 100 * raise_odds(inside, side * np.asarray(logits)) + side * ROUNDING


def reach_terms(projection: Projection, sex: Sex, ages: AgeGroup, side: int) -> Floats:
    """What a cohort's move in logits is linear in; by constant, year and each of `ages`.

    Every cohort may be off at once, the young by one amount and the others by another, and more so
    with time. The young may still learn. Cohorts yet
    to enter are less sure the later they come, and the more so where the base's pace is beyond the
    common one and the bound is on the side of the common one.
    """
    baseline, base = projection.baseline, projection.scenario.base
    pace = {Base.CONSTANT: 0, Base.TREND: baseline.trends[sex].slope}.get(base, COMMON_SLOPE)
    ahead = _years_from_table(projection)[:, None]
    age_in_table = np.arange(ages.first, ages.stop) - ahead
    entering_in = np.maximum(ENTRY_AGE - age_in_table, 0)
    is_young = np.arange(ages.first, ages.stop) < YOUTH.stop
    terms = (
        is_young,
        ~is_young,
        np.sqrt(np.abs(ahead)),
        (age_in_table < YOUTH.stop) * np.sqrt(np.maximum(ahead, 0)),
        entering_in,
        entering_in * max(side * (COMMON_SLOPE - pace), 0),
    )
    return np.array(np.broadcast_arrays(*terms), dtype=float)


def _pooled_bound(
    projection: Projection, ages: AgeGroup, percent: Floats, sexes: Sequence[Sex] = ()
) -> list[Floats]:
    fit = projection.baseline.pooled
    reach = Z_80 * fit.logit_sd(sexes or projection.sexes, ages, projection.years)
    return [100 * raise_odds(percent / 100, side * reach) + side * ROUNDING for side in SIDES]


def _classic_bound(projection: Projection, ages: AgeGroup, percent: Floats) -> list[Floats]:
    """In a table's own year, the bounds are the observed rate."""
    constants, columns = CONSTANTS[projection.scenario.base], ages.within(ENTRY_AGE)
    ahead = _years_from_table(projection)
    # Some ages may have nobody.
    persons = np.array([each[:, columns] for each in projection.persons.values()]) + 1e-9
    rates = np.array([each[:, columns] for each in projection.rates.values()])
    bounds = []
    for side, of_side in zip(SIDES, constants, strict=True):
        # Errors lean one way going forward, which says nothing of going back.
        by_year = np.where(ahead[:, None] < 0, np.mean(constants, axis=0), of_side)
        terms = [reach_terms(projection, sex, ages, side) for sex in projection.rates]
        moved = moved_percent(rates, side, np.einsum("yt,stya->sya", by_year, terms))
        by_sex = list(np.average(moved, axis=2, weights=persons))
        if len(by_sex) > 1:
            by_sex.append(np.average(moved, axis=(0, 2), weights=persons))
        bounds.append(np.where(ahead == 0, percent, by_sex))
    return bounds


def _years_from_table(projection: Projection) -> Floats:
    """Negative where cohorts were carried backward."""
    origins, jump_off = projection.origins, projection.baseline.year
    return np.array([year - origins.get(year, jump_off) for year in projection.years], dtype=float)


def interval_note(projection: Projection) -> str:
    """What the bands mean for this projection."""
    texts = [Message("intervals.meaning")]
    if projection.scenario.entries or projection.scenario.adults:
        texts.append(Message("intervals.without_rules"))
    last_tested = projection.baseline.year + LONGEST_CALIBRATED
    if projection.years[-1] > last_tested:
        texts.append(Message("intervals.untested_after", year=last_tested))
    if projection.origins:
        texts.append(Message("intervals.untested_before", year=projection.baseline.year))
    return str(sentences(*texts))
