"""The button that gives one table a population of its own."""

from PySide6.QtWidgets import QMenu, QPushButton

from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.widgets.basics import waiting
from galp_desktop.i18n.language import tr
from galp_desktop.storage.population.sources import POPULATION_SUFFIXES


class PopulationButton(QPushButton):
    def __init__(self, document: AnyListedDocument) -> None:
        super().__init__(tr("Population"))
        self._document = document
        menu = QMenu(self)
        menu.addAction(tr("Use a File for This Table Only…"), self._use_file)
        menu.addAction(tr("Use the Chosen Population"), self._use_stored)
        self.setMenu(menu)

    def _use_file(self) -> None:
        title = tr("Population")
        if path := file_dialogs.ask_to_open(self, title, title, POPULATION_SUFFIXES):
            with waiting(), self._document.reporting():
                self._document.use_population_file(path)

    def _use_stored(self) -> None:
        with self._document.reporting():
            self._document.use_population_file(None)
