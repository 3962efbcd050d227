"""The project's studies of areas. It is part of the start, so it imports nothing of them."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand

from galp_desktop.gui.shared.documents.base import Document

if TYPE_CHECKING:
    from galp_desktop.analysis.areas.study import AreaStudy

PAGE = "areas"
Work = tuple[tuple["AreaStudy", ...], int]
"""The studies, and the number of the one in view."""


class AreaStudies(QObject):
    changed = Signal()
    """Another study is in view, or it was edited."""
    files_given = Signal(list)

    def __init__(self, document: Document[Any]) -> None:
        super().__init__(document)
        self._document = document
        self.studies: tuple[AreaStudy, ...] = ()
        self.current = 0

    @property
    def study(self) -> "AreaStudy | None":
        return self.studies[self.current] if self.studies else None

    def work(self) -> Work:
        return self.studies, self.current

    def reset(self, studies: Iterable["AreaStudy"] = (), current: int = 0) -> None:
        """This is no edit, so it is not undone or asked about."""
        self.studies, self.current = tuple(studies), current
        self.changed.emit()

    def open_files(self, paths: Sequence[Path]) -> None:
        """Go to the page, which makes a study of all the areas in these files."""
        self._document.page_requested.emit(PAGE)
        self.files_given.emit(list(paths))

    def edit(self, text: str, study: "AreaStudy") -> None:
        """Add `study`, or put it in the place of the one with its key, as one step of undo."""
        by_key = {each.key: each for each in (*self.studies, study)}
        self._push(text, (tuple(by_key.values()), list(by_key).index(study.key)))

    def remove(self, text: str) -> None:
        """Take the study in view out of the project, as one step of undo."""
        self._push(text, (tuple(each for each in self.studies if each is not self.study), 0))

    def _push(self, text: str, after: Work) -> None:
        self._document.undo_stack.push(_Edit(text, self._document, self, after))
        self.reset(*after)


class _Edit(QUndoCommand):
    def __init__(self, text: str, document: Document[Any], areas: AreaStudies, after: Work) -> None:
        super().__init__(text)
        self._document, self._areas = document, areas
        self._before, self._after = areas.work(), after
        self._is_undone = False

    def redo(self) -> None:
        if self._is_undone:
            self._go_to(self._after)

    def undo(self) -> None:
        self._is_undone = True
        self._go_to(self._before)

    def _go_to(self, work: Work) -> None:
        self._areas.reset(*work)
        self._document.undone_or_redone.emit()
        self._document.page_requested.emit(PAGE)
