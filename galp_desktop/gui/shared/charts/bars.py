"""Bars by category, and the pyramid by age and sex."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from galp_desktop.gui.shared.charts.chart import Chart
from galp_desktop.i18n.language import format_number, tr

Range = tuple[float, float]
Box = tuple[float, float, float, float, str]
"""The least x and y, the width, the height and the colour."""


@dataclass(frozen=True, eq=False)
class Bars:
    name: str
    values: ArrayLike
    colour: str


def persons_unit(largest: float) -> tuple[float, str]:
    """The divisor and the axis title that keep counts of people short."""
    if largest >= 2e6:
        return 1e6, tr("Millions")
    return (1e3, tr("Thousands")) if largest >= 2e3 else (1.0, tr("Persons"))


class _Boxes(pg.GraphicsObject):
    """Coloured rectangles, far cheaper to refill than BarGraphItem."""

    def __init__(self) -> None:
        super().__init__()
        self._rectangles: list[QRectF] = []
        self._colours: list[str] = []
        self._bounds = QRectF()

    def set_boxes(self, boxes: Sequence[Box], x: Range, y: Range) -> None:
        """`x` and `y` are the ranges in view."""
        if len(boxes) != len(self._rectangles):  # moving them is cheaper than making them
            self._rectangles = [QRectF() for _ in boxes]
        self._colours = [box[-1] for box in boxes]
        for rectangle, (left, low, width, height, _) in zip(self._rectangles, boxes, strict=True):
            rectangle.setRect(left, low, width, height)
        if (bounds := QRectF(x[0], y[0], x[1] - x[0], y[1] - y[0])) != self._bounds:
            self.prepareGeometryChange()
            self._bounds = bounds
        self.getViewWidget().viewport().update()  # far cheaper than going through the scene

    def boundingRect(self) -> QRectF:
        return self._bounds

    def paint(self, painter: QPainter, *_: object) -> None:
        for box, colour in zip(self._rectangles, self._colours, strict=True):
            painter.fillRect(box, QColor(colour))


class BarChart(Chart):
    """Series side by side, or stacked, in each category."""

    def __init__(self, x_title: str, y_title: str, value_format: str = ".1f") -> None:
        super().__init__(x_title, y_title)
        self.value_format = value_format
        self.categories: Sequence[str] = ()
        self.series: Sequence[Bars] = ()
        self._boxes = _Boxes()
        self.view_box.addItem(self._boxes, ignoreBounds=True)

    def show_bars(
        self,
        categories: Sequence[str],
        series: Sequence[Bars],
        y_range: Range,
        *,
        stacked: bool = False,
    ) -> None:
        is_new = categories != self.categories
        self.categories, self.series = categories, series
        if is_new:
            self._label_categories()
        width = 0.8 if stacked else 0.8 / max(len(series), 1)
        piles: dict[tuple[int, bool], float] = {}
        boxes = []
        for number, bars in enumerate(series):
            for index, value in enumerate(np.asarray(bars.values, float).tolist()):
                if not math.isfinite(value):
                    continue
                foot = piles.get((index, value < 0), 0.0) if stacked else 0.0
                piles[index, value < 0] = foot + value
                left = index - 0.4 + (0 if stacked else number * width)
                boxes.append((left, foot + min(value, 0), width, abs(value), bars.colour))
        x_range = (-0.6, len(categories) - 0.4)
        self._boxes.set_boxes(boxes, x_range, y_range)
        self.set_key([(bars.name, bars.colour, "box") for bars in series])
        self.set_ranges(x_range, y_range)

    def value_at(self, x: float, _y: float) -> str:
        index = round(x)
        if not 0 <= index < len(self.categories):
            return ""
        return _listing(self.categories[index], self.series, index, self.value_format)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if vars(self).get("categories"):  # pyqtgraph resizes while it is being built
            self._label_categories()

    def _label_categories(self) -> None:
        """Every one that there is room for."""
        widest = max(map(self.fontMetrics().horizontalAdvance, self.categories), default=0)
        every = math.ceil(len(self.categories) * (widest + 4) / max(self.width() - 70, 1))
        self.x_axis.setTicks([list(enumerate(self.categories))[:: max(every, 1)]])


class PyramidChart(Chart):
    """Persons by age group, stacked outward: males to the left and females to the right."""

    def __init__(self) -> None:
        super().__init__()
        self.x_axis.unsigned = True
        self.x_axis.setGrid(130)
        self.y_axis.setGrid(False)
        self.age_groups: Sequence[str] = ()
        self.sides: Sequence[tuple[str, Sequence[Bars]]] = ()
        self._boxes = _Boxes()
        self.view_box.addItem(self._boxes, ignoreBounds=True)

    def show_pyramid(
        self, age_groups: Sequence[str], sides: Sequence[tuple[str, Sequence[Bars]]], widest: float
    ) -> None:
        """`sides` are one or two named stacks. `widest` in any year keeps the axis still."""
        if age_groups != self.age_groups:
            self.y_axis.setTicks([list(enumerate(age_groups))])
        self.age_groups, self.sides = age_groups, sides
        divisor, unit = persons_unit(widest)
        reach = 1.04 * widest / divisor or 1.0
        directions = (-1, 1)[-len(sides) :]
        boxes = []
        for direction, (_, stack) in zip(directions, sides, strict=True):
            inner = np.full(len(age_groups), direction * reach / 500)
            for bars in stack:
                lengths = direction * np.asarray(bars.values, dtype=float) / divisor
                for index, (start, length) in enumerate(zip(inner, lengths, strict=True)):
                    left = start + min(length, 0)
                    boxes.append((left, index - 0.44, abs(length), 0.88, bars.colour))
                inner += lengths
        ranges = (-reach if len(sides) > 1 else 0, reach), (-0.6, len(age_groups) - 0.4)
        self._boxes.set_boxes(boxes, *ranges)
        self.set_key([(bars.name, bars.colour, "box") for bars in sides[0][1]])
        names = [name for name, _ in sides]
        caption = f"← {names[0]}   ({unit})   {names[1]} →" if names[1:] else f"{names[0]} ({unit})"
        self.set_axis_titles(caption, tr("Age"))
        self.set_ranges(*ranges)

    def value_at(self, x: float, y: float) -> str:
        index = round(y)
        if not 0 <= index < len(self.age_groups):
            return ""
        name, stack = self.sides[0 if x < 0 else -1]
        return _listing(f"{name}, {self.age_groups[index]}", stack, index, ",.0f")


def _listing(heading: str, series: Sequence[Bars], index: int, value_format: str) -> str:
    values = ((bars.name, np.asarray(bars.values)[index]) for bars in series)
    lines = (f"{name}: {format_number(value, value_format)}" for name, value in values)
    return "\n".join([heading, *lines])
