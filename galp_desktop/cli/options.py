"""Options that mean the same in every command."""

import argparse
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from galp_desktop.api import literacy
from galp_desktop.core.population import ReferenceDate
from galp_desktop.models.literacy.baseline import Baseline, initialize
from galp_desktop.models.literacy.graduation import Graduation
from galp_desktop.models.literacy.projection import DEFAULT_LAST_YEAR
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.models.literacy.study import Study
from galp_desktop.storage.population.sources import on_date


def add_table_options(parser: argparse.ArgumentParser, year_flag: str = "--year") -> None:
    """Which table of a file to read. The year is stored as `jump_off` under either flag."""
    parser.add_argument("--country", help="name, ISO3 or M49 code, if the file does not say")
    parser.add_argument(
        year_flag, dest="jump_off", type=int, metavar="YEAR", help="the jump-off year, likewise"
    )
    parser.add_argument(
        "--select",
        action="append",
        default=[],
        metavar="TEXT",
        help="pick a sheet, area or residence; repeatable",
    )
    parser.add_argument(
        "--literate",
        action="append",
        default=[],
        metavar="TEXT",
        help="a level that counts as literate, where the table has several; repeatable",
    )


def add_population_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--population",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="use this population for this run; repeatable",
    )
    parser.add_argument(
        "--reference-date",
        choices=[date.value for date in ReferenceDate],
        help="population on 1 July or 1 January (default: the stored setting, at first july)",
    )


def add_graduation_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--graduation",
        choices=[method.value for method in Graduation],
        help="default: linear, or smooth where groups are wider than five years",
    )


def add_last_year_option(parser: argparse.ArgumentParser) -> None:
    """`to` is None unless given, so that a project's own last year can apply."""
    parser.add_argument(
        "--to", type=int, metavar="YEAR", help=f"the last year (default {DEFAULT_LAST_YEAR})"
    )


def add_format_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--format",
        choices=["table", "csv"],
        default="table",
        help="what standard output gets (default: a short table)",
    )


def study_from(
    arguments: argparse.Namespace, scenarios: Sequence[str], last_year: int | None = None
) -> Study:
    """The study of `arguments.input`, a table or a project, under the named `scenarios`."""
    if arguments.input.suffix.lower() == ".galp":
        return _stored_study(arguments, scenarios, last_year)
    first, *others = map(literacy.find_scenario, scenarios or [Base.TREND])
    study = Study(baseline_from(arguments), (first,))
    for scenario in others:
        study = study.with_added(scenario)
    return replace(study, chosen=0, last_year=study.last_year if last_year is None else last_year)


def _stored_study(
    arguments: argparse.Namespace, scenarios: Sequence[str], last_year: int | None
) -> Study:
    from galp_desktop.api.projects import study_of_project

    study = study_of_project(
        arguments.input,
        country=arguments.country,
        year=arguments.jump_off,
        select=arguments.select,
        scenarios=scenarios,
        to=last_year,
    )
    stored = study.baseline
    graduation = Graduation(arguments.graduation or stored.graduation)
    if arguments.population:
        baseline = literacy.initialize(
            stored.table,
            population=arguments.population,
            reference_date=arguments.reference_date or stored.population.reference_date,
            graduation=graduation,
        )
        return replace(study, baseline=baseline)
    date = ReferenceDate(arguments.reference_date or stored.population.reference_date)
    if (graduation, date) != (stored.graduation, stored.population.reference_date):
        population = on_date(stored.population, date)
        return replace(study, baseline=initialize(stored.table, population, graduation))
    return study


def baseline_from(arguments: argparse.Namespace) -> Baseline:
    """Initialize `arguments.input` by the table, population and graduation options."""
    table = literacy.read_table(
        arguments.input,
        country=arguments.country,
        year=arguments.jump_off,
        select=arguments.select,
        literate=arguments.literate,
    )
    return literacy.initialize(
        table,
        population=arguments.population,
        reference_date=arguments.reference_date,
        graduation=arguments.graduation,
    )
