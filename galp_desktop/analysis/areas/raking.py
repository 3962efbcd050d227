"""Moving the rates of parts so that they add up to their whole, without leaving 0 to 100%."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from galp_desktop.core.ages import Floats

Indexes = NDArray[np.intp]

TINY = 1e-300
_CLOSE = 1e-6
_MOST_STEPS = 14
_LONGEST_STEP = 2.0  # logits
_SHORTENING = 0.85  # of the longest step each time, so that the steps cannot swing for ever


@dataclass(frozen=True, eq=False)
class Runs:
    """Neighbours along the first axis of an array, of which each run makes one whole."""

    lengths: Indexes

    @classmethod
    def single(cls, length: int) -> "Runs":
        return cls(np.array([length]))

    def total(self, parts: Floats) -> Floats:
        if self._are_even:  # much the quicker way
            return np.asarray(parts.reshape(len(self.lengths), -1, *parts.shape[1:]).sum(axis=1))
        return np.add.reduceat(parts, np.cumsum(self.lengths) - self.lengths)

    def to_parts(self, wholes: Floats) -> Floats:
        return np.repeat(wholes, self.lengths, axis=0)

    def shares(self, parts: Floats) -> Floats:
        return parts * self.to_parts(1 / np.maximum(self.total(parts), TINY))

    @cached_property
    def _are_even(self) -> bool:
        return bool(self.lengths.min() == self.lengths.max())


def rake(rates: Floats, shares: Floats, targets: Floats, runs: Runs) -> Floats:
    """Proportions whose mean in each run, weighted by `shares`, is exactly its target.

    The odds of all the parts are multiplied by one factor, so their order and odds ratios stay.

    >>> rake(np.array([0.2, 0.5]), np.array([0.5, 0.5]), np.array([0.65]), Runs.single(2)).round(4)
    array([0.5, 0.8])
    """
    return share_out(scale_odds(rates, shares, targets, runs), shares, targets, runs)


def scale_odds(rates: Floats, shares: Floats, targets: Floats, runs: Runs) -> Floats:
    """As near to the targets as a common factor can bring the odds. 0 and 1 stay as they are."""
    wanted = fine_logit(targets)
    for step in range(_MOST_STEPS):
        weighted = shares * rates
        means = runs.total(weighted)
        if np.abs(means - targets).max() < _CLOSE:
            break
        slopes = means - runs.total(weighted * rates)
        can_move = slopes > _CLOSE**2
        if not (can_move & (np.abs(means - targets) > _CLOSE)).any():
            break
        # Newton's method on the logit of the mean, which is nearly a straight line in the shift.
        shifts = (wanted - fine_logit(means)) * means * (1 - means) / np.where(can_move, slopes, 1)
        longest = _LONGEST_STEP * _SHORTENING**step
        literate = rates * runs.to_parts(np.exp(shifts.clip(-longest, longest)))
        rates = literate / (literate + (1 - rates))
    return rates


def share_out(rates: Floats, shares: Floats, targets: Floats, runs: Runs) -> Floats:
    """Reach the targets by taking a gain evenly from all illiterates, or a loss from literates.

    >>> share_out(np.array([0.2, 0.6]), np.array([0.5, 0.5]), np.array([0.7]), Runs.single(2))
    array([0.6, 0.8])
    """
    means = runs.total(shares * rates)
    gain = np.maximum(targets - means, 0) / np.maximum(1 - means, _CLOSE**2)
    loss = np.maximum(means - targets, 0) / np.maximum(means, _CLOSE**2)
    moved = rates * runs.to_parts(1 - gain - loss) + runs.to_parts(gain)
    return moved.clip(0, 1, out=moved)


def fine_logit(rates: Floats) -> Floats:
    """As `logit`, but with so small a margin that it moves nobody even in a large country."""
    inside = rates.clip(1e-12, 1 - 1e-12)
    logits: Floats = np.log(inside / (1 - inside))
    return logits
