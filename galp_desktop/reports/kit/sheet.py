"""A sheet for people to read: blocks from top to bottom, with a gap after each."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache

from galp_desktop.core.messages import Notice
from galp_desktop.core.places import column_letters
from galp_desktop.reports.kit import colours
from galp_desktop.reports.kit.cells import Style
from galp_desktop.reports.kit.content import (
    Chart,
    Column,
    Findings,
    Format,
    Headline,
    Table,
    Value,
    warnings_among,
)

WIDEST_COLUMN = 66  # a checksum fits
SHORT_TABLE = 30  # rows, which are kept on one page
GAP = 9
LINE = 17  # points; no row of a table is lower

TITLE = Style(size=18, bold=True, ink=colours.HEADING)
HEADING = Style(size=13, bold=True, ink=colours.HEADING)
LEAD = Style(size=14, bold=True)
NOTE = Style(size=10, ink=colours.MUTED)
WARNING = Style(bold=True, ink=colours.WARNING_INK, fill=colours.WARNING_PANEL)
HEADER = Style(bold=True, ink=colours.WHITE, fill=colours.HEADING)
TILE = Style(fill=colours.PANEL, align="center", divided=True)


@dataclass(frozen=True)
class Piece:
    """A value in a row, over `span` columns."""

    value: Value
    style: Style
    span: int = 1


@dataclass(frozen=True)
class Row:
    pieces: Sequence[Piece] = ()
    shared: bool = False
    """Whether the pieces share the width of the page evenly, whatever the columns."""
    height: float = 0
    """In points. By default, what the text needs."""
    keep_with_next: bool = False
    starts_page: bool = False


@dataclass(eq=False)
class Sheet:
    """Made by `Book.sheet`. Widths, heights and page breaks follow from what is added."""

    name: str
    rows: list[Row] = field(default_factory=list)
    widths: dict[int, float] = field(default_factory=dict)
    chart_rows: dict[range, Sequence[Chart]] = field(default_factory=dict)
    pictures: dict[int, tuple[bytes, str]] = field(default_factory=dict)
    """By the index of the first row: a PNG file, and what it shows in words."""
    limits: dict[str, tuple[float, float]] = field(default_factory=dict)
    header: range = range(0)
    """The rows that are repeated on every printed page."""
    frozen_columns: int | None = None

    @property
    def next_row(self) -> int:
        """Excel's number for the row on which the next block begins."""
        return len(self.rows) + 1

    def title(self, text: str, subtitle: str = "") -> None:
        self._line(text, TITLE)
        if subtitle:
            self._line(subtitle, replace(NOTE, size=11))
        self.rows.append(Row(height=GAP, keep_with_next=True))

    def heading(self, text: str) -> None:
        self._line(text, HEADING)

    def paragraphs(self, *texts: str) -> None:
        self._lines(texts, Style())

    def note(self, text: str) -> None:
        self._lines([text], NOTE)

    def warnings(self, notices: Iterable[Notice]) -> None:
        """Those of `notices` that are warnings, where nobody can miss them."""
        self._lines(warnings_among(notices), WARNING)

    def findings(self, found: Findings, notices: Iterable[Notice]) -> None:
        """The sentences, the warnings that qualify them, and the figures in large type."""
        for text in found.sentences[:1]:
            self._line(text, LEAD)
        self._lines(found.sentences[1:], Style(size=12))
        self.warnings(notices)
        if found.headlines:
            self.headlines(found.headlines)
        self._lines([each.text for each in found.notices], NOTE)

    def headlines(self, headlines: Sequence[Headline]) -> None:
        for texts, style in (
            ([each.label for each in headlines], TILE),
            ([each.figure for each in headlines], replace(TILE, size=20, bold=True, wrap=False)),
            ([each.detail for each in headlines], replace(TILE, size=10, ink=colours.MUTED)),
        ):
            pieces = [Piece(text, style) for text in texts]
            self.rows.append(Row(pieces, shared=True, keep_with_next=True))
        self._gap()

    def blanks(self, *labels: str) -> None:
        """Each label with a cell beside it to type in."""
        blank = Piece(None, Style(fill=colours.EDITABLE, ruled=True), span=2)
        self.rows += [Row([Piece(label, Style(bold=True)), blank]) for label in labels]
        self._gap()

    def table(self, table: Table, *, freeze: int | None = None) -> None:
        """`freeze` keeps the header in sight and on every page, with so many columns."""
        if table.title:
            self.heading(table.title)
        top = self.next_row
        if table.groups:
            style = replace(HEADER, align="center", divided=True)
            pieces = [Piece(name, style, len(run)) for name, run in table.groups]
            pieces[0] = replace(pieces[0], style=replace(style, divided=False))
            self.rows.append(Row(pieces, keep_with_next=True))
        starts = {run.start for _, run in table.groups[1:]}
        headings = [
            Piece(column.heading, replace(header_style(column), divided=index in starts))
            for index, column in enumerate(table.columns)
        ]
        self.rows.append(Row(headings, keep_with_next=True))
        if freeze is not None:
            self.header, self.frozen_columns = range(top, self.next_row), freeze
        elif self.frozen_columns is None:
            # A sheet can repeat only one header, so only its last table's.
            self.header = range(top, self.next_row if len(table.rows) > SHORT_TABLE else top)
        self._body(table)
        if table.note:
            self._line(table.note, NOTE)
        self._gap()

    def charts(self, *charts: Chart, rows: int = 15) -> None:
        """Side by side, over the width of the page."""
        legends = [[each.name for each in chart.series if each.in_legend] for chart in charts]
        names = max(sum(len(name) + 8 for name in legend) for legend in legends)
        if names * len(charts) > 200:  # then a legend takes a line for each series
            rows += max(map(len, legends)) * 3 // 4
        self.chart_rows[range(len(self.rows), len(self.rows) + rows)] = charts
        self.rows += [Row(height=17, keep_with_next=True)] * rows
        self._gap()

    def picture(self, row: int, png: bytes, height: float, description: str) -> int:
        """To the right of the tables, from the row of this index. Returns the row after it.

        It has the size that its file states: a page wide, and `height` points high.
        """
        self.pictures[row] = png, description
        stop = row + int(height // LINE) + 2
        self.rows += [Row(height=LINE)] * (stop - len(self.rows))
        for index in range(row, stop - 1):
            self.rows[index] = replace(self.rows[index], keep_with_next=True)
        return stop

    def page_break(self) -> None:
        self.rows.append(Row(height=GAP, starts_page=True, keep_with_next=True))

    def _body(self, table: Table) -> None:
        for index, column in enumerate(table.columns):
            width = column_width(column, (row[index] for row in table.rows if index < len(row)))
            self.widths[index] = max(self.widths.get(index, 0), width)
            if column.limits and table.rows:
                letters, last = column_letters(index), self.next_row + len(table.rows) - 1
                self.limits[f"{letters}{self.next_row}:{letters}{last}"] = column.limits
        for index, values in enumerate(table.rows):
            padded = [*values, *[None] * (len(table.columns) - len(values))]
            pieces = [
                Piece(value, body_style(column, index in table.bold_rows))
                for column, value in zip(table.columns, padded, strict=True)
            ]
            self.rows.append(
                Row(pieces, keep_with_next=len(table.rows) <= SHORT_TABLE or index < 2)
            )

    def _lines(self, texts: Sequence[str], style: Style) -> None:
        self.rows += [Row([Piece(text, style)], shared=True) for text in texts]
        if texts:
            self._gap()

    def _line(self, text: str, style: Style) -> None:
        self.rows.append(Row([Piece(text, style)], shared=True, keep_with_next=True))

    def _gap(self) -> None:
        self.rows.append(Row(height=GAP))


def header_style(column: Column) -> Style:
    return replace(HEADER, align=body_style(column).align)


@cache
def body_style(column: Column, bold: bool = False) -> Style:
    is_text = column.format is Format.TEXT
    return Style(
        column.format.excel,
        bold=bold,
        fill=colours.EDITABLE if column.limits else "",
        align="left" if is_text or column.format is Format.YEAR else "right",
        wrap=is_text,
        ruled=True,
    )


def column_width(column: Column, values: Iterable[Value]) -> float:
    """In characters: wide enough for every number, which Excel would show as ####."""
    cells = list(values)
    numbers = [each for each in cells if isinstance(each, int | float) and each == each]
    extremes = (min(numbers), max(numbers)) if numbers else ()
    texts = [each for each in cells if isinstance(each, str)]
    heading = column.heading.split() if len(column.heading) > 10 else [column.heading]
    shown = [*map(column.format.show, extremes), *texts, *heading]
    return min(max(len(text) for text in (*shown, "00000")) + 2.5, WIDEST_COLUMN)
