"""What the user is told about a study of areas: what was assumed, and what raking changed."""

from collections.abc import Iterator

import numpy as np

from galp_desktop.analysis.areas.engine import Assumptions, Run
from galp_desktop.analysis.areas.hierarchy import some
from galp_desktop.analysis.areas.results import AreaResults
from galp_desktop.analysis.areas.shares import HALF_LIFE
from galp_desktop.core.ages import ENTRY_AGE, FIVE_YEAR_GROUPS, AgeGroup
from galp_desktop.core.messages import Message, Notice, joined
from galp_desktop.core.names import area_value
from galp_desktop.models.literacy.scenario import AdultUnit, Base
from galp_desktop.models.literacy.scenario_checks import scenario_notices

LARGE_ADJUSTMENT = 3  # points
NOTABLE_FALL = 2  # points
_NOTABLE_SCALING = 0.001
_LARGE_SCALING = 0.1
_MISSED_URBAN_SHARE = 0.05  # points
_ON_RULES = frozenset({"rule.before_jump_off", "rule.after_last_year", "rule.tiny_rate"})


def assumptions_in_words(given: Assumptions) -> Iterator[Message]:
    """Where people are taken to live, and what that means for their literacy."""
    start, hierarchy = given.start, given.start.census.hierarchy
    if start.own:
        yield Message("areas.own_populations", count=len(start.own.nodes))
    needed = hierarchy.leaves if hierarchy.depth else hierarchy.cells
    if not start.own or not np.isin(needed, start.own.nodes).all():
        if start.drift:
            first, last = start.drift.since, start.census.year
            yield Message("areas.drift", first=first, last=last, years=HALF_LIFE)
        elif hierarchy.depth:
            yield Message("areas.constant_shares", year=start.census.year)
    if path := [each for each in given.urban_percents if each[0] > start.census.year]:
        points = (Message("areas.urban_point", year=year, percent=share) for year, share in path)
        yield Message("areas.urban_path", points=joined(points, "; "))
    elif hierarchy.is_divided and not _has_moving_residences(given):
        yield Message("areas.constant_urban_share")
    yield Message("areas.movers")
    if given.scenario.base is Base.POOLED:
        yield Message("areas.pooled")
    scenarios = (given.scenario, *(each for _, each in given.own_scenarios))
    units = {rule.unit for each in scenarios for rule in each.adults}
    if units - {AdultUnit.POINTS, AdultUnit.PERCENT_OF_ILLITERATE}:
        yield Message("areas.persons_shared")
    if given.own_scenarios:
        yield Message("areas.own_scenarios", names=some(a.name for a, _ in given.own_scenarios))


def _has_moving_residences(given: Assumptions) -> bool:
    start, cells = given.start, given.start.census.hierarchy.cells
    has_own = start.own is not None and np.isin(cells, start.own.nodes).any()
    return bool(has_own or (start.drift and start.drift.paces[cells].any()))


def notices_on(run: Run, results: AreaResults) -> Iterator[Notice]:
    given = run.assumptions
    yield from map(Notice, assumptions_in_words(given))
    yield from _on_adjustment(results)
    yield from _on_own_populations(given, results)
    yield from _on_urban_shares(given, results)
    for area, scenario in given.own_scenarios:
        told = scenario_notices(given.start.national, scenario, given.last_year)
        yield from (
            each.about(area_value(area.name)) for each in told if each.message.kind in _ON_RULES
        )
    for area, rule, year in run.cut_rules:
        cut = Notice(
            Message("areas.amount_cut", ages=AgeGroup(*rule.ages), sex=rule.sex, year=year)
        )
        yield cut.about(area_value(area.name)) if area.name else cut
    yield from _on_falls(results)


def _on_adjustment(results: AreaResults) -> Iterator[Notice]:
    sizes = np.nan_to_num(np.abs(results.adjustment[1:]))
    row, at = np.unravel_index(sizes.argmax(), sizes.shape)
    message = Message(
        "areas.adjustment",
        points=sizes[row, at],
        name=area_value(results.areas[int(row) + 1].name),
        year=results.years[at],
    )
    yield Notice(message, warning=bool(sizes[row, at] > LARGE_ADJUSTMENT))


def _on_own_populations(given: Assumptions, results: AreaResults) -> Iterator[Notice]:
    own, hierarchy, nation = given.start.own, results.hierarchy, given.start.national.population
    if own is None:
        return
    rows = {hierarchy.node_of(area): row for row, area in enumerate(hierarchy.areas)}
    at = [rows[node] for node in own.nodes.tolist()]
    count = min(len(own.shares), len(results.years))
    national = results.population.values[:count, :1]
    wanted = (own.shares[:count, ..., ENTRY_AGE // 5 :] * national).sum(axis=(2, 3))
    scalings = results.counts().population[at, :count].T / np.maximum(wanted, 1e-9) - 1
    elapsed, which = np.unravel_index(np.abs(scalings).argmax(), scalings.shape)
    if abs(most := scalings[elapsed, which]) > _NOTABLE_SCALING:
        message = Message(
            "areas.own_scaled",
            source=nation.name,
            change=most,
            name=area_value(results.areas[at[which]].name),
            year=results.years[elapsed],
        )
        yield Notice(message, warning=bool(abs(most) > _LARGE_SCALING))


def _on_urban_shares(given: Assumptions, results: AreaResults) -> Iterator[Notice]:
    for year, percent in given.urban_percents:
        if year <= results.years[0]:
            message = Message(
                "areas.urban_share_unused",
                year=year,
                first=results.years[0],
                percent=results.urban_percent[0],
            )
            yield Notice(message, warning=True)
        elif year in results.years:
            reached = results.urban_percent[results.years.index(year)]
            if abs(reached - percent) > _MISSED_URBAN_SHARE:
                message = Message("areas.urban_share_missed", year=year, percent=reached)
                yield Notice(message, warning=True)
        if 0 < percent <= 1:
            yield Notice(Message("areas.tiny_urban_share"), warning=True)


def _on_falls(results: AreaResults) -> Iterator[Notice]:
    """A falling trend, or a national rule that sets a rate below what an area has already."""
    rates = [results.counts(sex, FIVE_YEAR_GROUPS[0]).percent for sex in results.population.sexes]
    falls = np.nan_to_num(np.max([each[:, 0] - each[:, -1] for each in rates], axis=0))
    rows = [row for row in np.argsort(-falls).tolist() if row and falls[row] > NOTABLE_FALL]
    if rows:
        message = Message(
            "areas.falling",
            count=len(rows),
            points=NOTABLE_FALL,
            year=results.years[-1],
            names=some(results.areas[row].name for row in rows),
        )
        yield Notice(message, warning=True)
