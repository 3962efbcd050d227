"""The third step of a workspace, as far as it keeps the list of scenarios."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractButton, QApplication, QLayout, QLineEdit, QWidget

from galp_desktop.gui.shared.documents.listed import Listed
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.scenario_files import ask_and_load, ask_and_save, load
from galp_desktop.gui.shared.widgets.basics import button, label_for, offer, row
from galp_desktop.gui.shared.widgets.long_names import NameBox
from galp_desktop.i18n.language import tr

# Fusion's own look of a button that is down is lost on a dark ground.
_IN_FORCE = (
    "QPushButton:checked { background: palette(highlight); color: palette(highlighted-text) }"
)


class _NameEditor(QLineEdit):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.setModified(False)
            self.editingFinished.emit()
        else:
            super().keyPressEvent(event)


class ScenarioPageBase(Page[Listed]):
    def __init__(self, document: Listed) -> None:
        super().__init__(document)
        self.setStyleSheet(_IN_FORCE)
        self.scenarios = NameBox()
        self.scenarios.activated.connect(self._choose_scenario)
        self.name = _NameEditor()
        self.name.setAccessibleName(tr("Name"))
        self.name.editingFinished.connect(self._take_name)
        self.name.hide()
        self.new = button(tr("New"), self._add_new, tip=tr("Add a scenario without any edits."))
        self.duplicate = button(tr("Duplicate"), self._duplicate)
        self.rename = button(tr("Rename"), self._ask_for_name)
        self.delete = button(tr("Delete"), self._delete)
        self.load = button(tr("Load…"), lambda: ask_and_load(self, document))
        self.save = button(tr("Save…"), lambda: ask_and_save(self, document))

    def scenario_row(self) -> QLayout:
        """The first line of the page."""
        names = label_for(self.scenarios, tr("Scenario")), (self.scenarios, 1), (self.name, 1)
        return row(*names, self.new, self.duplicate, self.rename, self.delete, self.load, self.save)

    def bare_scenario(self) -> object:
        """What New starts from: the chosen scenario without the user's edits."""
        raise NotImplementedError

    def first_control(self) -> QWidget:
        """Where the keyboard starts on this page."""
        raise NotImplementedError

    def refresh(self) -> None:
        study = self.document.study
        self._show_editor(False)  # it was about the scenario as it was
        offer(self.scenarios, (each.label for each in study.scenarios), study.chosen)
        self.delete.setEnabled(len(study.scenarios) > 1)

    def take_files(self, paths: Sequence[Path]) -> bool:
        return load(self.document, paths)

    def showEvent(self, event: QEvent) -> None:
        if not event.spontaneous():
            QTimer.singleShot(0, self, self._take_focus)

    def _take_focus(self) -> None:
        """From the step's button, the whole sidebar would lie between the keyboard and the page."""
        holder = QApplication.focusWidget()
        is_on_step = isinstance(holder, QAbstractButton) and not self.isAncestorOf(holder)
        if self.isVisible() and (holder is None or is_on_step):
            self.first_control().setFocus()

    def _choose_scenario(self, index: int) -> None:
        if index != self.document.study.chosen:
            self.document.edit(tr("Choose a scenario"), replace(self.document.study, chosen=index))

    def _add_new(self) -> None:
        self.document.edit(tr("Add a scenario"), self.document.study.with_new(self.bare_scenario()))

    def _duplicate(self) -> None:
        study = self.document.study
        self.document.edit(tr("Duplicate a scenario"), study.with_added(study.scenario))

    def _delete(self) -> None:
        self.document.edit(tr("Delete a scenario"), self.document.study.without_chosen())

    def _ask_for_name(self) -> None:
        self.name.setText(self.document.study.scenario.label)
        self.name.selectAll()
        self._show_editor(True)
        self.name.setFocus()

    def _take_name(self) -> None:
        is_changed = self.name.isModified() and self.document.has_study
        self._show_editor(False)
        if is_changed and self.name.text() != self.document.study.scenario.label:
            with self.document.reporting():
                renamed = self.document.study.with_renamed(self.name.text())
                self.document.edit(tr("Rename a scenario"), renamed)

    def _show_editor(self, is_shown: bool) -> None:
        self.name.setModified(False)  # losing the focus reports the name once more
        self.scenarios.setVisible(not is_shown)
        if self.name.hasFocus() and not is_shown:
            self.scenarios.setFocus()
        self.name.setVisible(is_shown)
