"""Step 6, Export."""

from pathlib import Path

from galp_desktop.core.countries import place_name
from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.shared.pages.export_base import ExportKind, ExportPageBase
from galp_desktop.i18n.language import tr
from galp_desktop.reports.education.export import export


def _kinds() -> list[ExportKind]:
    workbook = tr("Summary, tables and Excel charts, with the input, scenarios and sources.")
    grid = tr("The same workbook, and the 24 scenarios of the grid.")
    brief = tr("A few pages to hand on: headline figures, charts, method and sources.")
    text = tr("Every figure in a row of its own, for databases and other programs.")
    return [
        ExportKind("workbook", tr("Excel Workbook"), ".xlsx", workbook),
        ExportKind("grid", tr("Workbook with the Grid"), ".xlsx", grid),
        ExportKind("brief", tr("Country Brief (PDF)"), ".pdf", brief),
        ExportKind("csv", tr("CSV File"), ".csv", text),
    ]


class ExportPage(ExportPageBase[EducationDocument]):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document, _kinds())

    def suggested_name(self, kind: ExportKind) -> str:
        country, area, year = self.document.study.key
        what = tr("scenario grid") if kind.name == "grid" else tr("education projection")
        return f"{place_name(country, area)} {year} {what}"

    def write(self, kind: ExportKind, path: Path) -> None:
        export(self.document.study, path, grid=kind.name == "grid")
