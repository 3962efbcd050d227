"""Sexes, ages and the groups in which results are published."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from galp_desktop.core.messages import Labelled

Floats = NDArray[np.float64]
Span = tuple[int, int]
"""A first and a last year or age, both included."""

FIRST_AGE = 10  # younger children are ignored
ENTRY_AGE = 15
TOP_AGE = 100  # stands for 100 and over


class Sex(Labelled):
    MALE = "male"
    FEMALE = "female"
    BOTH = "both"


@dataclass(frozen=True)
class AgeGroup:
    """Completed years of age, both ends included. An open group has no last age.

    >>> str(AgeGroup(15, 19)), str(AgeGroup(65)), AgeGroup.parse("15-24").width
    ('15-19', '65+', 10)
    """

    first: int
    last: int | None = None

    def __post_init__(self) -> None:
        if self.first < 0 or (self.last is not None and self.last < self.first):
            raise ValueError(f"not an age group: {self.first} to {self.last}")

    @classmethod
    def parse(cls, label: str) -> "AgeGroup":
        """Read a label as `str` writes it. Readers understand the offices' many other forms."""
        if label.endswith("+"):
            return cls(int(label[:-1]))
        first, dash, last = label.partition("-")
        return cls(int(first), int(last if dash else first))

    def __str__(self) -> str:
        if self.last is None:
            return f"{self.first}+"
        return str(self.first) if self.last == self.first else f"{self.first}-{self.last}"

    @property
    def is_open(self) -> bool:
        return self.last is None

    @property
    def stop(self) -> int:
        """One past the last single age of the model that the group holds."""
        return (TOP_AGE if self.last is None else min(self.last, TOP_AGE)) + 1

    @property
    def width(self) -> int:
        return self.stop - self.first

    def within(self, first_age: int = 0) -> slice:
        """The group's place in an array of single ages that starts at `first_age`."""
        return slice(self.first - first_age, self.stop - first_age)


YOUTH = AgeGroup(15, 24)
WORKING_AGE = AgeGroup(25, 64)
ELDERLY = AgeGroup(65)
ADULTS = AgeGroup(15)

BROAD_GROUPS = (YOUTH, WORKING_AGE, ELDERLY, ADULTS)
FIVE_YEAR_GROUPS = (*(AgeGroup(age, age + 4) for age in range(15, TOP_AGE, 5)), AgeGroup(TOP_AGE))
TEN_YEAR_GROUPS = (*(AgeGroup(age, age + 9) for age in range(15, 85, 10)), AgeGroup(85))
PUBLISHED_GROUPS = (*FIVE_YEAR_GROUPS, *BROAD_GROUPS)
PUBLISHED_ROWS = {ages: row for row, ages in enumerate(PUBLISHED_GROUPS)}
