"""Proportions from a sample with strata and clusters, and their standard errors."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from galp_desktop.core.ages import Floats

Indices = NDArray[np.integer]
OUTSIDE = -1
"""The domain of a cell that is in none."""


@dataclass(frozen=True, eq=False)
class Sample:
    """Cells of people who are alike in all that is tabulated. A cell may be one person."""

    weights: Floats
    """The sum of each cell's weights."""
    squares: Floats
    """The sum of their squares."""
    strata: Indices
    clusters: Indices | None
    """Numbered across all strata. None where each person was drawn alone."""
    units: Indices
    """For each stratum, how many clusters were drawn, or how many persons."""


def proportions(
    sample: Sample, domains: Indices, hits: NDArray[np.bool_], count: int
) -> tuple[Floats, Floats]:
    """The weighted proportion of `hits` in each of `count` domains, and its standard error.

    The error is that of a ratio, by Taylor linearisation, for clusters drawn with replacement.
    A cluster with nobody in a domain still counts, with a total of zero. A stratum of one cluster
    is measured from the mean of the whole sample, which errs on the large side. An empty domain
    gives NaN.

    Two clusters of ten people, with 2 and 6 who are literate:

    >>> weights, clusters = np.array([2.0, 8, 6, 4]), np.array([0, 0, 1, 1])
    >>> sample = Sample(weights, weights, np.zeros(4, int), clusters, np.array([2]))
    >>> proportions(sample, np.zeros(4, int), np.array([True, False, True, False]), 1)
    (array([0.4]), array([0.2]))
    """
    inside = np.flatnonzero(domains != OUTSIDE)
    domains, hits, weights = domains[inside], hits[inside], sample.weights[inside]
    totals = np.bincount(domains, weights, count).astype(float)
    totals[totals == 0] = np.nan
    shares = np.bincount(domains, weights * hits, count) / totals

    residuals = hits - shares[domains]
    sums, strata = residuals * weights, sample.strata[inside]
    if sample.clusters is None:
        squares = residuals**2 * sample.squares[inside]
    else:
        first, (sums,) = _sum_by(sample.clusters[inside], domains, count, sums)
        domains, strata, squares = domains[first], strata[first], sums**2
    first, (sums, squares) = _sum_by(strata, domains, count, sums, squares)

    units = sample.units[strata[first]]
    spread = np.where(units > 1, (units * squares - sums**2) / np.maximum(units - 1, 1), squares)
    variances = np.bincount(domains[first], np.maximum(spread, 0), count)
    return shares, np.sqrt(variances) / totals


def error_without_spread(rate: float, cases: int) -> float:
    """A standard error for a group in which the Taylor error is zero, as when all are literate.

    It is that of a simple random sample with two more cases of each answer.

    >>> round(error_without_spread(1.0, 16), 4)
    0.0671
    """
    adjusted = (rate * cases + 2) / (cases + 4)
    return float(np.sqrt(adjusted * (1 - adjusted) / (cases + 4)))


def _sum_by(
    groups: Indices, domains: Indices, count: int, *values: Floats
) -> tuple[Indices, list[Floats]]:
    """For each pair of a group and a domain: its first cell, and the sums of `values`."""
    pairs = groups.astype(np.int64) * count + domains
    order = np.argsort(pairs, kind="stable")
    starts = np.flatnonzero(np.diff(pairs[order], prepend=-1))
    return order[starts], [np.add.reduceat(each[order], starts) for each in values]
