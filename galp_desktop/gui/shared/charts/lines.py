"""Lines over years or ages, with optional bands around them."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainterPath, QPolygonF
from PySide6.QtWidgets import QGraphicsPathItem

from galp_desktop.core.ages import Floats
from galp_desktop.gui.shared.charts.chart import Chart
from galp_desktop.gui.shared.charts.key import LINE_STYLES, POINT_STYLES
from galp_desktop.i18n.language import captioned, format_number


@dataclass(frozen=True, eq=False)
class Line:
    name: str
    """For the legend and the hover text. A line without one is in neither."""
    x: ArrayLike
    y: ArrayLike
    colour: str
    style: str = "solid"
    """One of LINE_STYLES, or of POINT_STYLES for points alone."""
    band: tuple[ArrayLike, ArrayLike] | None = None
    """Lower and upper values. Where several lines have them, see `_shaded`."""
    width: float = 2


def known_among(values: Iterable[ArrayLike]) -> Floats:
    """All the values in one row, without NaN."""
    together = np.concatenate([[], *(np.ravel(np.asarray(each, float)) for each in values)])
    known: Floats = together[~np.isnan(together)]
    return known


def percent_range(values: Iterable[ArrayLike]) -> tuple[float, float]:
    """An axis for rates: from a round figure below the lowest to just over 100."""
    known = known_among(values)
    lowest = float(known.min()) if known.size else 0
    bottom = max(0, 10 * math.floor((lowest - 2) / 10))
    return bottom, 100 + (100 - bottom) / 40


def range_from_zero(values: Iterable[ArrayLike]) -> tuple[float, float]:
    """An axis that holds zero and all the values, with a little room."""
    known = known_among([0, *values])
    return 1.06 * float(known.min()), 1.06 * float(known.max()) or 1.0


class LineChart(Chart):
    def __init__(self, x_title: str, y_title: str, value_format: str = ".1f") -> None:
        super().__init__(x_title, y_title)
        self.value_format = value_format
        self.lines: Sequence[Line] = ()
        self._looks: list[object] = []
        self._items: list[tuple[pg.GraphicsObject, QGraphicsPathItem]] = []

    def show_lines(
        self,
        lines: Sequence[Line],
        y_range: tuple[float, float] | None = None,
        x_values: ArrayLike = (),
    ) -> None:
        """Show `lines` over their span and `x_values`. Without `y_range` they are percentages."""
        looks: list[object] = [(line.name, line.colour, line.style, line.width) for line in lines]
        if looks != self._looks:
            self._looks = looks
            self._rebuild(lines)
        shaded = _shaded(lines)
        for line, (curve, band) in zip(lines, self._items, strict=True):
            _set_data(line, curve)
            _set_band(line, band, is_shaded=line is shaded)
        self.lines = lines
        self.is_empty = bool(lines) and not known_among(line.y for line in lines).size
        if lines:
            x = known_among([x_values, *(line.x for line in lines)])
            lows = (line.band[0] if line.band else line.y for line in lines)
            self.set_ranges((x.min() - 0.5, x.max() + 0.5), y_range or percent_range(lows))

    def value_at(self, x: float, _y: float) -> str:
        named = [line for line in self.lines if line.name and np.size(line.x)]
        if not named:
            return ""
        known = np.concatenate([np.asarray(line.x, dtype=float) for line in named])
        nearest = known[np.abs(known - x).argmin()]
        texts = [format_number(nearest, "g")]
        for line in named:
            here = np.flatnonzero(np.asarray(line.x) == nearest)
            is_upright = len(here) > 1 and line.style not in POINT_STYLES
            for index in [] if is_upright else here:
                value, *band = (np.asarray(each)[index] for each in (line.y, *(line.band or ())))
                if not math.isnan(value):
                    ends = " – ".join(format_number(end, self.value_format) for end in band)
                    shown = format_number(value, self.value_format)
                    texts.append(captioned(line.name, shown) + (f" ({ends})" if ends else ""))
        return "\n".join(texts)

    def _rebuild(self, lines: Sequence[Line]) -> None:
        for pair in self._items:
            for item in pair:
                self.view_box.removeItem(item)
        self._items = [(_curve(line), QGraphicsPathItem()) for line in lines]
        for curve, band in self._items:
            self.view_box.addItem(band, ignoreBounds=True)
            self.view_box.addItem(curve, ignoreBounds=True)
        self.set_key([(line.name, line.colour, line.style) for line in lines if line.name])


def _curve(line: Line) -> pg.GraphicsObject:
    if line.style in POINT_STYLES:
        symbol, size, is_filled = POINT_STYLES[line.style]
        pen, brush = (None, line.colour) if is_filled else (pg.mkPen(line.colour, width=1.2), None)
        return pg.ScatterPlotItem(symbol=symbol, size=size, pen=pen, brush=brush, useCache=False)
    pen = pg.mkPen(line.colour, width=line.width, style=LINE_STYLES[line.style])
    return pg.PlotCurveItem(pen=pen, connect="finite")


def _set_data(line: Line, curve: pg.GraphicsObject) -> None:
    x = np.asarray(line.x, dtype=float)
    y = np.asarray(line.y, dtype=float)
    if line.style == "steps":
        curve.setData(x=np.column_stack([x - 0.5, x + 0.5]).ravel(), y=y.repeat(2))
    else:
        curve.setData(x=x, y=y)


def _shaded(lines: Sequence[Line]) -> Line | None:
    """Shades that overlap turn to mud, so one band at most is shaded, and the others are dotted.

    It is the last, which is that of both sexes. Of males and females alone, neither is.
    """
    banded = [line for line in lines if line.band]
    return banded[-1] if banded and len(banded) != 2 else None


def _set_band(line: Line, band: QGraphicsPathItem, *, is_shaded: bool) -> None:
    path = QPainterPath()
    if line.band:
        lower, upper = (_points(line.x, edge) for edge in line.band)
        for edge in [lower + upper[::-1]] if is_shaded else [lower, upper]:
            path.addPolygon(QPolygonF(edge))
        shade = QColor(line.colour)
        shade.setAlpha(44 if is_shaded else 0)
        band.setBrush(shade)
        dotted = pg.mkPen(line.colour, width=1.2, style=Qt.PenStyle.DotLine)
        band.setPen(Qt.PenStyle.NoPen if is_shaded else dotted)
    band.setPath(path)


def _points(x: ArrayLike, y: ArrayLike) -> list[QPointF]:
    pairs = zip(np.asarray(x, dtype=float), np.asarray(y, dtype=float), strict=True)
    return [QPointF(*point) for point in pairs if not math.isnan(point[1])]
