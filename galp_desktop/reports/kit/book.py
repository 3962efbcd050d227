"""A workbook, built sheet by sheet and saved whole."""

import math
import re
import tempfile
import traceback
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from io import BytesIO
from itertools import chain, count
from pathlib import Path

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError, XlsxWriterException
from xlsxwriter.worksheet import Worksheet

from galp_desktop.core.messages import Message, OutputError
from galp_desktop.files import replacing
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.cells import write_cell
from galp_desktop.reports.kit.content import Column, Format, Value, printable
from galp_desktop.reports.kit.excel_charts import excel_chart
from galp_desktop.reports.kit.sheet import HEADER, Piece, Sheet, body_style
from galp_desktop.reports.kit.sheet_layout import (
    Formats,
    SheetLayout,
    needed_height,
    set_columns,
    set_up_page,
)
from galp_desktop.version import PRODUCT, __version__

RESULTS = "Results"
"""The sheet that programs read. Its name is never translated."""
MOST_ROWS = 1_048_576
LONGEST_NAME = 31
_MANY_ROWS = 50_000


@dataclass(frozen=True)
class DataSheet:
    """A sheet for filters and programs: the header in row 1, and nothing but rows below."""

    name: str
    columns: Sequence[Column]
    widths: Sequence[float]
    rows: Iterable[Sequence[Value]]
    """Read only while the book is saved, so they need never be in memory together."""
    row_count: int

    def write(self, worksheet: Worksheet, formats: Formats) -> None:
        # The columns carry the styles, so that the many empty cells need not be written.
        # In a long sheet, text goes without: it needs none, and each styled cell takes time.
        styles = [
            None
            if each.format is Format.TEXT and self.row_count > _MANY_ROWS
            else formats(replace(body_style(each), wrap=False))
            for each in self.columns
        ]
        set_columns(worksheet, self.widths, styles)
        set_up_page(worksheet, sum(self.widths), header=range(1, 2))
        worksheet.autofilter(0, 0, self.row_count, len(self.columns) - 1)
        # To the left, where the filter's buttons do not hide them.
        headings = [Piece(column.heading, HEADER) for column in self.columns]
        worksheet.set_row(0, max(map(needed_height, headings, self.widths)))
        for index, heading in enumerate(headings):
            write_cell(worksheet, 0, index, heading.value, formats(heading.style))
        self._write_rows(worksheet)

    def _write_rows(self, worksheet: Worksheet) -> None:
        """The world has five million cells, so the usual two kinds take the shortest way."""
        write_number, write_string = worksheet.write_number, worksheet.write_string
        as_text = cache(printable)
        for row, values in enumerate(self.rows, start=1):
            for index, value in enumerate(values):
                if type(value) is float:
                    if math.isfinite(value):
                        write_number(row, index, value)
                elif type(value) is str:
                    if value:
                        write_string(row, index, as_text(value))
                else:
                    write_cell(worksheet, row, index, value)


class Book:
    def __init__(self, title: str) -> None:
        self._title = title
        self._sheets: list[Sheet | DataSheet] = []

    def sheet(self, name: str) -> Sheet:
        """Add a sheet. Its name is changed if Excel would refuse it."""
        sheet = Sheet(self._free_name(name))
        self._sheets.append(sheet)
        return sheet

    def add_data(self, sheet: DataSheet) -> None:
        if sheet.row_count >= MOST_ROWS:
            raise OutputError(Message("reports.too_many_rows", count=sheet.row_count))
        self._sheets.append(replace(sheet, name=self._free_name(sheet.name)))

    def save(self, path: Path) -> None:
        with replacing(path) as draft:
            # Through memory, so that a fault of the temporary folder is not blamed on `path`.
            packed = BytesIO()
            try:
                with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
                    self._pack(packed, folder)
            except (OSError, XlsxWriterException) as error:
                advice = _why_not_packed(error)
                raise OutputError(Message("files.not_saved", file=path, advice=advice)) from error
            draft.write_bytes(packed.getvalue())

    def _pack(self, packed: BytesIO, folder: str) -> None:
        # For constant memory, each row goes to a file in `folder` as soon as the next one begins.
        workbook = Workbook(packed, {"constant_memory": True, "tmpdir": folder})
        author = f"{PRODUCT} {__version__}"
        workbook.set_properties({"title": printable(self._title), "author": author})
        try:
            self._write_sheets(workbook)
            workbook.close()
        except FileCreateError as error:
            cause = error.args[0]
            traceback.clear_frames(cause.__traceback__)  # closes the half-written archive now
            raise cause from None
        finally:
            # After a fault XlsxWriter leaves its files open, and Windows cannot delete those.
            for worksheet in workbook.worksheets():
                for file in (worksheet.row_data_fh, worksheet.fh):
                    with suppress(OSError):
                        file.close()

    def _write_sheets(self, workbook: Workbook) -> None:
        formats = cache(lambda style: style.add_to(workbook))
        figures = Sheet(self._free_name(tr("Chart data")))
        for sheet in self._sheets:
            worksheet = workbook.add_worksheet(sheet.name)
            if isinstance(sheet, DataSheet):
                sheet.write(worksheet, formats)
                continue
            layout = SheetLayout(sheet)
            layout.write(worksheet, formats)
            for rows, charts in sheet.chart_rows.items():
                drawn = [excel_chart(workbook, chart, figures) for chart in charts]
                layout.insert_charts(worksheet, rows, drawn)
        if figures.rows:
            SheetLayout(figures).write(workbook.add_worksheet(figures.name), formats)

    def _free_name(self, wanted: str) -> str:
        name = re.sub(r"[\\/?*:\[\]\n]", " ", printable(wanted))[:LONGEST_NAME].strip("' ") or "_"
        taken = {"history", *(sheet.name.casefold() for sheet in self._sheets)}
        numbered = (f"{name[: LONGEST_NAME - 6]} ({number})" for number in count(2))
        return next(each for each in chain([name], numbered) if each.casefold() not in taken)


def _why_not_packed(error: Exception) -> Message:
    if not isinstance(error, OSError):
        return Message("reports.workbook_refused", reason=error)
    folder = tempfile.tempdir or "TEMP"
    return Message("reports.no_temporary_files", folder=folder, reason=error.strerror or error)
