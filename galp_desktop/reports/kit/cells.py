"""A worksheet's cells and their styles."""

import math
from dataclasses import dataclass

from xlsxwriter import Workbook
from xlsxwriter.format import Format as ExcelFormat
from xlsxwriter.worksheet import Worksheet

from galp_desktop.reports.kit import colours
from galp_desktop.reports.kit.content import Formula, Value, printable

THIN, MEDIUM = 1, 2  # XlsxWriter's numbers for borders


@dataclass(frozen=True)
class Style:
    number_format: str = "General"
    size: float = 11
    bold: bool = False
    ink: str = colours.INK
    fill: str = ""
    align: str = "left"
    wrap: bool = True
    ruled: bool = False
    divided: bool = False
    """With a white line on the left, which sets filled neighbours apart."""

    def add_to(self, workbook: Workbook) -> ExcelFormat:
        properties = {
            "num_format": self.number_format,
            "font_size": self.size,
            "font_color": self.ink,
            "bold": self.bold,
            "align": self.align,
            "valign": "vcenter",
            "text_wrap": self.wrap,
        }
        if self.fill:
            properties |= {"bg_color": self.fill}
        if self.ruled:
            properties |= {"bottom": THIN, "bottom_color": colours.RULE}
        if self.divided:
            properties |= {"left": MEDIUM, "left_color": colours.WHITE}
        return workbook.add_format(properties)


def write_cell(
    sheet: Worksheet, row: int, column: int, value: Value, style: ExcelFormat | None = None
) -> None:
    """Use this, not XlsxWriter's `write`, which takes some texts for formulas or links."""
    if isinstance(value, Formula):
        stored = float(value) if math.isfinite(value) else ""
        sheet.write_formula(row, column, value.text, style, stored)
    elif isinstance(value, str) and value:
        sheet.write_string(row, column, printable(value), style)  # cut to what a cell holds
    elif isinstance(value, str) or value is None or not math.isfinite(value):
        sheet.write_blank(row, column, None, style)
    else:
        sheet.write_number(row, column, value, style)
