"""Which shapes are which places. What is not certain is left for the user to pair."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass

from galp_desktop.core.boundaries import Attributes, MapPlace, Pairs
from galp_desktop.core.messages import Message, Notice, joined
from galp_desktop.importers.boundaries.names import bare_name, plain_code, whole_name

# Their numbers would match any codes that run from 1.
_ROW_NUMBER = re.compile(r"(ogc_|orig_)?fid.*|objectid.*|gid|oid_?|cartodb_id", re.IGNORECASE)
_LEAST_AGREEMENT = 0.8  # of codes with names, for the codes to be believed
_LEAST_LIKENESS = 0.7

Records = Sequence[Attributes]
Found = dict[str, tuple[int, ...]]


@dataclass(frozen=True)
class Matching:
    pairs: Pairs
    """Only the places that have a shape. No shape has two places."""
    labels: Sequence[str]
    """What the file calls each shape."""
    parents: Sequence[str]
    """The area that each shape lies in, where the file is known to say so."""
    notices: tuple[Notice, ...]

    def choices(self, *, free_only: bool) -> list[tuple[int, ...]]:
        """What a place can be given, by name: single shapes, or all the districts of a province."""
        taken = {index for shapes in self.pairs.values() for index in shapes if free_only}
        is_grouped = _names_groups(self.labels)
        groups: dict[object, list[int]] = {}
        for index in sorted(set(range(len(self.labels))) - taken, key=self.labels.__getitem__):
            key = (self.labels[index], self.parents[index]) if is_grouped else index
            groups.setdefault(key, []).append(index)
        return [tuple(shapes) for shapes in groups.values()]


def match_places(
    places: Sequence[MapPlace], records: Records, own: Pairs | None = None, attribute: str = ""
) -> Matching:
    """By the user's `own` pairs, then by code, then by name, in the attributes that fit best."""
    candidates = [attribute] if attribute else _telling_attributes(records, len(places))
    parent = _parent_attribute(places, records)
    named, by_name = _best(
        {each: _Names(places, records, each, parent).match() for each in candidates}, records
    )
    by_codes = {each: _by_code(places, records, each) for each in candidates}
    coded, by_code = _best(
        {each: found for each, found in by_codes.items() if _agrees(found, by_name)}, records
    )
    disputed = {key for key in by_code if key in by_name and _differ(by_code[key], by_name[key])}
    keys = {place.key for place in places}
    chosen = {key: shapes for key, shapes in (own or {}).items() if key in keys}
    # The user's latest pair beats an earlier one that took the same shape.
    pairs = _merged(dict(reversed(chosen.items())), dict.fromkeys(disputed, ()), by_code, by_name)

    notices = []
    if used := list(dict.fromkeys(filter(None, (coded, named)))):
        notices.append(Notice(Message("boundaries.matched_by", attributes=joined(used))))
    if used and pairs.keys() - chosen.keys() and all(_is_numeric(records, each) for each in used):
        notices.append(Notice(Message("boundaries.numbers_only", attribute=used[0]), warning=True))
    label = named if named and not _is_numeric(records, named) else _name_attribute(records)
    labels = [each.get(label) or f"#{number}" for number, each in enumerate(records, start=1)]
    parents = [each.get(parent, "") if parent != label else "" for each in records]
    return Matching(pairs, labels, parents, tuple(notices))


def likely_shapes(place: MapPlace, labels: Sequence[str], free: Iterable[int]) -> list[int]:
    """Those of the `free` shapes whose names are like the place's, the likeliest first."""
    from difflib import SequenceMatcher

    wanted = bare_name(place.name)
    comparison, scores = SequenceMatcher(b=wanted), {}
    for index in free:
        comparison.set_seq1(name := bare_name(labels[index]))
        holds = _is_short_for(*sorted((name, wanted), key=len))
        if holds or comparison.quick_ratio() >= _LEAST_LIKENESS:
            scores[index] = max(comparison.ratio(), _LEAST_LIKENESS * holds)
    likely = (index for index, score in scores.items() if score >= _LEAST_LIKENESS)
    return sorted(likely, key=lambda index: -scores[index])


def _is_short_for(short: str, long: str) -> bool:
    """As "Shahdad Kot" is for "Kambar Shahdad Kot", and "D I Khan" for "Dera Ismail Khan"."""
    letters = iter(long)
    is_abridged = short[:1] == long[:1] and all(letter in letters for letter in short)
    return len(short) > 3 and (short in long or is_abridged)


def attributes_of(records: Records) -> list[str]:
    return list(dict.fromkeys(name for record in records for name in record))


def _values(records: Records, attribute: str) -> set[str]:
    return {record[attribute] for record in records if attribute in record}


def _is_numeric(records: Records, attribute: str) -> bool:
    return all(value.lstrip("-").isdigit() for value in _values(records, attribute))


def _names_groups(names: Iterable[str]) -> bool:
    """Whether most names repeat, as in the column of provinces in a file of districts."""
    repeats = Counter(names)
    return 2 * sum(count > 1 for count in repeats.values()) > len(repeats)


def _telling_attributes(records: Records, place_count: int) -> list[str]:
    """Not the country's name on every shape, which one of its provinces may share."""
    least = min(2, len(records), place_count)
    return [
        name
        for name in attributes_of(records)
        if len(_values(records, name)) >= least and not _is_row_number(name)
    ]


def _name_attribute(records: Records) -> str:
    """The one with most different values that are words."""

    def words(attribute: str) -> tuple[int, bool]:
        values = _values(records, attribute)
        return sum(not re.search(r"\d", each) for each in values), "name" in attribute.lower()

    return max(attributes_of(records), key=words, default="")


def _parent_attribute(places: Sequence[MapPlace], records: Records) -> str:
    """The one with which the shapes of most parents are found. Districts may share their names."""
    parents = {bare_name(name) for place in places for name in place.parents}

    def fit(attribute: str) -> int:
        held = Counter(bare_name(record.get(attribute, "")) for record in records)
        return sum(held[name] for name in parents) * len(parents & held.keys())

    best = max(attributes_of(records), key=fit, default="") if parents else ""
    return best if best and fit(best) else ""


def _best(options: dict[str, Found], records: Records) -> tuple[str, Found]:
    """Provinces are better found in the column of provinces than among namesake districts."""

    def score(attribute: str) -> float:
        found = options[attribute]
        return len(found) * (1 + sum(map(len, found.values())) / len(records))

    best = max((each for each in options if options[each]), key=score, default="")
    return best, options.get(best, {})


def _grouped(texts: Iterable[Iterable[str]], form: Callable[[str], str]) -> dict[str, list[int]]:
    """For each form, the indexes of the items that have it among their texts."""
    groups: dict[str, list[int]] = {}
    for index, own in enumerate(texts):
        for key in dict.fromkeys(filter(None, map(form, own))):
            groups.setdefault(key, []).append(index)
    return groups


def _by_code(places: Sequence[MapPlace], records: Records, attribute: str) -> Found:
    wanted = _grouped((place.codes for place in places), plain_code)
    if not wanted:
        return {}
    shapes = _grouped(([record.get(attribute, "")] for record in records), plain_code)
    return {
        places[owners[0]].key: tuple(shapes[code])
        for code, owners in wanted.items()
        if len(owners) == 1 and code in shapes
    }


def _differ(first: Collection[int], second: Collection[int]) -> bool:
    return set(first).isdisjoint(second)


def _agrees(by_code: Found, by_name: Found) -> bool:
    """Two offices may number the same areas differently, or start again in each province."""
    owners = {index: key for key, shapes in by_name.items() for index in shapes}
    verdicts = [
        not _differ(shapes, by_name.get(key, shapes))
        and all(owners.get(index, key) == key for index in shapes)
        for key, shapes in by_code.items()
        if key in by_name or not _differ(shapes, owners)
    ]
    return sum(verdicts) >= _LEAST_AGREEMENT * len(verdicts)


def _merged(*sources: Pairs) -> Found:
    """An earlier source decides on its places, and keeps its shapes."""
    pairs: Found = {}
    taken: set[int] = set()
    for source in sources:
        for key, shapes in source.items():
            if key not in pairs:
                pairs[key] = tuple(index for index in shapes if index not in taken)
                taken.update(shapes)
    return {key: shapes for key, shapes in pairs.items() if shapes}


class _Names:
    """The match of places with the names in one attribute."""

    def __init__(
        self, places: Sequence[MapPlace], records: Records, attribute: str, parent: str
    ) -> None:
        self._places, self._records, self._attribute = places, records, attribute
        self._parent = parent if parent != attribute else ""
        self._parent_of = [bare_name(record.get(self._parent, "")) for record in records]
        named = {bare_name(name) for place in places for name in place.parents}
        self._shared_parents = named.intersection(self._parent_of)
        self._names_groups = _names_groups(each[attribute] for each in records if attribute in each)

    def match(self) -> Found:
        """Whole names first, so that "Lima Province" and "Lima Region" each find their own."""
        found: Found = {}
        for form in (whole_name, bare_name):
            taken = {index for shapes in found.values() for index in shapes}
            names = (record.get(self._attribute, "") for record in self._records)
            shapes = _grouped(([] if i in taken else [name] for i, name in enumerate(names)), form)
            if not shapes:
                break
            left = [place for place in self._places if place.key not in found]
            claims: Found = {}
            for name, owners in _grouped(((p.name, *p.aliases) for p in left), form).items():
                for place in (left[owner] for owner in owners if name in shapes):
                    own = self._among(place, shapes[name], has_namesake=len(owners) > 1)
                    claims[place.key] = tuple(sorted({*claims.get(place.key, ()), *own}))
            rivals = Counter(index for own in claims.values() for index in own)
            found |= {
                key: own for key, own in claims.items() if own and all(rivals[i] == 1 for i in own)
            }
        return found

    def _among(self, place: MapPlace, shapes: list[int], *, has_namesake: bool) -> list[int]:
        """Those of the shapes with its name that are surely the place's."""
        parents = {bare_name(name) for name in place.parents}
        if inside := [index for index in shapes if self._parent_of[index] in parents]:
            return inside
        lies_elsewhere = parents & self._shared_parents and any(
            self._parent_of[index] in self._shared_parents for index in shapes
        )
        if has_namesake or lies_elsewhere:
            return []
        return shapes if self._names_groups or self._are_parts_of_one(shapes) else []

    def _are_parts_of_one(self, shapes: list[int]) -> bool:
        """Islands may be shapes of their own. Namesakes differ in some other attribute."""
        descriptions = {
            frozenset(item for item in self._records[i].items() if not _is_row_number(item[0]))
            for i in shapes
        }
        return len(descriptions) == 1


def _is_row_number(attribute: str) -> bool:
    return bool(_ROW_NUMBER.fullmatch(attribute))
