"""A study of areas as a project file holds it: all the areas' counts are one array."""

import math
from typing import Any

import numpy as np

from galp_desktop.analysis.areas.census import STATUSES, Census
from galp_desktop.analysis.areas.drift import FASTEST
from galp_desktop.analysis.areas.engine import Assumptions
from galp_desktop.analysis.areas.hierarchy import RESIDENCES, Area, Hierarchy
from galp_desktop.analysis.areas.seeking import AreaTarget
from galp_desktop.analysis.areas.shares import FIVE_YEARLY, Drift, OwnShares
from galp_desktop.analysis.areas.start import AreaStart
from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.analysis.targets.seeking_levers import Lever
from galp_desktop.core.ages import Span
from galp_desktop.core.stored_notices import notices_from_fields, notices_to_fields
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.target import Target
from galp_desktop.storage.boundaries import boundaries_from_fields, boundaries_to_fields
from galp_desktop.storage.project.literacy_studies import study_from_fields, study_to_fields
from galp_desktop.storage.project.values import (
    Arrays,
    Fields,
    ages_from,
    index_into,
    number,
    source_from_fields,
    source_to_fields,
    typed,
    within,
)
from galp_desktop.storage.scenario_file import scenario_from_fields, scenario_to_fields


def areas_to_fields(study: AreaStudy, arrays: Arrays) -> dict[str, Any]:
    given, question = study.assumptions, study.target
    start, census, drift, own = given.start, given.start.census, given.start.drift, given.start.own
    # The country is kept as any table is, with the scenario, the last year and the target.
    target = question.target if question else None
    national = Study(start.national, (given.scenario,), last_year=given.last_year, target=target)
    return {
        "national": study_to_fields(national, arrays),
        "areas": [
            [
                area.name,
                area.path[-1] if area.path else "",
                area.level,
                area.residence,
                area.code,
                area.is_remainder,
            ]
            for area in census.hierarchy.areas
        ],
        "groups": list(map(str, census.groups)),
        "counts": arrays.put(census.counts),
        "is_partial": census.is_partial,
        "drift": drift and {"since": int(drift.since), "paces": arrays.put(drift.paces)},
        "own_populations": own and {"nodes": own.nodes.tolist(), "shares": arrays.put(own.shares)},
        "files": list(map(source_to_fields, start.files)),
        "notices": notices_to_fields(start.notices),
        "own_scenarios": {
            area.name: scenario_to_fields(each) for area, each in given.own_scenarios
        },
        "urban_shares": [[int(year), float(percent)] for year, percent in given.urban_percents],
        "boundaries": study.boundaries and boundaries_to_fields(study.boundaries),
        "seeking": question
        and {
            "in_every_area": question.in_every_area,
            "level": question.level,
            "lever": str(question.lever),
            "ages": question.ages,
            "years": question.years,
        },
    }


def areas_from_fields(fields: Fields, arrays: Arrays) -> AreaStudy:
    national = study_from_fields(fields["national"], arrays)
    start = _start(fields, national.baseline, arrays)
    hierarchy = start.census.hierarchy
    boundaries = boundaries_from_fields(fields["boundaries"]) if fields["boundaries"] else None
    study = AreaStudy(Assumptions(start, national.scenario), boundaries=boundaries)
    study = study.with_last_year(national.last_year)
    for name, scenario in typed(fields["own_scenarios"], dict).items():
        area = hierarchy.areas[hierarchy.rows[name]]
        study = study.with_scenario(scenario_from_fields(typed(scenario, dict)), area)
    percents = {
        typed(year, int): number(share) for year, share in typed(fields["urban_shares"], list)
    }
    question = _question(national.target, fields["seeking"]) if national.target else None
    return study.with_urban_shares(percents).with_target(question)


def _start(fields: Fields, national: Baseline, arrays: Arrays) -> AreaStart:
    hierarchy = _hierarchy(typed(fields["areas"], list))
    groups = tuple(map(ages_from, typed(fields["groups"], list)))
    if [each.stop for each in groups[:-1]] != [each.first for each in groups[1:]]:
        raise ValueError("groups")
    nodes, sexes = hierarchy.node_count, national.sexes
    counts = within(
        arrays.get(fields["counts"], nodes, len(sexes), len(groups), len(STATUSES)), 0, math.inf
    )
    census = Census(
        national.year, hierarchy, sexes, groups, counts, typed(fields["is_partial"], bool)
    )
    drift = own = None
    if stored := fields["drift"]:
        paces = within(arrays.get(stored["paces"], nodes), -2 * FASTEST, 2 * FASTEST)
        drift = Drift(typed(stored["since"], int), paces)
    if stored := fields["own_populations"]:
        whose = np.array([index_into(range(nodes), each) for each in typed(stored["nodes"], list)])
        shares = arrays.get(stored["shares"], -1, len(whose), len(sexes), len(FIVE_YEARLY.lengths))
        own = OwnShares(whose, within(shares, 0, math.inf))
    files = tuple(map(source_from_fields, typed(fields["files"], list)))
    return AreaStart(national, census, drift, own, files, notices_from_fields(fields["notices"]))


def _hierarchy(rows: list[Any]) -> Hierarchy:
    """An area lies within the last one before it of a lower level."""
    areas: list[Area] = []
    for name, last, level, residence, code, is_remainder in rows:
        before = areas[-1].path if areas else ()
        path = (*before[: typed(level, int) - 1], typed(last, str)) if level else ()
        if len(path) != level or (residence and (residence not in RESIDENCES or path != before)):
            raise ValueError("areas")
        area = Area(
            typed(name, str),
            path,
            typed(residence, str),
            typed(code, str),
            typed(is_remainder, bool),
        )
        areas.append(area)
    distinct = (
        len({each.name for each in areas}),
        len({(each.path, each.residence) for each in areas}),
    )
    if min(distinct) < max(len(areas), 2) or areas[0] != Area("", code=areas[0].code):
        raise ValueError("areas")
    return Hierarchy(tuple(areas))


def _question(target: Target, fields: Fields) -> AreaTarget:
    return AreaTarget(
        target,
        typed(fields["in_every_area"], bool),
        None if fields["level"] is None else typed(fields["level"], int),
        Lever(fields["lever"]),
        _span(fields["ages"]),
        _span(fields["years"]),
    )


def _span(listed: object) -> Span | None:
    if listed is None:
        return None
    first, last = typed(listed, list)
    return typed(first, int), typed(last, int)
