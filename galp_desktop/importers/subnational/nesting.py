"""Finding from the counts which areas are sums of others, where the labels do not say."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import permutations

import numpy as np

from galp_desktop.analysis.areas.hierarchy import some
from galp_desktop.core.ages import Floats
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.importers.subnational.branches import Branch, total_of
from galp_desktop.models.literacy.coverage import PLAUSIBLE_RATIO

ROUNDING = 1e-3
"""The share of a table's people by which rounded parts may miss it."""
_OVERLAP = 1.02  # of their parent's people: areas that have more must share some
_UNLIKE = 0.01
_MOST_SEARCHED = 2000  # areas, unless they are known to overlap; each is tried against all

Sums = dict[Branch, list[Branch]]
"""Each whole, and its parts."""


def nest(root: Branch, nation: float, notices: list[Notice]) -> None:
    """`nation` is the population's people, to stand in where the country has no table."""
    nested: Sums = {}
    for branch in reversed(list(root.walk())):
        if len(branch.children) < 2:
            continue
        stated = branch.stated
        most = PLAUSIBLE_RATIO * nation if stated is None else _OVERLAP * stated.sum()
        if stated is not None and _is_sum(stated, total_of(branch.children), ROUNDING):
            continue
        branch.children, sums = _nested(branch.children, most)
        for whole, parts in sums.items():
            whole.counts.setdefault("", whole.total)
            whole.children = parts
        nested |= sums
        if _size(branch.children) > most:
            _keep_one_division(branch, most, notices)
    if nested:
        told = (Message("area_tables.holds", name=a.label, count=len(b)) for a, b in nested.items())
        notices.append(Notice(Message("area_tables.nested", names=some(told))))


def _size(branches: Sequence[Branch]) -> float:
    return sum(float(each.total.sum()) for each in branches)


def _is_sum(whole: Floats, summed: Floats, margin: float) -> bool:
    return bool(np.abs(whole - summed).sum() <= max(margin, 1e-9) * whole.sum())


def _nested(branches: list[Branch], most: float) -> tuple[list[Branch], Sums]:
    """The widest of `branches`, and the sums among them.

    Exact sums are proof enough. Nearly exact ones count only if they end an overlap.
    """
    overlap = _size(branches) > most
    if not overlap and len(branches) > _MOST_SEARCHED:
        return branches, {}
    exact = _all_sums(branches, 0, most if overlap else None)
    if _size(exact[0]) <= most:
        return exact
    rounded = _all_sums(branches, ROUNDING, most)
    return rounded if _size(rounded[0]) <= most else exact


def _all_sums(left: list[Branch], margin: float, most: float | None) -> tuple[list[Branch], Sums]:
    """A level at a time, from the smallest areas up."""
    sums: Sums = {}
    while True:
        wholes = [each for each in left if not each.children and each not in sums]
        found = _sums_of_runs(left, wholes, margin, least=2, may_be_alike=most is not None)
        if not found and most is not None and _size(left) > most:
            found = _sums_across_files(left, wholes, margin)
        if not found and sums and (most is None or _size(left) > most):
            found = _sums_of_runs(left, wholes, margin, least=1, may_be_alike=True)
        if not found:
            return left, sums
        sums |= found
        taken = {part for parts in found.values() for part in parts}
        left = [each for each in left if each not in taken]
        if most is not None and _size(left) <= most:
            most = None


def _sums_of_runs(
    branches: list[Branch], wholes: list[Branch], margin: float, least: int, may_be_alike: bool
) -> Sums:
    """Where the parts follow one another, as offices list them."""
    search, position = _RunSearch(branches), {each: at for at, each in enumerate(branches)}
    is_taken = np.zeros(len(branches), dtype=bool)
    sums: Sums = {}
    for whole in sorted(wholes, key=lambda each: search.sizes[position[each]]):
        at = position[whole]
        runs = [] if is_taken[at] else search.adding_up_to(search.counts[at], margin, least)
        for start, stop in sorted(runs, key=lambda run: abs(run[0] - at - 1)):
            is_later_twin = stop - start == 1 and start < at  # of two equals, the first is wider
            if start <= at < stop or is_later_twin or is_taken[start:stop].any():
                continue
            # Areas that differ only in size add up to one another by chance.
            shapes = search.counts[[at, start]] / search.sizes[[at, start], None]
            if may_be_alike or not _is_sum(shapes[0], shapes[1], _UNLIKE):
                sums[whole], is_taken[start:stop] = branches[start:stop], True
                break
    return sums


class _RunSearch:
    def __init__(self, branches: Sequence[Branch]) -> None:
        self.counts = np.array([each.total.ravel() for each in branches])
        self.sizes = self.counts.sum(axis=1)
        self._counts_before = np.pad(self.counts.cumsum(axis=0), ((1, 0), (0, 0)))
        self._before = self._counts_before.sum(axis=1)

    def adding_up_to(self, whole: Floats, margin: float, least: int) -> list[tuple[int, int]]:
        """The start and the stop of each run of at least `least` that has the counts `whole`."""
        size, before = whole.sum(), self._before
        slack = max(margin, 1e-9) * size
        if size + slack < least * self.sizes.min():
            return []
        stops = np.searchsorted(before, before + size - slack).clip(max=len(before) - 1)
        is_long = stops - np.arange(len(before)) >= least
        starts = np.flatnonzero(is_long & (np.abs(before[stops] - before - size) <= slack))
        summed = self._counts_before[stops[starts]] - self._counts_before[starts]
        starts = starts[np.abs(summed - whole).sum(axis=1) <= slack]
        return list(zip(starts.tolist(), stops[starts].tolist(), strict=True))


def _sums_across_files(branches: list[Branch], wholes: list[Branch], margin: float) -> Sums:
    """Where the parts are in any order: solve for them, if they are fewer than a table's cells."""
    for upper, lower in permutations(_by_source(branches)[:3], 2):
        parts = np.array([each.total.ravel() for each in lower])
        if len(upper) < len(lower) <= parts.shape[1] and set(upper) <= set(wholes):
            totals = np.array([each.total.ravel() for each in upper])
            members = np.linalg.lstsq(parts.T, totals.T, rcond=None)[0].T > 0.5
            if (members.sum(axis=0) == 1).all() and _is_sum(totals, members @ parts, margin):
                return {
                    whole: [lower[at] for at in np.flatnonzero(row)]
                    for whole, row in zip(upper, members, strict=True)
                }
    return {}


def _by_source(branches: Sequence[Branch]) -> list[list[Branch]]:
    groups = defaultdict(list)
    for each in branches:
        groups[each.source].append(each)
    return list(groups.values())


def _keep_one_division(branch: Branch, most: float, notices: list[Notice]) -> None:
    """Provinces and ecological zones each make the whole. The more detailed division stays."""
    children, stated = branch.children, branch.stated
    # Without a table to compare with, a set is whole if it is as near to the population as any.
    least = most / PLAUSIBLE_RATIO**2 if stated is None else stated.sum() / _OVERLAP
    divisions = [each for each in _by_source(children) if least <= _size(each) <= most]
    if stated is not None:
        runs = _RunSearch(children).adding_up_to(stated.ravel(), ROUNDING, 1)
        divisions += [children[start:stop] for start, stop in runs]
    if divisions:
        branch.children = max(divisions, key=lambda some: sum(len([*a.walk()]) for a in some))
        kept = set(branch.children)
        left_out = some(each.label for each in children if each not in kept)
        notices.append(Notice(Message("area_tables.other_division", names=left_out), warning=True))
    elif stated is not None and _size(children) > PLAUSIBLE_RATIO * stated.sum():
        fault = Message(
            "area_tables.overlap",
            names=some(each.label for each in children),
            share=_size(children) / stated.sum(),
        )
        raise InputError(fault.at(children[0].source.place))
