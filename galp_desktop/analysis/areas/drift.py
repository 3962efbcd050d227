"""How the areas' shares changed between two censuses, apart from changes in their boundaries."""

from collections.abc import Mapping

import numpy as np

from galp_desktop.analysis.areas.census import Census
from galp_desktop.analysis.areas.hierarchy import URBAN, some
from galp_desktop.analysis.areas.shares import Drift
from galp_desktop.core.ages import ENTRY_AGE, TOP_AGE, Floats, Sex
from galp_desktop.core.logits import logit
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.population import Population

FASTEST = 0.04
"""A year. A share that changed faster is more likely to have new boundaries or definitions."""
_LEAST_SPLIT = 0.1  # of an area's people
_MOSTLY = 0.8  # of a place's people


def measure_drift(
    later: Census, earlier: Census, pairs: Mapping[int, int], nation: Population
) -> tuple[Drift, list[Notice]]:
    """`pairs` gives, for places of the later census, the same places of the earlier one.

    A place's pace compares its adults with the survivors of the same cohorts in the earlier
    census, because the growth that comes from a young population is in its cohort shares already.
    """
    hierarchy, gap = later.hierarchy, later.year - earlier.year
    names = [place.name for place in hierarchy.places]
    found, survivors = _same_cohorts(later, earlier, nation)
    expected = np.full(len(names), np.nan)
    expected[list(pairs)] = survivors[list(pairs.values())]
    expected[(expected == 0) | (found == 0)] = np.nan
    notices = []
    if not np.isnan(expected).all():
        expected *= np.nanmedian(found / expected)  # censuses differ in how many they miss
    if splits := _join_splits(later, found, expected):
        told = (Message("area_drift.split", new=names[a], old=names[b]) for a, b in splits)
        notices.append(Notice(Message("area_drift.splits", names=some(told)), warning=True))

    changes = np.log(found / expected)
    too_fast = np.abs(changes) > FASTEST * gap
    changes[too_fast] = np.nan
    _from_parts(later, found, changes)
    if redrawn := [names[place] for place in np.flatnonzero(too_fast & np.isnan(changes))]:
        message = Message("area_drift.too_fast", most=FASTEST, names=some(redrawn))
        notices.append(Notice(message, warning=True))
    changes[0] = 0
    for each in hierarchy.generations[: hierarchy.depth]:
        above = each.runs.to_parts(changes[each.parents])
        changes[each.children] = np.where(
            np.isnan(changes[each.children]), above, changes[each.children]
        )

    paces = np.zeros(hierarchy.node_count)
    paces[: len(names)] = (changes - changes[hierarchy.parents]) / gap
    if hierarchy.is_divided:
        unchanged = {new: old for new, old in pairs.items() if not too_fast[new]}
        urban = _urban_changes(later, earlier, {0: 0} | unchanged)[hierarchy.leaves] / gap
        paces[hierarchy.cells[::2]] = urban.clip(-FASTEST, FASTEST)
        if cut := [names[leaf] or URBAN for leaf in hierarchy.leaves[np.abs(urban) > FASTEST]]:
            message = Message("area_drift.urban_too_fast", most=FASTEST, names=some(cut))
            notices.append(Notice(message, warning=True))
    return Drift(earlier.year, paces), notices


def _same_cohorts(later: Census, earlier: Census, nation: Population) -> tuple[Floats, Floats]:
    """By place: the later adults whom both censuses counted, and the earlier one's survivors."""
    gap = later.year - earlier.year
    ages = np.arange(TOP_AGE + 1)
    youngest = max(ENTRY_AGE, later.groups[0].first, earlier.groups[0].first + gap)
    stop = min(later.groups[-1].stop, earlier.groups[-1].stop + gap)
    now = nation.in_year(Sex.BOTH, later.year) * ((ages >= youngest) & (ages < stop))

    def weighted(census: Census, still_there: Floats) -> Floats:
        then = nation.in_year(Sex.BOTH, max(census.year, nation.first_year)) + 1e-9
        parts = [still_there[g.within()].sum() / then[g.within()].sum() for g in census.groups]
        return np.asarray(census.persons[: len(census.hierarchy.places)].sum(axis=1) @ parts)

    return weighted(later, now), weighted(earlier, np.pad(now, (0, gap))[gap:])


def _join_splits(census: Census, found: Floats, expected: Floats) -> list[tuple[int, int]]:
    """Pair each new place with the neighbour that lacks about as many people, if there is one.

    They then share what was `expected` of the old place, and so have the same pace.
    """
    parents, splits = census.hierarchy.parents, []
    is_known, joint = ~np.isnan(expected), found.copy()
    new = [
        place
        for place in np.flatnonzero(~is_known & np.isin(parents, parents[is_known])).tolist()
        if place and not census.hierarchy.places[place].is_remainder
    ]
    for place in sorted(new, key=lambda place: -found[place]):
        lacking = is_known & (parents == parents[place]) & (joint < (1 - _LEAST_SPLIT) * expected)
        if len(others := np.flatnonzero(lacking)):
            before = np.abs(np.log(joint[others] / expected[others]))
            after = np.abs(np.log((joint[others] + found[place]) / expected[others]))
            if after.min() < before[after.argmin()] / 2:
                splits.append((place, int(others[after.argmin()])))
                joint[splits[-1][1]] += found[place]
    per_person = expected / np.where(joint > 0, joint, 1)
    for place, old in splits:
        expected[[place, old]] = found[[place, old]] * per_person[old]
    return splits


def _from_parts(census: Census, found: Floats, changes: Floats) -> None:
    """A place changed as its parts did, if most are known: provinces are redrawn more often."""
    for each in reversed(census.hierarchy.generations[: census.hierarchy.depth]):
        now = np.where(np.isnan(changes[each.children]), 0, found[each.children])
        before = each.runs.total(now / np.exp(np.nan_to_num(changes[each.children])))
        known = each.runs.total(now)
        is_enough = known > _MOSTLY * found[each.parents]
        changes[each.parents[is_enough]] = np.log(known[is_enough] / before[is_enough])


def _urban_changes(later: Census, earlier: Census, pairs: Mapping[int, int]) -> Floats:
    """By place, in logits of the adults' urban share. An unknown one is that of its parent."""
    changes = np.full(len(later.hierarchy.places), np.nan)
    now, before = _urban_logits(later), _urban_logits(earlier)
    changes[list(pairs)] = now[list(pairs)] - before[list(pairs.values())]
    changes[0] = np.nan_to_num(changes[0])
    for place in np.flatnonzero(np.isnan(changes)):
        changes[place] = changes[later.hierarchy.parents[place]]
    return changes


def _urban_logits(census: Census) -> Floats:
    """NaN where a place is not known to have both urban and rural people."""
    areas = zip(census.hierarchy.areas, census.adults, strict=True)
    urban = {area.path: adults for area, adults in areas if area.residence == URBAN}
    in_towns = np.array([urban.get(place.path, np.nan) for place in census.hierarchy.places])
    shares = in_towns / np.maximum(census.adults[census.hierarchy.place_rows], 1e-9)
    return np.where((shares > 0) & (shares < 1), logit(shares), np.nan)
