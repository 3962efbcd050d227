"""The standard workbook, laid out after the UIS literacy questionnaire: empty, or filled in."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from galp_desktop.core.ages import FIRST_AGE, AgeGroup, Sex
from galp_desktop.core.countries import country_name
from galp_desktop.files import replacing
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.table import LiteracyTable, Observation

_SEXES = (Sex.BOTH, Sex.MALE, Sex.FEMALE)
_EMPTY_GROUPS = (*(AgeGroup(age, age + 4) for age in range(FIRST_AGE, 85, 5)), AgeGroup(85))
_STATUS_COUNT = 4
_LAST_COLUMN = 1 + len(_SEXES) * _STATUS_COUNT
_HEADER_ROW = 7
_FIRST_ROW = _HEADER_ROW + 2

_LINE = Side(style="thin", color="B8C2CC")
_BOX = Border(left=_LINE, right=_LINE, top=_LINE, bottom=_LINE)
_HEADER_FILL = PatternFill("solid", fgColor="1F4E79")
_ENTRY_FILL = PatternFill("solid", fgColor="FFFBE6")

_font = partial(Font, name="Calibri", size=11)


def write_template(path: Path, table: LiteracyTable | None = None, credit: str = "") -> None:
    """Write the standard workbook, with the counts of `table` if one is given."""
    workbook = Workbook()
    workbook.properties.creator = None
    sheet = workbook.worksheets[0]
    sheet.title = tr("Literacy")
    groups = _groups_of(table) if table else _EMPTY_GROUPS
    _write_top(sheet, table)
    _write_header(sheet)
    for row, group in enumerate((*groups, None), start=_FIRST_ROW):
        _write_row(sheet, row, group, table)
    last_row = _FIRST_ROW + len(groups)
    notes = [tr("Source: {credit}", credit=credit)] if credit else _instructions()
    for row, note in enumerate(notes, start=last_row + 2):
        _put_text(sheet, row, 1, note).font = _font(color="595959", size=10)
    _set_up_page(sheet, last_row)
    with replacing(path) as draft:
        workbook.save(draft)


def _groups_of(table: LiteracyTable) -> Sequence[AgeGroup]:
    return [row.ages for row in table.rows[table.sexes[0]] if row.ages]


def _instructions() -> list[str]:
    return [
        tr("Note: Give persons. Any two of total, literate and illiterate are enough."),
        tr(
            "Note: Fill in males and females, or else both sexes. Leave Area empty for the whole "
            "country."
        ),
        tr(
            "Note: Ages 10-14 may stay empty. The last group must be open, from 50+ to 100+: "
            "change, add or clear rows as needed."
        ),
    ]


def _put_text(sheet: Worksheet, row: int, column: int, text: str | None) -> Cell:
    cell = sheet.cell(row, column, text or None)
    assert isinstance(cell, Cell)
    if text:
        cell.data_type = "s"  # never a formula
    return cell


def _write_top(sheet: Worksheet, table: LiteracyTable | None) -> None:
    _put_text(sheet, 1, 1, tr("Population by literacy, age and sex")).font = _font(
        bold=True, size=14
    )
    facts = {
        tr("Country"): country_name(table.country) if table else None,
        tr("Year"): None,
        tr("Area"): table.area if table else None,
    }
    for row, (key, value) in enumerate(facts.items(), start=3):
        _put_text(sheet, row, 1, key).font = _font(bold=True)
        cell = _put_text(sheet, row, 2, value)
        cell.fill, cell.border, cell.alignment = _ENTRY_FILL, _BOX, Alignment(horizontal="left")
        sheet.merge_cells(start_row=row, end_row=row, start_column=2, end_column=4)
    if table:
        sheet["B4"] = table.year


def _write_header(sheet: Worksheet) -> None:
    statuses = (tr("Total"), tr("Literate"), tr("Illiterate"), tr("Not specified"))
    labels = {(_HEADER_ROW, 1): tr("Age group")}
    for index, sex in enumerate(_SEXES):
        first = 2 + index * _STATUS_COUNT
        labels[_HEADER_ROW, first] = sex.label
        labels.update({(_HEADER_ROW + 1, first + k): text for k, text in enumerate(statuses)})
    for (row, column), text in labels.items():
        cell = _put_text(sheet, row, column, text)
        cell.font, cell.fill, cell.border = _font(bold=True, color="FFFFFF"), _HEADER_FILL, _BOX
        cell.alignment = Alignment(horizontal="center", vertical="center", wrap_text=True)
        if row == _HEADER_ROW:
            down, across = (1, 0) if column == 1 else (0, _STATUS_COUNT - 1)
            sheet.merge_cells(None, row, column, row + down, column + across)


def _write_row(
    sheet: Worksheet, row: int, group: AgeGroup | None, table: LiteracyTable | None
) -> None:
    label = _put_text(sheet, row, 1, str(group) if group else tr("Age unknown"))
    label.number_format = "@"  # or Excel turns a retyped 10-14 into a date
    label.border = _BOX
    values = [value for sex in _SEXES for value in _counts(table, sex, group)]
    for column, value in enumerate(values, start=2):
        cell = sheet.cell(row, column, value)
        cell.number_format, cell.border, cell.fill = "#,##0", _BOX, _ENTRY_FILL


def _counts(table: LiteracyTable | None, sex: Sex, group: AgeGroup | None) -> list[float | None]:
    rows: list[Observation] = []
    if table:
        sexes = table.sexes if sex is Sex.BOTH else (sex,)
        rows = [row for each in sexes for row in table.rows.get(each, ()) if row.ages == group]
    if not rows:
        return [None] * _STATUS_COUNT
    sums = (sum(getattr(row, name) for row in rows) for name in ("total", "literate", "illiterate"))
    return [*(round(value, 6) for value in sums), sum(row.unknown for row in rows) or None]


def _set_up_page(sheet: Worksheet, last_row: int) -> None:
    for column in range(1, _LAST_COLUMN + 1):
        sheet.column_dimensions[get_column_letter(column)].width = 16 if column == 1 else 13.5
    sheet.row_dimensions[_HEADER_ROW + 1].height = 30
    counts = DataValidation(type="decimal", operator="greaterThanOrEqual", formula1="0")
    counts.errorStyle, counts.showErrorMessage = "warning", True
    counts.error = tr("Give a number of persons.")
    counts.add(f"B{_FIRST_ROW}:{get_column_letter(_LAST_COLUMN)}{last_row}")
    sheet.add_data_validation(counts)
    sheet.freeze_panes = f"B{_FIRST_ROW}"
    sheet.sheet_view.showGridLines = False
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.fitToHeight = 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True  # type: ignore[union-attr]
