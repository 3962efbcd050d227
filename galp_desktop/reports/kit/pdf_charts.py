"""Charts painted on a PDF page."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from PySide6.QtCore import QPointF, QRectF

from galp_desktop.i18n.language import format_number
from galp_desktop.reports.kit import colours
from galp_desktop.reports.kit.axes import category_scale, value_scale
from galp_desktop.reports.kit.canvas import Canvas, Point, Type
from galp_desktop.reports.kit.content import Chart, Format, Kind, Series, Stroke

TITLE = Type(10, bold=True)
SMALL = Type(8)
SWATCH = 14
_UNDERNEATH = (Stroke.SOLID, Stroke.FAINT)


def frame_heights(charts: Sequence[Chart], width: float) -> tuple[float, float]:
    """The room that titles and legends need, so that neighbouring plots line up."""
    titles = max(TITLE.height(chart.title, width) for chart in charts)
    rows = max(row for chart in charts for _, _, _, row in _legend(chart, width))
    return titles + 7, (rows + 1) * SMALL.leading + 2


def paint_chart(canvas: Canvas, chart: Chart, box: QRectF, frame: tuple[float, float]) -> None:
    if chart.kind is Kind.PIE:
        raise ValueError("pies are for workbooks only")
    above, below = frame
    canvas.text(chart.title, box, TITLE)
    for series, name, across, row in _legend(chart, box.width()):
        x, y = box.left() + across, box.bottom() - below + 2 + (row + 0.5) * SMALL.leading
        if chart.kind is Kind.LINES:
            marks = [(x + SWATCH / 2, y)], [(x, y), (x + SWATCH, y)]
            _stroke(canvas, series, marks[series.stroke.is_line])
        else:
            canvas.fill(QRectF(x + SWATCH - 8, y - 3.5, 8, 7), series.colour)
        canvas.label(name, (x + SWATCH + 3, y), SMALL, share=0)
    _Plot(canvas, chart, box.adjusted(0, above, -9, -below)).paint()


def _legend(chart: Chart, width: float) -> Iterator[tuple[Series, str, float, int]]:
    """Each series with its name, its distance from the left and its row."""
    across, row = 0.0, 0
    for series in (each for each in chart.series if each.in_legend):
        name = SMALL.shortened(series.name, width - SWATCH - 3)
        needed = SWATCH + 3 + SMALL.width(name)
        if across and across + needed > width:
            across, row = 0.0, row + 1
        yield series, name, across, row
        across += needed + 9


def _stroke(canvas: Canvas, series: Series, points: Sequence[Point]) -> None:
    for is_known, run in groupby(points, key=lambda point: math.isfinite(point[1])):
        known = list(run) if is_known else []
        if not series.stroke.is_line or len(known) == 1:
            for point in known:
                canvas.mark(point, series.colour, series.stroke)
        elif known:
            width = 1.5 if series.stroke is Stroke.SOLID else 1
            canvas.line(known, series.colour, width, series.stroke is Stroke.DASHED)


class _Plot:
    """The axes and what lies between them. Places are shares of each axis, from 0 to 1."""

    def __init__(self, canvas: Canvas, chart: Chart, box: QRectF) -> None:
        self.canvas, self.chart, self.box = canvas, chart, box
        self.lying = chart.kind is Kind.PYRAMID
        self.scale = value_scale(chart)
        spec = f"z,.{self.scale.decimals}f"
        self.value_ticks = [
            (self.scale.share(tick), format_number(abs(tick) if self.lying else tick, spec))
            for tick in self.scale.ticks
        ]
        categories = self._category_ticks()
        self.left_ticks = categories if self.lying else self.value_ticks
        self.bottom_ticks = self.value_ticks if self.lying else categories
        margin = max(SMALL.width(text) for _, text in self.left_ticks) + SMALL.leading + 7
        self.area = box.adjusted(margin, 0, 0, -2 * SMALL.leading - 5)

    def paint(self) -> None:
        for share, _ in self.value_ticks:
            self.canvas.line([self._at(0, share), self._at(1, share)], colours.RULE)
        self._label_axes()
        if self.chart.kind is Kind.LINES:
            self._lines()
        else:
            self._bars()

    def _at(self, category: float, value: float) -> Point:
        across, up = (value, category) if self.lying else (category, value)
        area = self.area
        return area.left() + across * area.width(), area.bottom() - up * area.height()

    def _category_ticks(self) -> list[tuple[float, str]]:
        if self.chart.kind is Kind.LINES:
            scale = category_scale(self.chart)
            spec = f".{scale.decimals}f"
            return [(scale.share(tick), format_number(tick, spec)) for tick in scale.ticks]
        names = [Format.TEXT.show(each) for each in self.chart.categories]
        return [((index + 0.5) / len(names), name) for index, name in enumerate(names)]

    def _label_axes(self) -> None:
        canvas, area = self.canvas, self.area
        every = math.ceil(SMALL.size * 0.95 * len(self.left_ticks) / area.height())
        for share, text in self.left_ticks[::every]:
            canvas.label(text, (area.left() - 4, area.bottom() - share * area.height()), SMALL, 1)
        widest = max(SMALL.width(text) for _, text in self.bottom_ticks) + 3
        every = math.ceil(widest * len(self.bottom_ticks) / area.width())
        for share, text in self.bottom_ticks[::every]:
            x = area.left() + share * area.width()
            canvas.line([(x, area.bottom()), (x, area.bottom() + 2)], colours.MUTED)
            canvas.label(text, (x, area.bottom() + 8), SMALL)
        canvas.line([(area.left(), area.bottom()), (area.right(), area.bottom())], colours.MUTED)
        titles = self.chart.value_title, self.chart.category_title
        left, bottom = reversed(titles) if self.lying else titles
        canvas.label(left, (self.box.left() + 4, area.center().y()), SMALL, turn=-90)
        canvas.label(bottom, (area.center().x(), area.bottom() + 8 + SMALL.leading), SMALL)

    def _lines(self) -> None:
        scale = category_scale(self.chart)

        def points(values: Sequence[float], at: Sequence[float] | None = None) -> list[Point]:
            pairs = zip(at or self.chart.categories, values, strict=True)
            return [self._at(scale.share(float(x)), self.scale.share(y)) for x, y in pairs]

        for series in self.chart.series:
            if series.band:
                outline = points(series.band[0]) + points(series.band[1])[::-1]
                self.canvas.shade([at for at in outline if math.isfinite(at[1])], series.colour)
        # The first series matters most, so only dashes and points go on top of it.
        last_first = reversed(self.chart.series)
        for series in sorted(last_first, key=lambda each: each.stroke not in _UNDERNEATH):
            _stroke(self.canvas, series, points(series.values, series.at))

    def _bars(self) -> None:
        chart = self.chart
        slot, gap = 1 / len(chart.categories), 0.06 if self.lying else 0.18
        abreast = len(chart.series) if chart.kind is Kind.BARS else 1
        thickness = slot * (1 - 2 * gap) / abreast
        for index in range(len(chart.categories)):
            reached: dict[tuple[int, bool], float] = {}
            for number, series in enumerate(chart.series):
                value = series.values[index] * (-1 if series.left else 1)
                if not math.isfinite(value):
                    continue
                stack = (number % abreast, value < 0)
                base = reached.get(stack, 0.0)
                reached[stack] = base + value
                start = slot * (index + gap) + thickness * stack[0]
                corner = QPointF(*self._at(start, self.scale.share(base)))
                opposite = QPointF(*self._at(start + thickness, self.scale.share(base + value)))
                self.canvas.fill(QRectF(corner, opposite).normalized(), series.colour)
