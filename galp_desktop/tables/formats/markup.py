"""The grids of web pages and Excel 2003 XML, which offices' web tools save under the name .xls."""

import re
from datetime import date
from html.parser import HTMLParser
from xml.etree import ElementTree

from galp_desktop.core.places import Place
from galp_desktop.tables.formats.grid import (
    MAX_SHEETS,
    Cell,
    Grid,
    Span,
    check_cells,
    not_a_table,
    rectangle,
    too_large,
)
from galp_desktop.tables.formats.source import Source

_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"
_DECLARED_ENCODING = re.compile(rb"""(?:charset|encoding)=["']?([\w-]+)""", re.IGNORECASE)
_LETTERS_A_REPORT = 200_000
_UNSEEN = frozenset({"script", "style", "title", "xml", "sup", "select"})
_LINES = re.compile(r"p|div|h\d|br|li|caption")


def read_web_page(source: Source) -> list[Grid]:
    text, page = _decoded(source), _Page(source.place)
    try:
        for start in range(0, len(text), _LETTERS_A_REPORT):
            source.progress(start / len(text))
            page.feed(text[start : start + _LETTERS_A_REPORT])
        return [page.grid()]
    except AssertionError as error:  # how the parser refuses a broken declaration
        raise ValueError(error) from error


def read_spreadsheet_xml(source: Source) -> list[Grid]:
    worksheets = ElementTree.fromstring(_decoded(source).lstrip()).findall(f"{_SS}Worksheet")
    if len(worksheets) > MAX_SHEETS:
        raise too_large(source.place)
    if not worksheets:
        raise not_a_table(source.place)
    grids: list[Grid] = []
    for worksheet in worksheets:
        source.progress(len(grids) / len(worksheets))
        grids.append(_worksheet(worksheet, source.place))
        check_cells(sum(len(grid.rows) * grid.width for grid in grids), source.place)
    return grids


def _decoded(source: Source) -> str:
    declared = _DECLARED_ENCODING.search(source.content[:5000])
    return source.text(declared[1].decode() if declared else "")


class _Sheet:
    """Cells laid from left to right, round those that reach down from the rows above."""

    def __init__(self, file: Place) -> None:
        self.row, self.column = -1, 0
        self._file = file
        self._cells: dict[tuple[int, int], Cell] = {}
        self._merged: list[Span] = []
        self._free_from: dict[int, int] = {}

    def next_row(self) -> None:
        self.row, self.column = self.row + 1, 0

    def add(self, cell: Cell, rows: int = 1, columns: int = 1) -> None:
        while self._free_from.get(self.column, 0) > self.row:
            self.column += 1
        at = (self.row, self.column)
        if min(at) < 0 or min(rows, columns) < 1:
            raise ValueError(at)
        self.column += columns
        check_cells(self.column, self._file)
        if cell != "":
            self._cells[at] = cell
        if rows > 1:
            self._free_from.update(dict.fromkeys(range(at[1], self.column), self.row + rows))
        if rows * columns > 1 and cell != "":
            self._merged.append((at, (self.row + rows - 1, self.column - 1)))

    def grid(self, name: str = "", hidden: bool = False) -> Grid:
        return Grid(name, rectangle(self._cells, self._file), self._merged, hidden)


def _worksheet(worksheet: ElementTree.Element, file: Place) -> Grid:
    sheet = _Sheet(file)
    for row in worksheet.iter(f"{_SS}Row"):
        sheet.next_row()
        sheet.row = _number(row, "Index", sheet.row + 1) - 1
        for cell in row.findall(f"{_SS}Cell"):
            sheet.column = _number(cell, "Index", sheet.column + 1) - 1
            spans = (_number(cell, name) + 1 for name in ("MergeDown", "MergeAcross"))
            sheet.add(_value(cell.find(f"{_SS}Data")), *spans)
        sheet.row += _number(row, "Span")
    hidden = "Hidden" in worksheet.findtext("{*}WorksheetOptions/{*}Visible", "")
    return sheet.grid(worksheet.get(f"{_SS}Name", ""), hidden)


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
        self._file, self._sheet = file, _Sheet(file)
        self._text: list[str] = []
        self._cell: dict[str, str | None] | None = None
        self._unseen = ""
        self._open_tables = 0
        self._has_cells = False

    def grid(self) -> Grid:
        self.close()
        self._put_text()
        if not self._has_cells:
            raise not_a_table(self._file)
        if self._open_tables > 0:
            raise ValueError("cut short")
        return self._sheet.grid()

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
