"""Fitting a sheet's blocks to columns, rows and printed pages."""

import math
import textwrap
from collections.abc import Callable, Iterator, Sequence
from io import BytesIO
from itertools import accumulate, pairwise, zip_longest

from xlsxwriter.chart import Chart as ExcelChart
from xlsxwriter.format import Format as ExcelFormat
from xlsxwriter.worksheet import Worksheet

from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.cells import Style, write_cell
from galp_desktop.reports.kit.content import printable
from galp_desktop.reports.kit.sheet import Piece, Row, Sheet
from galp_desktop.version import PRODUCT

# Widths are in characters of the default font, as Excel counts them.
PAGE_WIDTH = 124
WIDEST_PORTRAIT = 140
WIDEST_PAGE = 230
PIXELS_A_CHARACTER = 7
POINTS_A_PIXEL = 0.75
TALLEST_ROW = 409
PRINTED_PORTRAIT = (523, 725)  # A4 within the margins, in points, with some height to spare
PRINTED_LANDSCAPE = (770, 485)
A4 = 9
EVERY_CELL = "A1:XFD1048576"

Formats = Callable[[Style], ExcelFormat]


class SheetLayout:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        widths = [sheet.widths[index] for index in sorted(sheet.widths)]
        self.widths = [*widths, PAGE_WIDTH] if sheet.pictures else _filling_a_page(widths)
        self.edges = [0.0, *accumulate(self.widths)]
        self.page_width = self.edges[-1] if self.edges[-1] <= WIDEST_PAGE else PAGE_WIDTH
        self.placed = [self._place(row) for row in sheet.rows]
        self.heights = [
            _in_whole_pixels(row.height or max(self._height(*each) for each in placed))
            for row, placed in zip(sheet.rows, self.placed, strict=True)
        ]

    def write(self, worksheet: Worksheet, formats: Formats) -> None:
        """Everything but the charts."""
        sheet = self.sheet
        set_columns(worksheet, self.widths)
        set_up_page(worksheet, self.edges[-1], sheet.header, sheet.frozen_columns)
        worksheet.hide_gridlines(2)  # on the screen too
        worksheet.print_area(0, 0, max(len(sheet.rows) - 1, 0), len(self.widths) - 1)
        worksheet.set_h_pagebreaks(list(self._page_starts()))
        for cells, (low, high) in sheet.limits.items():
            advice = tr("Type a number from {low:,.0f} to {high:,.0f}.", low=low, high=high)
            check = {"validate": "decimal", "criteria": "between", "minimum": low}
            worksheet.data_validation(cells, check | {"maximum": high, "error_message": advice})
        for row, placed in enumerate(self.placed):
            worksheet.set_row(row, self.heights[row])
            # XlsxWriter would drop the height of a row without any cell.
            for piece, columns in placed or [(Piece(None, Style()), range(1))]:
                style = formats(piece.style)
                if len(columns) > 1:
                    worksheet.merge_range(row, columns[0], row, columns[-1], None, style)
                write_cell(worksheet, row, columns[0], piece.value, style)
        for row, (png, description) in sheet.pictures.items():
            options = {"image_data": BytesIO(png), "description": printable(description)}
            unstretched = {"x_offset": 8, "y_offset": 2, "object_position": 3}
            worksheet.insert_image(row, len(self.widths) - 1, "picture.png", options | unstretched)

    def insert_charts(self, worksheet: Worksheet, rows: range, charts: list[ExcelChart]) -> None:
        """Side by side over `rows`. They move with the cells, but keep their size."""
        share = self.page_width * PIXELS_A_CHARACTER / len(charts)
        height = sum(self.heights[row] for row in rows) / POINTS_A_PIXEL
        for index, chart in enumerate(charts):
            chart.set_size({"width": round(share) - 6, "height": round(height)})
            place = {"x_offset": round(index * share) + 2, "object_position": 2}
            worksheet.insert_chart(rows.start, 0, chart, place)

    def _place(self, row: Row) -> list[tuple[Piece, range]]:
        if row.shared:
            count, borders = len(row.pieces), [0]
            for index in range(1, count + 1):
                ideal = self.page_width * index / count
                free = range(borders[-1] + 1, len(self.edges) - (count - index))
                borders.append(min((abs(self.edges[each] - ideal), each) for each in free)[1])
        else:
            borders = [0, *accumulate(piece.span for piece in row.pieces)]
        return list(zip(row.pieces, (range(*ends) for ends in pairwise(borders)), strict=True))

    def _height(self, piece: Piece, columns: range) -> float:
        return needed_height(piece, self.edges[columns.stop] - self.edges[columns.start])

    def _page_starts(self) -> Iterator[int]:
        """The indexes of the rows that begin a page, so that no chart or short table is split."""
        width, height = _printed_size(self.edges[-1])
        across = self.edges[-1] / _pages_across(self.edges[-1])
        room = height * max(1, across * PIXELS_A_CHARACTER * POINTS_A_PIXEL / width)
        repeated = sum(self.heights[number - 1] for number in self.sheet.header)
        rows, used, start = self.sheet.rows, 0.0, 0
        for index, row in enumerate(rows):
            if row.keep_with_next and index + 1 < len(rows):
                continue
            needed = sum(self.heights[start : index + 1])
            is_gap = start == index and not row.pieces
            if used and not is_gap and (rows[start].starts_page or used + needed > room):
                yield start
                used = repeated
            used, start = used + needed, index + 1
            if needed > room:  # Excel itself breaks a block that is taller than a page
                used = used % room + repeated


def needed_height(piece: Piece, width: float) -> float:
    """In points. Excel does not fit a row to merged cells, so the lines are counted here."""
    style, lines = piece.style, 1
    if isinstance(piece.value, str) and style.wrap:
        letters = max(1, int((width - 1) * 11 / style.size * (1.05 if style.bold else 1.1)))
        lines = sum(len(textwrap.wrap(each, letters)) or 1 for each in piece.value.split("\n"))
    return min(lines * style.size * 1.32 + 2.5, TALLEST_ROW)


def _in_whole_pixels(points: float) -> float:
    return round(points / POINTS_A_PIXEL) * POINTS_A_PIXEL


def _filling_a_page(widths: Sequence[float]) -> list[float]:
    """Widen narrow tables a little, and add empty columns for the rest of the page."""
    stretch = min(max(PAGE_WIDTH / sum(widths), 1), 1.8) if widths else 1
    stretched = [width * stretch for width in widths]
    rest = PAGE_WIDTH - sum(stretched)
    count = max(round(rest / 10), 4 - len(widths))
    return stretched + [max(rest / count, 1) for _ in range(count)]


def _printed_size(width: float) -> tuple[int, int]:
    return PRINTED_LANDSCAPE if width > WIDEST_PORTRAIT else PRINTED_PORTRAIT


def _pages_across(width: float) -> int:
    return 1 + int(width // WIDEST_PAGE)


def set_columns(
    worksheet: Worksheet, widths: Sequence[float], styles: Sequence[ExcelFormat | None] = ()
) -> None:
    for index, (width, style) in enumerate(zip_longest(widths, styles)):
        worksheet.set_column_pixels(index, index, math.ceil(width * PIXELS_A_CHARACTER), style)


def set_up_page(
    worksheet: Worksheet, width: float, header: range, frozen_columns: int | None = 0
) -> None:
    """Set the `header` rows that repeat and may be frozen, and printing on A4."""
    # Otherwise Excel flags labels such as "15" and "10-14" as mistyped numbers and dates.
    labels = ("number_stored_as_text", "two_digit_text_year")
    worksheet.ignore_errors(dict.fromkeys(labels, EVERY_CELL))
    if frozen_columns is not None:
        worksheet.freeze_panes(header[-1], frozen_columns)
    if header:
        worksheet.repeat_rows(header[0] - 1, header[-1] - 1)
    if frozen_columns:
        worksheet.repeat_columns(0, frozen_columns - 1)
    worksheet.set_paper(A4)
    if width > WIDEST_PORTRAIT:
        worksheet.set_landscape()
    worksheet.fit_to_pages(_pages_across(width), 0)
    worksheet.set_margins(left=0.5, right=0.5, top=0.6, bottom=0.75)
    worksheet.set_footer(f"&L{PRODUCT}&C&A&R&P / &N", {"margin": 0.35})
