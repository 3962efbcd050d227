"""The outlines of countries or areas, ready to draw, and the places that they stand for."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.core.messages import Notice
from galp_desktop.core.places import SourceFile

GRID = 65_535
"""Points are whole numbers from 0 to this, counted east and south from the map's top left."""

Ring = Floats
"""A closed line, with a row (x, y) for each point. The last point does not repeat the first."""
Attributes = Mapping[str, str]
Pairs = Mapping[str, tuple[int, ...]]
"""For the key of each place, the indexes of its shapes."""


@dataclass(frozen=True)
class MapPlace:
    """A country or an area that has figures, and what a file of boundaries may call it."""

    key: str
    name: str
    codes: tuple[str, ...] = ()
    parents: tuple[str, ...] = ()
    """The names of the areas that it lies in, which tell namesakes apart."""
    aliases: tuple[str, ...] = ()

    @property
    def full_name(self) -> str:
        return f"{self.name} ({', '.join(self.parents)})" if self.parents else self.name


@dataclass(frozen=True, eq=False)
class Shape:
    attributes: Attributes
    rings: tuple[Ring, ...]
    """Coasts and holes alike: a point belongs to the shape if an odd number surround it."""


@dataclass(frozen=True, eq=False)
class Boundaries:
    """Projected and simplified, so that the file that they came from is no longer needed."""

    shapes: tuple[Shape, ...]
    source: SourceFile
    notices: tuple[Notice, ...] = ()
    pairings: Pairs = field(default_factory=dict)
    """The user's own, which beat any match. A place with no index is to stay off the map."""

    @property
    def records(self) -> list[Attributes]:
        return [shape.attributes for shape in self.shapes]

    def paired(self, pairs: Pairs) -> "Boundaries":
        """The new pairs come last, because the latest keeps a shape that two places claim."""
        return replace(self, pairings={**self.without_pairings(pairs).pairings, **pairs})

    def without_pairings(self, keys: Iterable[str]) -> "Boundaries":
        dropped = set(keys)
        kept = {key: shapes for key, shapes in self.pairings.items() if key not in dropped}
        return replace(self, pairings=kept)


def ring_area(ring: Ring) -> float:
    """The area inside, whichever way the ring runs.

    >>> ring_area(np.array([[0.0, 0.0], [4.0, 0.0], [4.0, 3.0]]))
    6.0
    """
    x, y = (ring - ring[0]).T
    return abs(float(x[:-1] @ y[1:] - x[1:] @ y[:-1])) / 2


def dissolved(rings: Sequence[Ring]) -> tuple[Ring, ...]:
    """The rings of neighbouring shapes as those of one, without the borders between them."""
    edges: Counter[tuple[complex, complex]] = Counter()
    for ring in rings:
        points = (ring[:, 0] + 1j * ring[:, 1]).tolist()
        for start, end in pairwise([*points, points[0]]):
            edges[(end, start) if (end, start) in edges else (start, end)] += 1
    neighbours: dict[complex, list[complex]] = {}
    for (start, end), count in edges.items():
        if count % 2 and start != end:
            neighbours.setdefault(start, []).append(end)
            neighbours.setdefault(end, []).append(start)
    joined = []
    for first, onward in neighbours.items():
        # Every point has an even number of edges, so a walk can end only where it began.
        while onward:
            walk = [first]
            while len(walk) == 1 or walk[-1] != first:
                walk.append(neighbours[walk[-1]].pop())
                neighbours[walk[-1]].remove(walk[-2])
            joined.append(np.column_stack([np.real(walk[1:]), np.imag(walk[1:])]))
    return tuple(joined) or tuple(rings[:1])
