"""Checking that a table by level misses nobody, and agrees with its own totals."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup, Floats, Sex
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.importers.education.cells import CHILDREN, TOTAL, UNSTATED, Cells

_OLDEST_WITHOUT_TOP_LEVEL = 19


def check_complete(cells: Cells, levels: Sequence[str]) -> None:
    """A figure may be lacking where a total accounts for it, or the young cannot have a level."""
    lacking = []
    for sex, ages in product(cells.sexes, cells.ages):
        gaps = [level for level in levels if (sex, ages, level) not in cells.values]
        if not gaps or (ages.first < ENTRY_AGE and cells.values.get((sex, ages, CHILDREN))):
            continue
        is_young = ages.first < ENTRY_AGE or (
            ages.stop - 1 <= _OLDEST_WITHOUT_TOP_LEVEL and len(gaps) == 1
        )
        are_highest = gaps == list(levels[-len(gaps) :])
        others_have = any(cells.values.get(key) for key in product(cells.sexes, [ages], gaps))
        if not (is_young and are_highest and not others_have) and not _adds_up(
            cells, sex, ages, levels
        ):
            raise _missing(cells, sex, ages, gaps[0])
        lacking.append(str(ages))
    if lacking:
        listed = ", ".join(dict.fromkeys(lacking))
        cells.tell(Message("levels_table.empty_levels", ages=listed))


def _adds_up(cells: Cells, sex: Sex, ages: AgeGroup, levels: Sequence[str]) -> bool:
    """Whether a printed total shows that the empty cells hold nobody."""
    total = cells.values.get((sex, ages, TOTAL))
    parts = [cells.values.get((sex, ages, level), 0) for level in (*levels, UNSTATED)]
    are_whole = all((part / cells.scale).is_integer() for part in parts)
    rounding = len(levels) * cells.scale * (0.5 if are_whole else 0.05)
    return total is not None and abs(total - sum(parts)) <= min(rounding, 0.005 * total)


def _missing(cells: Cells, sex: Sex, ages: AgeGroup, level: str) -> InputError:
    if figure := cells.figures.get((sex, ages, level)):
        fault = Message("figures.persons_missing")
        return InputError(fault.at(figure.place))
    fault = Message("levels_table.figure_missing", sex=sex, ages=ages, level=level)
    near = next((each for key, each in cells.figures.items() if key[:2] == (sex, ages)), None)
    return InputError(fault.at(near.layout.at(near.row) if near else cells.layout.place))


def check_spelling(cells: Cells) -> None:
    """A level that only a few rows have is a slip of the keyboard."""
    for level in cells.levels:
        if sum(key[2] == level for key in cells.figures) < len(cells.ages) / 2:
            fault = Message("levels_table.rare_level", name=level)
            raise InputError(fault.at(cells.place_of_level(level)))


def check_totals(cells: Cells, totals: Floats) -> None:
    """Warn of the first printed total of all levels that is not the one in `totals`."""
    for (row, column), found in np.ndenumerate(totals):
        key = cells.sexes[row], cells.ages[column], TOTAL
        if found and _differ(cells, cells.values.get(key), found):
            text = Message("levels_table.levels_disagree", printed=cells.values[key], found=found)
            cells.notices.append(Notice(text.at(cells.figures[key].place), warning=True))
            return


def check_both_sexes(cells: Cells, levels: Sequence[str], persons: Floats) -> None:
    for (row, column), found in np.ndenumerate(persons.sum(axis=0)):
        key = Sex.BOTH, cells.ages[row], levels[column]
        if _differ(cells, cells.values.get(key), found):
            text = Message("levels_table.sexes_disagree", printed=cells.values[key], found=found)
            cells.notices.append(Notice(text.at(cells.figures[key].place), warning=True))
            return


def _differ(cells: Cells, printed: float | None, found: float) -> bool:
    rounding = len(cells.levels) * cells.scale / 2
    return printed is not None and abs(printed - found) > max(0.002 * printed, rounding)
