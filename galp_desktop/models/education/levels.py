"""Levels of education, from lowest to highest."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from galp_desktop.core.messages import InputError, Labelled, Message, joined

MOST_YEARS = 30


class Stage(Labelled):
    """The four categories of KC and others (2008, table 1), which choose a level's defaults."""

    NONE = "none"
    PRIMARY = "primary"
    SECONDARY = "secondary"
    TERTIARY = "tertiary"

    @property
    def rank(self) -> int:
        return list(Stage).index(self)


@dataclass(frozen=True)
class Level:
    name: str
    """The same in every language: results and scenario files use it."""
    years: float
    """The mean years of schooling of those who went no further."""
    stage: Stage

    def __post_init__(self) -> None:
        if not (math.isfinite(self.years) and 0 <= self.years <= MOST_YEARS):
            raise InputError(Message("level.years_out_of_range", level=self.name, most=MOST_YEARS))

    @classmethod
    def of(cls, name: str, years: float) -> "Level":
        """A level whose stage is told from its years of schooling.

        >>> Level.of("middle school", 8).stage.value
        'secondary'
        """
        return cls(name, years, list(Stage)[sum(years >= first for first in (1, 8, 14))])

    @property
    def message(self) -> Message:
        """The name to show: translated if it is one of ours, else as the user wrote it."""
        if self.name in tuple(Stage):
            return Stage(self.name).message
        known = {
            "incomplete primary": Message("level.incomplete_primary"),
            "lower secondary": Message("level.lower_secondary"),
            "upper secondary": Message("level.upper_secondary"),
            "post-secondary": Message("level.post_secondary"),
            "illiterate": Message("level.illiterate"),
            "literate": Message("level.literate"),
        }
        return known.get(self.name, Message.verbatim(self.name))

    @property
    def label(self) -> str:
        return str(self.message)


Levels = tuple[Level, ...]

# The years are assumptions: school systems differ, and the user can change them.
TWO_LEVELS = (Level.of("illiterate", 0), Level.of("literate", 6))
FOUR_LEVELS = tuple(map(Level.of, ("none", "primary", "secondary", "tertiary"), (0, 4, 10, 16)))
SIX_LEVELS = (
    Level.of("none", 0),
    Level.of("incomplete primary", 3),
    Level.of("primary", 6),
    Level.of("lower secondary", 9),
    Level.of("upper secondary", 12),
    Level.of("post-secondary", 16),
)


def check_order(levels: Levels) -> None:
    """Refuse levels that are too few, share a name, or do not rise."""
    if len(levels) < 2 or len({level.name for level in levels}) < len(levels):
        raise InputError(Message("level.too_few"))
    for lower, higher in pairwise(levels):
        if higher.years < lower.years or higher.stage.rank < lower.stage.rank:
            raise InputError(Message("level.out_of_order", higher=higher.name, lower=lower.name))


def place_of_level(levels: Levels, name: str) -> int:
    """The place on the level axis of the level with this name."""
    names = [level.name for level in levels]
    if name not in names:
        raise InputError(Message("level.unknown", name=name, names=joined(names)))
    return names.index(name)


def by_stage(levels: Levels, values: Sequence[float]) -> tuple[float, ...]:
    """Give each level the one of four `values` that belongs to its stage."""
    return tuple(values[level.stage.rank] for level in levels)
