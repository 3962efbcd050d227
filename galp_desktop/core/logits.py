"""The logit scale, on which rates approach 0 and 1 without passing them."""

import numpy as np
from numpy.typing import ArrayLike

from galp_desktop.core.ages import Floats

MARGIN = 1e-4  # 0% and 100% have no logit: they count as 0.01% and 99.99%


def logit(rates: ArrayLike) -> Floats:
    inside = np.clip(np.asarray(rates, dtype=float), MARGIN, 1 - MARGIN)
    logits: Floats = np.log(inside / (1 - inside))
    return logits


def expit(logits: ArrayLike) -> Floats:
    # tanh, because exp overflows on a steep trend carried far.
    rates: Floats = 0.5 + 0.5 * np.tanh(np.asarray(logits, dtype=float) / 2)
    return rates


def raise_odds(rates: ArrayLike, logits: ArrayLike) -> Floats:
    """Add to the rates' logits, leaving exactly 0 and 1 as they are.

    >>> raise_odds([0, 0.5, 1], np.log(3)).round(12)
    array([0.  , 0.75, 1.  ])
    """
    before = np.asarray(rates, dtype=float)
    literate = before * np.exp(logits)
    raised: Floats = literate / (literate + (1 - before))
    return raised
