"""Step 1, Define Initial Files: each country's literacy table."""

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.pages.files_base import FilesPageBase
from galp_desktop.gui.shared.pages.library_panels import Download
from galp_desktop.gui.shared.widgets.basics import button
from galp_desktop.gui.shared.workspace import workspace_of
from galp_desktop.i18n.language import tr
from galp_desktop.storage.library.index import UIS_PAGE

if TYPE_CHECKING:
    from galp_desktop.gui.literacy.importing import Importer
    from galp_desktop.gui.literacy.rates_form import RatesForm


class FilesPage(FilesPageBase[LiteracyDocument, "Importer"]):
    def __init__(self, document: LiteracyDocument) -> None:
        introduction = tr(
            "Click a country on the left to see its projection. To use your own table of literacy "
            "by age, drop its file on this window, as it is."
        )
        advice = tr(
            "UIS publishes the literacy rates of most countries in one file. On its download page, "
            "get the SDG 4 file, SDG.zip, and drop it on this window."
        )
        super().__init__(document, introduction, tr("Literacy table"), Download(UIS_PAGE, advice))
        self.type_rates = button(tr("Type Rates…"), self._type_rates)
        self.ways_to_add.addWidget(self.type_rates)
        self.type_for_place = button(tr("Type Rates…"), self._type_rates)
        self.place.ways.addWidget(self.type_for_place)
        self.project_all = button(tr("Project All Countries"), self._project_all)
        self.library.actions_row.addWidget(self.project_all)

    @cached_property
    def form(self) -> "RatesForm":
        from galp_desktop.gui.literacy.rates_form import RatesForm

        form = RatesForm(self.document)
        form.closed.connect(self.show_view)
        return form

    def refresh(self) -> None:
        super().refresh()
        self.project_all.setVisible(bool(self.document.in_library))

    def new_importer(self) -> "Importer":
        from galp_desktop.gui.literacy.importing import Importer

        return Importer(self.document)

    def write_template(self, path: Path) -> None:
        from galp_desktop.reports.literacy.template import write_template

        write_template(path)

    def _type_rates(self) -> None:
        picked = self.document.picked
        self.show_view(self.form)
        self.form.begin(picked if isinstance(picked, str) else picked[0])

    def _project_all(self) -> None:
        from galp_desktop.gui.literacy.batch.sources import Sources
        from galp_desktop.gui.literacy.batch.sources_page import SourcesPage

        self.document.page_requested.emit("batch")
        if isinstance(page := workspace_of(self).page, SourcesPage):
            page.take(Sources())
