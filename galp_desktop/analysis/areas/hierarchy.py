"""Which areas lie within which.

Three lists index the arrays of a study. Its *areas* are what is published. Its *nodes* are what is
projected: every place with all its residents, and then the urban and the rural part of each
smallest place. Its *cells* are the last nodes, which do not overlap. Every area is a sum of cells,
so the areas add up by place and by residence alike.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from galp_desktop.analysis.areas.raking import Indexes, Runs
from galp_desktop.core.ages import Floats
from galp_desktop.core.messages import Joined, joined
from galp_desktop.core.names import area_value

URBAN, RURAL = RESIDENCES = ("Urban", "Rural")
REMAINDER = "Remainder"
"""Like the residences, it is the same in every language, since programs read it."""
_MOST_NAMED = 8


@dataclass(frozen=True)
class Area:
    """The country, a place within it, or the urban or rural part of either."""

    name: str
    """As in the results' column `area`: unique in its study, and empty for the country."""
    path: tuple[str, ...] = ()
    """The places that it lies in, from the widest, and then itself."""
    residence: str = ""
    code: str = ""
    is_remainder: bool = False
    """Whether it is what the given areas leave of a wider one."""

    @property
    def level(self) -> int:
        return len(self.path)

    def holds(self, other: "Area") -> bool:
        return other.path[: self.level] == self.path and self.residence in ("", other.residence)


@dataclass(frozen=True, eq=False)
class Generation:
    """The nodes of one level, in a run for each parent."""

    parents: Indexes
    children: Indexes
    runs: Runs


@dataclass(frozen=True, eq=False)
class Hierarchy:
    areas: tuple[Area, ...]
    """The country first. Each place is followed by its residences, and then by what it holds."""

    @cached_property
    def places(self) -> tuple[Area, ...]:
        return tuple(area for area in self.areas if not area.residence)

    @cached_property
    def is_divided(self) -> bool:
        """Whether urban and rural people are told apart."""
        return len(self.places) < len(self.areas)

    @cached_property
    def parents(self) -> Indexes:
        """Of each place. The country is its own."""
        return np.array([self._place_at[place.path[:-1]] for place in self.places])

    @cached_property
    def leaves(self) -> Indexes:
        """The places that hold no others."""
        return np.setdiff1d(np.arange(len(self.places)), self.parents[1:])

    @cached_property
    def cells(self) -> Indexes:
        if not self.is_divided:
            return self.leaves
        return len(self.places) + np.arange(len(RESIDENCES) * len(self.leaves))

    @property
    def node_count(self) -> int:
        return int(self.cells[-1]) + 1

    @cached_property
    def depth(self) -> int:
        """The level of the smallest places."""
        return max(place.level for place in self.places)

    @cached_property
    def generations(self) -> tuple[Generation, ...]:
        """From the widest places down. The residences, if any, are the last."""
        levels = np.array([place.level for place in self.places])
        found = []
        for level in range(1, self.depth + 1):
            children = np.flatnonzero(levels == level)
            parents, lengths = np.unique(self.parents[children], return_counts=True)
            found.append(Generation(parents, children, Runs(lengths)))
        if self.is_divided:
            pairs = Runs(np.full(len(self.leaves), len(RESIDENCES)))
            found.append(Generation(self.leaves, self.cells, pairs))
        return tuple(found)

    @cached_property
    def rows(self) -> dict[str, int]:
        """Each area's position, by its name."""
        return {area.name: row for row, area in enumerate(self.areas)}

    @cached_property
    def place_rows(self) -> Indexes:
        """Each place's position among the areas."""
        return np.array([self.rows[place.name] for place in self.places])

    def sum_up(self, by_cell: Floats) -> Floats:
        """From a value for each cell to one for each area."""
        by_leaf = by_cell.reshape(len(self.leaves), -1, *by_cell.shape[1:])
        if self.is_divided:
            by_leaf = np.concatenate([by_leaf.sum(axis=1, keepdims=True), by_leaf], axis=1)
        totals = np.zeros((len(self.places), *by_leaf.shape[1:]))
        totals[self.leaves] = by_leaf
        for each in reversed(self.generations[: self.depth]):
            totals[each.parents] = each.runs.total(totals[each.children])
        return totals[self._place_and_residence]

    def cells_of(self, area: Area) -> Indexes:
        """Positions among the cells."""
        place = self._place_at[area.path]
        first = int(np.searchsorted(self.leaves, place))
        cells = first * (1 + self.is_divided) + np.arange(self._cell_counts[place])
        return cells[RESIDENCES.index(area.residence) :: 2] if area.residence else cells

    def node_of(self, area: Area) -> int | None:
        """None for the urban or rural part of a wider place, which is only a sum."""
        place = self._place_at[area.path]
        if not area.residence:
            return place
        cells = self.cells_of(area)
        return int(self.cells[cells[0]]) if place in self.leaves else None

    def at_level(self, level: int | None = None, residence: str = "") -> list[int]:
        """The positions of areas that do not overlap: those of `level`, by default the smallest.

        A place that is not divided so far stands for itself. Remainders are left out.
        """
        key = self.depth if level is None else level, residence
        if key not in self._at_level:
            self._at_level[key] = self._find_level(*key)
        return list(self._at_level[key])

    @cached_property
    def _at_level(self) -> dict[tuple[int, str], list[int]]:
        return {}

    def _find_level(self, level: int, residence: str) -> list[int]:
        if not self.depth:
            wanted = (residence,) if residence else RESIDENCES
            return [row for row, area in enumerate(self.areas) if area.residence in wanted]
        leaves = {self.places[leaf].path for leaf in self.leaves}
        return [
            row
            for row, area in enumerate(self.areas)
            if area.residence == residence and not area.is_remainder
            if area.level == level or (area.level < level and area.path in leaves)
        ]

    @cached_property
    def _place_at(self) -> dict[tuple[str, ...], int]:
        return {place.path: index for index, place in enumerate(self.places)}

    @cached_property
    def _place_and_residence(self) -> tuple[Indexes, Indexes]:
        places = [self._place_at[area.path] for area in self.areas]
        columns = [("", *RESIDENCES).index(area.residence) for area in self.areas]
        return np.array(places), np.array(columns)

    @cached_property
    def _cell_counts(self) -> Indexes:
        return self.sum_up(np.ones(len(self.cells)))[self.place_rows].astype(np.intp)


def some(names: Iterable[object]) -> Joined:
    """The first few areas, as a value of a message."""
    listed = list(names)
    shown = [area_value(each) if isinstance(each, str) else each for each in listed[:_MOST_NAMED]]
    return joined(shown + ["…"] * (len(listed) > _MOST_NAMED), "; ")
