"""A change of the batch's settings as a step of undo, and so as work to be saved."""

from PySide6.QtGui import QUndoCommand

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.i18n.language import tr
from galp_desktop.storage.project.batch import BatchSetup


def edit_setup(document: LiteracyDocument, setup: BatchSetup) -> None:
    if setup != document.batch:
        before, document.batch = document.batch, setup
        document.undo_stack.push(_SetupEdit(document, before, setup))


class _SetupEdit(QUndoCommand):
    def __init__(
        self, document: LiteracyDocument, before: BatchSetup | None, after: BatchSetup
    ) -> None:
        super().__init__(tr("Change the batch"))
        self._document, self._before, self._after = document, before, after

    def redo(self) -> None:
        self._apply(self._after)

    def undo(self) -> None:
        self._apply(self._before)

    def _apply(self, setup: BatchSetup | None) -> None:
        if setup is not self._document.batch:
            self._document.batch = setup
            self._document.changed.emit()
            self._document.undone_or_redone.emit()
