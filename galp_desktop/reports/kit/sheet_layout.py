"""Fitting a sheet's blocks to columns, rows and printed pages."""

import textwrap
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, pairwise

from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from galp_desktop.core.places import column_letters
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.cells import Style, row_xml
from galp_desktop.reports.kit.sheet import Piece, Row, Sheet
from galp_desktop.version import PRODUCT

# Widths are in characters of the default font, as Excel counts them.
PAGE_WIDTH = 124
WIDEST_PORTRAIT = 140
WIDEST_PAGE = 230
POINTS_A_CHARACTER = 5.25
EMU_A_POINT = 12_700
TALLEST_ROW = 409
PRINTED_PORTRAIT = (523, 725)  # A4 within the margins, in points, with some height to spare
PRINTED_LANDSCAPE = (770, 485)


class SheetLayout:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.widths = _filling_a_page([sheet.widths[index] for index in sorted(sheet.widths)])
        self.edges = [0.0, *accumulate(self.widths)]
        self.page_width = self.edges[-1] if self.edges[-1] <= WIDEST_PAGE else PAGE_WIDTH
        self.placed = [self._place(row) for row in sheet.rows]
        self.heights = [
            row.height or max(self._height(*each) for each in placed)
            for row, placed in zip(sheet.rows, self.placed, strict=True)
        ]

    def apply(self, worksheet: Worksheet) -> None:
        """Set everything but the cells."""
        sheet = self.sheet
        worksheet.sheet_view.showGridLines = False
        set_up_page(worksheet, self.widths, sheet.header, sheet.frozen_columns)
        for number, placed in enumerate(self.placed, start=1):
            for _, columns in placed:
                if len(columns) > 1:
                    merged = CellRange(None, columns.start + 1, number, columns.stop, number)
                    worksheet.merged_cells.add(merged)
        for number in self._page_starts():
            worksheet.row_breaks.append(Break(id=number))
        for cells, (low, high) in sheet.limits.items():
            check = DataValidation("decimal", str(low), str(high), showErrorMessage=True)
            check.error = tr("Type a number from {low:,.0f} to {high:,.0f}.", low=low, high=high)
            check.add(cells)
            worksheet.add_data_validation(check)

    def rows_xml(self, number_of: Callable[[Style], int]) -> Iterator[str]:
        letters = [column_letters(index) for index in range(len(self.widths))]
        for index, placed in enumerate(self.placed):
            cells = (
                (letters[at], piece.value if at == columns.start else None, number_of(piece.style))
                for piece, columns in placed
                for at in columns
            )
            yield row_xml(index + 1, cells, self.heights[index])

    def chart_anchors(self, rows: range, count: int) -> list[TwoCellAnchor]:
        width = self.page_width / count
        return [
            TwoCellAnchor(
                "oneCell",
                self._marker(index * width + 0.3, rows.start),
                self._marker((index + 1) * width - 0.5, rows.stop),
            )
            for index in range(count)
        ]

    def _marker(self, across: float, row: int) -> AnchorMarker:
        column = max(index for index, edge in enumerate(self.edges) if edge <= across)
        offset = (across - self.edges[column]) * POINTS_A_CHARACTER * EMU_A_POINT
        return AnchorMarker(col=column, colOff=round(offset), row=row)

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
        """Excel does not fit a row to merged cells, so the lines are counted here."""
        style, lines = piece.style, 1
        if isinstance(piece.value, str) and style.wrap:
            width = self.edges[columns.stop] - self.edges[columns.start] - 1
            letters = max(1, int(width * 11 / style.size * (1.05 if style.bold else 1.1)))
            lines = sum(len(textwrap.wrap(each, letters)) or 1 for each in piece.value.split("\n"))
        return min(lines * style.size * 1.32 + 2.5, TALLEST_ROW)

    def _page_starts(self) -> Iterator[int]:
        """The indexes of the rows that begin a page, so that no chart or short table is split."""
        width, height = _printed_size(self.edges[-1])
        across = self.edges[-1] / _pages_across(self.edges[-1])
        room = height * max(1, across * POINTS_A_CHARACTER / width)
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


def set_up_page(
    worksheet: Worksheet, widths: Sequence[float], header: range, frozen_columns: int | None = 0
) -> None:
    """Set the columns, the `header` rows that repeat and may be frozen, and printing on A4."""
    for index, width in enumerate(widths):
        worksheet.column_dimensions[column_letters(index)].width = width
    if frozen_columns is not None:
        worksheet.freeze_panes = f"{column_letters(frozen_columns)}{header.stop}"
    if header:
        worksheet.print_title_rows = f"{header[0]}:{header[-1]}"
    if frozen_columns:
        worksheet.print_title_cols = f"A:{column_letters(frozen_columns - 1)}"
    setup, margins = worksheet.page_setup, worksheet.page_margins
    setup.paperSize = 9
    setup.orientation = "landscape" if sum(widths) > WIDEST_PORTRAIT else "portrait"
    setup.fitToWidth, setup.fitToHeight = _pages_across(sum(widths)), 0
    worksheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    margins.left = margins.right = 0.5
    margins.top, margins.bottom, margins.footer = 0.6, 0.75, 0.35
    if (footer := worksheet.oddFooter) is not None:
        footer.left.text, footer.center.text, footer.right.text = PRODUCT, "&A", "&P / &N"
