"""The model's levels for the names in a file."""

from collections.abc import Sequence

import numpy as np

from galp_desktop.core.messages import Message, Notice, joined
from galp_desktop.core.places import Place
from galp_desktop.i18n.language import format_number
from galp_desktop.models.education.levels import FOUR_LEVELS, SIX_LEVELS, TWO_LEVELS, Level, Levels
from galp_desktop.tables.labels import fold
from galp_desktop.tables.vocabulary.levels import Rung, rung_of

# A school system of 6 + 3 + 3 years. The user can change the years of each level.
_YEARS = {
    Rung.NONE: 0,
    Rung.PRESCHOOL: 0,
    Rung.LITERATE: 2,
    Rung.SOME_PRIMARY: 3,
    Rung.PRIMARY: 6,
    Rung.SOME_LOWER_SECONDARY: 7,
    Rung.SOME_SECONDARY: 8,
    Rung.LOWER_SECONDARY: 9,
    Rung.SECONDARY: 11,
    Rung.SOME_UPPER_SECONDARY: 11,
    Rung.UPPER_SECONDARY: 12,
    Rung.NON_TERTIARY: 13,
    Rung.SOME_TERTIARY: 14,
    Rung.SHORT_TERTIARY: 14,
    Rung.TERTIARY: 16,
    Rung.BACHELOR: 16,
    Rung.MASTER: 18,
    Rung.DOCTORATE: 21,
}


def levels_named(names: Sequence[str], place: Place, notices: list[Notice]) -> Levels:
    """One of the standard sets if `names` mean the same. Else levels under the file's names."""
    rungs = [rung_of(name) for name in names]
    for standard in (TWO_LEVELS, FOUR_LEVELS, SIX_LEVELS):
        if rungs == [rung_of(level.name) for level in standard]:
            pairs = zip(names, standard, strict=True)
            if renamed := [
                f"{name} = {to.label}" for name, to in pairs if not _is_called(to, name)
            ]:
                text = Message("levels_table.recognised", levels=joined(renamed, "; "))
                notices.append(Notice(text.at(place)))
            return standard
    known = {0: 0, len(names) - 1: _YEARS[Rung.TERTIARY]}
    known |= {index: _YEARS[rung] for index, rung in enumerate(rungs) if rung}
    places = sorted(known)
    between = np.interp(range(len(names)), places, [known[each] for each in places])
    levels = tuple(map(Level.of, names, np.maximum.accumulate(between.round()).tolist()))
    text = Message(
        "levels_table.years_assumed",
        years=joined((f"{each.name} {format_number(each.years)}" for each in levels), "; "),
    )
    notices.append(Notice(text.at(place), warning=None in rungs))
    return levels


def match_level(text: str, levels: Levels) -> Level | None:
    """The level that a label names, in any language.

    >>> match_level("Supérieur", FOUR_LEVELS).name, match_level("Lower secondary", FOUR_LEVELS)
    ('tertiary', None)
    """
    same = [each for each in levels if _is_called(each, text)]
    alike = [each for each in levels if rung_of(text) and rung_of(text) == rung_of(each.name)]
    return next(iter(same or (alike if len(alike) == 1 else [])), None)


def _is_called(level: Level, text: str) -> bool:
    return fold(text) in (fold(level.name), fold(level.label))
