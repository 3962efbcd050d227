"""Rows, or columns, that differ only in age."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from galp_desktop.tables.ages import AgeWord
from galp_desktop.tables.facts import Age, Meaning


class Run(NamedTuple):
    meaning: Meaning
    """Without an age."""
    lines: Sequence[int]
    age_of: Callable[[int], Age]


def runs_of(meanings: Mapping[int, Meaning], split_repeats: bool = False) -> list[Run]:
    """With `split_repeats`, ages that begin again under the same labels begin a new run."""
    runs: dict[tuple[Meaning, int], list[int]] = {}
    repeats: dict[Meaning, int] = {}
    for line, meaning in meanings.items():
        if split_repeats:
            repeats[meaning] = repeats.get(meaning, -1) + 1
        runs.setdefault((meaning._replace(age=None), repeats.get(meaning, 0)), []).append(line)

    def age_of(line: int) -> Age:
        return meanings[line].age or AgeWord.ALL

    return [Run(meaning, lines, age_of) for (meaning, _), lines in runs.items()]
