"""The options of the commands that say what a report leads with, and whom a CSV file is for."""

import argparse
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.years import REPORT_YEAR
from galp_desktop.i18n.catalogue import LANGUAGES, load_language
from galp_desktop.reports.kit.csv_text import ExcelMarks
from galp_desktop.reports.kit.options import ReportOptions

if TYPE_CHECKING:
    from galp_desktop.analysis.targets.seeking import Answer
    from galp_desktop.models.literacy.study import Study

_SYSTEM = "system"


def add_report_options(parser: argparse.ArgumentParser, usual_year: str = "") -> None:
    usual_year = usual_year or f"the project's, or else {REPORT_YEAR}"
    group = parser.add_argument_group("reports")
    group.add_argument(
        "--report-year",
        type=int,
        metavar="YEAR",
        help=f"the year that a report leads with (default: {usual_year})",
    )
    group.add_argument(
        "--data-name", default="", metavar="TEXT", help="what a report calls the census or survey"
    )
    group.add_argument(
        "--csv-for-excel",
        choices=[_SYSTEM, *LANGUAGES],
        help="save the .csv file for this computer's Excel, or for one in that language",
    )


def report_options(
    arguments: argparse.Namespace,
    out: Path | None,
    inputs: Sequence[Path],
    usual_year: int | None = None,
) -> ReportOptions:
    """`out` is the file that the report goes to, if any."""
    marks, whose = None, arguments.csv_for_excel
    if whose:
        if out is None or out.suffix.lower() != ".csv":
            raise InputError(Message("reports.excel_needs_csv"))
        is_own = whose == _SYSTEM
        marks = ExcelMarks.of_system() if is_own else ExcelMarks.of_language(load_language(whose))
    year = arguments.report_year
    if year is None:
        year = usual_year or _saved_year(inputs)
    return ReportOptions(year, arguments.data_name, inputs, marks)


def _saved_year(inputs: Sequence[Path]) -> int:
    """That of a project, so that the commands lead with the year that the window did."""
    if len(projects := [each for each in inputs if each.suffix.lower() == ".galp"]) != 1:
        return REPORT_YEAR
    from galp_desktop.storage.project.file import read_project

    return read_project(projects[0]).report_year


def save_answer(arguments: argparse.Namespace, study: "Study", answer: "Answer") -> None:
    """With `--report`: the scenario that was found, beside the one that it adds to."""
    path, target = arguments.report, answer.target
    options = report_options(arguments, path, arguments.inputs, target.year)
    if path is None:
        if arguments.report_year is not None or arguments.data_name:
            raise InputError(Message("reports.options_need_report"))
        return
    from galp_desktop.reports.literacy.export import export

    last_year = max(study.last_year, answer.projection.years[-1])
    study = replace(study, scenarios=(answer.plan.start,), chosen=0, last_year=last_year)
    study = study.with_added(answer.scenario) if answer.effort else study
    export(replace(study, target=target), path, options)
