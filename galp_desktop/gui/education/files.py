"""Step 1, Define Initial Files: each country's table by level of education."""

from pathlib import Path

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.importing import Importer
from galp_desktop.gui.shared.pages.files_base import FilesPageBase
from galp_desktop.i18n.language import tr


class FilesPage(FilesPageBase[EducationDocument, Importer]):
    def __init__(self, document: EducationDocument) -> None:
        introduction = tr(
            "This workspace projects people by level of education. Pick a country, or drop a file "
            "on this window: your table by sex, age and level, a download from the Wittgenstein "
            "Centre's data explorer, or a literacy table, which gives two levels."
        )
        super().__init__(document, introduction, tr("Education table"))

    def new_importer(self) -> Importer:
        return Importer(self.document)

    def write_template(self, path: Path) -> None:
        from galp_desktop.reports.education.template import write_template

        write_template(path)
