"""The compact form in which millions of figures are held between reading and assembly."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from galp_desktop.core.ages import AgeGroup, Sex

FIGURE = np.dtype(
    [
        ("persons", "f8"),
        ("row", "i4"),
        ("origin", "i4"),  # which sheet of which file
        ("year", "i2"),
        ("ages", "i2"),
        ("sex", "i1"),
    ]
)
Figures = NDArray[Any]

SEXES = (Sex.MALE, Sex.FEMALE, Sex.BOTH)
UNNAMED = 0  # in place of an M49 code, for a file that names no country
_OPEN = 199


def age_code(ages: AgeGroup) -> int:
    """A number by which groups sort from young to old, and then from narrow to open."""
    return ages.first * (_OPEN + 1) + (_OPEN if ages.last is None else ages.last)


def ages_from_code(code: int) -> AgeGroup:
    first, last = divmod(code, _OPEN + 1)
    return AgeGroup(first, None if last == _OPEN else last)
