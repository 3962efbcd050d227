"""Cells as SpreadsheetML.

openpyxl writes the rest of a workbook. It cannot store a formula's value beside the formula,
and it takes minutes over the results of the whole world.
"""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.worksheet import Worksheet

from galp_desktop.reports.kit import colours
from galp_desktop.reports.kit.content import Formula, Value, printable

LONGEST_TEXT = 32_767
_LIKE_AN_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")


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

    def register(self, worksheet: Worksheet) -> int:
        """Add the style to the workbook of `worksheet`, and give its number there."""
        cell = Cell(worksheet, row=1, column=1)
        cell.number_format = self.number_format
        cell.font = Font("Calibri", self.size, self.bold, color="FF" + self.ink[1:], family=2)
        cell.alignment = Alignment(self.align, "center", wrap_text=self.wrap)
        if self.fill:
            cell.fill = PatternFill("solid", fgColor="FF" + self.fill[1:])
        cell.border = Border(
            left=Side("medium", "FFFFFFFF") if self.divided else Side(),
            bottom=Side("thin", "FF" + colours.RULE[1:]) if self.ruled else Side(),
        )
        return cell.style_id


def row_xml(number: int, cells: Iterable[tuple[str, Value, int]], height: float = 0) -> str:
    """A row, from each cell's column letters, value and style number."""
    sized = f' ht="{height:g}" customHeight="1"' if height else ""
    parts = [f'<row r="{number}"{sized}>']
    for letters, value, style in cells:
        start = f'<c r="{letters}{number}" s="{style}"'
        if isinstance(value, str):
            parts.append(start + _text_xml(value))
        elif isinstance(value, Formula):
            stored = f"<v>{float(value)!r}</v>" if math.isfinite(value) else ""
            parts.append(f"{start}><f>{_escaped(value.text)}</f>{stored}</c>")
        elif value is not None and math.isfinite(value):
            parts.append(f"{start}><v>{value:.15g}</v></c>")
        else:
            parts.append(start + "/>")
    return "".join(parts) + "</row>"


@lru_cache(maxsize=1024)
def _text_xml(text: str) -> str:
    if not text:
        return "/>"
    text = _LIKE_AN_ESCAPE.sub("_x005F_", _escaped(printable(text)[:LONGEST_TEXT]))
    return f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'


def _escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
