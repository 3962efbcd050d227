"""Saving a study as a workbook, a CSV file or a PDF brief."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.places import SourceFile
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.csv_text import save_csv
from galp_desktop.reports.kit.endings import report_ending
from galp_desktop.reports.kit.options import USUAL, ReportOptions
from galp_desktop.reports.literacy.result_sets import whole_series
from galp_desktop.reports.literacy.results_csv import write_results


def export(
    study: Study,
    path: Path,
    options: ReportOptions = USUAL,
    *,
    formulas: bool = False,
    other_files: Sequence[SourceFile] = (),
) -> None:
    """Save every scenario, the chosen one first, in the format that `path` ends in.

    `formulas` asks for the audit workbook. `other_files`, such as scenario files, are listed
    among the sources.
    """
    suffix = report_ending(path)
    if formulas and suffix != ".xlsx":
        raise InputError(Message("reports.formulas_need_workbook", file=path))
    if suffix == ".csv":
        save_csv(path, partial(write_results, whole_series(study)), options.excel_marks)
        return
    from galp_desktop.reports.literacy.report import Report

    if suffix == ".pdf":
        from galp_desktop.reports.literacy.brief import brief

        brief(Report(study, options, other_files)).save(path)
    elif formulas:
        from galp_desktop.reports.literacy.audit.workbook import write_audit_workbook

        write_audit_workbook(Report(study, options, other_files), path)
    else:
        from galp_desktop.reports.literacy.workbook import write_workbook

        write_workbook(Report(study, options, other_files), path)
