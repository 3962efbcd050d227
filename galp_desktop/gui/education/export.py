"""Step 6, Export."""

from functools import partial

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.shared.pages.export_base import ExportKind, ExportPage, csv_kinds
from galp_desktop.i18n.language import tr
from galp_desktop.reports.education.brief import brief
from galp_desktop.reports.education.export import export
from galp_desktop.reports.education.findings import report_years
from galp_desktop.reports.education.overview import Report


def export_page(document: EducationDocument) -> ExportPage:
    pages = tr("The pages of the preview, to share.")
    workbook = tr("Findings, tables and Excel charts, with the input and the sources.")
    grid = tr("The same workbook, and the 24 scenarios of the grid.")
    plain = tr("education projection"), export
    special = tr("scenario grid"), partial(export, grid=True)
    kinds = [
        ExportKind("brief", tr("Country Brief (PDF)"), ".pdf", pages, *plain),
        ExportKind("workbook", tr("Excel Workbook"), ".xlsx", workbook, *plain),
        ExportKind("grid", tr("Workbook with the Grid"), ".xlsx", grid, *special),
        *csv_kinds(*plain),
    ]
    return ExportPage(
        document, kinds, report_years, lambda study, options: brief(Report(study, options=options))
    )
