"""Which areas of two censuses are the same."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from difflib import get_close_matches

from galp_desktop.analysis.areas.hierarchy import Hierarchy, some
from galp_desktop.core.messages import Message, Notice
from galp_desktop.importers.areas import area_key

_SPELT_ALIKE = 0.8
_MOST_COMPARED = 300  # names, each with each

Keys = dict[int, tuple[str, ...]]
"""The paths of some places, in a form for comparing."""


def match_places(
    country: str, later: Hierarchy, earlier: Hierarchy, renamed: Mapping[str, str]
) -> tuple[dict[int, int], list[Notice]]:
    """For places of the later census, the earlier one's. `renamed` has new names by old ones.

    A name is looked for under the same parents first, and then anywhere, if only one place has it.
    """
    new, old = _keys(country, later, renamed), _keys(country, earlier, renamed)
    pairs: dict[int, int] = {}
    ways: tuple[Callable[[tuple[str, ...]], object], ...] = (
        lambda path: path,
        lambda path: path[-2:],
        lambda path: path[-1],
    )
    for way in ways:
        now, before = _unique(new, way), _unique(old, way)
        for key in now.keys() & before.keys():
            pairs[now[key]] = before[key]
            del new[now[key]], old[before[key]]
    respelt = _spelt_alike(new, old)
    pairs |= respelt
    return pairs, [*_notices(later, earlier, pairs, respelt)]


def _keys(country: str, hierarchy: Hierarchy, renamed: Mapping[str, str]) -> Keys:
    return {
        index: area_key(country, ",".join(name.replace(",", " ") for name in place.path), renamed)
        for index, place in enumerate(hierarchy.places)
        if index and not place.is_remainder
    }


def _unique(keys: Keys, way: Callable[[tuple[str, ...]], object]) -> dict[object, int]:
    places = defaultdict(list)
    for place, path in keys.items():
        places[way(path)].append(place)
    return {key: some[0] for key, some in places.items() if len(some) == 1}


def _spelt_alike(new: Keys, old: Keys) -> dict[int, int]:
    """Names that are each other's nearest, and have the same outline."""
    now, before = ({str(k): v for k, v in _unique(x, lambda p: p[-1]).items()} for x in (new, old))
    pairs = {}
    for name in before if min(len(now), len(before)) <= _MOST_COMPARED else ():
        alike = [each for each in now if _outline(each) == _outline(name)]
        near = get_close_matches(name, alike, n=2, cutoff=_SPELT_ALIKE)
        if len(near) == 1 and get_close_matches(near[0], before, 2, _SPELT_ALIKE) == [name]:
            pairs[now[near[0]]] = before[name]
    return pairs


def _outline(name: str) -> tuple[str, ...]:
    """What two spellings share: "North Kivu" is not "South Kivu", nor "Zone 1" "Zone 2"."""
    words = name.split()
    short = [word for word in words if len(word) < 4 or word.isdecimal()]
    return (*short, *(word[0] for word in words))


def _notices(
    later: Hierarchy, earlier: Hierarchy, pairs: Mapping[int, int], respelt: Mapping[int, int]
) -> Iterator[Notice]:
    if respelt:
        told = (f"{earlier.places[b].name} = {later.places[a].name}" for a, b in respelt.items())
        yield Notice(Message("area_drift.respelt", names=some(told)))
    if new := _unmatched(later, set(pairs)):
        yield Notice(Message("area_drift.new", count=len(new), names=some(new)), warning=True)
    if gone := _unmatched(earlier, set(pairs.values())):
        yield Notice(Message("area_drift.gone", count=len(gone), names=some(gone)), warning=True)


def _unmatched(hierarchy: Hierarchy, matched: set[int]) -> list[str]:
    """Those beside a matched place. A level that the other census lacks is not worth a list."""
    paths = [hierarchy.places[place].path for place in matched]
    wider = {path[: end + 1] for path in paths for end in range(len(path))}
    parents = {0, *hierarchy.parents[list(matched)].tolist()}
    return [
        place.name
        for index, place in enumerate(hierarchy.places)
        if index and place.path not in wider and not place.is_remainder
        if hierarchy.parents[index] in parents
    ]
