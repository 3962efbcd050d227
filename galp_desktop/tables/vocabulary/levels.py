"""The names of levels of education, and their order."""

import re
from enum import IntEnum, auto
from functools import lru_cache

from galp_desktop.tables.formats.grid import Cell
from galp_desktop.tables.labels import fold
from galp_desktop.tables.vocabulary import means, mentions, pattern, without


class Rung(IntEnum):
    """The levels that tables name, from the lowest."""

    NONE = auto()
    PRESCHOOL = auto()
    LITERATE = auto()
    SOME_PRIMARY = auto()
    PRIMARY = auto()
    SOME_LOWER_SECONDARY = auto()
    SOME_SECONDARY = auto()
    LOWER_SECONDARY = auto()
    SECONDARY = auto()
    SOME_UPPER_SECONDARY = auto()
    UPPER_SECONDARY = auto()
    NON_TERTIARY = auto()
    SOME_TERTIARY = auto()
    SHORT_TERTIARY = auto()
    TERTIARY = auto()
    BACHELOR = auto()
    MASTER = auto()
    DOCTORATE = auto()


# The first that fits decides: "post secondary" is not secondary, nor "pre primary" primary.
_TRIED = (
    Rung.NONE, Rung.PRESCHOOL, Rung.NON_TERTIARY, Rung.SHORT_TERTIARY, Rung.MASTER, Rung.DOCTORATE,
    Rung.BACHELOR, Rung.UPPER_SECONDARY, Rung.LOWER_SECONDARY, Rung.TERTIARY, Rung.SECONDARY,
    Rung.PRIMARY, Rung.LITERATE,
)  # fmt: skip
_BEGUN = {
    Rung.PRIMARY: Rung.SOME_PRIMARY,
    Rung.LOWER_SECONDARY: Rung.SOME_LOWER_SECONDARY,
    Rung.SECONDARY: Rung.SOME_SECONDARY,
    Rung.UPPER_SECONDARY: Rung.SOME_UPPER_SECONDARY,
    Rung.TERTIARY: Rung.SOME_TERTIARY,
}
_ISCED = re.compile(r"(?:isced|cite|cine)(?: 2011)?(?: level)? (\d)(?: \d)?")
_ISCED_RUNGS = (
    Rung.NONE, Rung.PRIMARY, Rung.LOWER_SECONDARY, Rung.UPPER_SECONDARY, Rung.NON_TERTIARY,
    Rung.SHORT_TERTIARY, Rung.BACHELOR, Rung.MASTER, Rung.DOCTORATE, None,
)  # fmt: skip


@lru_cache(maxsize=1_000)
def rung_of(cell: Cell) -> Rung | None:
    """Where a level stands, if its name tells.

    >>> [rung_of(name).name for name in ("Post Secondary", "Primaria incompleta", "Lycée")]
    ['TERTIARY', 'SOME_PRIMARY', 'UPPER_SECONDARY']
    """
    words = without(fold(cell), "<levels.at_least>")
    if code := _ISCED.fullmatch(words):
        return _ISCED_RUNGS[int(code[1])]
    rung = next((each for each in _TRIED if mentions(words, f"<levels.{each.name.lower()}>")), None)
    if rung is None:
        return None
    # "Primary complete and secondary incomplete" has finished the lower of its two levels.
    if not mentions(words, "<levels.unfinished>"):
        return rung
    if mentions(words, r"complet\w* <and>"):
        return rung_of(pattern("<and>").split(words)[0])
    return _BEGUN.get(rung, rung)


def includes_higher(cell: Cell) -> bool:
    """Whether the label is like "Secondary and above"."""
    return mentions(fold(cell), "<levels.at_least>")


def is_total(cell: Cell) -> bool:
    return means(fold(cell), "(?:grand |sub ?)?<total>(?: (?:l[eo]s |os )?<level>)?|national")


def is_unstated(cell: Cell) -> bool:
    return means(fold(cell), "(?:<level> )?(?:<not_stated>|<levels.unclassified>)")


def is_children(cell: Cell) -> bool:
    """The Wittgenstein Centre gives children no level, and lists them as "Under 15"."""
    return means(fold(cell), r"<ages.below>(?: de)? \d\d?(?: \w+)?")


def is_level_name(cell: Cell) -> bool:
    return rung_of(cell) is not None or is_unstated(cell)
