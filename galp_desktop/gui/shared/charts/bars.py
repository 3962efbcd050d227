"""Bars by category, and the pyramid by age and sex."""

import math
from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from galp_desktop.gui.shared.charts.chart import Chart
from galp_desktop.gui.shared.theme import on_screen
from galp_desktop.i18n.language import captioned, format_number, tr
from galp_desktop.reports.kit import content
from galp_desktop.reports.kit.axes import unit_of_persons
from galp_desktop.reports.kit.content import Series

Range = tuple[float, float]
Box = tuple[QRectF, str]
"""A rectangle and its colour."""


class _Boxes(pg.GraphicsObject):
    """Coloured rectangles. pyqtgraph's BarGraphItem would make a brush for each at every change."""

    boxes: Sequence[Box] = ()
    _bounds = QRectF()

    def show_boxes(self, boxes: Sequence[Box]) -> None:
        self.prepareGeometryChange()
        self.boxes = boxes
        self._bounds = reduce(QRectF.united, (box for box, _ in boxes), QRectF())
        self.update()

    def boundingRect(self) -> QRectF:
        return self._bounds

    def paint(self, painter: QPainter, *_: object) -> None:
        for box, colour in self.boxes:
            painter.fillRect(box, QColor(on_screen(colour)))


class BarChart(Chart):
    """Series side by side, or stacked, in each category."""

    categories: Sequence[str] = ()

    def __init__(self, x_title: str, y_title: str, value_format: str = ".1f") -> None:
        super().__init__(x_title, y_title)
        self.value_format = value_format
        self.series: Sequence[Series] = ()
        self._boxes = _Boxes()
        self.view_box.addItem(self._boxes, ignoreBounds=True)

    def show_bars(
        self,
        categories: Sequence[str],
        series: Sequence[Series],
        y_range: Range,
        *,
        stacked: bool = False,
    ) -> None:
        self.categories, self.series = categories, series
        self._label_categories()
        width = 0.8 if stacked else 0.8 / max(len(series), 1)
        piles: dict[tuple[int, bool], float] = {}
        boxes = []
        for number, bars in enumerate(series):
            for index, value in enumerate(bars.values):
                if not math.isfinite(value):
                    continue
                foot = piles.get((index, value < 0), 0.0) if stacked else 0.0
                piles[index, value < 0] = foot + value
                left = index - 0.4 + (0 if stacked else number * width)
                boxes.append((QRectF(left, foot + min(value, 0), width, abs(value)), bars.colour))
        self._boxes.show_boxes(boxes)
        self.is_empty = bool(series) and not boxes
        self.set_key([(bars.name, on_screen(bars.colour), "box") for bars in series])
        self.set_ranges((-0.6, len(categories) - 0.4), y_range)

    def value_at(self, x: float, _y: float) -> str:
        index = round(x)
        if not 0 <= index < len(self.categories):
            return ""
        return _listing(self.categories[index], self.series, index, self.value_format)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if self._has_plot and self.categories:
            self._label_categories()

    def _label_categories(self) -> None:
        """Every one that there is room for."""
        widest = max(map(self.fontMetrics().horizontalAdvance, self.categories), default=0)
        every = math.ceil(len(self.categories) * (widest + 4) / max(self.width() - 70, 1))
        self.x_axis.set_labels(list(enumerate(self.categories))[:: max(every, 1)])


class PyramidChart(Chart):
    """Persons by age group, stacked outward: males to the left and females to the right."""

    def __init__(self) -> None:
        super().__init__()
        self.x_axis.unsigned = True
        self.x_axis.setGrid(130)
        self.y_axis.setGrid(False)
        self.age_groups: Sequence[str] = ()
        self.sides: list[tuple[str, list[Series]]] = []
        self._boxes = _Boxes()
        self.view_box.addItem(self._boxes, ignoreBounds=True)

    def show_chart(self, given: content.Chart) -> None:
        """A report's pyramid, whose `value_range` keeps the axis still from year to year."""
        assert given.value_range is not None
        widest = given.persons * max(map(abs, given.value_range))
        divisor, unit = unit_of_persons(widest)
        reach = 1.04 * widest / divisor or 1.0
        self.age_groups, self.sides, boxes = list(map(str, given.categories)), [], []
        for name, direction in zip(given.sides, (-1, 1)[-len(given.sides) :], strict=True):
            stack = [
                _in_persons(s, given.persons) for s in given.series if s.left == (direction < 0)
            ]
            self.sides.append((name, stack))
            inner = np.full(len(self.age_groups), direction * reach / 500)
            for bars in stack:
                lengths = direction * np.nan_to_num(bars.values) / divisor
                for index, (start, length) in enumerate(zip(inner, lengths, strict=True)):
                    box = QRectF(start + min(length, 0), index - 0.44, abs(length), 0.88)
                    boxes.append((box, bars.colour))
                inner += lengths
        self._boxes.show_boxes(boxes)
        self.set_title(given.title)
        self.set_key([(s.name, on_screen(s.colour), "box") for s in given.series if s.in_legend])
        self.y_axis.set_labels(list(enumerate(self.age_groups)))
        first, *second = given.sides
        caption = f"← {first}   ({unit})   {second[0]} →" if second else f"{first} ({unit})"
        self.set_axis_titles(caption, given.category_title)
        self.set_ranges((-reach if second else 0, reach), (-0.6, len(self.age_groups) - 0.4))

    def value_at(self, x: float, y: float) -> str:
        index = round(y)
        if not 0 <= index < len(self.age_groups):
            return ""
        name, stack = self.sides[0 if x < 0 else -1]
        return _listing(f"{name}, {self.age_groups[index]}", stack, index, ",.0f")


def _in_persons(series: Series, persons: float) -> Series:
    values = [persons * value for value in series.values]
    return Series(series.short_name or series.name, values, series.colour)


def _listing(heading: str, series: Sequence[Series], index: int, value_format: str) -> str:
    known = (bars for bars in series if not math.isnan(bars.values[index]))
    lines = [
        captioned(bars.name, format_number(bars.values[index], value_format)) for bars in known
    ]
    return "\n".join([heading, *(lines or [tr("Not observed")])])
