"""The base of every chart: themed, still under the mouse, with values on hover."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QApplication, QMenu, QToolTip

from galp_desktop.gui.shared.charts import pictures
from galp_desktop.gui.shared.charts.key import Key
from galp_desktop.gui.shared.theme import NEUTRAL
from galp_desktop.gui.shared.widgets.basics import plain_tip
from galp_desktop.i18n.language import format_number, tr

pg.setConfigOptions(antialias=True)


class NumberAxis(pg.AxisItem):
    """Ticks in the user's number format, unless they were set as labels."""

    unsigned = False
    _labels: Sequence[tuple[int, str]] = ()

    def set_labels(self, labels: Sequence[tuple[int, str]]) -> None:
        """Texts at given places, instead of numbers."""
        if labels != self._labels:
            self._labels = labels
            self.setTicks([labels])

    def boundingRect(self) -> QRectF:
        # pyqtgraph drops a label that overhangs, as those at the two ends of an axis do.
        bounds: QRectF = super().boundingRect()
        return bounds.adjusted(-16, -8, 16, 8)

    def tickStrings(self, values: Sequence[float], _scale: float, _spacing: float) -> list[str]:
        # Years must not get a thousands mark.
        shown = (abs(value) if self.unsigned else value + 0.0 for value in values)
        return [format_number(round(v, 6), ",.10g" if abs(v) >= 1e4 else ".10g") for v in shown]


class Chart(pg.PlotWidget):
    """Subclasses add their items once and then only give them new data."""

    clicked = Signal(QPointF)
    """With the point of the data."""
    is_empty = False
    """Whether every figure is unknown, which the chart then says."""

    def __init__(self, x_title: str = "", y_title: str = "") -> None:
        axes = {side: NumberAxis(side) for side in ("bottom", "left")}
        super().__init__(axisItems=axes, enableMenu=False)
        self.view_box = self.plotItem.getViewBox()
        self.x_axis, self.y_axis = axes["bottom"], axes["left"]
        self.key = Key(self)
        self._ranges: tuple[float, ...] = ()
        self.view_box.setMouseEnabled(False, False)
        self.view_box.disableAutoRange()
        self.plotItem.hideButtons()
        self.setMinimumSize(110, 110)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for axis in axes.values():
            axis.enableAutoSIPrefix(False)
            axis.setStyle(maxTickLevel=0, hideOverlappingLabels=False)
            axis.setTickDensity(1.6)
            axis.setZValue(-1000)
        self.x_axis.setStyle(tickTextOffset=5)  # clear of the lowest figure of the other axis
        self.y_axis.setGrid(130)
        self.set_axis_titles(x_title, y_title)
        self._follow_theme()

    @property
    def title(self) -> str:
        return self.key.title

    def set_title(self, title: str) -> None:
        if title != self.key.title:
            self.key.title = title
            self.setAccessibleName(title)
            self._make_room_for_key()

    def set_key(self, entries: Sequence[tuple[str, str, str]]) -> None:
        """The legend: each series' name, colour and mark ("box", or a `Line`'s style)."""
        if list(entries) != self.key.entries:
            self.key.entries = list(entries)
            self._make_room_for_key()

    def set_axis_titles(self, x_title: str, y_title: str) -> None:
        for axis, title in ((self.x_axis, x_title), (self.y_axis, y_title)):
            if axis.labelText != title:
                axis.setLabel(title)

    def set_ranges(self, x: tuple[float, float], y: tuple[float, float]) -> None:
        """Fix the axes. They never move by themselves."""
        if (*x, *y) != self._ranges:
            self._ranges = (*x, *y)
            self.view_box.setRange(xRange=x, yRange=y, padding=0)

    def mark(self, x: float) -> None:
        """Draw an upright line, as at the report year."""
        self._marker.setValue(x)
        self._marker.show()

    @cached_property
    def _marker(self) -> pg.InfiniteLine:
        marker = pg.InfiniteLine(pen=pg.mkPen(NEUTRAL, style=Qt.PenStyle.DashLine))
        marker.setZValue(1)
        self.view_box.addItem(marker, ignoreBounds=True)
        return marker

    def value_at(self, _x: float, _y: float) -> str:
        """What to say when the mouse is at this point of the data."""
        return ""

    def data_point(self, position: QPointF) -> QPointF:
        point: QPointF = self.view_box.mapSceneToView(self.mapToScene(position.toPoint()))
        return point

    def pixel_point(self, x: float, y: float) -> QPointF:
        return QPointF(self.mapFromScene(self.view_box.mapViewToScene(QPointF(x, y))))

    def paint_picture(self, painter: QPainter, target: QRectF) -> None:
        self.scene().render(painter, target, QRectF(self.viewport().rect()))
        painter.save()
        painter.translate(target.topLeft())
        self.key.paint(painter)
        painter.restore()

    def sizeHint(self) -> QSize:
        return QSize(240, 160)

    def drawForeground(self, painter: QPainter, _exposed: QRectF) -> None:
        self.key.paint(painter)
        if self.is_empty:
            painter.setPen(QApplication.palette().placeholderText().color())
            plot = self.view_box.sceneBoundingRect()
            painter.drawText(plot, Qt.AlignmentFlag.AlignCenter, tr("Not observed"))

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if self._has_plot:
            self._make_room_for_key()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        is_restyled = event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange)
        if is_restyled and self._has_plot:
            self._follow_theme()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit(self.data_point(event.position()))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = self.data_point(event.position())
        is_inside = self.view_box.viewRect().contains(point)
        text = self.value_at(point.x(), point.y()) if is_inside else ""
        tip = plain_tip(text).replace("pre-wrap", "pre")
        QToolTip.showText(event.globalPosition().toPoint(), tip, self)

    def wheelEvent(self, event: QEvent) -> None:
        event.ignore()  # the page may scroll instead

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Copy Chart"), lambda: pictures.copy_picture([self]))
        menu.addAction(tr("Save Chart…"), lambda: pictures.ask_and_save([self], self.title))
        menu.popup(event.globalPos())

    @property
    def _has_plot(self) -> bool:
        """pyqtgraph sends events while it builds the widget, and while it closes it."""
        return "key" in vars(self) and self.plotItem is not None

    def _make_room_for_key(self) -> None:
        self.plotItem.layout.setContentsMargins(4, self.key.height() + 4, 18, 4)
        self.scene().update()

    def _follow_theme(self) -> None:
        palette = QApplication.palette()
        self.setBackground(palette.base().color())
        for axis in (self.x_axis, self.y_axis):
            axis.setPen(palette.mid().color())
            axis.setTextPen(palette.text().color())
