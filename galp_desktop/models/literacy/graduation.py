"""From the rates of age groups to single years of age (Lutz and Scherbov 2006, section 2.2)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, TOP_AGE, AgeGroup, Floats
from galp_desktop.core.logits import expit, logit
from galp_desktop.core.messages import Labelled
from galp_desktop.models.literacy.grouping import GroupRate

AGES = np.arange(TOP_AGE + 1, dtype=float)
_SLIGHT_SLOPE = 1e-4  # logits a year


class Graduation(Labelled):
    LINEAR = "linear"
    SMOOTH = "smooth"


@dataclass(frozen=True, eq=False)
class AgeProfile:
    """One sex's rates in the jump-off year, indexed by age. NaN below the youngest group."""

    groups: tuple[GroupRate, ...]
    observed: Floats
    graduated: Floats
    adjusted: Floats

    @property
    def adults(self) -> Floats:
        """The adjusted rates from age 15 on, which the projection starts from."""
        return self.adjusted[ENTRY_AGE:]


def default_graduation(groups: Sequence[GroupRate]) -> Graduation:
    """Smooth where a closed group is wider than five years, and else the paper's method."""
    is_broad = any(not group.ages.is_open and group.ages.width > 5 for group in groups)
    return Graduation.SMOOTH if is_broad else Graduation.LINEAR


def graduate(groups: Sequence[GroupRate], persons: Floats, method: Graduation) -> AgeProfile:
    """Single-age rates whose mean in each group, weighted by `persons`, is the observed rate.

    `groups` hold proportions, and `persons` runs from age 0 to 100+. Each group's rate is put at a
    knot, its middle age, and a line joins the knots. The linear method then scales each group to
    its observed mean (Lutz and Scherbov 2006, section 2.2). The smooth one moves the knots instead.
    """
    shares = np.array([_shares(group.ages, persons) for group in groups])
    rates = np.array([group.rate for group in groups])
    knots = np.array([_knot(group.ages, row) for group, row in zip(groups, shares, strict=True)])
    if method is Graduation.LINEAR:
        graduated = np.interp(AGES, knots, rates)
        adjusted = graduated.copy()
    else:
        graduated = expit(_line_basis(knots) @ logit(rates))
        adjusted = _smooth_curve([group.ages for group in groups], knots, shares, rates)

    observed = np.full(len(AGES), np.nan)
    for group, row in zip(groups, shares, strict=True):
        ages = group.ages.within()
        observed[ages] = group.rate
        # After the smooth solution this only matters to groups at exactly 0 or 100%.
        adjusted[ages] = _scale_to_mean(adjusted[ages], row[ages], group.rate)
    for series in (graduated, adjusted):
        series[: groups[0].ages.first] = np.nan
    return AgeProfile(tuple(groups), observed, graduated, adjusted)


def _shares(ages: AgeGroup, persons: Floats) -> Floats:
    """Each age's share of the group; equal shares where the population has nobody that old."""
    weights = np.zeros(len(AGES))
    inside = persons[ages.within()]
    weights[ages.within()] = inside if inside.any() else 1.0
    shares: Floats = weights / weights.sum()
    return shares


def _knot(ages: AgeGroup, shares: Floats) -> float:
    return float(shares @ AGES) if ages.last is None else (ages.first + ages.last) / 2


def _scale_to_mean(rates: Floats, shares: Floats, target: float) -> Floats:
    """Multiply by one factor; what would pass 100% is spread over the other ages."""
    if target in (0, 1):
        return np.full(len(rates), float(target))
    capped = np.zeros(len(rates), dtype=bool)
    while (free_mean := shares[~capped] @ rates[~capped]) > 0:
        factor = (target - shares[capped].sum()) / free_mean
        scaled = np.where(capped, 1.0, rates * factor)
        if scaled.max() <= 1:
            return scaled
        capped |= scaled > 1
    return np.full(len(rates), target)


def _smooth_curve(ages: Sequence[AgeGroup], knots: Floats, shares: Floats, rates: Floats) -> Floats:
    """Solve for the knots. Where a group overshoots, pin one of its borders and solve again.

    A steep change on one side of a group drags its knot, which bends the other side: 99%, 99% and
    70% would give a rise from age 15 to 45, and so a falling trend. The pin keeps the group on its
    gentler slope up to the steep side's border.
    """
    observed = np.diff(logit(rates)) / np.diff(knots)
    pins: dict[float, float] = {}
    while True:
        basis = _line_basis(knots, list(pins))
        fixed = basis[:, len(knots) :] @ np.array(list(pins.values()))
        logits = _solve_knots(basis[:, : len(knots)], fixed, shares, rates)
        solved, count = np.diff(logits) / np.diff(knots), len(pins)
        for group in range(1, len(knots) - 1):
            gentle, steep = sorted((group - 1, group), key=lambda side: abs(observed[side]))
            if abs(solved[gentle] - observed[gentle]) > abs(observed[gentle]) + _SLIGHT_SLOPE:
                border = (ages[group].stop if steep == group else ages[group].first) - 0.5
                slope = observed[gentle] if observed[gentle] * observed[steep] > 0 else 0
                pins.setdefault(border, logit(rates)[group] + slope * (border - knots[group]))
        if len(pins) == count:
            return expit(basis[:, : len(knots)] @ logits + fixed)


def _line_basis(knots: Floats, pins: Sequence[float] = ()) -> Floats:
    """The weight at each age of each knot, and then of each pin.

    The line runs on below the first knot: held flat there, it would hide the youngest cohorts'
    progress, from which the trend is read.
    """
    at = np.concatenate([knots, pins])
    order = np.argsort(at)
    basis = np.array([np.interp(AGES, at[order], unit[order]) for unit in np.eye(len(at))]).T
    overhang = np.maximum(knots[0] - AGES, 0) / (knots[1] - knots[0])
    basis[:, 0] += overhang
    basis[:, 1] -= overhang
    return basis


def _solve_knots(basis: Floats, fixed: Floats, shares: Floats, rates: Floats) -> Floats:
    """Newton's method on the knots' logits, in short steps because the means flatten out."""
    target = logit(rates)
    knots = target.copy()
    best, least_miss = target, np.inf
    for _ in range(60):
        curve = expit(basis @ knots + fixed)
        means = (shares @ curve).clip(1e-12, 1 - 1e-12)
        miss = target - np.log(means / (1 - means))
        if (worst := np.abs(miss).max()) < least_miss:
            best, least_miss = knots.copy(), worst
        if least_miss < 1e-11:
            break
        slopes = (shares * curve * (1 - curve)) @ basis / (means * (1 - means))[:, None]
        step = np.linalg.lstsq(slopes, miss, rcond=None)[0]
        knots += step / max(1.0, np.abs(step).max() / 2)
    return best
