"""From one table's cells to persons by sex, age group and level, each counted once."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup, Floats
from galp_desktop.core.messages import InputError, Message
from galp_desktop.importers.education import checks, level_order
from galp_desktop.importers.education.cells import CHILDREN, UNSTATED, Cells
from galp_desktop.models.education.axes import quotient
from galp_desktop.tables.ages import AgeWord

_MANY_UNSTATED = 0.1


@dataclass(frozen=True, eq=False)
class Counts:
    ages: tuple[AgeGroup, ...]
    levels: Sequence[str]
    """From the lowest."""
    persons: Floats
    """By sex (males and females, or both together), age group and level."""
    first_age: int
    """Younger children have no level in the table, and stand in the lowest."""
    are_shares: bool = False
    """Whether the figures only divide each sex and age, and do not count it."""


def count(cells: Cells, order: Sequence[str] = ()) -> Counts:
    """`order` names the levels from the lowest, where the file's names do not tell."""
    checks.check_spelling(cells)
    levels = _ordered_levels(cells, order)
    checks.check_complete(cells, levels)
    persons = np.stack([cells.table(level) for level in levels], axis=-1)
    unstated, children = cells.table(UNSTATED), cells.table(CHILDREN)
    are_shares = _are_shares(cells, persons.sum(axis=-1) + unstated)
    if not are_shares:
        checks.check_totals(cells, persons.sum(axis=-1) + unstated + children)
        checks.check_both_sexes(cells, levels, persons)
        keys = product(cells.sexes, [AgeWord.UNKNOWN], (*levels, UNSTATED))
        if ageless := sum(cells.values.get(key, 0) for key in keys):
            cells.tell(Message("levels_table.unknown_age", count=ageless))
    # Children who are all of unknown level were not asked.
    undivided = np.asarray(~persons.any(axis=(0, 2)) | children.any(axis=0))
    stops = [ages.stop for ages, is_so in zip(cells.ages, undivided, strict=True) if is_so]
    first_age = max((stop for stop in stops if stop <= ENTRY_AGE), default=cells.ages[0].first)
    young = np.array([ages.first < first_age for ages in cells.ages])
    everybody = persons.sum(axis=-1) + unstated + children
    persons = _spread(cells, persons, unstated * ~young)
    persons[:, young] = everybody[:, young, None] * np.eye(len(levels))[0]
    return Counts(tuple(cells.ages), levels, persons, first_age, are_shares)


def _ordered_levels(cells: Cells, order: Sequence[str]) -> list[str]:
    by_level = {level: cells.table(level) for level in cells.levels}
    twice = level_order.counted_twice(by_level, cells.layout.place, cells.notices)
    levels = [level for level in by_level if level not in twice]
    if len(levels) < 2:
        fault = Message("levels_table.too_few_levels")
        raise InputError(fault.at(cells.layout.header_place))
    ordered = [cells.spelling(level) for level in order]
    ordered = ordered or level_order.in_order(levels, cells.place_of_level, cells.notices)
    if sorted(ordered) != sorted(levels):
        fault = Message("levels_table.name_each_level", levels="; ".join(levels))
        raise InputError(fault.at(cells.layout.place))
    level_order.refuse_overlaps(ordered, cells.place_of_level)
    return ordered


def _are_shares(cells: Cells, totals: Floats) -> bool:
    """Whether the levels of most adult groups add up to 100 or to 1. Then all must."""
    is_adult = np.array([ages.first >= ENTRY_AGE for ages in cells.ages])
    for whole in (100, 1):
        fits = np.isclose(totals / cells.scale, whole, rtol=0.02)
        if fits[:, is_adult].mean() > 0.5 or (cells.names_shares and whole == 1):
            for row, column in np.argwhere(~fits & is_adult & (totals > 0))[:1]:
                key = cells.sexes[row], cells.ages[column], cells.levels[0]
                fault = Message(
                    "levels_table.shares_not_100",
                    sex=key[0],
                    ages=key[1],
                    total=totals[row, column] / cells.scale,
                )
                raise InputError(fault.at(cells.figures[key].place))
            return True
    return False


def _spread(cells: Cells, persons: Floats, unstated: Floats) -> Floats:
    known = persons.sum(axis=-1)
    if unstated.any():
        share = unstated.sum() / (unstated.sum() + known.sum())
        text = Message("levels_table.unknown_level", percent=100 * share)
        cells.tell(text, warning=bool(share > _MANY_UNSTATED))
    spread: Floats = persons * (1 + quotient(unstated, known)[..., None])
    return spread
