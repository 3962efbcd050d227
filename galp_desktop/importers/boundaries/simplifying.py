"""Dropping the points that no screen can show, in the same way on both sides of every border.

It is the method of Douglas and Peucker (1973), run on all rings at once. The points at which
borders meet are fixed, and a point that one ring keeps is kept by all, so no gap can open.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from galp_desktop.core.ages import Floats
from galp_desktop.core.boundaries import GRID, Ring, ring_area

TOLERANCE = GRID / 5000  # a fifth of a pixel on a map that is 1,000 pixels wide
POINT_BUDGET = 60_000
_DETAIL_OF_SMALL_SHAPES = 12  # a shape's tolerance is at most its width divided by this
_MOST_DOUBLINGS = 3
_POINTS_AT_A_TIME = 50_000  # bounds the memory

Indexes = NDArray[np.intp]
Mask = NDArray[np.bool_]


def simplified(outlines: Sequence[Sequence[Ring]]) -> list[tuple[Ring, ...]]:
    """On the grid, with north at the top. Specks go, but every shape keeps its largest ring."""
    on_grid = _on_grid(outlines)
    lines = [np.vstack([ring, ring[:1]]) for rings in on_grid for ring in rings]
    lengths = np.array([len(line) for line in lines])
    ends = lengths.cumsum() - 1
    points = np.concatenate(lines)
    _, ids = np.unique(points[:, 0] * (GRID + 1) + points[:, 1], return_inverse=True)
    finest = [
        max(np.sqrt(ring_area(ring)) / _DETAIL_OF_SMALL_SHAPES, 0.5) if index == 0 else np.inf
        for rings in on_grid
        for index, ring in enumerate(rings)
    ]
    fixed = _meeting_points(ids, ends)
    for doublings in range(_MOST_DOUBLINGS + 1):
        tolerance = TOLERANCE * 2**doublings
        kept = _kept(points, ids, fixed, np.repeat(np.minimum(finest, tolerance), lengths))
        if kept.sum() <= POINT_BUDGET:
            break
    masks = iter(np.split(kept, ends[:-1] + 1))
    shapes = []
    for rings in on_grid:
        largest, *others = (ring[next(masks)[:-1]] for ring in rings)
        shapes.append((largest, *(ring for ring in others if len(ring) >= 3)))
    return shapes


def _on_grid(outlines: Sequence[Sequence[Ring]]) -> list[list[Ring]]:
    """With each shape's largest ring first."""
    low = np.min([ring.min(axis=0) for rings in outlines for ring in rings], axis=0)
    high = np.max([ring.max(axis=0) for rings in outlines for ring in rings], axis=0)
    scale = GRID / (float((high - low).max()) or 1)

    def snapped(ring: Ring) -> Ring:
        points: Ring = np.abs(np.rint((ring - (low[0], high[1])) * scale))
        moves = np.diff(points, axis=0, prepend=points[-1:]).any(axis=1)
        return points[moves] if moves.any() else points[:1]

    return [sorted(map(snapped, rings), key=ring_area, reverse=True) for rings in outlines]


def _meeting_points(ids: Indexes, ends: Indexes) -> Mask:
    """By id: the starts of rings, and the points whose neighbours differ from ring to ring."""
    count = ids.max() + 1
    before, after = np.roll(ids, 1), np.roll(ids, -1)
    neighbours = np.minimum(before, after).astype(np.int64) * count + np.maximum(before, after)
    one_of_them = np.zeros(count, dtype=np.int64)
    one_of_them[ids] = neighbours
    fixed = np.zeros(count, dtype=bool)
    fixed[ids[neighbours != one_of_them[ids]]] = True
    fixed[ids[ends]] = True
    return fixed


def _kept(points: Floats, ids: Indexes, fixed: Mask, tolerances: Floats) -> Mask:
    """Each round keeps, between any two kept points, the farthest one if it is too far."""
    is_kept = fixed.copy()
    plane = points[:, 0] + 1j * points[:, 1]
    open_points = np.flatnonzero(~is_kept[ids])
    while len(open_points):
        anchors = np.flatnonzero(is_kept[ids])
        stretch = np.searchsorted(anchors, open_points)
        excess = np.empty(len(open_points))
        for first in range(0, len(excess), _POINTS_AT_A_TIME):
            part = slice(first, first + _POINTS_AT_A_TIME)
            own, start, end = open_points[part], anchors[stretch[part] - 1], anchors[stretch[part]]
            excess[part] = _distance(plane[own], plane[start], plane[end]) / tolerances[own]
        firsts = np.flatnonzero(np.diff(stretch, prepend=-1))
        worst = np.repeat(np.maximum.reduceat(excess, firsts), np.diff(firsts, append=len(excess)))
        is_kept[ids[open_points[(excess == worst) & (worst > 1)]]] = True
        open_points = open_points[(worst > 1) & ~is_kept[ids[open_points]]]
    return is_kept[ids]


def _distance(
    point: NDArray[np.complex128], start: NDArray[np.complex128], end: NDArray[np.complex128]
) -> Floats:
    """To the segment. With whole numbers it is exactly the same in both directions."""
    product, length = (point - start) * (end - start).conj(), np.abs(end - start)
    to_line = np.abs(product.imag) / np.maximum(length, 1)
    is_beside = (product.real > 0) & (((point - end) * (start - end).conj()).real > 0)
    return np.where(is_beside, to_line, np.minimum(np.abs(point - start), np.abs(point - end)))
