"""The stored choice of population and date as a step of undo, along with the results on it."""

from PySide6.QtGui import QUndoCommand

from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.i18n.language import tr
from galp_desktop.storage.population.store import Store, read_store, restore_choices


def apply_choice(document: AnyListedDocument, before: Store) -> None:
    """Bring the open studies of both workspaces to the store, which has changed from `before`."""
    if not (document.studies or (document.partner and document.partner.studies)):
        return
    step = _Choice(document, before, read_store())
    document.undo_stack.beginMacro(tr("Change the population"))
    try:
        document.undo_stack.push(step)
        document.use_stored_population()
    finally:
        document.undo_stack.endMacro()


class _Choice(QUndoCommand):
    def __init__(self, document: AnyListedDocument, before: Store, after: Store) -> None:
        super().__init__()
        self._document, self._before, self._after = document, before, after
        self._is_applied = True

    def redo(self) -> None:
        if not self._is_applied:
            self._is_applied = True
            self._restore(self._after)

    def undo(self) -> None:
        self._is_applied = False
        self._restore(self._before)

    def _restore(self, wanted: Store) -> None:
        with self._document.reporting():
            restore_choices(wanted)
            self._document.changed.emit()
        self._document.undone_or_redone.emit()
