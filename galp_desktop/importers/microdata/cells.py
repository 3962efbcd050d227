"""Summing records into cells of people who are alike, which is all that a table needs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from galp_desktop.analysis.sampling import Indices
from galp_desktop.core.ages import Floats

_BLOCK = 100_000  # records at a time, so that no second copy of a column is made

Key = tuple[Indices | None, int]
"""Each record's value, from 0, and the number of values. None stands for 0 in every record."""


@dataclass(frozen=True, eq=False)
class Cells:
    values: list[Indices]
    """For each key, its value in each cell."""
    records: Indices
    cases: Indices
    """The records that have a weight."""
    weights: Floats
    squares: Floats


def combine(keys: Sequence[Key], length: int) -> tuple[Indices, list[Indices]]:
    """Number the combinations that occur. Gives each record's number, and each key's values."""
    joint, possible = _joint(keys, length)
    numbers: Indices
    if possible > length:
        import pandas as pd

        numbers, distinct = pd.factorize(joint)
    else:
        occurs = np.zeros(possible, bool)
        occurs[joint] = True
        numbers, distinct = (np.cumsum(occurs, dtype=np.int32) - 1)[joint], np.flatnonzero(occurs)
    values = np.unravel_index(distinct, [count for _, count in keys])
    return numbers, [each.astype(np.int32) for each in values]


def _joint(keys: Sequence[Key], length: int) -> tuple[Indices, int]:
    """All keys as one number, and how many such numbers there can be."""
    possible = math.prod(count for _, count in keys)
    joint: NDArray[Any] = np.zeros(length, np.int32 if possible < 2**31 else np.int64)
    for places, count in keys:
        if count > 1 and places is not None:
            joint *= count
            joint += places
    return joint, possible


def sum_cells(keys: Sequence[Key], length: int, weights: Floats | None) -> Cells:
    numbers, values = combine(keys, length)
    count = len(values[0])
    records, unweighted = np.zeros((2, count), np.int64)
    sums, squares = np.zeros((2, count))
    for start in range(0, length, _BLOCK):
        block = numbers[start : start + _BLOCK].astype(np.intp)
        own = np.ones(len(block)) if weights is None else weights[start : start + _BLOCK]
        np.add.at(records, block, 1)
        np.add.at(unweighted, block[own == 0], 1)
        np.add.at(sums, block, own)
        np.add.at(squares, block, own**2)
    return Cells(values, records, records - unweighted, sums, squares)
