"""Choosing, among age groups and their subtotals, the ones that count everybody once."""

from collections.abc import Callable, Collection
from itertools import pairwise

from galp_desktop.core.ages import ENTRY_AGE, FIRST_AGE, AgeGroup
from galp_desktop.core.messages import Message
from galp_desktop.core.places import Place
from galp_desktop.tables.questions import TableError

_YOUNGEST_OPEN_AGE = 50
_NO_END = 1_000
_LATEST_START = 18  # some surveys begin with adults of 16 or 18
SPARSE_FROM = 85  # among the oldest, ages that nobody has are not printed


def stop_of(group: AgeGroup) -> int:
    """Unlike `AgeGroup.stop`, this goes on past 100."""
    return _NO_END if group.last is None else group.last + 1


def holds(outer: AgeGroup, inner: AgeGroup) -> bool:
    return outer.first <= inner.first and stop_of(inner) <= stop_of(outer)


def finest_chain(
    groups: Collection[AgeGroup], place_of: Callable[[AgeGroup], Place]
) -> list[AgeGroup]:
    """The longest run of groups, without gap or overlap, from the young to an open group."""
    chains: dict[int, list[AgeGroup]] = {_NO_END: []}
    for group in sorted(groups, key=lambda each: (-each.first, stop_of(each))):
        rest = chains.get(stop_of(group))
        if rest is not None and len(rest) >= len(chains.get(group.first, ())):
            chains[group.first] = [group, *rest]
    chain = max((c for first, c in chains.items() if first <= ENTRY_AGE), key=len, default=[])
    left = [group for group in groups if group not in chain]
    # A subtotal must not paper over a row that is missing from among its parts.
    hides_gap = any(
        wide.first < _YOUNGEST_OPEN_AGE and stop_of(wide) - max(wide.first, FIRST_AGE) > 10
        and sum(holds(wide, group) for group in left) > 1
        for wide in chain
    )  # fmt: skip
    cut_off = chain and any(g.first >= FIRST_AGE and stop_of(g) < chain[0].first for g in left)
    # Groups that reach across the gap are another division of the children, and miss nobody.
    cut_off = cut_off and not any(FIRST_AGE < g.first < chain[0].first < stop_of(g) for g in left)
    if not chain or chain[-1].first < _YOUNGEST_OPEN_AGE or hides_gap or cut_off:
        raise _first_fault(groups, place_of)
    return chain


def longest_run(
    groups: Collection[AgeGroup], place_of: Callable[[AgeGroup], Place]
) -> list[AgeGroup]:
    """As `finest_chain`, but the ages may stop anywhere, as a survey's do at 49."""
    try:
        return finest_chain(groups, place_of)
    except TableError:
        run = finest_groups(groups)
        steps = ((stop_of(before), after.first) for before, after in pairwise(run))
        is_unbroken = all(stop == first or SPARSE_FROM <= stop < first for stop, first in steps)
        if is_unbroken and run[0].first <= _LATEST_START and stop_of(run[-1]) > ENTRY_AGE:
            return run
        raise


def finest_groups(groups: Collection[AgeGroup], first_age: int = FIRST_AGE) -> list[AgeGroup]:
    """Those that hold no other, from the youngest, without the children unless they are all."""
    finest = [g for g in groups if not any(other != g and holds(g, other) for other in groups)]
    return sorted([g for g in finest if stop_of(g) > first_age] or finest, key=lambda g: g.first)


def _first_fault(groups: Collection[AgeGroup], place_of: Callable[[AgeGroup], Place]) -> TableError:
    finest = finest_groups(groups)
    if finest[0].first > ENTRY_AGE:
        fault = Message("age_groups.start_late", age=finest[0].first)
        return TableError(place_of(finest[0]), fault)
    for before, after in pairwise(finest):
        if after.first > stop_of(before):
            gap = AgeGroup(stop_of(before), after.first - 1)
            fault = Message("age_groups.gap", gap=gap, ages=after)
            return TableError(place_of(after), fault)
        if after.first < stop_of(before):
            fault = Message("age_groups.overlap", ages=after, other=before)
            return TableError(place_of(after), fault)
    if finest[-1].is_open:
        fault = Message("age_groups.open_too_young", ages=finest[-1])
    else:
        fault = Message("age_groups.no_open_group", ages=finest[-1], age=stop_of(finest[-1]))
    return TableError(place_of(finest[-1]), fault)
