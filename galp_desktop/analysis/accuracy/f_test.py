"""The F test of a least squares fit against a simpler one."""

import math
from dataclasses import dataclass

import numpy as np

from galp_desktop.core.ages import Floats

_TERMS = 10_000  # of a series that falls at least as fast as 0.995 ** n, for any table in use


@dataclass(frozen=True)
class Residuals:
    squares: float
    """Their sum."""
    freedom: int
    """The observations less the parameters that they determine."""

    @classmethod
    def of(cls, design: Floats, values: Floats) -> "Residuals":
        solution, _, rank, _ = np.linalg.lstsq(design, values, rcond=1e-10)
        return cls(float(np.sum((design @ solution - values) ** 2)), len(values) - int(rank))

    @property
    def variance(self) -> float:
        return self.squares / self.freedom


@dataclass(frozen=True)
class FTest:
    statistic: float
    freedom: tuple[int, int]

    @classmethod
    def of(cls, simpler: Residuals, full: Residuals) -> "FTest":
        dropped = simpler.freedom - full.freedom
        gain = max(simpler.squares - full.squares, 0) / dropped
        return cls(gain / full.variance, (dropped, full.freedom))

    @property
    def p(self) -> float:
        """The chance of so large a statistic if the simpler model were true.

        With 2 and n degrees of freedom it is (1 + 2 F / n) ** (-n / 2):

        >>> round(FTest(3.0, (2, 6)).p, 12)
        0.125
        """
        above, below = self.freedom
        return _incomplete_beta(below / 2, above / 2, below / (below + above * self.statistic))


def _incomplete_beta(a: float, b: float, x: float) -> float:
    """The regularised function, by its hypergeometric series on the side where that falls."""
    if x <= 0 or x >= 1:
        return float(x >= 1)
    if x > (a + 1) / (a + b + 2):
        return 1 - _incomplete_beta(b, a, 1 - x)
    steps = np.arange(_TERMS)
    series = 1 + float(np.cumprod((a + b + steps) / (a + 1 + steps) * x).sum())
    log_beta = math.lgamma(a) + math.lgamma(b) - math.lgamma(a + b)
    return math.exp(a * math.log(x) + b * math.log1p(-x) - log_beta) * series / a
