"""The compact form in which millions of figures are held between reading and assembly."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.tables.ages import AgeWord

FIGURE = np.dtype(
    [
        ("persons", "f8"),
        ("row", "i4"),
        ("column", "i2"),
        ("origin", "i2"),  # which sheet of which file
        ("year", "i2"),
        ("ages", "i2"),
        ("sex", "i1"),
    ]
)
Figures = NDArray[Any]

SEXES = (Sex.MALE, Sex.FEMALE, Sex.BOTH)
UNNAMED = 0  # in place of an M49 code, for a file that names no country
_OPEN = 199
ALL_AGES, UNKNOWN_AGE = 32_000, 32_001  # after the code of any age group


def age_code(ages: AgeGroup | AgeWord) -> int:
    """A number by which groups sort from young to old, and then from narrow to open."""
    if isinstance(ages, AgeWord):
        return ALL_AGES if ages is AgeWord.ALL else UNKNOWN_AGE
    return ages.first * (_OPEN + 1) + (_OPEN if ages.last is None else ages.last)


def label_from_code(code: int) -> AgeGroup | AgeWord:
    return {ALL_AGES: AgeWord.ALL, UNKNOWN_AGE: AgeWord.UNKNOWN}.get(code) or ages_from_code(code)


def ages_from_code(code: int) -> AgeGroup:
    first, last = divmod(code, _OPEN + 1)
    return AgeGroup(first, None if last == _OPEN else last)
