"""Step 1, Define Initial Files: each country's literacy table."""

from pathlib import Path
from typing import TYPE_CHECKING

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.pages.files_base import FilesPageBase
from galp_desktop.i18n.language import tr

if TYPE_CHECKING:
    from galp_desktop.gui.literacy.importing import Importer


class FilesPage(FilesPageBase[LiteracyDocument, "Importer"]):
    def __init__(self, document: LiteracyDocument) -> None:
        introduction = tr(
            "Pick a country, then go through the steps above, or straight to Show Tables. To use "
            "your own table of literacy by age, drop its file on this window, as it is."
        )
        super().__init__(document, introduction, tr("Literacy table"))

    def new_importer(self) -> "Importer":
        from galp_desktop.gui.literacy.importing import Importer

        return Importer(self.document)

    def write_template(self, path: Path) -> None:
        from galp_desktop.reports.literacy.template import write_template

        write_template(path)
