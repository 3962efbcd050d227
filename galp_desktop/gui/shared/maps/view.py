"""A map on the screen: values under the mouse, zooming, and all of it by keyboard too."""

from PySide6.QtCore import QElapsedTimer, QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QWheelEvent
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from galp_desktop.gui.shared.widgets.basics import plain_tip
from galp_desktop.importers.boundaries.names import whole_name
from galp_desktop.reports.kit.canvas import DOTS, Canvas
from galp_desktop.reports.kit.map_figure import Figure
from galp_desktop.reports.kit.map_land import Inks
from galp_desktop.reports.kit.maps import Map, Patch

PIXELS_A_POINT = 96 / 72
MOST_ZOOM = 16
_ZOOM_STEP = 1.5
_EDGE = 5  # points
_TYPING_PAUSE = 1000  # milliseconds after which a letter begins another name
_DIRECTIONS: dict[int, complex] = {
    Qt.Key.Key_Left: -1,
    Qt.Key.Key_Right: 1,
    Qt.Key.Key_Up: -1j,
    Qt.Key.Key_Down: 1j,
}


class MapView(QWidget):
    pointed = Signal()
    """Another patch, or none, is the `current` one."""
    activated = Signal(Patch)
    year_stepped = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.map: Map | None = None
        self.current: Patch | None = None
        self.zoom = 1.0
        self._figure: Figure | None = None
        self._middle = QPointF()  # the point of the boundaries that is in the frame's centre
        self._pressed: QPointF | None = None
        self._is_dragging = False
        self._typed, self._typing = "", QElapsedTimer()
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumSize(320, 260)

    def show_map(self, map_: Map) -> None:
        """Another year of the same map needs no new layout."""
        old, self.map = self.map, map_
        if not old or old.geography is not map_.geography:
            self.current = None
            if not old or old.geography.boundaries.shapes is not map_.geography.boundaries.shapes:
                self.zoom = 1
        layout = (map_.geography, map_.indicator, map_.caption)
        if not old or (old.geography, old.indicator, old.caption) != layout:
            self._figure = None
        self.setAccessibleName(map_.title)
        self.update()

    @property
    def figure(self) -> Figure:
        assert self.map is not None
        if self._figure is None:
            box = _in_points(QRectF(self.rect())).adjusted(_EDGE, _EDGE, -_EDGE, -_EDGE)
            self._figure = figure = Figure(self.map, box, self.zoom)
            self._move_to(figure.frame.center() - self._middle * figure.land.scale)
        return self._figure

    def position_of(self, patch: Patch) -> QPointF:
        """In the widget's pixels."""
        return (self.figure.origin + self.figure.land.centre(patch)) * PIXELS_A_POINT

    def point_at(self, patch: Patch | None) -> None:
        if patch is self.current:
            return
        for each in filter(None, (self.current, patch)):
            box = self.figure.land.outline(each).box.translated(self.figure.origin)
            pixels = QRectF(box.topLeft() * PIXELS_A_POINT, box.size() * PIXELS_A_POINT)
            self.update(pixels.toAlignedRect().adjusted(-4, -4, 4, 4))
        self.current = patch
        self.pointed.emit()

    def go_to(self, patch: Patch) -> None:
        """Point at it, and bring it into the frame."""
        figure = self.figure
        if not figure.frame.contains(figure.origin + figure.land.centre(patch)):
            self._move_to(figure.frame.center() - figure.land.centre(patch))
            self.update()
        self.point_at(patch)

    def zoom_in(self) -> None:
        self.set_zoom(self.zoom * _ZOOM_STEP)

    def zoom_out(self) -> None:
        self.set_zoom(self.zoom / _ZOOM_STEP)

    def set_zoom(self, zoom: float, about: QPointF | None = None) -> None:
        """The pixel `about` stays where it is; by default, the current place or the centre."""
        zoom = 1 if zoom < 1.01 else min(zoom, MOST_ZOOM)
        if not self.map or zoom == self.zoom:
            return
        if about is None and self.current:
            about = self.position_of(self.current)
        fixed = self.figure.frame.center() if about is None else about / PIXELS_A_POINT
        origin = fixed - (fixed - self.figure.origin) * (zoom / self.zoom)
        self.zoom, self._figure = zoom, None
        self._move_to(origin)
        self.update()

    def _move_to(self, origin: QPointF) -> None:
        figure = self.figure
        figure.move_to(origin)
        self._middle = (figure.frame.center() - figure.origin) / figure.land.scale

    def resizeEvent(self, _event: QEvent) -> None:
        self._figure = None

    def paintEvent(self, event: QPaintEvent) -> None:
        palette = self.palette()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), palette.base())
            painter.setPen((palette.highlight() if self.hasFocus() else palette.mid()).color())
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
            if self.map:
                painter.scale(PIXELS_A_POINT / DOTS, PIXELS_A_POINT / DOTS)
                exposed = _in_points(QRectF(event.rect()))
                self.figure.paint(Canvas(painter), self.map, self._inks(), exposed)
                self._paint_current(painter)

    def _inks(self) -> Inks:
        palette = self.palette()
        ground, text, faint = (
            each.color().name()
            for each in (palette.base(), palette.text(), palette.placeholderText())
        )
        if palette.base().color().lightness() > 128:
            return Inks(ground, text, faint)
        return Inks(ground, text, faint, border="#565D66", no_data="#5E6670")

    def _paint_current(self, painter: QPainter) -> None:
        if not self.current:
            return
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(DOTS, DOTS)
        painter.setClipRect(self.figure.frame)
        painter.translate(self.figure.origin)
        # Two lines, so that one of them shows on any colour.
        for brush, width in ((self.palette().base(), 2.6), (self.palette().text(), 1.3)):
            pen = QPen(brush, width, j=Qt.PenJoinStyle.BevelJoin)
            painter.strokePath(self.figure.land.outline(self.current).path, pen)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed, self._is_dragging = event.position(), False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not self.map:
            return
        if self._pressed is not None:
            self._drag(event.position() - self._pressed)
            return
        patch = self.figure.at(event.position() / PIXELS_A_POINT)
        self.point_at(patch)
        tip = plain_tip(self.map.describe(patch) if patch else "").replace("pre-wrap", "pre")
        QToolTip.showText(event.globalPosition().toPoint(), tip, self)

    def _drag(self, moved: QPointF) -> None:
        assert self._pressed is not None
        if self._is_dragging or moved.manhattanLength() >= QApplication.startDragDistance():
            self._pressed, self._is_dragging = self._pressed + moved, True
            self._move_to(self.figure.origin + moved / PIXELS_A_POINT)
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        is_click = self._pressed is not None and not self._is_dragging
        self._pressed = None
        if is_click and self.map and (patch := self.figure.at(event.position() / PIXELS_A_POINT)):
            self.point_at(patch)
            self.activated.emit(patch)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.set_zoom(self.zoom * _ZOOM_STEP ** (event.angleDelta().y() / 120), event.position())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, text = event.key(), event.text()
        if not self.map:
            super().keyPressEvent(event)
        elif key in _DIRECTIONS:
            self._step(_DIRECTIONS[key])
        elif key in (Qt.Key.Key_PageUp, Qt.Key.Key_PageDown):
            self.year_stepped.emit(1 if key == Qt.Key.Key_PageUp else -1)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.current:
            self.activated.emit(self.current)
        elif key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal):
            self.zoom_in()
        elif key == Qt.Key.Key_Minus:
            self.zoom_out()
        elif key == Qt.Key.Key_Home:
            self.set_zoom(1)
        elif text.isalnum():
            self._find(text)
        else:
            super().keyPressEvent(event)

    def _step(self, direction: complex) -> None:
        """To the nearest patch in that direction; at first, to the one nearest the centre."""
        figure = self.figure
        start = figure.frame.center() - figure.origin
        if self.current:
            start = figure.land.centre(self.current)
        costs = {}
        for patch in figure.land.outlines:
            way = figure.land.centre(patch) - start
            turned = complex(way.x(), way.y()) / direction
            if turned.real > 0 or not self.current:
                costs[patch] = abs(turned) + abs(turned.imag)
        if costs:
            self.go_to(min(costs, key=costs.__getitem__))

    def _find(self, letter: str) -> None:
        """As in a list: go to the first name that begins with what was just typed."""
        goes_on = self._typing.isValid() and self._typing.elapsed() < _TYPING_PAUSE
        self._typed = (self._typed if goes_on else "") + whole_name(letter)
        self._typing.start()
        names = {patch: whole_name(patch.name) for patch in self.figure.land.outlines}
        if found := [patch for patch, name in names.items() if name.startswith(self._typed)]:
            self.go_to(min(found, key=names.__getitem__))


def _in_points(pixels: QRectF) -> QRectF:
    return QRectF(pixels.topLeft() / PIXELS_A_POINT, pixels.size() / PIXELS_A_POINT)
