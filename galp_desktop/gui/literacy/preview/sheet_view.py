"""The sheet, with its recognised cells coloured."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QFont, QPixmap
from PySide6.QtWidgets import QAbstractItemView, QHBoxLayout, QLabel, QTableView

from galp_desktop.core.places import column_letters
from galp_desktop.gui.literacy.preview.marks import Kind, Marks
from galp_desktop.gui.shared.widgets.basics import STRETCH, label, plain_tip, row
from galp_desktop.i18n.language import format_number, tr
from galp_desktop.tables.corrections import SheetRoles, Use
from galp_desktop.tables.formats.grid import Grid, cell_text

Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_NO_PARENT = QModelIndex()
_WIDTHS = (40, 150)
_MEASURED_COLUMNS = 100


def _tint(kind: Kind) -> QColor:
    colour = QColor(kind.value)
    colour.setAlpha({Kind.FAULT: 190, Kind.LABEL: 60}.get(kind, 95))
    return colour


def legend() -> QHBoxLayout:
    parts = []
    for kind in Kind:
        swatch, picture = QLabel(), QPixmap(14, 14)
        picture.fill(_tint(kind))
        swatch.setPixmap(picture)
        parts += [swatch, label(f"{kind.label}  ", "hint")]
    return row(*parts, STRETCH)


class _SheetModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.grid, self.roles = Grid("", []), SheetRoles()
        self.marks: Marks | None = None

    def rowCount(self, parent: Index = _NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.grid.rows)

    def columnCount(self, parent: Index = _NO_PARENT) -> int:
        return 0 if parent.isValid() else self.grid.width

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        cell = self.grid.rows[index.row()][index.column()]
        mark = self.marks.cells.get((index.row(), index.column())) if self.marks else None
        if role == _Role.DisplayRole:
            return format_number(cell, ".12g") if isinstance(cell, float) else cell_text(cell)[:300]
        if role == _Role.BackgroundRole and mark:
            return _tint(mark.kind)
        if role == _Role.ToolTipRole:
            return plain_tip(mark.tip if mark and mark.tip else cell_text(cell)[:300])
        if role == _Role.AccessibleDescriptionRole and mark:
            return mark.tip or mark.kind.label
        if role == _Role.TextAlignmentRole and isinstance(cell, float):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == _Role.FontRole:
            font = QFont()
            font.setBold(mark is not None and mark.kind is Kind.FAULT)
            uses = (self.roles.row(index.row()).use, self.roles.column(index.column()).use)
            font.setStrikeOut(Use.IGNORED in uses)
            return font
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> Any:
        if role != _Role.DisplayRole:
            return None
        if orientation == Qt.Orientation.Vertical:
            return f"{section + 1}{' *' * (section in self.roles.rows)}"
        caption = self.marks.captions.get(section, "") if self.marks else ""
        lines = [
            f"{column_letters(section)}{' *' * (section in self.roles.columns)}",
            *caption.split("\n"),
        ]
        return "\n".join([*lines, "", ""][:3])


class SheetView(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self._model = _SheetModel()
        self.setModel(self._model)
        self.setAccessibleName(tr("Sheet"))
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setHighlightSections(False)  # Qt would test every row's selection
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)

    def show_sheet(self, grid: Grid, roles: SheetRoles, marks: Marks | None, follow: bool) -> None:
        """The selection and the scrolling stay as they are, unless the view is to `follow`."""
        model, is_new = self._model, grid is not self._model.grid
        if is_new:
            model.beginResetModel()
        model.grid, model.roles, model.marks = grid, roles, marks
        if is_new:
            model.endResetModel()
            self._spread_titles()
        if not grid.width or marks is None:
            return
        model.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, grid.width - 1)
        model.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(grid.rows) - 1)
        self.viewport().update()
        self._fit_columns(marks.focus[0], may_shrink=is_new)
        if is_new or follow:
            top = marks.focus[0] - 2 if marks.focus[0] > 11 else 0
            self.scrollTo(model.index(top, 0), QAbstractItemView.ScrollHint.PositionAtTop)
            if marks.focus[1]:
                self.scrollTo(model.index(*marks.focus))

    def _spread_titles(self) -> None:
        """Show merged cells, and let a lone title run on as it does in Excel."""
        self.clearSpans()
        grid, taken = self._model.grid, set[int]()
        for (top, left), (bottom, right) in grid.merged[:500]:
            if top < len(grid.rows) and left < min(right, grid.width):
                self.setSpan(top, left, 1, min(right + 1, grid.width) - left)
            taken.update(range(top, min(bottom, 20) + 1))
        for index, cells in enumerate(grid.rows[:20]):
            filled = [column for column, cell in enumerate(cells) if cell != ""]
            is_title = len(filled) == 1 and len(cell_text(cells[filled[0]])) > 25
            if is_title and index not in taken and filled[0] < grid.width - 1:
                self.setSpan(index, filled[0], 1, grid.width - filled[0])

    def _fit_columns(self, first_row: int, may_shrink: bool) -> None:
        metrics, model = self.fontMetrics(), self._model
        rows = [r for r in range(max(first_row - 6, 0), first_row + 8) if r < len(model.grid.rows)]
        for column in range(min(model.grid.width, _MEASURED_COLUMNS)):
            texts = [
                model.data(model.index(r, column)) for r in rows if self.columnSpan(r, column) == 1
            ]
            texts += model.headerData(column, Qt.Orientation.Horizontal).split("\n")
            width = min(
                max(_WIDTHS[0], *(metrics.horizontalAdvance(t) + 14 for t in texts)), _WIDTHS[1]
            )
            self.setColumnWidth(
                column, width if may_shrink else max(width, self.columnWidth(column))
            )

    def chosen_lines(self, of_rows: bool) -> list[int]:
        """The rows, or the columns, that the selection touches."""
        spans = [
            range(part.top(), part.bottom() + 1)
            if of_rows
            else range(part.left(), part.right() + 1)
            for part in self.selectionModel().selection().toList()
        ]
        return sorted({line for span in spans for line in span})
