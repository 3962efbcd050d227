"""A literacy table as it was read."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import Labelled, Notice
from galp_desktop.core.places import SourceFile, TableKey


class Measure(Labelled):
    """How a census or a survey found out who is literate."""

    UNKNOWN = "unknown"
    DECLARED = "declared"
    TESTED = "tested"


@dataclass(frozen=True)
class Observation:
    """One age group of one sex: counts of persons, or else a rate alone."""

    ages: AgeGroup | None
    """None for people whose age was not stated."""
    literate: float | None = None
    illiterate: float | None = None
    unknown: float = 0.0
    """People whose literacy was not stated."""
    stated_rate: float | None = None
    """A proportion, used only where there are no counts."""
    standard_error: float = 0.0
    """A survey's sampling error in the rate, as a proportion."""
    sample_size: float | None = None

    @property
    def known(self) -> float | None:
        """The people whose literacy is known."""
        if self.literate is None or self.illiterate is None:
            return None
        return self.literate + self.illiterate

    @property
    def total(self) -> float | None:
        return None if self.known is None else self.known + self.unknown

    @property
    def rate(self) -> float:
        """The proportion literate, or NaN for a group with nobody in it."""
        if self.literate is not None and self.known:
            return self.literate / self.known
        return math.nan if self.stated_rate is None else self.stated_rate


@dataclass(frozen=True)
class LiteracyTable:
    """Literacy by age in one country and year: for males and females, or for both together.

    Rows run from young to old without overlap, and may be single years or under age 10.
    """

    country: str
    """The ISO3 code."""
    year: int
    rows: Mapping[Sex, tuple[Observation, ...]]
    area: str = ""
    """A state, a residence or both, such as "Bihar, Rural". Empty for the whole country."""
    source: SourceFile = SourceFile("table", "")
    notices: tuple[Notice, ...] = ()
    measure: Measure = Measure.UNKNOWN
    published_adults: Mapping[Sex, float] = field(default_factory=dict)
    """The proportions literate at 15+ that UIS publishes beside these groups."""

    @property
    def key(self) -> TableKey:
        return self.country, self.area, self.year

    @property
    def sexes(self) -> tuple[Sex, ...]:
        """The sexes that are projected, each on its own."""
        if Sex.MALE in self.rows and Sex.FEMALE in self.rows:
            return (Sex.MALE, Sex.FEMALE)
        return (Sex.BOTH,) if Sex.BOTH in self.rows else tuple(self.rows)

    @property
    def has_counts(self) -> bool:
        return all(row.known is not None for sex in self.sexes for row in self.rows[sex])
