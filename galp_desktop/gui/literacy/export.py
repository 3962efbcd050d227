"""Step 6, Export."""

from functools import partial

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.pages.export_base import ExportKind, ExportPage, csv_kinds
from galp_desktop.i18n.language import tr
from galp_desktop.reports.literacy.brief import brief
from galp_desktop.reports.literacy.export import export
from galp_desktop.reports.literacy.findings import report_years
from galp_desktop.reports.literacy.report import Report


def export_page(document: LiteracyDocument) -> ExportPage:
    pages = tr("The pages of the preview, to share.")
    workbook = tr("Findings, tables and Excel charts, with the input and the sources.")
    audit = tr("The whole model as live formulas.")
    plain = tr("literacy projection"), export
    special = tr("audit"), partial(export, formulas=True)
    kinds = [
        ExportKind("brief", tr("Country Brief (PDF)"), ".pdf", pages, *plain),
        ExportKind("workbook", tr("Excel Workbook"), ".xlsx", workbook, *plain),
        ExportKind("audit", tr("Audit Workbook"), ".xlsx", audit, *special),
        *csv_kinds(*plain),
    ]
    return ExportPage(
        document, kinds, report_years, lambda study, options: brief(Report(study, options))
    )
