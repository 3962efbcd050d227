"""The order of a table's levels, where their names do not tell it."""

from collections.abc import Iterable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QAbstractItemView, QListWidget, QWidget

from galp_desktop.gui.shared.widgets.basics import STRETCH, button, column, label, row
from galp_desktop.i18n.language import tr


class LevelOrder(QWidget):
    chosen = Signal(list)
    """The names, from the lowest."""

    def __init__(self) -> None:
        super().__init__()
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Levels"))
        self.list.setDragDropMode(QAbstractItemView.DragDropMode.InternalMove)
        self.up = button(tr("Move Up"), lambda: self._move(-1))
        self.down = button(tr("Move Down"), lambda: self._move(1))
        self.use = button(tr("Use This Order"), lambda: self.chosen.emit(self.names), "primary")
        hint = label(tr("Put the lowest level first, and the highest last."), "hint", wrap=True)
        buttons = column(self.up, self.down, STRETCH, self.use)
        self.setLayout(column(hint, row((self.list, 1), buttons)))
        self.setMaximumHeight(11 * self.fontMetrics().height())
        self.hide()

    @property
    def names(self) -> list[str]:
        return [self.list.item(index).text() for index in range(self.list.count())]

    def ask(self, names: Iterable[str]) -> None:
        self.list.clear()
        self.list.addItems(list(names))
        self.list.setCurrentRow(0)
        self.show()

    def _move(self, step: int) -> None:
        here = self.list.currentRow()
        if here >= 0 and 0 <= here + step < self.list.count():
            self.list.insertItem(here + step, self.list.takeItem(here))
            self.list.setCurrentRow(here + step)
