"""A report's pie. pyqtgraph has none, so it is painted here."""

import math
from collections.abc import Sequence

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from galp_desktop.gui.shared.charts.chart import Chart
from galp_desktop.gui.shared.theme import on_screen
from galp_desktop.i18n.language import captioned, format_number
from galp_desktop.reports.kit import content

FULL_CIRCLE = 360 * 16  # Qt counts sixteenths of a degree


class _Slices(pg.GraphicsObject):
    series: Sequence[content.Series] = ()

    def boundingRect(self) -> QRectF:
        return QRectF(-1, -1, 2, 2)

    def paint(self, painter: QPainter, *_: object) -> None:
        # In the view's own pixels, to stay round whatever shape the chart has.
        area = painter.transform().mapRect(self.boundingRect())
        circle = QRectF(0, 0, side := min(area.width(), area.height()), side)
        circle.moveCenter(area.center())
        painter.resetTransform()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        whole = rest = sum(each.values[0] for each in self.series)
        if not whole > 0:  # a group without people has no shares
            return
        for each in self.series:  # each over the one before, so that no seam shows between them
            painter.setBrush(QColor(on_screen(each.colour)))
            painter.drawPie(circle, FULL_CIRCLE // 4, round(FULL_CIRCLE * rest / whole))
            rest -= each.values[0]


class PieChart(Chart):
    def __init__(self) -> None:
        super().__init__()
        self.plotItem.hideAxis("left")
        self.plotItem.hideAxis("bottom")
        self._slices = _Slices()
        self._hover_text = ""
        self.view_box.addItem(self._slices, ignoreBounds=True)
        self.set_ranges((-1.04, 1.04), (-1.04, 1.04))

    def show_chart(self, given: content.Chart) -> None:
        self._slices.series = given.series
        self._slices.update()
        self.set_title(given.title)
        self.set_key([(each.name, on_screen(each.colour), "box") for each in given.series])
        self._hover_text = "\n".join(
            captioned(each.short_name, format_number(given.persons * each.values[0]))
            for each in given.series
        )

    def value_at(self, x: float, y: float) -> str:
        return self._hover_text if math.hypot(x, y) <= 1 else ""
