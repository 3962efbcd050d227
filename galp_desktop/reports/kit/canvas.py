"""Drawing on a PDF page, in points, with or without a display."""

import os
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from threading import get_ident

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QPainter, QPen, QPolygonF
from PySide6.QtWidgets import QApplication

from galp_desktop.core.messages import Message, OutputError
from galp_desktop.reports.kit import colours
from galp_desktop.reports.kit.content import Stroke, printable

DOTS = 10  # a point; Qt rounds font sizes to whole dots
FAMILIES = ("Calibri", "Carlito", "Arial", "Liberation Sans", "DejaVu Sans")
WINDOWS_FONTS = ("calibri.ttf", "calibrib.ttf", "arial.ttf", "arialbd.ttf")

LEFT = Qt.AlignmentFlag.AlignLeft
RIGHT = Qt.AlignmentFlag.AlignRight
CENTRE = Qt.AlignmentFlag.AlignHCenter

Point = tuple[float, float]


def start_qt() -> None:
    """Make sure that Qt runs and has fonts."""
    if QApplication.instance() is None:
        # Windows needs no display, and its offscreen platform has no fonts.
        platform = "windows" if sys.platform == "win32" else "offscreen"
        QApplication(["galp", "-platform", platform])
    if not QFontDatabase.families() and (windows := os.environ.get("WINDIR")):
        for name in WINDOWS_FONTS:
            QFontDatabase.addApplicationFont(str(Path(windows, "Fonts", name)))
    if not QFontDatabase.families():
        raise OutputError(Message("reports.no_fonts"))


@dataclass(frozen=True)
class Type:
    """A size, weight and colour of text."""

    size: float = 10
    bold: bool = False
    colour: str = colours.INK

    @property
    def font(self) -> QFont:
        return _font(self.size, self.bold, get_ident())

    def width(self, text: str) -> float:
        return QFontMetricsF(self.font).horizontalAdvance(printable(text)) / DOTS

    @property
    def leading(self) -> float:
        return self.size * 1.25

    def lines(self, text: str, width: float) -> list[str]:
        """`text` broken at spaces, and inside a word only if that is too long by itself."""
        lines = []
        for paragraph in printable(text).split("\n"):
            line = ""
            for word in paragraph.split(" "):
                if line and self.width(f"{line} {word}") > width:
                    lines.append(line)
                    line = ""
                line = f"{line} {word}" if line else word
                while len(line) > 1 and self.width(line) > width:
                    cut = max(1, int(len(line) * width / self.width(line)) - 1)
                    lines.append(line[:cut])
                    line = line[cut:]
            lines.append(line)
        return lines

    def height(self, text: str, width: float) -> float:
        return len(self.lines(text, width)) * self.leading

    def shortened(self, text: str, width: float) -> str:
        metrics = QFontMetricsF(self.font)
        one_line = printable(text).replace("\n", " ")
        return metrics.elidedText(one_line, Qt.TextElideMode.ElideMiddle, width * DOTS)


@cache
def _font(size: float, bold: bool, _thread: int) -> QFont:
    """A preview may be painted while a file is saved, and threads must not share a font."""
    font = QFont(list(FAMILIES))
    font.setPixelSize(round(size * DOTS))
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    # Without ligatures such as "ti", the text can be searched and copied.
    for feature in ("liga", "clig", "dlig"):
        font.setFeature(QFont.Tag(feature), 0)
    return font


class Canvas:
    def __init__(self, painter: QPainter) -> None:
        self._painter = painter

    @property
    def painter(self) -> QPainter:
        """For what has no method here. It counts in `DOTS`."""
        return self._painter

    def text(self, text: str, box: QRectF, type_: Type, align: Qt.AlignmentFlag = LEFT) -> None:
        """From the top of `box` down, wrapped to its width."""
        share = {LEFT: 0.0, CENTRE: 0.5, RIGHT: 1.0}[align]
        for index, line in enumerate(type_.lines(text, box.width())):
            middle = box.top() + (index + 0.5) * type_.leading
            self.label(line, (box.left() + share * box.width(), middle), type_, share)

    def label(self, text: str, at: Point, type_: Type, share: float = 0.5, turn: int = 0) -> None:
        """One line, with `share` of its length before the point `at`."""
        painter = self._painter
        painter.save()
        painter.setFont(type_.font)
        painter.setPen(QColor(type_.colour))
        painter.translate(at[0] * DOTS, at[1] * DOTS)
        painter.rotate(turn)
        start = QPointF(-share * type_.width(text), type_.size * 0.32)
        painter.drawText(start * DOTS, printable(text))
        painter.restore()

    def fill(self, box: QRectF, colour: str) -> None:
        self._painter.fillRect(QRectF(box.topLeft() * DOTS, box.size() * DOTS), QColor(colour))

    def line(
        self, points: Sequence[Point], colour: str, width: float = 0.5, dashed: bool = False
    ) -> None:
        style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
        pen = QPen(QColor(colour), width * DOTS, style, Qt.PenCapStyle.FlatCap)
        self._painter.setPen(pen)
        self._painter.drawPolyline(_polygon(points))

    def shade(self, outline: Sequence[Point], colour: str) -> None:
        tint = QColor(colour)
        tint.setAlphaF(0.16)
        self._brush(tint)
        self._painter.drawPolygon(_polygon(outline))

    def mark(self, at: Point, colour: str, shape: Stroke) -> None:
        """One point of a series. A line that has only one point gets a dot."""
        x, y = at
        if shape is Stroke.CROSSES:
            for rise in (-2.5, 2.5):
                self.line([(x - 2.5, y - rise), (x + 2.5, y + rise)], colour, 1.1)
        elif shape is Stroke.FRAMES:
            corners = ((-4, -4), (4, -4), (4, 4), (-4, 4), (-4, -4), (0, -4))
            self.line([(x + across, y + down) for across, down in corners], colour, 1)
        elif shape is Stroke.TRIANGLES:
            self._brush(QColor(colour))
            self._painter.drawPolygon(_polygon([(x - 3, y + 2.2), (x + 3, y + 2.2), (x, y - 3)]))
        else:
            self._brush(QColor(colours.WHITE if shape is Stroke.RINGS else colour))
            self._painter.setPen(QPen(QColor(colour), 0.6 * DOTS))
            self._painter.drawEllipse(QPointF(x, y) * DOTS, 2.0 * DOTS, 2.0 * DOTS)

    def _brush(self, colour: QColor) -> None:
        self._painter.setPen(Qt.PenStyle.NoPen)
        self._painter.setBrush(colour)


def _polygon(points: Sequence[Point]) -> QPolygonF:
    return QPolygonF([QPointF(x * DOTS, y * DOTS) for x, y in points])
