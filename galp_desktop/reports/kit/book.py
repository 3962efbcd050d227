"""A workbook, built sheet by sheet and saved whole."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from io import BytesIO, TextIOWrapper
from itertools import chain, count
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.worksheet.worksheet import Worksheet

from galp_desktop.core.messages import OutputError
from galp_desktop.core.places import column_letters
from galp_desktop.files import replacing
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.cells import Style, row_xml
from galp_desktop.reports.kit.content import Column, Value, printable
from galp_desktop.reports.kit.excel_charts import excel_chart
from galp_desktop.reports.kit.sheet import Sheet, body_style, header_style
from galp_desktop.reports.kit.sheet_layout import SheetLayout, set_up_page
from galp_desktop.version import PRODUCT, __version__

MOST_ROWS = 1_048_576
LONGEST_NAME = 31
_NO_CELLS = re.compile(r"<sheetData\s*/>|<sheetData>\s*</sheetData>")
# Otherwise Excel flags labels such as "15" and "10-14" as mistyped numbers and dates.
_IGNORED = (
    '<ignoredErrors><ignoredError sqref="A1:{}" numberStoredAsText="1" twoDigitTextYear="1"/>'
    "</ignoredErrors>"
)
_AFTER_IGNORED = re.compile(r"(?=<drawing\b|</worksheet>)")

StyleNumbers = Callable[[Style], int]


@dataclass(frozen=True)
class DataSheet:
    """A sheet for filters and programs: the header in row 1, and nothing but rows below."""

    name: str
    columns: Sequence[Column]
    widths: Sequence[float]
    rows: Iterable[Sequence[Value]]
    """Read only while the book is saved, so they need never be in memory together."""
    row_count: int


@dataclass(frozen=True)
class _Cells:
    last: str
    rows_xml: Iterator[str]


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
            raise OutputError(
                tr(
                    "The results have {count:,.0f} rows, more than an Excel sheet holds. Save "
                    "them as CSV, or choose an earlier last year.",
                    count=sheet.row_count,
                )
            )
        self._sheets.append(replace(sheet, name=self._free_name(sheet.name)))

    def save(self, path: Path) -> None:
        workbook = Workbook()
        workbook.properties.title = printable(self._title)
        workbook.properties.creator = f"{PRODUCT} {__version__}"
        first = workbook.worksheets[0]
        workbook.remove(first)
        number_of = cache(lambda style: Style.register(style, first))

        cells = []
        figures = Sheet(self._free_name(tr("Chart data")))
        for sheet in self._sheets:
            worksheet = workbook.create_sheet(sheet.name)
            if isinstance(sheet, DataSheet):
                cells.append(_lay_out_data(sheet, worksheet, number_of))
            else:
                cells.append(_lay_out(sheet, worksheet, number_of, figures))
        if figures.rows:
            worksheet = workbook.create_sheet(figures.name)
            cells.append(_lay_out(figures, worksheet, number_of, figures))

        frame = BytesIO()
        workbook.save(frame)
        with replacing(path) as draft:
            _fill_in(frame, cells, draft)

    def _free_name(self, wanted: str) -> str:
        name = re.sub(r"[\\/?*:\[\]\n]", " ", printable(wanted))[:LONGEST_NAME].strip("' ") or "_"
        taken = {"history", *(sheet.name.casefold() for sheet in self._sheets)}
        numbered = (f"{name[: LONGEST_NAME - 6]} ({number})" for number in count(2))
        return next(each for each in chain([name], numbered) if each.casefold() not in taken)


def _lay_out(sheet: Sheet, worksheet: Worksheet, number_of: StyleNumbers, figures: Sheet) -> _Cells:
    layout = SheetLayout(sheet)
    layout.apply(worksheet)
    for rows, charts in sheet.chart_rows.items():
        for chart, anchor in zip(charts, layout.chart_anchors(rows, len(charts)), strict=True):
            drawn = excel_chart(chart, figures)
            drawn.anchor = anchor
            worksheet.add_chart(drawn)
    last = f"{column_letters(len(layout.widths) - 1)}{max(len(sheet.rows), 1)}"
    worksheet.print_area = f"A1:{last}"
    # Made now, because the styles must all be known before the workbook is saved.
    return _Cells(last, iter(list(layout.rows_xml(number_of))))


def _lay_out_data(sheet: DataSheet, worksheet: Worksheet, number_of: StyleNumbers) -> _Cells:
    letters = [column_letters(index) for index in range(len(sheet.columns))]
    last = f"{letters[-1]}{sheet.row_count + 1}"
    set_up_page(worksheet, sheet.widths, header=range(1, 2))
    worksheet.auto_filter.ref = f"A1:{last}"
    # To the left, where the filter's buttons do not hide them.
    bold = [number_of(replace(header_style(each), align="left")) for each in sheet.columns]
    plain = [number_of(replace(body_style(each), wrap=False)) for each in sheet.columns]
    header = row_xml(1, zip(letters, (each.heading for each in sheet.columns), bold, strict=True))
    body = (
        row_xml(number, zip(letters, values, plain, strict=True))
        for number, values in enumerate(sheet.rows, start=2)
    )
    return _Cells(last, chain([header], body))


def _fill_in(frame: BytesIO, sheets: Sequence[_Cells], path: Path) -> None:
    """Copy a workbook of empty sheets to `path`, with their cells put in."""
    parts = {f"xl/worksheets/sheet{number}.xml": each for number, each in enumerate(sheets, 1)}
    with ZipFile(frame) as empty, ZipFile(path, "w", ZIP_DEFLATED, compresslevel=3) as filled:
        for name in empty.namelist():
            if name not in parts:
                filled.writestr(name, empty.read(name))
                continue
            before, after = _NO_CELLS.split(empty.read(name).decode("utf-8"))
            before = re.sub(r'(<dimension ref=")[^"]*', rf"\1A1:{parts[name].last}", before)
            after = _AFTER_IGNORED.sub(_IGNORED.format(parts[name].last), after, count=1)
            with TextIOWrapper(filled.open(name, "w"), "utf-8", newline="") as part:
                part.write(f"{before}<sheetData>")
                part.writelines(parts[name].rows_xml)
                part.write(f"</sheetData>{after}")
