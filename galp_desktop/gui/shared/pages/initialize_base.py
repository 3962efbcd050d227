"""The second step of a workspace, as far as it shows a table's source, population and notices."""

from PySide6.QtWidgets import QMenu, QPushButton

from galp_desktop.core.proofs import proof_among
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.documents.listed import Listed
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.widgets.basics import button, label, waiting
from galp_desktop.gui.shared.widgets.notices import NoticeList, ProofLine
from galp_desktop.i18n.language import tr
from galp_desktop.storage.population.sources import POPULATION_SUFFIXES


class InitializePageBase(Page[Listed]):
    shows_results = False  # it lists the notices in full

    def __init__(self, document: Listed) -> None:
        super().__init__(document)
        self.source = label(wrap=True, role="heading")
        self.proof = ProofLine()
        self.read_again = button(tr("Read Again"), document.read_again)
        self.population = QPushButton(tr("Population"))
        menu = QMenu(self.population)
        menu.addAction(tr("Use a File for This Table Only…"), self._use_population_file)
        menu.addAction(tr("Use the Chosen Population"), self._use_stored_population)
        self.population.setMenu(menu)
        self.notices = NoticeList()
        self.notices.setFixedHeight(7 * self.fontMetrics().height())

    def refresh(self) -> None:
        baseline = self.document.study.baseline
        self.source.setText(tr("As read from {place}", place=baseline.table.source.place))
        self.read_again.setEnabled(self.document.file is not None)
        proof = proof_among(baseline.table.notices)
        self.proof.show_proof(proof)
        self.notices.show_notices(each for each in baseline.notices if each != proof)

    def _use_population_file(self) -> None:
        title = tr("Population")
        if path := file_dialogs.ask_to_open(self, title, title, POPULATION_SUFFIXES):
            with waiting(), self.document.reporting():
                self.document.use_population_file(path)

    def _use_stored_population(self) -> None:
        with self.document.reporting():
            self.document.use_population_file(None)
