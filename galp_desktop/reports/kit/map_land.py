"""The land of a map at one scale, in points, ready to be painted in any year's colours."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF, QTransform

from galp_desktop.core.boundaries import Ring
from galp_desktop.reports.kit import colours
from galp_desktop.reports.kit.map_geometry import circle, inner_point, spread, stripes
from galp_desktop.reports.kit.maps import Geography, Patch, Status

MARK_RADIUS = 2.7
_SMALLEST_SEEN = 7  # square points; a smaller place gets a mark
_LINE = 0.37  # Qt draws far faster up to one pixel, which this is on a screen at 200%
_STRIPE_GAP = 2.8
_PALE = "#A9B1BB"  # for borders around dark colours


@dataclass(frozen=True)
class Inks:
    """The colours around the classes' own, which are the same on every ground."""

    ground: str = colours.WHITE
    text: str = colours.INK
    faint: str = colours.MUTED
    border: str = "#3C4148"
    no_data: str = "#9BA2AB"


PAPER = Inks()


@cache
def ink_on(fill: str) -> str:
    """Black or white, whichever shows better."""
    red, green, blue = bytes.fromhex(fill[1:])
    return colours.INK if 0.3 * red + 0.59 * green + 0.11 * blue > 128 else colours.WHITE


@cache
def _pen(colour: str) -> QPen:
    return QPen(QColor(colour), _LINE, c=Qt.PenCapStyle.FlatCap, j=Qt.PenJoinStyle.RoundJoin)


def _path(rings: Sequence[Ring]) -> QPainterPath:
    path = QPainterPath()
    for ring in rings:
        path.addPolygon(QPolygonF([QPointF(x, y) for x, y in ring.tolist()]))
        path.closeSubpath()
    return path


class Outline:
    """Something to colour: a patch of land, a mark, or a box of the legend."""

    def __init__(
        self, rings: Sequence[Ring], scale: float = 1, unscaled: QPainterPath | None = None
    ) -> None:
        self._rings, self._scale = rings, scale
        self.path = QTransform.fromScale(scale, scale).map(unscaled or _path(rings))
        self.box = self.path.boundingRect().adjusted(-_LINE, -_LINE, _LINE, _LINE)

    @cached_property
    def _rising(self) -> list[QLineF]:
        return self._stripes(-45)

    @cached_property
    def _falling(self) -> list[QLineF]:
        return self._stripes(45)

    def _stripes(self, degrees: float) -> list[QLineF]:
        lines = stripes(self._rings, _STRIPE_GAP / self._scale, degrees) * self._scale
        return [QLineF(*line) for line in lines.tolist()]

    def paint(self, painter: QPainter, fill: str, status: Status, inks: Inks) -> None:
        """Imputed is striped over its colour, and no data is a net over no colour."""
        fill = inks.ground if status is Status.NO_DATA else fill
        painter.fillPath(self.path, QColor(fill))
        if status is Status.NO_DATA:
            painter.setPen(_pen(inks.no_data))
            painter.drawLines(self._rising + self._falling)
        elif status is Status.IMPUTED:
            painter.setPen(_pen(ink_on(fill)))
            painter.drawLines(self._rising)
        painter.strokePath(self.path, _pen(inks.border if ink_on(fill) == colours.INK else _PALE))


@lru_cache(maxsize=2)
def _unscaled(geography: Geography) -> list[QPainterPath]:
    return [_path(patch.rings) for patch in geography.patches]


class Land:
    def __init__(self, geography: Geography, scale: float) -> None:
        self.geography, self.scale = geography, scale
        paths = zip(geography.patches, _unscaled(geography), strict=True)
        self.outlines = {patch: Outline(patch.rings, scale, path) for patch, path in paths}
        self.marks = self._marks()
        self._centres = {patch: mark.box.center() for patch, mark in self.marks.items()}

    def _marks(self) -> dict[Patch, Outline]:
        """Among thousands of small areas, only those that are small beside the others."""
        patches = self.geography.patches
        least = min(_SMALLEST_SEEN / self.scale**2, patches[len(patches) // 2].size / 4)
        small = [patch for patch in patches if patch.place is not None and patch.size <= least]
        centres = np.array([patch.mainland.mean(axis=0) for patch in small]).reshape(-1, 2)
        apart = spread(centres * self.scale, 1.9 * MARK_RADIUS)
        return {
            patch: Outline([circle(centre, MARK_RADIUS)])
            for patch, centre in zip(small, apart, strict=True)
        }

    def outline(self, patch: Patch) -> Outline:
        """What stands for the patch: its mark, if it has one."""
        return self.marks.get(patch) or self.outlines[patch]

    def centre(self, patch: Patch) -> QPointF:
        if patch not in self._centres:
            x, y = inner_point(patch.rings, patch.mainland) * self.scale
            self._centres[patch] = QPointF(x, y)
        return self._centres[patch]

    def holds(self, patch: Patch, width: float, height: float) -> bool:
        """Whether a label of this size fits inside the patch, around its centre."""
        outline = self.outline(patch)
        if outline.box.width() < width or outline.box.height() < height:
            return False
        label = QRectF(0, 0, width, height)
        label.moveCenter(self.centre(patch))
        return outline.path.contains(label)

    def at(self, point: QPointF) -> Patch | None:
        """The patch that is painted on top at this point."""
        for outlines in (self.marks, self.outlines):
            for patch, outline in reversed(outlines.items()):
                if outline.box.contains(point) and outline.path.contains(point):
                    return patch
        return None
