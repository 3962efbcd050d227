"""`galp project`: project one place, from its tables, a saved project or the library."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from galp_desktop.cli import exporting, options, studies
from galp_desktop.cli.output import print_notices, print_table
from galp_desktop.core.ages import ADULTS, YOUTH
from galp_desktop.core.countries import place_name
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.files import checksum, refuse_overwriting
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.reports.kit.content import Findings, Format
from galp_desktop.reports.literacy.export import export
from galp_desktop.reports.literacy.findings import findings
from galp_desktop.reports.literacy.results_csv import write_results


def add_arguments(parser: argparse.ArgumentParser) -> None:
    studies.add_inputs(parser)
    options.add_table_options(parser)
    parser.add_argument(
        "--scenario",
        action="append",
        default=[],
        help=f"{', '.join(Base)}, a scenario file, or a project's scenario; repeatable "
        "(default: trend, or all of a project's)",
    )
    options.add_last_year_option(parser)
    options.add_population_options(parser)
    options.add_graduation_option(parser)
    parser.add_argument("--out", type=Path, metavar="FILE", help="write .xlsx, .csv or .pdf")
    parser.add_argument(
        "--formulas", action="store_true", help="with --out X.xlsx: the audit workbook"
    )
    options.add_format_option(parser)
    exporting.add_report_options(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.formulas and not arguments.out:
        raise InputError(Message("command.formulas_without_out"))
    scenario_files = [path for path in map(Path, arguments.scenario) if path.is_file()]
    refuse_overwriting(arguments.out, [*studies.input_files(arguments), *scenario_files])
    chosen = exporting.report_options(arguments, arguments.out, studies.input_files(arguments))
    study = studies.study_from(arguments, arguments.scenario, arguments.to)
    series = [study.series_of(each) for each in study.projections]
    print_notices(notice for each in series for notice in each.notices)
    if arguments.out:
        sources = [SourceFile(path.name, checksum(path)) for path in scenario_files]
        export(study, arguments.out, chosen, formulas=arguments.formulas, other_files=sources)
    if arguments.format == "csv":
        # The CSV has no column for it.
        source = study.baseline.population.summary
        print_notices([Notice(Message("command.population", source=source))])
        write_results(series, sys.stdout)
    else:
        each_chosen = (replace(study, chosen=index) for index in range(len(series)))
        found = [findings(each, chosen.year) for each in each_chosen]
        print_notices(notice for each in found for notice in each.notices)
        for projection, told in zip(series, found, strict=True):
            _print_summary(projection, told)
    return 0


def _print_summary(projection: Projection, found: Findings) -> None:
    table, years = projection.baseline.table, projection.years
    print(
        tr(
            "{place}, jump-off year {year}. Scenario: {scenario}. Population: {source}.",
            place=place_name(table.country, table.area),
            year=table.year,
            scenario=projection.scenario.label,
            source=projection.baseline.population.description,
        )
    )
    print(*found.sentences, sep="\n", end="\n\n")
    groups = [(sex, ages) for ages in (ADULTS, YOUTH) for sex in projection.sexes]
    illiterate = projection.counts(projection.sexes[-1], ADULTS).illiterate
    rows = [
        ["", *(sex.label for sex, _ in groups), tr("Illiterate")],
        [tr("Year"), *(f"{ages} %" for _, ages in groups), str(ADULTS)],
    ]
    for index, year in enumerate(years):
        if year % 5 == 0 or year in (years[0], table.year, found.year, years[-1]):
            rates = (Format.RATE.show(projection.rate(year, *group)) for group in groups)
            rows.append([str(year), *rates, Format.COUNT.show(illiterate[index])])
    print_table(rows)
    print()
