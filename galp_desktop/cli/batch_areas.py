"""`galp batch --reconcile`: a country with its areas, which add up to it."""

import argparse
import sys
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from galp_desktop.analysis.areas.hierarchy import some
from galp_desktop.analysis.areas.results import AreaIndicator
from galp_desktop.analysis.areas.seeking import AreaTarget
from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.analysis.targets.seeking_levers import Lever
from galp_desktop.analysis.world.batch import PlaceKey
from galp_desktop.api import areas, literacy
from galp_desktop.api.batch import from_library
from galp_desktop.cli.batch_options import SOME_FAILED, refuse_options
from galp_desktop.cli.exporting import report_options
from galp_desktop.cli.output import print_notices, print_titled
from galp_desktop.cli.seek import OUT_OF_REACH
from galp_desktop.core.ages import ADULTS, TOP_AGE, Sex
from galp_desktop.core.countries import country_value, find_country
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.core.places import Place, SourceFile
from galp_desktop.core.population import ReferenceDate
from galp_desktop.files import checksum, refuse_overwriting
from galp_desktop.importers.folders import is_replaceable
from galp_desktop.importers.subnational.census import AreaCoverage
from galp_desktop.models.literacy.graduation import Graduation
from galp_desktop.models.literacy.target import Goal, Target, widest_sex
from galp_desktop.reports.kit.csv_text import save_csv
from galp_desktop.reports.kit.endings import SUFFIXES
from galp_desktop.reports.literacy.areas import content, tables
from galp_desktop.reports.literacy.areas.content import AreaReport
from galp_desktop.reports.literacy.areas.export import export_areas, result_sets
from galp_desktop.reports.literacy.areas.findings import findings
from galp_desktop.reports.literacy.results_csv import write_result_sets
from galp_desktop.reports.literacy.world.export import check_ending
from galp_desktop.tables.select.picking import means_whole_country

PROJECT = ".galp"
_MOST_PRINTED = 15
_ON_READING = ("select", "literate", "population", "coverage", "renamed", "no_drift")
_ON_SEEKING = ("target_year", "in_every_area", "sex", "age_group", "lever", "ages", "years")


def run(arguments: argparse.Namespace, named: Mapping[PlaceKey | None, str]) -> int:
    """`named` has the scenarios' names by place."""
    out, options = arguments.out, _options(arguments)
    scenario_files = [path for path in map(Path, named.values()) if path.is_file()]
    others = [*scenario_files, *options.population, *options.own_populations.values()]
    chosen = report_options(arguments, out, arguments.inputs)
    if out:
        check_ending(out, (*SUFFIXES, PROJECT))
        refuse_overwriting(out, [*arguments.inputs, *others])
    if [path.suffix.lower() for path in arguments.inputs] == [PROJECT]:
        read, has_failures = _stored_studies(arguments), False
    else:
        read, has_failures = _read_studies(arguments, options, others)
    if unused := [place for place in named if place and place[0] not in {s.country for s in read}]:
        places = joined(("/".join(filter(None, place)) for place in unused), "; ")
        print_notices([Notice(Message("batch.unused_scenarios", places=places), warning=True)])
    studies = [_planned(study, arguments, named) for study in read]
    reports = [
        AreaReport.of(study, arguments.report_year, arguments.level, chosen) for study in studies
    ]
    for study in studies:
        told = sorted(study.notices, key=lambda notice: notice.warning)
        print_notices(told if len(studies) == 1 else (each.about(study.country) for each in told))
    print_notices(notice for report in reports for notice in report.year_notices)
    if out:
        _save(reports, out, [SourceFile(path.name, checksum(path)) for path in scenario_files])
    if arguments.format == "csv":
        write_result_sets([each for study in studies for each in result_sets(study)], sys.stdout)
    else:
        for report in reports:
            _print_summary(report, AreaIndicator(arguments.rank or AreaIndicator.RATE))
    if any(study.answer and study.answer.out_of_reach for study in studies):
        return OUT_OF_REACH
    return SOME_FAILED if has_failures else 0


def _options(arguments: argparse.Namespace) -> areas.AreaOptions:
    named = [path for path in arguments.population if "=" in str(path) and not path.is_file()]
    own = {name: Path(file) for name, file in (str(path).split("=", 1) for path in named)}
    is_whole = any(map(means_whole_country, arguments.select))
    coverage = arguments.coverage or (AreaCoverage.WHOLE if is_whole else None)
    date, graduation = arguments.reference_date, arguments.graduation
    return areas.AreaOptions(
        arguments.jump_off,
        [path for path in arguments.population if path not in named],
        own,
        AreaCoverage(coverage) if coverage else None,
        dict(arguments.renamed),
        not arguments.no_drift,
        ReferenceDate(date) if date else None,
        Graduation(graduation) if graduation else None,
    )


def _stored_studies(arguments: argparse.Namespace) -> list[AreaStudy]:
    from galp_desktop.storage.project.file import read_project

    names = (*_ON_READING, "reference_date", "graduation")
    refuse_options(
        arguments, names, lambda flag: Message("area_command.not_with_project", option=flag)
    )
    project, wanted = (
        read_project(arguments.inputs[0]),
        {find_country(c).iso3 for c in arguments.country},
    )
    fitting = [
        study
        for study in project.areas
        if (not wanted or study.country in wanted) and arguments.jump_off in (None, study.years[0])
    ]
    if not fitting:
        raise InputError(Message("area_command.no_study").at(Place(arguments.inputs[0].name)))
    in_view = project.areas[project.current_areas]
    if not wanted and in_view in fitting:
        return [in_view]
    return list({study.country: study for study in sorted(fitting, key=lambda s: s.key)}.values())


def _read_studies(
    arguments: argparse.Namespace, options: areas.AreaOptions, others: Sequence[Path]
) -> tuple[list[AreaStudy], bool]:
    """One for each country that has areas, and whether some inputs failed."""
    out = arguments.out
    if arguments.inputs:
        observations = areas.gather_areas(
            arguments.inputs,
            countries=arguments.country,
            year=arguments.jump_off,
            select=arguments.select,
            literate=arguments.literate,
            exclude=[*others, *([out] if out and is_replaceable(out) else [])],
        )
        refuse_overwriting(out, {each.path for each in observations.found})
    else:
        observations = from_library(arguments.country)
    countries = areas.countries_with_areas(observations)
    studies = [areas.study_areas(observations, each, options) for each in countries or [""]]
    if left_out := sorted({table.country for table in observations.tables} - {*countries}):
        names = some(map(country_value, left_out))
        print_notices([Notice(Message("area_command.without_areas", names=names))])
    return studies, bool(observations.failures)


def _planned(
    study: AreaStudy, arguments: argparse.Namespace, named: Mapping[PlaceKey | None, str]
) -> AreaStudy:
    if name := named.get((study.country, "")) or named.get(None):
        study = study.with_scenario(literacy.find_scenario(name))
    for place, name in named.items():
        if place and place[0] == study.country and place[1]:
            study = study.with_scenario(
                literacy.find_scenario(name), areas.find_area(study, place[1])
            )
    if arguments.urban_share:
        percents: dict[int, float] = {}
        for year, percent in arguments.urban_share:
            if percents.setdefault(year, percent) != percent:
                raise InputError(Message("area_command.urban_share_twice", year=year))
        study = study.with_urban_shares(percents)
    if arguments.boundaries:
        study = _with_boundaries(study, arguments.boundaries, arguments.level)
    study = study.with_target(_target(study, arguments))
    return study if arguments.to is None else study.with_last_year(arguments.to)


def _with_boundaries(study: AreaStudy, path: Path, level: int | None) -> AreaStudy:
    from galp_desktop.importers.boundaries.reading import read_boundaries
    from galp_desktop.reports.literacy.areas.maps import map_places, mapped_areas

    return replace(study, boundaries=read_boundaries(path, map_places(mapped_areas(study, level))))


def _target(study: AreaStudy, arguments: argparse.Namespace) -> AreaTarget | None:
    """The one that the options give, or else a project's own."""
    floor, ages = arguments.no_area_below, arguments.ages
    goal = arguments.target if floor is None else (Goal.RATE, floor)
    if goal is None or arguments.target_year is None:
        if goal or any(getattr(arguments, name) for name in _ON_SEEKING):
            raise InputError(Message("area_command.no_target_year"))
        return study.target
    sex = Sex(arguments.sex or widest_sex(study.assumptions.start.national))
    return AreaTarget(
        Target(goal[0], arguments.target_year, sex, arguments.age_group or ADULTS, goal[1]),
        floor is not None or arguments.in_every_area,
        arguments.level,
        Lever(arguments.lever or Lever.ADULT),
        ages and (ages.first, TOP_AGE if ages.is_open else ages.last),
        arguments.years,
    )


def _save(reports: Sequence[AreaReport], out: Path, other_files: Sequence[SourceFile]) -> None:
    studies = tuple(report.study for report in reports)
    if out.suffix.lower() == PROJECT:
        from galp_desktop.storage.project.file import Project, read_project, write_project

        # A project that is there already keeps its other work.
        project = read_project(out) if out.exists() else Project(())
        write_project(project.with_areas(studies), out)
    elif out.suffix.lower() == ".csv":
        sets = [each for study in studies for each in result_sets(study)]
        save_csv(out, partial(write_result_sets, sets), reports[0].options.excel_marks)
    elif len(reports) > 1:
        raise InputError(Message("area_command.one_country"))
    else:
        export_areas(reports[0], out, other_files=other_files)


def _print_summary(report: AreaReport, indicator: AreaIndicator) -> None:
    print(
        content.title(report), content.subtitle(report), *findings(report).sentences, "", sep="\n"
    )
    shown = [tables.overview(report), tables.ranking(report, indicator, _MOST_PRINTED)]
    if len(report.widest_rows()) > 4 * _MOST_PRINTED:
        del shown[0]
    for table in (*shown, tables.adjustment(report, _MOST_PRINTED // 3)):
        print_titled(table)
    if answer := report.study.answer:
        print_titled(tables.learners(report, answer, _MOST_PRINTED))
        print(*tables.answer_in_words(answer), sep="\n")
