"""A chart's title and legend, painted as plain text above the plot so that they cover no data."""

from collections.abc import Iterator

from pyqtgraph.graphicsItems.ScatterPlotItem import Symbols
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPen, QTransform
from PySide6.QtWidgets import QApplication, QWidget

from galp_desktop.gui.shared.widgets.elided import elided
from galp_desktop.gui.shared.widgets.long_names import in_lines_of

LINE_STYLES = {
    "solid": Qt.PenStyle.SolidLine,
    "steps": Qt.PenStyle.SolidLine,
    "dashed": Qt.PenStyle.DashLine,
    "dotted": Qt.PenStyle.DotLine,
    "dash-dot": Qt.PenStyle.DashDotLine,
}
POINT_STYLES = {  # pyqtgraph's symbol, its size, and whether it is filled
    "dots": ("o", 5, False),
    "points": ("o", 8, True),
    "triangles": ("t1", 10, True),
    "rings": ("o", 8, False),
    "crosses": ("x", 11, True),
    "frames": ("s", 15, False),
}
MARGIN = 8
MARK_WIDTH = 22
MOST_TITLE_LINES = 2


class Key:
    def __init__(self, chart: QWidget) -> None:
        self._chart = chart
        self.title = ""
        self.entries: list[tuple[str, str, str]] = []

    def height(self) -> int:
        lines = max((line + 1 for line, _ in self._places()), default=len(self._title_lines()))
        return lines * self._line_height() + MARGIN + 2

    def paint(self, painter: QPainter) -> None:
        ink = QApplication.palette().text().color()
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(self._bold())
        for line, text in enumerate(self._title_lines()):
            self._write(painter, text, line, MARGIN, ink)
        painter.setFont(self._chart.font())
        for (name, colour, mark), (line, left) in zip(self.entries, self._places(), strict=True):
            middle = QPointF(left + MARK_WIDTH / 2 - 2, 4 + (line + 0.5) * self._line_height())
            _paint_mark(painter, middle, QColor(colour), mark)
            self._write(painter, name, line, left + MARK_WIDTH, ink)
        painter.restore()

    def _write(self, painter: QPainter, text: str, line: int, left: int, ink: QColor) -> None:
        room = self._chart.width() - left - 2
        shown = elided(text, QFontMetrics(painter.font()), room)
        box = QRectF(left, 4 + line * self._line_height(), room, self._line_height())
        painter.setPen(ink)
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, shown)

    def _bold(self) -> QFont:
        bold = QFont(self._chart.font())
        bold.setBold(True)
        return bold

    def _title_lines(self) -> list[str]:
        lines = in_lines_of(
            self.title, QFontMetrics(self._bold()), self._chart.width() - MARGIN - 2
        )
        last = " ".join(lines[MOST_TITLE_LINES - 1 :])
        return [line for line in (*lines[: MOST_TITLE_LINES - 1], last) if line]

    def _line_height(self) -> int:
        return self._chart.fontMetrics().height() + 2

    def _places(self) -> Iterator[tuple[int, int]]:
        """Each entry's line and left edge, flowing like words under the title."""
        line, left = len(self._title_lines()), MARGIN
        for name, _, _ in self.entries:
            width = MARK_WIDTH + self._chart.fontMetrics().horizontalAdvance(name)
            if left > MARGIN and left + width > self._chart.width() - 2:
                line, left = line + 1, MARGIN
            yield line, left
            left += width + 12


def _paint_mark(painter: QPainter, middle: QPointF, colour: QColor, mark: str) -> None:
    if mark == "box":
        painter.fillRect(QRectF(middle.x() - 6, middle.y() - 5, 12, 10), colour)
    elif mark in POINT_STYLES:
        symbol, size, is_filled = POINT_STYLES[mark]
        shape = QTransform(size, 0, 0, size, middle.x(), middle.y()).map(Symbols[symbol])
        if is_filled:
            painter.fillPath(shape, colour)
        else:
            painter.strokePath(shape, QPen(colour, 1.5))
    else:
        painter.setPen(QPen(colour, 2, LINE_STYLES[mark], Qt.PenCapStyle.FlatCap))
        painter.drawLine(middle - QPointF(9, 0), middle + QPointF(9, 0))
