"""Levels of education, from lowest to highest."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise

from galp_desktop.core.messages import InputError
from galp_desktop.i18n.language import tr

MOST_YEARS = 30


class Stage(StrEnum):
    """The four categories of KC and others (2008, table 1), which choose a level's defaults."""

    NONE = "none"
    PRIMARY = "primary"
    SECONDARY = "secondary"
    TERTIARY = "tertiary"

    @property
    def rank(self) -> int:
        return _RANKS[self]

    @property
    def label(self) -> str:
        return (tr("No education"), tr("Primary"), tr("Secondary"), tr("Tertiary"))[self.rank]


_RANKS: dict[str, int] = {stage: rank for rank, stage in enumerate(Stage)}


@dataclass(frozen=True)
class Level:
    name: str
    """The same in every language: results and scenario files use it."""
    years: float
    """The mean years of schooling of those who went no further."""
    stage: Stage

    def __post_init__(self) -> None:
        if not (math.isfinite(self.years) and 0 <= self.years <= MOST_YEARS):
            raise InputError(
                tr(
                    'The years of schooling of "{level}" must be between 0 and {most}.',
                    level=self.name,
                    most=MOST_YEARS,
                )
            )

    @classmethod
    def of(cls, name: str, years: float) -> "Level":
        """A level whose stage is told from its years of schooling.

        >>> Level.of("middle school", 8).stage.value
        'secondary'
        """
        return cls(name, years, list(Stage)[sum(years >= first for first in (1, 8, 14))])

    @property
    def label(self) -> str:
        """The name to show: translated if it is one of ours, else as the user wrote it."""
        if self.name in _RANKS:
            return Stage(self.name).label
        known = {
            "incomplete primary": tr("Incomplete primary"),
            "lower secondary": tr("Lower secondary"),
            "upper secondary": tr("Upper secondary"),
            "post-secondary": tr("Post-secondary"),
            "illiterate": tr("Illiterate"),
            "literate": tr("Literate"),
        }
        return known.get(self.name, self.name)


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
    if len(levels) < 2 or len({level.name for level in levels}) < len(levels):
        raise InputError(tr("There must be two or more levels, each with its own name."))
    for lower, higher in pairwise(levels):
        if higher.years < lower.years or higher.stage.rank < lower.stage.rank:
            raise InputError(
                tr(
                    '"{higher}" comes after "{lower}", so it cannot stand for less schooling. '
                    "Change the order of the levels, or their years and stages.",
                    higher=higher.name,
                    lower=lower.name,
                )
            )


def place_of_level(levels: Levels, name: str) -> int:
    names = [level.name for level in levels]
    if name not in names:
        raise InputError(
            tr(
                'The scenario names the level "{name}", but the table has only these: {names}.',
                name=name,
                names=", ".join(names),
            )
        )
    return names.index(name)


def by_stage(levels: Levels, values: Sequence[float]) -> tuple[float, ...]:
    """Give each level the one of four `values` that belongs to its stage."""
    return tuple(values[level.stage.rank] for level in levels)
