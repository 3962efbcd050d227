"""Summing records into cells of people who are alike, which is all that a table needs."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from galp_desktop.analysis.sampling import Indices
from galp_desktop.core.ages import Floats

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
    import pandas as pd

    joint = np.zeros(length, np.int64)
    for places, count in keys:
        joint *= count
        joint += 0 if places is None else places
    numbers, distinct = pd.factorize(joint)
    values: list[Indices] = []
    for _, count in reversed(keys):
        distinct, value = np.divmod(distinct, count)
        values.append(value.astype(np.int32))
    return numbers, values[::-1]


def sum_cells(keys: Sequence[Key], length: int, weights: Floats | None) -> Cells:
    numbers, values = combine(keys, length)
    records = np.bincount(numbers)
    if weights is None:
        return Cells(values, records, records, records.astype(float), records.astype(float))
    cases = records - np.bincount(numbers[weights == 0], minlength=len(records))
    sums = (np.bincount(numbers, each).astype(float) for each in (weights, weights**2))
    return Cells(values, records, cases, *sums)
