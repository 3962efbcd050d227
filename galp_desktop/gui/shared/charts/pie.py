"""GALP's pie of the literate and the illiterate. pyqtgraph has none, so it is painted here."""

import math

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from galp_desktop.gui.shared.charts.chart import Chart
from galp_desktop.gui.shared.theme import ILLITERATE, LITERATE
from galp_desktop.i18n.language import tr

FULL_CIRCLE = 360 * 16  # Qt counts sixteenths of a degree


class _Slices(pg.GraphicsObject):
    percent_literate = 0.0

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
        painter.setBrush(QColor(LITERATE))
        painter.drawEllipse(circle)
        painter.setBrush(QColor(ILLITERATE))
        span = round(FULL_CIRCLE * (1 - self.percent_literate / 100))
        painter.drawPie(circle, FULL_CIRCLE // 4, span)


class PieChart(Chart):
    def __init__(self) -> None:
        super().__init__()
        self.plotItem.hideAxis("left")
        self.plotItem.hideAxis("bottom")
        self._slices = _Slices()
        self._hover_text = ""
        self.view_box.addItem(self._slices, ignoreBounds=True)
        self.set_ranges((-1.04, 1.04), (-1.04, 1.04))

    def show_shares(self, literate: float, illiterate: float, percent_literate: float) -> None:
        self._slices.percent_literate = percent_literate
        self._slices.update()
        names = (
            tr("Literate {percent:.1f}%", percent=percent_literate),
            tr("Illiterate {percent:.1f}%", percent=100 - percent_literate),
        )
        self.set_key([(names[0], LITERATE, "box"), (names[1], ILLITERATE, "box")])
        self._hover_text = tr(
            "Literate: {literate:,.0f}\nIlliterate: {illiterate:,.0f}",
            literate=literate,
            illiterate=illiterate,
        )

    def value_at(self, x: float, y: float) -> str:
        return self._hover_text if math.hypot(x, y) <= 1 else ""
