"""Which of a table's levels count everybody once, and in what order they come."""

import re
from collections.abc import Callable, Mapping, Sequence
from itertools import combinations, pairwise

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.core.places import Place
from galp_desktop.tables.labels import fold
from galp_desktop.tables.questions import QuestionError
from galp_desktop.tables.vocabulary.levels import Rung, includes_higher, rung_of

_NUMBERED = re.compile(r"(?:[a-z]+ )?(\d+)(?: \D.*)?")
_POST_SECONDARY_PARTS = ("short post secondary", "bachelor", "master and higher")
_ROUNDING = 0.002


def in_order(
    names: Sequence[str], place_of: Callable[[str], Place], notices: list[Notice]
) -> list[str]:
    """The levels from the lowest: by their meaning, their numbers, or else as the file has them."""
    rungs = {name: rung for name in names if (rung := rung_of(name))}
    if len(set(rungs.values())) == len(names):
        return sorted(names, key=rungs.__getitem__)
    numbers = {name: int(m[1]) for name in names if (m := _NUMBERED.fullmatch(fold(name)))}
    is_numbered = len(set(numbers.values())) == len(names)
    ordered = sorted(names, key=numbers.__getitem__) if is_numbered else list(names)
    steps = np.diff([rungs[name] for name in ordered if name in rungs])
    firsts = {rung: name for name, rung in reversed(rungs.items())}
    unknown = next(name for name in names if name not in firsts.values())
    if (steps < 0).any() and (steps > 0).any():
        question = Message("levels_table.which_order", name=unknown)
        raise QuestionError(place_of(unknown), question, "levels", {name: name for name in names})
    if (steps < 0).any():
        ordered.reverse()
    text = Message("levels_table.order_assumed", levels=joined(ordered, "; "))
    notices.append(Notice(text.at(place_of(unknown)), warning=not is_numbered))
    return ordered


def counted_twice(persons: Mapping[str, Floats], place: Place, notices: list[Notice]) -> set[str]:
    """The levels to leave out, because the table also holds their parts or their sum."""
    by_words = {fold(name): name for name in persons}
    left_out: set[str] = set()
    if "post secondary" in by_words and _POST_SECONDARY_PARTS[0] in by_words:
        # The Wittgenstein Centre has these for some countries only, so their sum is the level.
        parts = [by_words[words] for words in _POST_SECONDARY_PARTS if words in by_words]
        text = Message(
            "levels_table.parts_left_out",
            whole=by_words["post secondary"],
            parts=joined(parts, "; "),
        )
        notices.append(Notice(text.at(place)))
        left_out.update(parts)
    for name in persons:
        others = {each: persons[each] for each in persons if each not in (name, *left_out)}
        if name not in left_out and (parts := _parts_of(name, persons[name], others)):
            text = Message("levels_table.sum_left_out", whole=name, parts=joined(parts, "; "))
            notices.append(Notice(text.at(place)))
            left_out.add(name)
    return left_out


def _parts_of(name: str, whole: Floats, others: Mapping[str, Floats]) -> list[str]:
    """The run of neighbouring levels that adds up to `whole` at every age, if there is one."""
    # Round made-up figures may add up by chance; a level without parts by its name has none.
    if np.unique(whole[whole > 0]).size < 3 or rung_of(name) is Rung.NONE:
        return []
    filled = [each for each in others if others[each].any()]
    for names in (filled, sorted(filled, key=lambda each: rung_of(each) or 0)):
        for start, stop in combinations(range(len(names) + 1), 2):
            total = np.sum([others[each] for each in names[start:stop]], axis=0)
            if stop - start > 1 and np.abs(total - whole).sum() <= _ROUNDING * whole.sum():
                return names[start:stop]
    return []


def refuse_overlaps(names: Sequence[str], place_of: Callable[[str], Place]) -> None:
    """Refuse ordered levels whose names say that one holds the people of the next."""
    for name, following in pairwise(names):
        if includes_higher(name):
            fault = Message("levels_table.cumulative", name=name, other=following)
            raise InputError(fault.at(place_of(name)))
