"""Step 6, Export."""

from pathlib import Path

from galp_desktop.core.countries import place_name
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.pages.export_base import ExportKind, ExportPageBase
from galp_desktop.i18n.language import tr
from galp_desktop.reports.literacy.export import export


def _kinds() -> list[ExportKind]:
    workbook = tr("Summary, tables and Excel charts, with the input, scenarios and sources.")
    brief = tr("Two or three pages to hand on: headline figures, charts, method and sources.")
    audit = tr("The whole model as live formulas: change an entry rate and the results follow.")
    text = tr("One row for each year, sex and age group, for databases and other programs.")
    return [
        ExportKind("workbook", tr("Excel Workbook"), ".xlsx", workbook),
        ExportKind("brief", tr("Country Brief (PDF)"), ".pdf", brief),
        ExportKind("audit", tr("Audit Workbook"), ".xlsx", audit),
        ExportKind("csv", tr("CSV File"), ".csv", text),
    ]


class ExportPage(ExportPageBase[LiteracyDocument]):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document, _kinds())

    def suggested_name(self, kind: ExportKind) -> str:
        country, area, year = self.document.study.key
        what = tr("audit") if kind.name == "audit" else tr("literacy projection")
        return f"{place_name(country, area)} {year} {what}"

    def write(self, kind: ExportKind, path: Path) -> None:
        export(self.document.study, path, formulas=kind.name == "audit")
