"""What every format of boundaries gives, and the limits that they share."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from galp_desktop.core.boundaries import Attributes, Ring
from galp_desktop.core.messages import InputError, Message, Notice

MOST_BYTES = 300_000_000
MOST_POINTS = 10_000_000
MOST_SHAPES = 50_000
_LONGEST_VALUE = 200  # longer ones are descriptions, and no names


@dataclass(frozen=True)
class Layer:
    """One set of shapes. A file may hold several, of which only one is read in full."""

    name: str
    records: Sequence[Attributes]
    outlines: Callable[[], Iterable[Sequence[Ring]]]
    """The rings of each record; none for a point or a line."""
    coordinate_system: str = ""
    notices: tuple[Notice, ...] = ()


def check_bytes(size: int) -> None:
    if size > MOST_BYTES:
        raise InputError(Message("boundaries.too_large", most=MOST_BYTES / 1e6))


def check_counts(shapes: int, points: int = 0) -> None:
    if shapes > MOST_SHAPES or points > MOST_POINTS:
        raise InputError(Message("boundaries.too_detailed", shapes=MOST_SHAPES, points=MOST_POINTS))


def as_attributes(values: Mapping[str, object]) -> Attributes:
    """As text, without what cannot be a name or a code.

    >>> as_attributes({"name": " Kabul ", "code": 12.0, "km2": 4461.6, "note": None})
    {'name': 'Kabul', 'code': '12'}
    """
    texts = {}
    for name, value in values.items():
        if isinstance(value, str) and 0 < len(value.strip()) <= _LONGEST_VALUE:
            texts[name] = " ".join(value.split())
        elif type(value) is int or (isinstance(value, float) and value.is_integer()):
            texts[name] = str(int(value))
    return texts


def as_rings(lines: Iterable[Sequence[Sequence[float]] | Ring]) -> list[Ring]:
    """Without heights, and without lines that enclose nothing."""
    rings = []
    for line in (each for each in lines if len(each) >= 3):
        try:
            points = np.array(line, dtype=float)[:, :2]
        except ValueError:  # only some points have a height
            points = np.array([point[:2] for point in line], dtype=float)
        if points.shape[1:] != (2,) or not (np.abs(points) < 1e12).all():
            raise ValueError("coordinates")
        rings.append(points[:-1] if (points[0] == points[-1]).all() else points)
    return [ring for ring in rings if len(ring) >= 3]
