"""From a tree of places to a census in which every whole is covered by its parts."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from galp_desktop.analysis.areas.hierarchy import (
    REMAINDER,
    RESIDENCES,
    RURAL,
    URBAN,
    Area,
    Hierarchy,
    some,
)
from galp_desktop.core.ages import Floats
from galp_desktop.core.messages import Message, Notice
from galp_desktop.importers.areas import name_key
from galp_desktop.importers.subnational.branches import EVERYONE, Branch, total_of
from galp_desktop.importers.subnational.nesting import ROUNDING

_NOTABLE_MISS = 0.005  # of a table's people


def complete(root: Branch, notices: list[Notice]) -> tuple[Hierarchy, Floats]:
    """The areas, and the counts of their nodes."""
    branches = list(root.walk())
    for branch in reversed(branches):
        _fill_from_below(branch)
    is_divided = any(URBAN in each.counts for each in branches)
    if missed := [each.label for each in branches if _misses(each)]:
        names = some(name or Message("area_tables.the_country") for name in missed)
        notices.append(Notice(Message("area_tables.do_not_add_up", names=names), warning=True))
    if is_divided and URBAN not in root.counts:
        known = [each for each in branches if URBAN in each.counts]
        _split(root, *(np.sum([each.counts[r] for each in known], axis=0) for r in RESIDENCES))
    for branch in branches:
        _add_remainder(branch)
        if is_divided:
            _split_children(branch)

    named = _named(root)
    hierarchy = Hierarchy(tuple(area for each in named for area in _areas(*each)))
    counts = [branch.counts[EVERYONE] for branch, _ in named]
    if hierarchy.is_divided:
        counts += [named[leaf][0].counts[each] for leaf in hierarchy.leaves for each in RESIDENCES]
    notices += _on_completion(named)
    return hierarchy, np.array(counts)


def _fill_from_below(branch: Branch) -> None:
    """Give it counts for everyone, and for both residences or for neither."""
    counts, children = branch.counts, branch.children
    counts[EVERYONE] = branch.total
    if len(counts) == 1 and children and all(URBAN in each.counts for each in children):
        parts = {r: np.sum([each.counts[r] for each in children], axis=0) for r in RESIDENCES}
        if not _is_rest(counts[EVERYONE], total_of(children), len(children)):
            counts |= parts
    for given, other in (RESIDENCES, RESIDENCES[::-1]):
        if given in counts and other not in counts:
            counts[other] = np.maximum(counts[EVERYONE] - counts[given], 0)


def _is_rest(whole: Floats, summed: Floats, count: int) -> bool:
    """Whether more people are missing than the rounding of `count` parts can explain."""
    rounding = min(ROUNDING * whole.sum(), np.sqrt(count * whole.size))
    return bool((whole - summed).sum() > rounding)


def _misses(branch: Branch) -> bool:
    """Whether its parts have people whom it has not, or its residences are not all its people."""
    whole = branch.counts[EVERYONE]
    misses = [np.maximum(total_of(branch.children) - whole, 0)] if branch.children else []
    if URBAN in branch.counts:
        misses.append(np.abs(branch.counts[URBAN] + branch.counts[RURAL] - whole))
    return any(each.sum() > _NOTABLE_MISS * whole.sum() for each in misses)


def _add_remainder(branch: Branch) -> None:
    whole, children = branch.counts[EVERYONE], branch.children
    if children and _is_rest(whole, summed := total_of(children), len(children)):
        counts = {EVERYONE: np.maximum(whole - summed, 0)}
        label = ", ".join(filter(None, (branch.label, REMAINDER)))
        children.append(Branch(REMAINDER, label, branch.source, counts=counts, is_remainder=True))


def _split_children(branch: Branch) -> None:
    """Those without residences share the urban and the rural people whom the others leave."""
    known = [each for each in branch.children if URBAN in each.counts]
    lacking = [each for each in branch.children if URBAN not in each.counts]
    urban, rural = (
        np.maximum(branch.counts[r] - sum(each.counts[r] for each in known), 0) for r in RESIDENCES
    )
    if branch.is_split_by_guess:
        urban, rural = branch.counts[URBAN], branch.counts[RURAL]
    for child in lacking:
        _split(child, urban, rural)
        child.is_split_by_guess = branch.is_split_by_guess or len(lacking) > 1


def _split(branch: Branch, urban: Floats, rural: Floats) -> None:
    """In the proportions of these, for each sex, age group and status."""
    both, whole = urban + rural, branch.counts[EVERYONE]
    overall = np.full(both.shape, urban.sum() / max(both.sum(), 1e-9))
    shares = np.divide(urban, both, out=overall, where=both > 0)
    branch.counts |= {URBAN: whole * shares, RURAL: whole * (1 - shares)}
    branch.is_split_by_guess = True


def _named(root: Branch) -> list[tuple[Branch, Area]]:
    """Each place after its parent, under a name that no other has."""
    paths = {root: tuple[str, ...]()}
    for branch in root.walk():
        seen: Counter[str] = Counter()
        for child in branch.children:
            seen[name_key(child.name)] += 1
            paths[child] = (*paths[branch], _numbered(child.name, seen[name_key(child.name)]))
    branches = list(root.walk())
    labels = Counter(name_key(each.label) for each in branches)
    names = [
        each.label if labels[name_key(each.label)] == 1 else ", ".join(paths[each])
        for each in branches
    ]
    seen = Counter()
    named = []
    for branch, name in zip(branches, names, strict=True):
        seen[name] += 1
        area = Area(
            _numbered(name, seen[name]), paths[branch], "", branch.code, branch.is_remainder
        )
        named.append((branch, area))
    return named


def _numbered(name: str, number: int) -> str:
    return name if number == 1 else f"{name} ({number})"


def _areas(branch: Branch, place: Area) -> Iterator[Area]:
    yield place
    for residence in () if branch.is_split_by_guess else RESIDENCES:
        if residence in branch.counts and branch.counts[residence].any():
            name = ", ".join(filter(None, (place.name, residence)))
            yield Area(name, place.path, residence, place.code, place.is_remainder)


def _on_completion(named: list[tuple[Branch, Area]]) -> Iterator[Notice]:
    if remainders := [area.name for _, area in named if area.is_remainder]:
        yield Notice(Message("area_tables.remainders", names=some(remainders)))
    guessed = [a.name for b, a in named if b.is_split_by_guess and a.path and not a.is_remainder]
    if guessed:
        yield Notice(Message("area_tables.residences_guessed", names=some(guessed)))
    if namesakes := [area.name for b, area in named if area.path and area.path[-1] != b.name]:
        yield Notice(Message("area_tables.namesakes", names=some(namesakes)), warning=True)
