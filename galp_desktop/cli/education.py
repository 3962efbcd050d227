"""`galp education`: project one table by level of education, or a saved project's."""

import argparse
import sys
from dataclasses import replace
from itertools import product
from pathlib import Path

from galp_desktop.api import education
from galp_desktop.cli import exporting, options
from galp_desktop.cli.output import as_text, print_notices, print_table
from galp_desktop.cli.repeatable import add_repeatable
from galp_desktop.cli.template import save_template
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.files import checksum, refuse_overwriting
from galp_desktop.importers.education.rates import RateKind
from galp_desktop.models.education.axes import LAST_YEAR
from galp_desktop.models.education.rules import Mode
from galp_desktop.models.education.scenario import PRESETS
from galp_desktop.models.education.study import EducationStudy
from galp_desktop.reports.education import overview, tables
from galp_desktop.reports.education.export import export
from galp_desktop.reports.education.indicators import COMPARED
from galp_desktop.reports.education.results import write_results
from galp_desktop.reports.kit.content import Table
from galp_desktop.tables.questions import QuestionError

DEFAULT_LAST_YEAR = 2050


def add_arguments(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group()
    source.add_argument(
        "input",
        nargs="?",
        type=Path,
        help="a table by level, a literacy table or a .galp project (default: the library's)",
    )
    source.add_argument(
        "--template", type=Path, metavar="OUT.xlsx", help="write an empty table to fill in"
    )
    options.add_table_options(parser)
    for flag, metavar, text in (
        ("--select-rates", "TEXT", "pick a sheet, area or scenario of the files of rates"),
        ("--level", "NAME", "the table's levels from the lowest, where their names do not tell"),
        (
            "--scenario",
            "NAME",
            f"{', '.join(PRESETS)}, two rules such as sdg+target_low, a scenario file, or a "
            "project's scenario (default: get, or all of a project's)",
        ),
    ):
        add_repeatable(parser, flag, text, metavar=metavar)
    parser.add_argument(
        "--mode",
        choices=[mode.value for mode in Mode],
        help="matched to the UN's population, or free (default: each scenario's own)",
    )
    parser.add_argument(
        "--grid", action="store_true", help="add the 24 scenarios of education by fertility"
    )
    for kind in RateKind:
        add_repeatable(
            parser, f"--{kind}", f"import {kind} into every scenario", type=Path, metavar="FILE"
        )
    options.add_last_year_option(parser)
    options.add_population_options(parser)
    parser.add_argument("--out", type=Path, metavar="FILE", help="write .xlsx, .csv or .pdf")
    options.add_format_option(parser)
    exporting.add_report_options(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.template:
        from galp_desktop.reports.education.template import write_template

        return save_template(arguments.template, write_template)
    imports = [(kind, path) for kind in RateKind for path in getattr(arguments, kind)]
    files = [path for path in map(Path, arguments.scenario) if path.suffix and path.is_file()]
    files += [path for _, path in imports]
    inputs = [arguments.input] if arguments.input else []
    refuse_overwriting(arguments.out, [*inputs, *arguments.population, *files])
    chosen = exporting.report_options(arguments, arguments.out, inputs)
    study, imported = _with_imports(_study(arguments), imports, arguments.select_rates)
    report = overview.Report(study, arguments.grid, other_notices=imported, options=chosen)
    on_year = report.findings.notices if arguments.format != "csv" or arguments.out else ()
    print_notices([*report.notices, *on_year, *_on_last_year(study)])
    if arguments.out:
        sources = [SourceFile(path.name, checksum(path)) for path in files]
        export(
            study, arguments.out, chosen, grid=arguments.grid, other_files=sources, notices=imported
        )
    if arguments.format == "csv":
        # The CSV has no column for it.
        source = study.baseline.population.summary
        print_notices([Notice(Message("command.population", source=source))])
        write_results(report.projections, sys.stdout)
    else:
        _print_summary(report)
    return 0


def _study(arguments: argparse.Namespace) -> EducationStudy:
    picking = {"country": arguments.country, "year": arguments.jump_off, "select": arguments.select}
    population, date = arguments.population, arguments.reference_date
    if arguments.input and arguments.input.suffix.lower() == ".galp":
        from galp_desktop.api.projects import education_of_project

        study = education_of_project(arguments.input, scenarios=arguments.scenario, **picking)
        if population or date:
            date = date or study.baseline.population.reference_date
            opened = education.open_study(
                study.baseline.table, population=population, reference_date=date
            )
            study = replace(study, baseline=opened.baseline)
    else:
        if arguments.input:
            table = education.read_education_table(
                arguments.input, levels=arguments.level, literate=arguments.literate, **picking
            )
        else:
            from galp_desktop.api.library import education_table_of

            table = education_table_of(arguments.country, arguments.jump_off)
        study = education.open_study(table, population=population, reference_date=date)
        found = map(education.find_education_scenario, arguments.scenario or ["get"])
        study = replace(education.under(study, list(found)), last_year=DEFAULT_LAST_YEAR)
    if arguments.mode:
        moded = [replace(each, mode=Mode(arguments.mode)) for each in study.scenarios]
        study = replace(study, scenarios=tuple(moded))
    if arguments.to is not None and arguments.to > LAST_YEAR:
        raise InputError(Message("command.last_year_too_late", year=LAST_YEAR))
    return study if arguments.to is None else replace(study, last_year=arguments.to)


def _on_last_year(study: EducationStudy) -> list[Notice]:
    reached = study.projection.years[-1]
    message = Message("command.five_year_steps", first=study.baseline.year, last=reached)
    return [Notice(message)] if reached < study.last_year else []


def _with_imports(
    study: EducationStudy, imports: list[tuple[RateKind, Path]], select: list[str]
) -> tuple[EducationStudy, list[Notice]]:
    chosen = study.chosen
    notices: list[Notice] = []
    for index, (kind, path) in product(range(len(study.scenarios)), imports):
        study = replace(study, chosen=index)
        try:
            study, told = education.import_rates(study, kind, path, select=select)
        except QuestionError as asked:
            fault = Message("command.use_option", question=asked.question, option="select-rates")
            raise InputError(fault) from asked
        notices += told
    return replace(study, chosen=chosen), list(dict.fromkeys(notices))


def _print_summary(report: overview.Report) -> None:
    print(report.title, *report.findings.sentences, sep="\n", end="\n\n")
    for projection in report.side_by_side:
        _print(
            replace(report.key_figures(projection), title=overview.subtitle(projection)),
            turned=True,
        )
    if len(report.side_by_side) > 1:
        _print(tables.outcomes(report.side_by_side, report.compared_year), turned=True)
    for indicator in COMPARED[:3] if report.with_grid else ():
        _print(tables.grid(report.study.grid, indicator, report.compared_year))


def _print(table: Table, *, turned: bool = False) -> None:
    """`turned` gives each column a line, where their headings would be too wide for a console."""
    rows = as_text(table)
    print(table.title)
    print_table(list(zip(*rows, strict=True)) if turned else rows)
    print(f"{table.note}\n" if table.note else "")
