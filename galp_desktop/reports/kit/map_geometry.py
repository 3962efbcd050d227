"""Stripes, labels and marks on a map: where they go."""

from collections.abc import Sequence

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.core.boundaries import Ring

_SPREADING_ROUNDS = 40
_MOST_SPREAD = 300


def stripes(rings: Sequence[Ring], spacing: float, degrees: float = 0) -> Floats:
    """The parts of parallel lines that lie inside the rings, as rows of x1, y1, x2, y2.

    Qt's own patterns are made of pixels, and are lost in a PDF or an SVG drawing.

    >>> stripes([np.array([[0.0, 1.0], [4.0, 1.0], [4.0, 5.0]])], spacing=3).tolist()
    [[2.0, 3.0, 4.0, 3.0]]
    """
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    turn = np.array([[cos, -sin], [sin, cos]])
    turned = [ring @ turn for ring in rings]
    start = np.concatenate(turned)
    end = np.concatenate([np.roll(ring, -1, axis=0) for ring in turned])
    first, stop = np.sort(np.ceil([start[:, 1] / spacing, end[:, 1] / spacing]), axis=0)
    counts = (stop - first).astype(int)
    edge = np.repeat(np.arange(len(start)), counts)
    y = (first[edge] + np.arange(len(edge)) - (counts.cumsum() - counts)[edge]) * spacing
    run, rise = (end - start)[edge].T
    x = start[edge, 0] + (y - start[edge, 1]) * run / rise
    # Along each line, the crossings lead into the shape and out of it in turns.
    crossings: Floats = np.column_stack([x, y])[np.lexsort((x, y))] @ turn.T
    return crossings.reshape(-1, 4)


def inner_point(rings: Sequence[Ring], mainland: Ring) -> Floats:
    """A point well inside, even where the centre of a curved shape lies outside it."""
    low, high = mainland.min(axis=0), mainland.max(axis=0)
    middle: Floats = (low + high) / 2
    height = high[1] - low[1]
    within = [ring for ring in rings if (ring >= low).all() and (ring <= high).all()]
    chords = stripes(within, height / 12) if height else np.empty((0, 4))
    if not len(chords):
        return middle
    fit = (chords[:, 2] - chords[:, 0]) * (0.6 - np.abs(chords[:, 1] - middle[1]) / height)
    point: Floats = chords[fit.argmax()].reshape(2, 2).mean(axis=0)
    return point


def spread(centres: Floats, distance: float) -> Floats:
    """Push marks apart until none hides another, as those of the Caribbean would."""
    if len(centres) > _MOST_SPREAD:
        return centres
    # The nudge parts marks that lie on the very same point.
    points = centres @ np.array([1, 1j]) + 1e-6 * np.exp(1j * np.arange(len(centres)))
    for _ in range(_SPREADING_ROUNDS):
        apart = points[:, None] - points
        gaps = np.maximum(np.abs(apart), 1e-12)
        points = points + (apart / gaps * np.maximum(distance - gaps, 0)).sum(axis=1) / 3
    return np.column_stack([points.real, points.imag])


def circle(centre: Floats, radius: float) -> Ring:
    angles = np.linspace(0, 2 * np.pi, 16, endpoint=False)
    ring: Ring = centre + radius * np.column_stack([np.cos(angles), np.sin(angles)])
    return ring
