"""Saving an education study as a workbook, a CSV file or a PDF brief."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from galp_desktop.core.messages import Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.models.education.study import EducationStudy
from galp_desktop.reports.education.overview import Report
from galp_desktop.reports.education.results import write_results
from galp_desktop.reports.kit.csv_text import save_csv
from galp_desktop.reports.kit.endings import report_ending
from galp_desktop.reports.kit.options import USUAL, ReportOptions


def export(
    study: EducationStudy,
    path: Path,
    options: ReportOptions = USUAL,
    *,
    grid: bool = False,
    other_files: Sequence[SourceFile] = (),
    notices: Sequence[Notice] = (),
) -> None:
    """Save every scenario, the chosen one first, in the format that `path` ends in.

    `grid` adds the 24 scenarios of the grid. `other_files` and `notices` are those of any scenario
    files and imported rates.
    """
    report, suffix = Report(study, grid, other_files, notices, options), report_ending(path)
    if suffix == ".csv":
        save_csv(path, partial(write_results, report.projections), options.excel_marks)
    elif suffix == ".xlsx":
        from galp_desktop.reports.education.workbook import write_workbook

        write_workbook(report, path)
    else:
        from galp_desktop.reports.education.brief import brief

        brief(report).save(path)
