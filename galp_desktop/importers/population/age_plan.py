"""Which of a file's age groups make up the whole population once, without subtotals or gaps."""

from collections.abc import Sequence
from dataclasses import dataclass

from galp_desktop.core.ages import ENTRY_AGE, TOP_AGE, AgeGroup

LOWEST_OPEN_AGE = 50


class MissingAgesError(Exception):
    def __init__(self, ages: AgeGroup) -> None:
        super().__init__(str(ages))
        self.ages = ages


@dataclass(frozen=True)
class AgePlan:
    first_ages: Sequence[int]
    """Where each group starts. The last is open."""
    closed: Sequence[int]
    """The place of each closed group among the labels."""
    open: Sequence[int]
    """The places of the labels whose sum is the open group."""
    by_first_age: bool
    """Whether labels such as 15 were taken for 15-19."""
    open_is_assumed: bool
    """Whether the open group is just the last bare number."""


def plan_ages(labels: Sequence[AgeGroup]) -> AgePlan:
    """Walk up the ages by the narrowest groups. `labels` are sorted as `age_code` sorts them.

    >>> plan_ages([AgeGroup(0, 14), AgeGroup(15, 64), AgeGroup(15), AgeGroup(65)]).first_ages
    [0, 15, 65]
    """
    groups = _widened(labels)
    age = groups[0].first
    if age > ENTRY_AGE:
        raise MissingAgesError(AgeGroup(0, age - 1))
    closed: list[int] = []
    while age < TOP_AGE:
        index = _next_group(groups, age)
        last = groups[index].last
        is_bare_end = labels[index].last == age == groups[-1].first
        if last is None or last >= TOP_AGE or is_bare_end:
            break
        closed.append(index)
        age = last + 1
    else:
        index, is_bare_end = _next_group(groups, age), False
    oldest = [index]
    if age == TOP_AGE and not groups[index].is_open:
        above = [each for each, group in enumerate(groups) if group.first >= TOP_AGE]
        oldest = [each for each in above if groups[each] == AgeGroup(TOP_AGE)] or above
    if age < LOWEST_OPEN_AGE:
        raise MissingAgesError(AgeGroup(age if last is None else last + 1))
    first_ages = [*(groups[each].first for each in closed), age]
    return AgePlan(first_ages, closed, oldest, groups != list(labels), is_bare_end)


def _widened(labels: Sequence[AgeGroup]) -> list[AgeGroup]:
    """Read 0, 5, 10 ... and 0, 1, 5, 10 ... as the first ages of groups."""
    bare = [label.first for label in labels if label.last == label.first]
    if len(bare) < 3 or any(age % 5 and age != 1 for age in bare):
        return list(labels)
    return [
        AgeGroup(label.first, label.first // 5 * 5 + 4)
        if label.last == label.first and (label.first or 1 not in bare)
        else label
        for label in labels
    ]


def _next_group(groups: Sequence[AgeGroup], age: int) -> int:
    here = [index for index, group in enumerate(groups) if group.first == age]
    if not here:
        later = [group.first for group in groups if group.first > age]
        raise MissingAgesError(AgeGroup(age, later[0] - 1 if later else None))
    if len(here) == 1:
        return here[0]
    starts = {group.first for group in groups}
    ends = {index: groups[index].last for index in here}
    return next((i for i, last in ends.items() if last is None or last + 1 in starts), here[0])
