"""Saving a study of areas as a workbook, a CSV file or a PDF brief."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from galp_desktop.analysis.accuracy.intervals import interval
from galp_desktop.analysis.areas.results import AreaResults, Persons
from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.analysis.world.regions import ratio
from galp_desktop.core.ages import PUBLISHED_GROUPS, AgeGroup, Floats, Sex
from galp_desktop.core.places import SourceFile
from galp_desktop.reports.kit.csv_text import save_csv
from galp_desktop.reports.kit.endings import report_ending
from galp_desktop.reports.literacy.areas.content import AreaReport
from galp_desktop.reports.literacy.result_sets import ByGroup, ResultSet, with_bounds
from galp_desktop.reports.literacy.results_csv import write_result_sets
from galp_desktop.reports.literacy.world.export import watched

if TYPE_CHECKING:
    from galp_desktop.reports.kit.maps import Map

MIXED = "mixed"
WITH_TARGET = " + target"
SYNTHETIC = " (synthetic)"


def result_sets(study: AreaStudy) -> list[ResultSet]:
    """The country, and each area after the one that holds it. With a target, its effort counts."""
    answer, given = study.answer, study.assumptions
    results = answer.results if answer else study.results
    ending = (WITH_TARGET if answer else "") + (SYNTHETIC if study.is_synthetic else "")
    sets = []
    for row, area in enumerate(results.areas):
        later: dict[str, ByGroup] = {}
        if given.start.census.is_partial:
            later["coverage"] = partial(_coverage, results, row)
        elif not (row or answer or given.own_scenarios):
            later |= with_bounds(partial(interval, study.national))
        if answer:
            later["people_to_teach"] = partial(_by_group, answer.learners, row)
        scenario = study.scenario_of(area)
        name = (scenario.identifier if scenario else MIXED) + ending
        sets.append(ResultSet(study.country, area.name, name, results.of(area), later))
    return sets


def _by_group(persons: Persons, row: int, sex: Sex) -> dict[AgeGroup, Floats]:
    return dict(zip(PUBLISHED_GROUPS, persons.published(row, sex), strict=True))


def _coverage(results: AreaResults, row: int, sex: Sex) -> dict[AgeGroup, Floats]:
    """The percentage who live outside the country's remainder, whose rates are imputed."""
    area, everyone = results.areas[row], results.population.published(row, sex)
    imputed = everyone * (area.is_remainder and area.level == 1)
    if not area.level:
        for at, other in enumerate(results.areas):
            if other.is_remainder and (other.level, other.residence) == (1, area.residence):
                imputed = results.population.published(at, sex)
    return dict(zip(PUBLISHED_GROUPS, 100 * (1 - ratio(imputed, everyone)), strict=True))


def export_areas(
    report: AreaReport,
    path: Path,
    *,
    maps: "Sequence[Map] | None" = None,
    other_files: Sequence[SourceFile] = (),
    progress: Callable[[float], None] = lambda _done: None,
) -> None:
    """In the format that `path` ends in. `other_files` are listed among the sources.

    By default, a study with boundaries has one map.
    """
    suffix = report_ending(path)
    if maps is None and report.study.boundaries and suffix != ".csv":
        from galp_desktop.reports.literacy.areas.maps import usual_maps

        maps = usual_maps(report)
    if suffix == ".pdf":
        from galp_desktop.reports.literacy.areas.brief import write_brief

        write_brief(report, path, maps or (), other_files)
        return
    sets = watched(result_sets(report.study), progress)
    if suffix == ".csv":
        save_csv(path, partial(write_result_sets, sets), report.options.excel_marks)
    else:
        from galp_desktop.reports.literacy.areas.workbook import write_workbook

        write_workbook(report, sets, path, maps or (), other_files)
