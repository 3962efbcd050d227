"""The study that `project` and `seek` work on: from tables, a project or the library."""

import argparse
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from galp_desktop.api import literacy
from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.population import ReferenceDate
from galp_desktop.models.literacy.baseline import Baseline, initialize
from galp_desktop.models.literacy.graduation import Graduation
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.models.literacy.study import Study
from galp_desktop.storage.population.sources import load_population, on_date


def add_inputs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "inputs",
        nargs="*",
        type=Path,
        metavar="INPUT",
        help="literacy tables of one place, or a .galp project (default: the library's "
        "observations of --country)",
    )


def input_files(arguments: argparse.Namespace) -> list[Path]:
    """Those that must not be saved over."""
    inputs: list[Path] = arguments.inputs
    if any(path.is_dir() for path in inputs):
        from galp_desktop.importers.folders import files_in, is_replaceable

        inputs = [path for path in files_in(inputs) if path in inputs or not is_replaceable(path)]
    return [*inputs, *arguments.population]


def study_from(
    arguments: argparse.Namespace, scenarios: Sequence[str], last_year: int | None = None
) -> Study:
    """The study of `arguments.inputs` under the named `scenarios`."""
    if any(path.suffix.lower() == ".galp" for path in arguments.inputs):
        if len(arguments.inputs) > 1:
            raise InputError(Message("library.one_project"))
        return _stored_study(arguments, scenarios, last_year)
    first, *others = map(literacy.find_scenario, scenarios or [Base.TREND])
    is_pooled = any(each.base == Base.POOLED for each in (first, *others))
    study = Study(_baseline(arguments, is_pooled), (first,))
    for scenario in others:
        study = study.with_added(scenario)
    return replace(study, chosen=0, last_year=study.last_year if last_year is None else last_year)


def _baseline(arguments: argparse.Namespace, is_pooled: bool) -> Baseline:
    inputs, country, year = arguments.inputs, arguments.country, arguments.jump_off
    select, literate, files = arguments.select, arguments.literate, arguments.population
    date = ReferenceDate(arguments.reference_date) if arguments.reference_date else None
    start = partial(
        literacy.initialize, population=files, reference_date=date, graduation=arguments.graduation
    )
    if len(inputs) == 1 and not is_pooled and not inputs[0].is_dir():
        return start(
            literacy.read_table(
                *inputs, country=country, year=year, select=select, literate=literate
            )
        )
    from galp_desktop.api.places import Picking, baseline_of_place, in_files, in_library

    if inputs:
        observations = in_files(inputs, Picking(country, year, select, literate), files)
    elif country:
        observations = in_library([country], select)
    else:
        raise InputError(Message("library.no_input"))
    population_of = partial(load_population, source=files, reference_date=date)
    return baseline_of_place(observations, start, population_of if is_pooled else None, year)


def _stored_study(
    arguments: argparse.Namespace, scenarios: Sequence[str], last_year: int | None
) -> Study:
    from galp_desktop.api.projects import study_of_project
    from galp_desktop.api.renewal import with_same_evidence

    study = study_of_project(
        arguments.inputs[0],
        country=arguments.country,
        year=arguments.jump_off,
        select=arguments.select,
        scenarios=scenarios,
        to=last_year,
    )
    stored = study.baseline
    graduation = Graduation(arguments.graduation or stored.graduation)
    date = ReferenceDate(arguments.reference_date or stored.population.reference_date)
    if arguments.population:
        baseline = literacy.initialize(
            stored.table,
            population=arguments.population,
            reference_date=date,
            graduation=graduation,
        )
    elif (graduation, date) != (stored.graduation, stored.population.reference_date):
        baseline = initialize(stored.table, on_date(stored.population, date), graduation)
    else:
        return study
    return replace(study, baseline=with_same_evidence(baseline, stored))
