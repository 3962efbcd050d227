"""The places that the tables' labels name, as a tree."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from galp_desktop.analysis.areas.hierarchy import RESIDENCES, Area, some
from galp_desktop.core.ages import Floats
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.importers.areas import name_key
from galp_desktop.models.literacy.table import LiteracyTable

EVERYONE = ""
"""Beside the residences."""
_SAME_SIZE = 0.02


@dataclass(frozen=True, eq=False)
class AreaTable:
    area: Area
    table: LiteracyTable

    @classmethod
    def of(cls, table: LiteracyTable, path: tuple[str, ...] = (), code: str = "") -> "AreaTable":
        """`path` is from the widest area that it lies in to itself, if the reader found one."""
        name, _, last = table.area.rpartition(", ")
        name, residence = (name, last) if last in RESIDENCES else (table.area, EVERYONE)
        return cls(Area(table.area, (path or (name,)) if name else (), residence, code), table)

    @property
    def place_name(self) -> str:
        return self.area.name.removesuffix(self.area.residence).removesuffix(", ")


@dataclass(eq=False)
class Branch:
    """A place while the tree is put together."""

    name: str
    label: str
    """The name as its table has it, which may tell it from a namesake."""
    source: SourceFile
    code: str = ""
    counts: dict[str, Floats] = field(default_factory=dict)
    """By residence, and for `EVERYONE`."""
    children: list["Branch"] = field(default_factory=list)
    is_remainder: bool = False
    is_split_by_guess: bool = False
    """Whether its urban and rural counts are estimates, which are not published."""

    @property
    def stated(self) -> Floats | None:
        """The counts of all its people, if its own tables give them."""
        if EVERYONE not in self.counts and len(self.counts) == len(RESIDENCES):
            return self.counts[RESIDENCES[0]] + self.counts[RESIDENCES[1]]
        return self.counts.get(EVERYONE)

    @property
    def total(self) -> Floats:
        """As stated, or else from its parts. A place with one residence alone has no other."""
        if (stated := self.stated) is not None:
            return stated
        return total_of(self.children) if self.children else next(iter(self.counts.values()))

    def walk(self) -> Iterator["Branch"]:
        yield self
        for child in self.children:
            yield from child.walk()


def total_of(branches: Sequence[Branch]) -> Floats:
    return np.asarray(np.sum([each.total for each in branches], axis=0))


def grow(tables: Sequence[AreaTable], counts: Floats, notices: list[Notice]) -> Branch:
    """The country, with the places that the labels put within it."""
    root = Branch("", "", tables[0].table.source)
    namesakes: dict[tuple[str, ...], list[Branch]] = defaultdict(list, {(): [root]})

    def added(path: tuple[str, ...], source: SourceFile) -> Branch:
        parents = namesakes[_key(path[:-1])] or [added(path[:-1], source)]
        parents[-1].children.append(Branch(path[-1], path[-1], source))
        namesakes[_key(path)].append(parents[-1].children[-1])
        return parents[-1].children[-1]

    rivals = []
    for each, counted in zip(
        _with_lone_residence_as_place(_with_paths(tables)), counts, strict=True
    ):
        area, source = each.area, each.table.source
        same = [
            other
            for other in namesakes[_key(area.path)]
            if not (
                area.path and other.counts and other.source == source and other.code != area.code
            )
        ]
        twin = next((other for other in same if _repeats(other, each, counted)), None)
        if twin:
            rivals += [] if np.array_equal(twin.counts[area.residence], counted) else [each]
        elif counted.any():
            free = (other for other in same if area.residence not in other.counts)
            branch = next(free, None) or added(area.path, source)
            if not branch.counts:
                branch.label, branch.code, branch.source = each.place_name, area.code, source
            branch.counts[area.residence] = counted
    if rivals:
        places = some(dict.fromkeys(each.table.source.place for each in rivals))
        message = Message("area_tables.rivals", count=len(rivals), places=places)
        notices.append(Notice(message, warning=True))
    _graft(root, notices)
    return root


def _key(path: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(map(name_key, path))


def _repeats(branch: Branch, table: AreaTable, counts: Floats) -> bool:
    """Whether it is a second table of the same people, and not that of a namesake."""
    if (held := branch.counts.get(table.area.residence)) is None:
        return False
    is_alike = branch.source != table.table.source and _are_of_one_size(held, counts)
    return not table.area.path or is_alike or np.array_equal(held, counts)


def _are_of_one_size(one: Floats, other: Floats) -> bool:
    return bool(abs(one.sum() - other.sum()) <= _SAME_SIZE * one.sum())


def _with_paths(tables: Sequence[AreaTable]) -> list[AreaTable]:
    """A table that is known only as "Bihar, Patna" lies within "Bihar", if that has one too."""
    names = {each.place_name for each in tables}

    def path_of(name: str) -> tuple[str, ...]:
        wider, _, own = name.rpartition(", ")
        return (*path_of(wider), own) if wider and wider in names else (name,)

    return [
        replace(each, area=replace(each.area, path=path_of(each.place_name)))
        if each.area.path == (each.place_name,)
        else each
        for each in tables
    ]


def _with_lone_residence_as_place(tables: Sequence[AreaTable]) -> Sequence[AreaTable]:
    """Where all the tables are rural, "Bihar, Rural" must not pass for the whole of Bihar."""
    within = [each for each in tables if each.area.path] or tables
    residences = {each.area.residence for each in within}
    if len(residences) > 1 or residences == {EVERYONE}:
        return tables
    return [
        replace(
            each, area=replace(each.area, path=(residence, *each.area.path), residence=EVERYONE)
        )
        if (residence := each.area.residence)
        else each
        for each in tables
    ]


def _graft(root: Branch, notices: list[Notice]) -> None:
    """One file may put districts in provinces, and another the towns in those districts."""
    deeper = defaultdict(list)
    for top in root.children:
        for branch in top.walk():
            if branch is not top:
                deeper[name_key(branch.name)].append((top, branch))
    grafted = {}
    for branch in root.children:
        twins = [
            other
            for top, other in deeper.get(name_key(branch.name), ())
            if top is not branch and top not in grafted and other.source != branch.source
            if _are_of_one_size(other.total, branch.total)
        ]
        if len(twins) == 1 and not (twins[0].children and branch.children):
            twins[0].children += branch.children
            twins[0].counts = branch.counts | twins[0].counts
            grafted[branch] = branch.name
    if grafted:
        root.children = [each for each in root.children if each not in grafted]
        notices.append(Notice(Message("area_tables.grafted", names=some(grafted.values()))))
