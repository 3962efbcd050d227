"""From one table's cells to persons by sex, age group and level, each counted once."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup, Floats, Sex
from galp_desktop.core.messages import InputError, Message, joined
from galp_desktop.importers.education import level_order
from galp_desktop.importers.education.cells import CHILDREN, TOTAL, UNSTATED, Cells
from galp_desktop.models.education.axes import quotient
from galp_desktop.tables import reconcile
from galp_desktop.tables.ages import AgeWord
from galp_desktop.tables.labels import fold
from galp_desktop.tables.questions import TableError
from galp_desktop.tables.reconcile import Proof
from galp_desktop.tables.vocabulary import mentions
from galp_desktop.tables.vocabulary.levels import Rung, rung_of

_MANY_UNSTATED = 0.1
_LEFT_OF_EXCESS = 0.02  # what rounding may leave of it
_OLDEST_WITHOUT_TOP_LEVEL = 19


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


def count(cells: Cells, proof: Proof, order: Sequence[str] = ()) -> Counts:
    """`order` names the levels from the lowest, where the file's names do not tell."""
    _check_spelling(cells)
    levels = _ordered_levels(cells, order)
    _check_complete(cells, levels)
    persons = np.stack([cells.table(level) for level in levels], axis=-1)
    unstated, children = cells.table(UNSTATED), cells.table(CHILDREN)
    are_shares = _are_shares(cells, persons.sum(axis=-1) + unstated)
    groups = tuple(cells.ages)
    if cells.ends_short:
        if not are_shares:
            raise cells.ends_short
        cells.tell(Message("levels_table.last_group_opened", ages=groups[-1]), warning=True)
        groups = (*groups[:-1], AgeGroup(groups[-1].first))
    if not are_shares:
        facts, step = cells.facts, reconcile.rounding_step(cells.values.values())
        parts = [*levels, *({UNSTATED, CHILDREN} & {level for _, _, level in facts})]
        proof.add(reconcile.over_categories(facts, parts, step, are_all=True))
        proof.add(reconcile.over_sexes(facts, step, has_others=cells.section.has_other_sexes))
        reconcile.over_ages(facts, dict.fromkeys(Sex, cells.ages), step, proof)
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
    return Counts(groups, levels, persons, first_age, are_shares)


def _ordered_levels(cells: Cells, order: Sequence[str]) -> list[str]:
    by_level = {level: cells.table(level) for level in cells.levels}
    twice = level_order.counted_twice(by_level, cells.section.place(), cells.notices)
    levels = [level for level in by_level if level not in twice]
    if len(levels) > 2 and (stray := _beside_levels(cells, levels)):
        cells.tell(Message("levels_table.beside_levels", name=stray))
        levels.remove(stray)
    if len(levels) < 2:
        fault = Message("levels_table.too_few_levels")
        raise InputError(fault.at(cells.section.header_place))
    ordered = [cells.spelling(level) for level in order]
    ordered = ordered or level_order.in_order(levels, cells.place_of_level, cells.notices)
    if sorted(ordered) != sorted(levels):
        fault = Message("levels_table.name_each_level", levels=joined(levels, "; "))
        raise InputError(fault.at(cells.section.place()))
    level_order.refuse_overlaps(ordered, cells.place_of_level)
    if rung_of(ordered[0]) in (Rung.PRESCHOOL, Rung.PRIMARY) and not mentions(
        fold(ordered[0]), "<and>"
    ):
        cells.tell(Message("levels_table.no_lowest_level", name=ordered[0]), warning=True)
    return ordered


def _beside_levels(cells: Cells, levels: Sequence[str]) -> str | None:
    """A column of unknown name, such as "Households", without which the levels make the whole."""
    everybody = sum(map(cells.table, (*levels, CHILDREN)), cells.table(UNSTATED))
    for whole in (cells.table(TOTAL), np.full_like(everybody, 100)):
        excess = np.abs(everybody - whole).sum()
        for level in (level for level in levels if rung_of(level) is None):
            without = np.abs(everybody - cells.table(level) - whole).sum()
            if excess > whole.size and without < min(_LEFT_OF_EXCESS * excess, whole.size):
                return level
    return None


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
                raise InputError(fault.at(cells.entries[key].place))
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


def _check_spelling(cells: Cells) -> None:
    """A level that only a few rows have is a slip of the keyboard."""
    for level in cells.levels:
        if sum(key[2] == level for key in cells.entries) < len(cells.ages) / 2:
            raise TableError(
                cells.place_of_level(level), Message("levels_table.rare_level", name=level)
            )


def _check_complete(cells: Cells, levels: Sequence[str]) -> None:
    """A figure may be lacking where a total accounts for it, or the young cannot have a level."""
    lacking = []
    for sex, ages in product(cells.sexes, cells.ages):
        gaps = [level for level in levels if (sex, ages, level) not in cells.values]
        if not gaps or (ages.first < ENTRY_AGE and cells.values.get((sex, ages, CHILDREN))):
            continue
        is_young = ages.first < ENTRY_AGE or (
            ages.stop - 1 <= _OLDEST_WITHOUT_TOP_LEVEL and len(gaps) == 1
        )
        others_have = any(cells.values.get(key) for key in product(cells.sexes, [ages], gaps))
        is_too_high = is_young and gaps == list(levels[-len(gaps) :]) and not others_have
        if not is_too_high and not _adds_up(cells, sex, ages, levels):
            raise _missing(cells, sex, ages, gaps[0])
        lacking.append(str(ages))
    if lacking:
        cells.tell(Message("levels_table.empty_levels", ages=", ".join(dict.fromkeys(lacking))))


def _adds_up(cells: Cells, sex: Sex, ages: AgeGroup, levels: Sequence[str]) -> bool:
    """Whether a printed total shows that the empty cells hold nobody."""
    total = cells.values.get((sex, ages, TOTAL))
    parts = [cells.values.get((sex, ages, level), 0) for level in (*levels, UNSTATED)]
    rounding = reconcile.slack(reconcile.rounding_step(parts), len(levels), 0)
    return total is not None and abs(total - sum(parts)) <= min(rounding, 0.005 * total)


def _missing(cells: Cells, sex: Sex, ages: AgeGroup, level: str) -> TableError:
    if entry := cells.entries.get((sex, ages, level)):
        return TableError(entry.place, Message("figures.persons_missing"))
    near = next((each for key, each in cells.entries.items() if key[:2] == (sex, ages)), None)
    fault = Message("levels_table.figure_missing", sex=sex, ages=ages, level=level)
    return TableError(near.section.place(near.row) if near else cells.section.place(), fault)
