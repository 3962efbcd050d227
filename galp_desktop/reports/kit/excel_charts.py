"""Charts that Excel draws itself, so that users can restyle them and paste them into Word."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.chart import Chart as ExcelChart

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

Options = dict[str, Any]

TYPES = {
    Kind.LINES: {"type": "scatter", "subtype": "straight_with_markers"},
    Kind.BARS: {"type": "column"},
    Kind.STACKED: {"type": "column", "subtype": "stacked"},
    Kind.PYRAMID: {"type": "bar", "subtype": "stacked"},
    Kind.PIE: {"type": "pie"},
}
MARKERS = {  # the shape, its size, and whether it is filled
    Stroke.POINTS: ("circle", 6, True),
    Stroke.TRIANGLES: ("triangle", 7, True),
    Stroke.RINGS: ("circle", 6, False),
    Stroke.CROSSES: ("x", 7, False),
    Stroke.FRAMES: ("square", 11, False),
}
FONT = {"size": 9, "bold": False, "color": colours.INK}
RULE = {"color": colours.RULE, "width": 0.75}
NO_LINE = {"none": True}


def excel_chart(workbook: Workbook, chart: Chart, data: Sheet) -> ExcelChart:
    """Add the figures of `chart` to `data`, and make the chart that reads them there."""
    drawn = workbook.add_chart(TYPES[chart.kind])
    in_legend: list[bool] = []
    for part in _by_places(chart):
        table, header = _figures(part), data.next_row  # counted from 0, and below the table's title
        data.table(table)
        looks = _looks(part)
        for column, look in enumerate(looks, start=1):
            drawn.add_series(_cells(table, data.name, header, column) | look)
        in_legend += [each.in_legend for each in part.series]
        in_legend += [False] * (len(looks) - len(part.series))  # the bounds
    if chart.kind is not Kind.PIE:
        axes = _category_axis(chart), _value_axis(chart)
        across, up = reversed(axes) if chart.kind is Kind.PYRAMID else axes
        drawn.set_x_axis(across)
        drawn.set_y_axis(up)
    drawn.set_title(_title(chart.title, FONT | {"size": 12, "bold": True}))
    drawn.set_chartarea({"fill": {"color": colours.WHITE}, "border": RULE})
    unlisted = [index for index, is_listed in enumerate(in_legend) if not is_listed]
    drawn.set_legend({"position": "bottom", "font": FONT, "delete_series": unlisted})
    return drawn


def _by_places(chart: Chart) -> list[Chart]:
    """The series over the categories together, and then each that has its own places."""
    shared = replace(chart, series=[each for each in chart.series if not each.at])
    own = (replace(chart, categories=each.at, series=[each]) for each in chart.series if each.at)
    return [shared, *own]


def _figures(chart: Chart) -> Table:
    """The categories, a column for each series, and then the series' bounds."""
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


def _cells(table: Table, sheet: str, header: int, column: int) -> Options:
    """Where a series is, with a copy of it for Protected View and Outlook, which read no cells."""
    first, last = header + 1, header + max(len(table.rows), 1)
    return {
        "name": [sheet, header, column],
        "name_data": [_stored(table.columns[column].heading)],
        "categories": [sheet, first, 0, last, 0],
        "categories_data": [_stored(row[0]) for row in table.rows],
        "values": [sheet, first, column, last, column],
        "values_data": [_stored(row[column]) for row in table.rows],
    }


def _stored(value: Value) -> Value:
    if isinstance(value, str):
        return printable(value)
    return float(value) if value is not None and math.isfinite(value) else None


def _looks(chart: Chart) -> list[Options]:
    """How each column of `_figures` is drawn."""
    if chart.kind is Kind.LINES:
        bounds = [each.colour for each in chart.series if each.band for _ in each.band]
        return [*map(_stroke, chart.series), *(_line(each, 1, "round_dot") for each in bounds)]
    fills = [_filled(each.colour) for each in chart.series]
    if chart.kind is Kind.PIE:
        return [{"points": fills}]
    return [each | {"gap": 15 if chart.kind is Kind.PYRAMID else 60} for each in fills]


def _stroke(series: Series) -> Options:
    if series.stroke.is_line:
        points = 1 if series.stroke is Stroke.FAINT else 2
        return _line(series.colour, points, "dash" if series.stroke is Stroke.DASHED else "solid")
    shape, size, is_filled = MARKERS[series.stroke]
    hollow = {"fill": NO_LINE, "border": {"color": series.colour}}
    look = _filled(series.colour) if is_filled else hollow
    return {"line": NO_LINE, "marker": {"type": shape, "size": size, **look}}


def _line(colour: str, points: float, dashes: str) -> Options:
    line = {"color": colour, "width": points, "dash_type": dashes}
    return {"line": line, "marker": {"type": "none"}}


def _filled(colour: str) -> Options:
    return {"fill": {"color": colour}, "border": NO_LINE}


def _category_axis(chart: Chart) -> Options:
    axis = _axis(chart.category_title) | {"major_gridlines": {"visible": False}}
    if chart.kind is not Kind.LINES:
        return axis
    scale = category_scale(chart)
    return axis | _ends(scale) | {"num_format": f"{0:.{scale.decimals}f}", "crossing": "min"}


def _value_axis(chart: Chart) -> Options:
    scale = value_scale(chart)
    digits = f"#,##{0:.{scale.decimals}f}"
    axis = _axis(chart.value_title) | {
        "major_gridlines": {"visible": True, "line": RULE},
        "num_format": f"{digits};{digits}" if chart.kind is Kind.PYRAMID else digits,
        "crossing": "min" if chart.kind is Kind.LINES else None,
    }
    # An edit may move formulas' values anywhere, so Excel chooses the scale for them.
    is_live = any(isinstance(value, Formula) for each in chart.series for value in each.values)
    return axis if is_live and not chart.value_range else axis | _ends(scale)


def _axis(title: str) -> Options:
    ticks = {"label_position": "low", "major_tick_mark": "outside", "minor_tick_mark": "none"}
    return _title(title, FONT) | ticks | {"num_font": FONT, "line": RULE}


def _ends(scale: Scale) -> Options:
    return {"min": scale.low, "max": scale.high, "major_unit": scale.step}


def _title(text: str, font: Options) -> Options:
    # Without the invisible space, XlsxWriter takes a title such as "Plan!B2" for a cell's address.
    return {"name": printable(text).replace("!", "!\N{ZERO WIDTH SPACE}"), "name_font": font}
