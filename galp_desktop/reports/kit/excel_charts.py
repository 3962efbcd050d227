"""Charts that Excel draws itself, so that users can restyle them and paste them into Word."""

from collections.abc import Sequence
from typing import Any

from openpyxl.chart import BarChart, PieChart, ScatterChart
from openpyxl.chart.axis import ChartLines
from openpyxl.chart.data_source import AxDataSource, NumDataSource, NumFmt, NumRef, StrRef
from openpyxl.chart.legend import Legend, LegendEntry
from openpyxl.chart.marker import DataPoint, Marker
from openpyxl.chart.series import Series as ExcelSeries
from openpyxl.chart.series import SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import (
    CharacterProperties,
    Paragraph,
    ParagraphProperties,
    RegularTextRun,
    RichTextProperties,
)
from openpyxl.utils import quote_sheetname

from galp_desktop.core.places import column_letters
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit import colours
from galp_desktop.reports.kit.axes import Scale, category_scale, value_scale
from galp_desktop.reports.kit.content import (
    Chart,
    Column,
    Format,
    Formula,
    Kind,
    Series,
    Stroke,
    Table,
    Value,
    printable,
)
from galp_desktop.reports.kit.sheet import Sheet

UPWARD = -5_400_000  # in 60,000ths of a degree


class _Cells:
    """Where a chart's figures are, once they have been added to `data`."""

    def __init__(self, chart: Chart, data: Sheet) -> None:
        table = _figures(chart)
        self._sheet = quote_sheetname(data.name)
        self._header = data.next_row + 1
        self._count = len(table.rows)
        data.table(table)

    def name(self, column: int) -> SeriesLabel:
        return SeriesLabel(StrRef(f"{self._sheet}!${column_letters(column)}${self._header}"))

    def values(self, column: int) -> str:
        letters, last = column_letters(column), self._header + self._count
        return f"{self._sheet}!${letters}${self._header + 1}:${letters}${last}"


def excel_chart(chart: Chart, data: Sheet) -> Any:
    """Add the figures of `chart` to `data`, and make the chart that reads them there."""
    cells = _Cells(chart, data)
    build = {Kind.LINES: _lines, Kind.PIE: _pie}.get(chart.kind, _bars)
    drawn = build(chart, cells)
    drawn.title = _title(chart.title, size=12, bold=True)
    drawn.roundedCorners = False
    drawn.graphical_properties = GraphicalProperties(solidFill="FFFFFF", ln=_line(colours.RULE))
    # The bounds come after the series, and are left out of the legend.
    bounds = range(len(chart.series), len(drawn.series))
    repeats = (index for index, each in enumerate(chart.series) if not each.in_legend)
    hidden = [LegendEntry(idx=index, delete=True) for index in (*repeats, *bounds)]
    drawn.legend = Legend("b", hidden, overlay=False, txPr=_text_style())
    return drawn


def _figures(chart: Chart) -> Table:
    title = chart.title or " "
    if chart.kind is Kind.PIE:
        headings = [Column(chart.category_title), Column(chart.value_title, chart.format)]
        return Table(title, headings, [(each.name, each.values[0]) for each in chart.series])
    named: list[tuple[str, Sequence[Value]]] = [
        (each.name, [-value for value in each.values] if each.left else each.values)
        for each in chart.series
    ]
    for each in chart.series:
        if each.band:
            named.append((tr("{name}, lower bound", name=each.name), each.band[0]))
            named.append((tr("{name}, upper bound", name=each.name), each.band[1]))
    columns = [Column(name, chart.format) for name, _ in named]
    first = Column(chart.category_title, Format.NUMBER if chart.kind is Kind.LINES else Format.TEXT)
    rows = zip(chart.categories, *(values for _, values in named), strict=True)
    return Table(title, [first, *columns], list(rows))


def _lines(chart: Chart, cells: _Cells) -> Any:
    drawn = ScatterChart(scatterStyle="lineMarker", varyColors=False)
    bounds = [each for each in chart.series if each.band for _ in each.band]
    for index, each in enumerate((*chart.series, *bounds)):
        line = XYSeries(idx=index, order=index, tx=cells.name(index + 1), smooth=False)
        line.xVal = AxDataSource(numRef=NumRef(cells.values(0)))
        line.yVal = NumDataSource(NumRef(cells.values(index + 1)))
        line.marker, line.spPr = _stroke(each, is_bound=index >= len(chart.series))
        drawn.series.append(line)
    _axis(drawn.x_axis, chart.category_title, "b")
    across = category_scale(chart)
    _set_scale(drawn.x_axis, across, f"{0:.{across.decimals}f}")
    _value_axis(drawn.y_axis, chart, "l")
    drawn.x_axis.crosses = drawn.y_axis.crosses = "min"
    return drawn


def _stroke(series: Series, is_bound: bool) -> tuple[Marker, GraphicalProperties]:
    if series.stroke is Stroke.POINTS and not is_bound:
        no_line = GraphicalProperties(ln=LineProperties(noFill=True))
        return Marker("circle", 4, _filled(series.colour)), no_line
    line = _line(series.colour, 1 if is_bound else 2)
    if is_bound or series.stroke is Stroke.DASHED:
        line.prstDash = "sysDot" if is_bound else "dash"
    return Marker("none"), GraphicalProperties(ln=line)


def _bars(chart: Chart, cells: _Cells) -> Any:
    lying = chart.kind is Kind.PYRAMID
    drawn = BarChart(gapWidth=15 if lying else 60, varyColors=False)
    drawn.type = "bar" if lying else "col"
    if chart.kind is not Kind.BARS:
        drawn.grouping, drawn.overlap = "stacked", 100
    for index, each in enumerate(chart.series):
        bars = _by_category(cells, index)
        bars.spPr, bars.invertIfNegative = _filled(each.colour), False
        drawn.series.append(bars)
    _axis(drawn.x_axis, chart.category_title, "l" if lying else "b")
    _value_axis(drawn.y_axis, chart, "b" if lying else "l")
    return drawn


def _pie(chart: Chart, cells: _Cells) -> Any:
    slices = _by_category(cells, 0)
    slices.dPt = [
        DataPoint(index, spPr=_filled(each.colour)) for index, each in enumerate(chart.series)
    ]
    drawn = PieChart()
    drawn.series.append(slices)
    return drawn


def _by_category(cells: _Cells, index: int) -> ExcelSeries:
    return ExcelSeries(
        idx=index,
        order=index,
        tx=cells.name(index + 1),
        cat=AxDataSource(strRef=StrRef(cells.values(0))),
        val=NumDataSource(NumRef(cells.values(index + 1))),
    )


def _axis(axis: Any, title: str, side: str) -> None:
    axis.delete = False  # openpyxl's default hides the axis in recent versions of Excel
    axis.axPos, axis.tickLblPos, axis.majorTickMark = side, "low", "out"
    axis.title = _title(title, size=9, rotation=UPWARD if side == "l" else None)
    axis.txPr, axis.spPr = _text_style(), GraphicalProperties(ln=_line(colours.RULE))
    axis.majorGridlines = None


def _value_axis(axis: Any, chart: Chart, side: str) -> None:
    _axis(axis, chart.value_title, side)
    axis.majorGridlines = ChartLines(GraphicalProperties(ln=_line(colours.RULE)))
    scale = value_scale(chart)
    digits = f"#,##{0:.{scale.decimals}f}"
    _set_scale(axis, scale, f"{digits};{digits}" if chart.kind is Kind.PYRAMID else digits)
    is_live = any(isinstance(value, Formula) for each in chart.series for value in each.values)
    if is_live and not chart.value_range:
        axis.scaling.min = axis.scaling.max = axis.majorUnit = None


def _set_scale(axis: Any, scale: Scale, number_format: str) -> None:
    axis.scaling.min, axis.scaling.max, axis.majorUnit = scale.low, scale.high, scale.step
    axis.numFmt = NumFmt(number_format, sourceLinked=False)


def _title(text: str, size: int, bold: bool = False, rotation: int | None = None) -> Title:
    font = _font(size, bold)
    run = RegularTextRun(font, printable(text))
    paragraph = Paragraph(ParagraphProperties(defRPr=font), r=[run])
    rich = RichText(RichTextProperties(rot=rotation), p=[paragraph])
    return Title(Text(rich=rich), overlay=False)


def _text_style() -> RichText:
    font = _font(9)
    return RichText(p=[Paragraph(ParagraphProperties(defRPr=font), endParaRPr=font)])


def _font(size: int, bold: bool = False) -> CharacterProperties:
    return CharacterProperties(sz=size * 100, b=bold, solidFill=colours.INK[1:])


def _line(colour: str, points: float = 0.75) -> LineProperties:
    return LineProperties(w=round(points * 12_700), solidFill=colour[1:])


def _filled(colour: str) -> GraphicalProperties:
    return GraphicalProperties(solidFill=colour[1:], ln=LineProperties(noFill=True))
