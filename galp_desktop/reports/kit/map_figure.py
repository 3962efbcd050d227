"""A whole map, with its title, legend and note. The window and every export paint this."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter

from galp_desktop.reports.kit.canvas import DOTS, Canvas, Type
from galp_desktop.reports.kit.map_land import MARK_RADIUS, PAPER, Inks, Land, Outline, ink_on
from galp_desktop.reports.kit.maps import Map, Patch, Status

TITLE = Type(11.5, bold=True)
UNIT = Type(9, bold=True)
LEGEND = Type(9)
NAME = Type(8)
NOTE = Type(8)
_SWATCH = QSizeF(17, 10)
_LINE_HEIGHT = 14
_GAP = 6
_MARGIN = MARK_RADIUS + 2
_MOST_NAMED = 80  # on a whole map of more places, the few names that fit would only distract
_IMPUTED_SAMPLE = "#E4E6E9"


@dataclass(frozen=True)
class _Entry:
    """A line of the legend."""

    label: str
    fill: str = ""
    status: Status = Status.VALUE

    @property
    def width(self) -> float:
        return _SWATCH.width() + 4 + LEGEND.width(self.label) + 2 * _GAP


class Figure:
    """The layout of a map in a box, in points. It serves all years of the map's indicator."""

    def __init__(self, map_: Map, box: QRectF, zoom: float = 1) -> None:
        self._box, self._note, self._zoom = box, map_.note, zoom
        self._unit, self._extent = map_.indicator.unit, QSizeF(*map_.geography.extent)
        self._note_top = box.bottom() - NOTE.height(self._note, box.width())
        top = box.top() + TITLE.height(map_.title, box.width()) + 2
        room = QRectF(box.left(), top, box.width(), max(self._note_top - 2 - top, 1))
        entries = _entries(map_)
        self.frame, corners = max(
            self._legend_beside(entries, room),
            self._legend_below(entries, room),
            key=lambda layout: self._fitting_scale(layout[0]),
        )
        self._unit_corner = corners[0]
        self._legend = [
            (entry, _swatch(corner)) for entry, corner in zip(entries, corners[1:], strict=True)
        ]
        self.land = Land(map_.geography, zoom * self._fitting_scale(self.frame))
        self.origin = QPointF()
        """Where the land's top left corner is."""
        self.move_to(self.origin)

    def move_to(self, origin: QPointF) -> None:
        """Shift enlarged land, but never out of the frame. Land that fits is centred."""

        def within(wanted: float, start: float, room: float, size: float) -> float:
            if size + 2 * _MARGIN <= room + 0.01:
                return start + (room - size) / 2
            return min(max(wanted, start + room - size - _MARGIN), start + _MARGIN)

        frame, size = self.frame, self._extent * self.land.scale
        self.origin = QPointF(
            within(origin.x(), frame.left(), frame.width(), size.width()),
            within(origin.y(), frame.top(), frame.height(), size.height()),
        )

    def at(self, point: QPointF) -> Patch | None:
        return self.land.at(point - self.origin) if self.frame.contains(point) else None

    def paint(
        self, canvas: Canvas, map_: Map, inks: Inks = PAPER, exposed: QRectF | None = None
    ) -> None:
        """Land outside `exposed` is skipped."""
        painter = canvas.painter
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint_texts(canvas, map_, inks)
        painter.save()
        painter.scale(DOTS, DOTS)
        for entry, swatch in self._legend:
            swatch.paint(painter, entry.fill, entry.status, inks)
        painter.restore()
        if self._zoom > 1:
            frame = QRectF(self.frame.topLeft() * DOTS, self.frame.size() * DOTS)
            painter.setClipRect(frame, Qt.ClipOperation.IntersectClip)
        painter.translate(self.origin * DOTS)
        seen = self.frame if self._zoom > 1 else self._box
        self._paint_land(canvas, map_, inks, (seen & (exposed or seen)).translated(-self.origin))
        painter.restore()

    def _paint_texts(self, canvas: Canvas, map_: Map, inks: Inks) -> None:
        canvas.text(map_.title, self._box, replace(TITLE, colour=inks.text))
        below = QRectF(self._box.left(), self._note_top, self._box.width(), 0)
        canvas.text(self._note, below, replace(NOTE, colour=inks.faint))
        unit_at = (self._unit_corner.x(), self._unit_corner.y() + _SWATCH.height() / 2)
        canvas.label(self._unit, unit_at, replace(UNIT, colour=inks.text), share=0)
        for entry, swatch in self._legend:
            beside = (swatch.box.right() + 4, swatch.box.center().y())
            canvas.label(entry.label, beside, replace(LEGEND, colour=inks.text), share=0)

    def _paint_land(self, canvas: Canvas, map_: Map, inks: Inks, seen: QRectF) -> None:
        indicator, painter = map_.indicator, canvas.painter
        fills = [indicator.classes.colours[each] for each in indicator.class_numbers[map_.row]]
        statuses = [Status(each) for each in indicator.statuses[map_.row].tolist()]

        def look(patch: Patch) -> tuple[str, Status]:
            if patch.place is None or statuses[patch.place] is Status.NO_DATA:
                return inks.ground, Status.NO_DATA
            return fills[patch.place], statuses[patch.place]

        painter.save()
        painter.scale(DOTS, DOTS)
        for patch, outline in (*self.land.outlines.items(), *self.land.marks.items()):
            if outline.box.intersects(seen):
                outline.paint(painter, *look(patch), inks)
        painter.restore()
        for patch, lines in self._names.items():
            if self.land.outlines[patch].box.intersects(seen):
                centre, type_ = (
                    self.land.centre(patch),
                    replace(NAME, colour=ink_on(look(patch)[0])),
                )
                for index, line in enumerate(lines):
                    y = centre.y() + (index - (len(lines) - 1) / 2) * NAME.leading
                    canvas.label(line, (centre.x(), y), type_)

    @cached_property
    def _names(self) -> dict[Patch, list[str]]:
        """The names that fit inside their places, on one line or a word to a line."""
        geography, names = self.land.geography, {}
        if self._zoom == 1 and len(geography.places) > _MOST_NAMED:
            return {}
        for patch in (each for each in geography.patches if each.place is not None):
            for lines in ([patch.name], patch.name.split()):
                width = max(map(NAME.width, lines), default=0)
                if self.land.holds(patch, width, len(lines) * NAME.size):
                    names[patch] = lines
                    break
        return names

    def _fitting_scale(self, frame: QRectF) -> float:
        width, height = (max(each - 2 * _MARGIN, 1) for each in (frame.width(), frame.height()))
        return min(width / self._extent.width(), height / self._extent.height())

    def _legend_beside(self, entries: list[_Entry], room: QRectF) -> tuple[QRectF, list[QPointF]]:
        """The room that is left for the land, and the corners of the unit and the entries."""
        width = max(UNIT.width(self._unit) + _GAP, *(entry.width for entry in entries))
        count = len(entries) + 1
        top = max(room.center().y() - count * _LINE_HEIGHT / 2, room.top())
        corners = [QPointF(room.left(), top + line * _LINE_HEIGHT) for line in range(count)]
        return room.adjusted(width, 0, 0, 0), corners

    def _legend_below(self, entries: list[_Entry], room: QRectF) -> tuple[QRectF, list[QPointF]]:
        width = max(entry.width for entry in entries)
        across = max(int(room.width() // width), 1)
        cells = [(0, 0), *(divmod(across + index, across) for index in range(len(entries)))]
        frame = room.adjusted(0, 0, 0, -(cells[-1][0] + 1) * _LINE_HEIGHT - 2)
        corner = frame.bottomLeft() + QPointF(0, 2)
        return frame, [corner + QPointF(at * width, line * _LINE_HEIGHT) for line, at in cells]


def natural_height(map_: Map, width: float, most: float) -> float:
    """The height at which the land fills `width`, with the legend below it."""
    across, down = map_.geography.extent
    texts = TITLE.height(map_.title, width) + NOTE.height(map_.note, width) + 3 * _LINE_HEIGHT
    return min(max(width * down / across + texts + 2 * _MARGIN, 16 * _LINE_HEIGHT), most)


def _entries(map_: Map) -> list[_Entry]:
    classes = map_.indicator.classes
    entries = [_Entry(*each) for each in zip(classes.labels, classes.colours, strict=True)]
    if (map_.indicator.statuses == Status.IMPUTED).any():
        entries.append(_Entry(Status.IMPUTED.label, _IMPUTED_SAMPLE, Status.IMPUTED))
    return [*entries, _Entry(Status.NO_DATA.label, status=Status.NO_DATA)]


def _swatch(corner: QPointF) -> Outline:
    square = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])
    return Outline([square * (_SWATCH.width(), _SWATCH.height()) + (corner.x(), corner.y())])
