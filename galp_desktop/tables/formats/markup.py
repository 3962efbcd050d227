"""The grids of web pages and Excel 2003 XML, which offices' web tools save under the name .xls."""

import re
from collections.abc import Iterator
from datetime import date
from html.parser import HTMLParser
from xml.etree import ElementTree

from galp_desktop.core.places import Place
from galp_desktop.tables.formats.grid import (
    MAX_CELLS,
    MAX_SHEETS,
    Cell,
    Grid,
    Span,
    damaged,
    too_large,
)

_SPREADSHEET = "urn:schemas-microsoft-com:office:spreadsheet"
_SS = f"{{{_SPREADSHEET}}}"
_UNSEEN = frozenset({"script", "style", "title", "xml", "sup", "select"})
_LINES = re.compile(r"p|div|h\d|br|li|caption")


def read_markup(text: str, file: Place) -> list[Grid]:
    """There are no grids if the text holds no table."""
    try:
        if re.search(r"<(\w+:)?Workbook\b", text[:5000]) and _SPREADSHEET in text[:5000]:
            return list(_worksheets(text, file))
        return _Page(file).read(text)
    except (ElementTree.ParseError, ValueError, AssertionError) as error:
        raise damaged(file) from error


class _Sheet:
    """Cells laid from left to right, round those that reach down from the rows above."""

    def __init__(self, file: Place, most_cells: int = MAX_CELLS) -> None:
        self.row, self.column = -1, 0
        self._file, self._most_cells = file, most_cells
        self._cells: dict[tuple[int, int], Cell] = {}
        self._merged: list[Span] = []
        self._free_from: dict[int, int] = {}
        self._height = self._width = 0

    def next_row(self) -> None:
        self.row, self.column = self.row + 1, 0

    def add(self, cell: Cell, rows: int = 1, columns: int = 1) -> None:
        while self._free_from.get(self.column, 0) > self.row:
            self.column += 1
        at = (self.row, self.column)
        if min(at) < 0 or min(rows, columns) < 1:
            raise ValueError(at)
        self.column += columns
        if cell != "":
            self._cells[at] = cell
            self._height, self._width = max(self._height, at[0] + 1), max(self._width, at[1] + 1)
        if max(self._height * self._width, self.column) > self._most_cells:
            raise too_large(self._file)
        if rows > 1:
            self._free_from.update(dict.fromkeys(range(at[1], self.column), self.row + rows))
        if rows * columns > 1 and cell != "":
            self._merged.append((at, (self.row + rows - 1, self.column - 1)))

    def grid(self, name: str = "", hidden: bool = False) -> Grid:
        rows: list[list[Cell]] = [[""] * self._width for _ in range(self._height)]
        for (row, column), cell in self._cells.items():
            rows[row][column] = cell
        return Grid(name, rows, self._merged, hidden)


def _worksheets(text: str, file: Place) -> Iterator[Grid]:
    worksheets = ElementTree.fromstring(text.lstrip()).findall(f"{_SS}Worksheet")
    if len(worksheets) > MAX_SHEETS:
        raise too_large(file)
    room = MAX_CELLS
    for worksheet in worksheets:
        sheet = _Sheet(file, room)
        for row in worksheet.iter(f"{_SS}Row"):
            sheet.next_row()
            sheet.row = _number(row, "Index", sheet.row + 1) - 1
            for cell in row.findall(f"{_SS}Cell"):
                sheet.column = _number(cell, "Index", sheet.column + 1) - 1
                spans = (_number(cell, name) + 1 for name in ("MergeDown", "MergeAcross"))
                sheet.add(_value(cell.find(f"{_SS}Data")), *spans)
            sheet.row += _number(row, "Span")
        hidden = "Hidden" in worksheet.findtext("{*}WorksheetOptions/{*}Visible", "")
        yield (grid := sheet.grid(worksheet.get(f"{_SS}Name", ""), hidden))
        room -= len(grid.rows) * grid.width


def _number(element: ElementTree.Element, name: str, default: int = 0) -> int:
    return int(element.get(_SS + name, default))


def _value(data: ElementTree.Element | None) -> Cell:
    if data is None:
        return ""
    for raised in data.findall(".//{*}Sup"):
        raised.text = ""  # a footnote's mark would become one more digit
    text, kind = "".join(data.itertext()), data.get(f"{_SS}Type")
    try:
        if kind == "DateTime":
            return date.fromisoformat(text[:10])
        return float(text) if kind == "Number" else text
    except ValueError:
        return text


class _Page(HTMLParser):
    """All of a page's tables on one sheet, with each line of text between them as a row."""

    def __init__(self, file: Place) -> None:
        super().__init__()
        self._sheet = _Sheet(file)
        self._text: list[str] = []
        self._cell: dict[str, str | None] | None = None
        self._unseen = ""
        self._open_tables = 0
        self._has_cells = False

    def read(self, text: str) -> list[Grid]:
        self.feed(text)
        self.close()
        self._put_text()
        if not self._has_cells:
            return []
        if self._open_tables > 0:
            raise ValueError("cut short")
        return [self._sheet.grid()]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._at_edge(tag)
        if tag in _UNSEEN:
            self._unseen = self._unseen or tag
        elif tag in ("td", "th"):
            self._cell, self._has_cells = dict(attrs), True
        elif tag == "tr":
            self._sheet.next_row()
        self._open_tables += tag == "table"

    def handle_endtag(self, tag: str) -> None:
        self._at_edge(tag)
        if tag == self._unseen:
            self._unseen = ""
        self._open_tables -= tag == "table"

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self._text.append(data)

    def _at_edge(self, tag: str) -> None:
        if tag in ("table", "tr", "td", "th") or (self._cell is None and _LINES.fullmatch(tag)):
            self._put_text()
        elif _LINES.fullmatch(tag):
            self._text.append(" ")

    def _put_text(self) -> None:
        text, cell = " ".join("".join(self._text).split()), self._cell
        self._text, self._cell = [], None
        if cell is not None:
            if self._sheet.row < 0:
                self._sheet.next_row()
            self._sheet.add(text, _span(cell.get("rowspan")), _span(cell.get("colspan")))
        elif text:
            self._sheet.next_row()
            self._sheet.add(text)


def _span(attribute: str | None) -> int:
    digits = re.match(r"\s*([1-9]\d{0,3})", attribute or "")
    return int(digits[1]) if digits else 1
