"""A report's table by year, with the report year marked and headings that span their columns."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from PySide6.QtCore import QRect, QSignalBlocker, Qt
from PySide6.QtGui import QBrush, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView

from galp_desktop.gui.shared.theme import TINT
from galp_desktop.gui.shared.widgets.grid import Value, in_lines
from galp_desktop.gui.shared.widgets.report_grid import LETTERS_ACROSS, WideGrid, columns_of
from galp_desktop.reports.kit.content import Table


class _SpanningHeader(QHeaderView):
    """Writes each group's name once, over the empty first lines of its columns' headings."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.spans: Sequence[tuple[str, range]] = ()
        self.lines = 0
        self.setSectionsClickable(True)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setDefaultAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        height = self.lines * self.fontMetrics().lineSpacing() + 2
        with QPainter(self.viewport()) as painter:
            for name, sections in self.spans:
                left = self.sectionViewportPosition(sections[0])
                box = QRect(left, 0, sum(map(self.sectionSize, sections)) - 1, height)
                painter.fillRect(box, self.palette().window())
                painter.setPen(self.palette().mid().color())
                painter.drawLine(box.bottomLeft(), box.bottomRight())
                painter.setPen(self.palette().text().color())
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, name)


class YearGrid(WideGrid):
    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.marked: Collection[int] = ()
        self._whole_headings: list[Value] = []
        self._header = _SpanningHeader()
        self.setHorizontalHeader(self._header)
        self.horizontalScrollBar().valueChanged.connect(lambda: self._header.viewport().update())

    def show_table(self, table: Table, letters_across: int = LETTERS_ACROSS) -> None:
        """Its first column heads the rows. Mark the year afterwards."""
        self._paint_marks(())
        letters = letters_across // len(table.columns)
        spans = [
            (in_lines(name, letters * len(run)), range(run.start - 1, run.stop - 1))
            for name, run in table.groups
            if name and len(run) > 1
        ]
        lines = max((name.count("\n") + 1 for name, _ in spans), default=0)
        columns = columns_of(table, letters_across)
        for index in (index for _, sections in spans for index in sections):
            heading = in_lines(table.columns[index + 1].heading, letters)
            columns[index] = replace(columns[index], title="\n" * lines + heading)
        self._header.spans, self._header.lines = spans, lines
        self._whole_headings = [f"{each.group} {each.heading}".strip() for each in table.columns]
        titles = [table.columns[0].format.show(row[0]) for row in table.rows]
        self.show_rows(columns, [row[1:] for row in table.rows], titles)

    def whole_table(self) -> list[list[Value]]:
        return [self._whole_headings, *super().whole_table()[1:]]

    def mark_year(self, year: int) -> None:
        """Nothing is marked if no row is headed by it."""
        self.mark([row for row, title in enumerate(self._row_titles) if title == str(year)])

    def mark(self, rows: Collection[int]) -> None:
        self._paint_marks(rows)
        self._bring_into_sight()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._bring_into_sight()

    def _paint_marks(self, rows: Collection[int]) -> None:
        with QSignalBlocker(self):
            for row in {*self.marked} ^ {*rows}:
                for index in range(self.columnCount()):
                    self.cell(row, index).setBackground(QBrush(TINT) if row in rows else QBrush())
        self.marked = rows

    def _bring_into_sight(self) -> None:
        for row in self.marked:
            height, room = self.rowHeight(row), self.viewport().height()
            if not 0 <= self.rowViewportPosition(row) <= room - height:
                self.updateGeometries()  # a table that was just filled has no range to scroll in
                self.verticalScrollBar().setValue(row - room // height // 2)
