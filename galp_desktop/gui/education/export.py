"""Step 6, Export."""

from functools import partial

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.shared.pages.export_base import ExportKind, ExportPage
from galp_desktop.i18n.language import tr
from galp_desktop.reports.education.export import export


def export_page(document: EducationDocument) -> ExportPage:
    workbook = tr("Summary, tables and Excel charts, with the input, scenarios and sources.")
    grid = tr("The same workbook, and the 24 scenarios of the grid.")
    brief = tr("A few pages to hand on: headline figures, charts, method and sources.")
    text = tr("Every figure in a row of its own, for databases and other programs.")
    plain = tr("education projection"), export
    special = tr("scenario grid"), partial(export, grid=True)
    kinds = [
        ExportKind("workbook", tr("Excel Workbook"), ".xlsx", workbook, *plain),
        ExportKind("grid", tr("Workbook with the Grid"), ".xlsx", grid, *special),
        ExportKind("brief", tr("Country Brief (PDF)"), ".pdf", brief, *plain),
        ExportKind("csv", tr("CSV File"), ".csv", text, *plain),
    ]
    return ExportPage(document, kinds)
