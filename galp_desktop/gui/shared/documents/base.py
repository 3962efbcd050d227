"""The user's work: the open studies, the one in view, and the edits that can be undone."""

from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Generic, TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from galp_desktop.core.messages import CancelledError, GalpError
from galp_desktop.core.years import REPORT_YEAR, nearest_year
from galp_desktop.gui.shared.documents.listed_study import ListedStudy
from galp_desktop.i18n.language import tr

S = TypeVar("S", bound=ListedStudy)
ANY_YEAR = range(1950, 2101)


class Shared(QObject):
    """What the workspaces' documents have in common: the history and the report year."""

    year_changed = Signal()

    def __init__(self, undo_stack: QUndoStack) -> None:
        super().__init__()
        self.undo_stack = undo_stack
        self.report_year = REPORT_YEAR
        """As the user chose it, even if the study in view does not reach it."""

    def set_year(self, year: int) -> None:
        """Like a look at another country, this is saved with the project but is no edit."""
        self.report_year = year
        self.year_changed.emit()


class Document(QObject, Generic[S]):
    changed = Signal()
    """Another study is in view, or it was edited."""
    year_changed = Signal()
    undone_or_redone = Signal()
    """The workspaces share one history, so the one that it changed must come into view."""
    told = Signal(str, str)
    """A message for the banner, and its role."""
    page_requested = Signal(str)

    def __init__(self, shared: Shared) -> None:
        super().__init__()
        self.shared = shared
        self.undo_stack = shared.undo_stack
        self.studies: dict[Hashable, S] = {}
        self._study: S | None = None
        shared.year_changed.connect(self.year_changed)

    @property
    def has_study(self) -> bool:
        return self._study is not None

    @property
    def study(self) -> S:
        assert self._study is not None, "pages that need a study are hidden without one"
        return self._study

    @property
    def years(self) -> range:
        """Every year that can be in view."""
        if not self.has_study:
            return ANY_YEAR
        projected = self.study.projection.years
        return range(projected[0], projected[-1] + 1)

    @property
    def year(self) -> int:
        """The year in view: the report year, or the end of `years` that it lies beyond.

        It may lie before the jump-off, or between two steps of the projection.
        """
        return nearest_year(self.shared.report_year, self.years)

    @property
    def year_index(self) -> int:
        """The place of the projected year that is nearest to the year in view."""
        years, year = self.study.projection.years, self.year
        return years.index(min(years, key=lambda each: abs(each - year)))

    @property
    def on_year(self) -> str:
        """A few words on the year in view, if it needs any."""
        if self.year == self.shared.report_year:
            return ""
        return tr("No results for {year}", year=self.shared.report_year)

    def set_year(self, year: int) -> None:
        self.shared.set_year(year)

    def show(self, study: S | None) -> None:
        """Bring a study into view. Looking is no edit, so this is not undone or asked about."""
        if study is not None:
            study.projection  # noqa: B018 - a fault must come before anything changes
            # A copy has no cached result, so studies that are out of view stay small.
            self.studies[study.key] = replace(study)
        self._study = study
        self.changed.emit()

    def edit(self, text: str, study: S, gesture: Hashable = None) -> None:
        """Put `study` in the place of the one with its key, as one step of undo.

        Successive edits of one `gesture`, such as a drag, are undone together. An edit that
        cannot be projected is refused with its reason.
        """
        before = self.studies.get(study.key)
        try:
            self.show(study)
        except GalpError as error:
            self.changed.emit()  # puts the controls back
            self.report(error)
        else:
            self.undo_stack.push(_Edit(self, text, before, self.studies[study.key], gesture))

    def edit_together(self, text: str, studies: Iterable[S]) -> None:
        """Edit several studies as one step of undo. The last comes into view."""
        checked = [study for study in studies if study.projection]
        self.undo_stack.beginMacro(text)
        for study in checked:
            self.edit(text, study)
        self.undo_stack.endMacro()

    def choose_scenario(self, scenario: object) -> None:
        """Put one of the study's scenarios in view, after adding it if it is missing."""
        self.edit(tr("Choose a scenario"), with_chosen(self.study, scenario))

    def close_study(self, key: Hashable) -> None:
        self.studies.pop(key, None)
        if self._study is not None and self._study.key == key:
            self.show(None)

    def work(self) -> tuple[tuple[S, ...], int]:
        """The studies and the number of the one in view, as `reset` takes them."""
        current = list(self.studies).index(self.study.key) if self.has_study else 0
        return tuple(self.studies.values()), current

    def reset(self, studies: Iterable[S] = (), current: int = 0) -> None:
        """Start again with other studies, as when a project is opened."""
        given = list(studies)
        self.undo_stack.clear()
        self.studies = {study.key: replace(study) for study in given}
        self.show(given[current] if given else None)

    def tell(self, text: str, role: str = "information") -> None:
        self.told.emit(text, role)

    def report(self, error: GalpError) -> None:
        self.tell(str(error), "information" if isinstance(error, CancelledError) else "error")

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """End the block at a fault that the user can correct, and show it in the banner."""
        try:
            yield
        except GalpError as error:
            self.report(error)


def with_chosen(study: S, scenario: object) -> S:
    """The other scenarios stay, to be compared with it."""
    if scenario in study.scenarios:
        return replace(study, chosen=study.scenarios.index(scenario))
    return study.with_added(scenario)


class _Edit(QUndoCommand, Generic[S]):
    def __init__(
        self, document: Document[S], text: str, before: S | None, after: S, gesture: Hashable
    ) -> None:
        super().__init__(text)
        self._document = document
        self._before: S | None = before
        self._after: S = after
        self._gesture = gesture
        self._is_applied = True

    def id(self) -> int:
        return -1 if self._gesture is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Edit) or other._gesture != self._gesture:
            return False
        if other._after.key != self._after.key:
            return False
        self._after = other._after
        return True

    def redo(self) -> None:
        if not self._is_applied:
            self._is_applied = True
            self._document.show(replace(self._after))
            self._document.undone_or_redone.emit()

    def undo(self) -> None:
        self._is_applied = False
        if self._before is None:
            self._document.close_study(self._after.key)
        else:
            self._document.show(replace(self._before))
        self._document.undone_or_redone.emit()
