"""Step 6, Export."""

from functools import partial

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.pages.export_base import ExportKind, ExportPage
from galp_desktop.i18n.language import tr
from galp_desktop.reports.literacy.export import export


def export_page(document: LiteracyDocument) -> ExportPage:
    workbook = tr("Summary, tables and Excel charts, with the input, scenarios and sources.")
    brief = tr("A few pages to hand on: headline figures, charts, method and sources.")
    audit = tr("The whole model as live formulas: change an entry rate and the results follow.")
    text = tr("One row for each year, sex and age group, for databases and other programs.")
    plain = tr("literacy projection"), export
    special = tr("audit"), partial(export, formulas=True)
    kinds = [
        ExportKind("workbook", tr("Excel Workbook"), ".xlsx", workbook, *plain),
        ExportKind("brief", tr("Country Brief (PDF)"), ".pdf", brief, *plain),
        ExportKind("audit", tr("Audit Workbook"), ".xlsx", audit, *special),
        ExportKind("csv", tr("CSV File"), ".csv", text, *plain),
    ]
    return ExportPage(document, kinds)
