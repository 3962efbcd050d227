"""From longitudes and latitudes to a plane on which equal areas look equal."""

import re
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.core.boundaries import Ring
from galp_desktop.core.messages import Message, Notice

Outlines = Sequence[Sequence[Ring]]

WIDEST_COUNTRY = 200  # degrees of longitude; Russia has 171
_LONGEST_EDGE = 0.5  # degrees; a longer one must bend with the projection
_WEB_MERCATOR = re.compile(
    r"auxiliary.sphere|(pseudo|web|google|google.maps.global).mercator|popular.visuali"
    r"|\b(3857|900913|102100)\b",
    re.IGNORECASE,
)
_EARTH_RADIUS = 6_378_137  # metres, in Web Mercator


def projected(outlines: Outlines, system: str = "") -> tuple[Outlines, list[Notice]]:
    """The coordinates decide whether they are degrees, since files often declare it wrongly."""
    reach_x, reach_y = np.max([np.abs(ring).max(axis=0) for ring in _all(outlines)], axis=0)
    if reach_x <= 360.5 and reach_y <= 90.5:
        return _from_degrees(outlines), []
    if reach_x <= 90.5 and reach_y <= 180.5:
        swapped = _each(outlines, lambda ring: ring[:, ::-1])
        return _from_degrees(swapped), [Notice(Message("boundaries.swapped"), warning=True)]
    if _WEB_MERCATOR.search(system):
        return _from_degrees(_each(outlines, _from_web_mercator)), []
    return outlines, [Notice(Message("boundaries.projected"))]


def equal_earth(degrees: Floats) -> Floats:
    """The projection of Šavrič, Patterson and Jenny (2018), on a sphere of radius 1.

    >>> equal_earth(np.array([[180.0, 0.0], [0.0, 90.0]])).round(4).tolist()
    [[2.7066, 0.0], [0.0, 1.3174]]
    """
    longitude, latitude = np.radians(degrees).T
    theta = np.arcsin(np.sqrt(3) / 2 * np.sin(latitude))
    a1, a2, a3, a4 = 1.340264, -0.081106, 0.000893, 0.003796
    y = a1 * theta + a2 * theta**3 + a3 * theta**7 + a4 * theta**9
    slope = a1 + 3 * a2 * theta**2 + 7 * a3 * theta**6 + 9 * a4 * theta**8
    return np.column_stack([2 / np.sqrt(3) * longitude * np.cos(theta) / slope, y])


def azimuthal(degrees: Floats, centre: tuple[float, float]) -> Floats:
    """Lambert's azimuthal equal-area projection about `centre`, on a sphere of radius 1."""
    east, latitude = np.radians(degrees - (centre[0], 0)).T
    sin_centre, cos_centre = np.sin(np.radians(centre[1])), np.cos(np.radians(centre[1]))
    sin, cos = np.sin(latitude), np.cos(latitude)
    scale = np.sqrt(2 / np.maximum(1 + sin_centre * sin + cos_centre * cos * np.cos(east), 1e-9))
    north = cos_centre * sin - sin_centre * cos * np.cos(east)
    return np.column_stack([scale * cos * np.sin(east), scale * north])


def _all(outlines: Outlines) -> Iterator[Ring]:
    return (ring for rings in outlines for ring in rings)


def _each(outlines: Outlines, change: Callable[[Ring], Ring]) -> Outlines:
    return [[change(ring) for ring in rings] for rings in outlines]


def _from_web_mercator(metres: Floats) -> Floats:
    x, y = np.clip(metres / _EARTH_RADIUS, -10, 10).T
    return np.column_stack([np.degrees(x), np.degrees(np.arctan(np.sinh(y)))])


def _from_degrees(outlines: Outlines) -> Outlines:
    outlines = _each(outlines, _continuous)
    if centre := _centre_of_country(outlines):
        return _each(outlines, lambda ring: azimuthal(_in_short_steps(ring), centre))
    return [
        [equal_earth(_in_short_steps(part)) for ring in rings for part in _cut_at_date_line(ring)]
        for rings in outlines
    ]


def _continuous(ring: Ring) -> Ring:
    """Without jumps at the date line. A ring around a pole is closed through that pole."""
    if np.ptp(ring[:, 0]) <= 180:
        return ring
    x, y = np.unwrap(np.append(ring[:, 0], ring[0, 0]), period=360), ring[:, 1]
    points = np.column_stack([x[:-1], y])
    if abs(x[-1] - x[0]) < 180:
        return points
    pole = np.copysign(90, y.mean())
    return np.vstack([points, [[x[-1], y[0]], [x[-1], pole], [x[0], pole]]])


def _centre_of_country(outlines: Outlines) -> tuple[float, float] | None:
    """The middle of the narrowest band of longitudes that holds it all. None for a world."""
    low = np.array([ring.min(axis=0) for ring in _all(outlines)])
    high = np.array([ring.max(axis=0) for ring in _all(outlines)])
    order = np.argsort(low[:, 0] % 360)
    west, width = low[order, 0] % 360, (high - low)[order, 0]
    # Twice around the globe, so that what reaches past 360 degrees covers the start.
    west, width = np.append(west, west + 360), np.tile(width, 2)
    gaps = (west[1:] - np.maximum.accumulate(west + width)[:-1])[len(order) - 1 :]
    span = 360 - gaps.max()
    if span > WIDEST_COUNTRY:
        return None
    return float(west[gaps.argmax()] + span / 2), float(low[:, 1].min() + high[:, 1].max()) / 2


def _cut_at_date_line(ring: Ring) -> Iterator[Ring]:
    west, east = ring[:, 0].min(), ring[:, 0].max()
    for turn in (-720, -360, 0, 360):
        if west + turn < 180 and east + turn > -180:
            part = ring + np.array([turn, 0])
            if west + turn < -180 or east + turn > 180:
                part = _clipped(_clipped(part, 1), -1)
            if len(part) >= 3:
                yield part


def _clipped(ring: Ring, side: int) -> Ring:
    """The part that does not pass 180 degrees east (`side` 1) or west (-1)."""
    following = np.roll(ring, -1, axis=0)
    inside = side * ring[:, 0] <= 180
    crosses = inside != np.roll(inside, -1)
    share = (side * 180 - ring[:, 0]) / np.where(crosses, following[:, 0] - ring[:, 0], 1)
    crossings = ring + share[:, None] * (following - ring)
    part: Ring = np.stack([ring, crossings], axis=1)[np.column_stack([inside, crosses])]
    return part


def _in_short_steps(ring: Ring) -> Ring:
    edges = np.diff(ring, axis=0, append=ring[:1])
    if np.abs(edges).max() <= _LONGEST_EDGE:
        return ring
    steps = np.ceil(np.abs(edges).max(axis=1) / _LONGEST_EDGE).astype(int)
    edge = np.repeat(np.arange(len(ring)), steps)
    share = (np.arange(len(edge)) - (steps.cumsum() - steps)[edge]) / steps[edge]
    points: Ring = ring[edge] + share[:, None] * edges[edge]
    return points
