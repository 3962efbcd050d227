"""Step 1, Define Initial Files: each country's table by level of education."""

from pathlib import Path

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.importing import Importer
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.pages.files_base import FilesPageBase
from galp_desktop.gui.shared.pages.library_panels import Download
from galp_desktop.gui.shared.widgets.basics import button
from galp_desktop.i18n.language import tr
from galp_desktop.storage.library.index import WITTGENSTEIN_PAGE


class FilesPage(FilesPageBase[EducationDocument, Importer]):
    def __init__(self, document: EducationDocument) -> None:
        introduction = tr(
            "This workspace projects people by level of education. Pick a country, or drop a file "
            "on this window: your table by sex, age and level, a download from the Wittgenstein "
            "Centre's data explorer, or a literacy table, which gives two levels."
        )
        advice = tr(
            "In the Wittgenstein Centre's Data Explorer, choose Population Size by Education for "
            "your countries and the year 2020, by sex and age. Download it, and drop it on this "
            "window."
        )
        download = Download(WITTGENSTEIN_PAGE, advice)
        super().__init__(document, introduction, tr("Education table"), download)
        tip = tr("The library keeps one year of a download. This picks any country and year.")
        self.other_year = button(tr("Pick a Year from a Download…"), self._pick_year, tip=tip)
        self.library.actions_row.addWidget(self.other_year)

    def new_importer(self) -> Importer:
        return Importer(self.document)

    def write_template(self, path: Path) -> None:
        from galp_desktop.reports.education.template import write_template

        write_template(path)

    def _pick_year(self) -> None:
        title, kind = tr("Add a File"), tr("Tables")
        if path := file_dialogs.ask_to_open(self, title, kind, self.importer.SUFFIXES):
            self.importer.add([path])
