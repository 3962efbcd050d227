"""A country with its areas. An edit makes a new study, which is what undo keeps."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

from galp_desktop.analysis.areas.engine import Assumptions, Progress, Run
from galp_desktop.analysis.areas.findings import notices_on
from galp_desktop.analysis.areas.hierarchy import Area, Hierarchy
from galp_desktop.analysis.areas.results import AreaResults
from galp_desktop.analysis.areas.seeking import AreaAnswer, AreaTarget, seek_in_areas
from galp_desktop.core.boundaries import Boundaries
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.models.literacy.projection import Projection, project
from galp_desktop.models.literacy.scenario import Scenario
from galp_desktop.models.literacy.scenario_checks import check_sexes

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")
_Projected = tuple[Projection, AreaResults, tuple[Notice, ...]]


@dataclass(frozen=True)
class AreaStudy:
    """Edits are checked at once. The results are worked out when they are first asked for."""

    assumptions: Assumptions
    target: AreaTarget | None = None
    boundaries: Boundaries | None = None

    @property
    def country(self) -> str:
        return self.assumptions.start.national.table.country

    @property
    def years(self) -> range:
        return self.assumptions.years

    @property
    def key(self) -> tuple[str, int]:
        """The country and the jump-off year. A project holds one study for each."""
        return self.country, self.years[0]

    @property
    def hierarchy(self) -> Hierarchy:
        return self.assumptions.start.census.hierarchy

    @property
    def has_urban_share(self) -> bool:
        """Whether the whole country's urban and rural parts are known."""
        return any(area.residence for area in self.hierarchy.areas[1:2])

    @property
    def is_synthetic(self) -> bool:
        """Whether it is the invented sample, which only borrows a country's population."""
        return any(
            each.message.kind == "areas.synthetic" for each in self.assumptions.start.notices
        )

    @property
    def is_worked_out(self) -> bool:
        """Whether its results and its answer are at hand."""
        is_answered = self.target is None or (self.assumptions, self.target) in _answers
        return is_answered and self.assumptions in _projections

    def work_out(self, progress: Progress) -> None:
        """Get the results and the answer now, for a caller that shows progress or may cancel."""
        share = 0.3 if self.target else 1
        _projected(self.assumptions, lambda done: progress(share * done))
        if self.target:
            _sought(
                self.assumptions, self.target, lambda done: progress(share + (1 - share) * done)
            )

    @property
    def results(self) -> AreaResults:
        """Under the scenarios, and without any effort for the target."""
        return _projected(self.assumptions)[1]

    @property
    def national(self) -> Projection:
        """What the areas are raked to. They add up to it unless one has its own scenario."""
        return _projected(self.assumptions)[0]

    @property
    def answer(self) -> AreaAnswer | None:
        return _sought(self.assumptions, self.target) if self.target else None

    @property
    def notices(self) -> tuple[Notice, ...]:
        national, _, found = _projected(self.assumptions)
        on_target = self.answer.notices if self.answer else ()
        told = (*self.assumptions.start.notices, *national.notices, *found, *on_target)
        return tuple(dict.fromkeys(told))

    def scenario_of(self, area: Area) -> Scenario | None:
        """None where its parts follow different ones."""
        followed = self.assumptions.scenario
        parts: list[Scenario] = []
        for owner, scenario in self.assumptions.own_scenarios:
            if owner.holds(area):
                followed, parts = scenario, []
            elif _overlap(owner, area):
                parts.append(scenario)
        return followed if all(each == followed for each in parts) else None

    def with_scenario(self, scenario: Scenario, area: Area | None = None) -> "AreaStudy":
        """For the country, or as the own scenario of `area` and of all that it holds."""
        check_sexes(self.assumptions.start.national, scenario)
        if area is None or not area.name:
            return self._assuming(replace(self.assumptions, scenario=scenario))
        return self._with_own(dict(self.assumptions.own_scenarios) | {area: scenario})

    def without_scenario(self, area: Area) -> "AreaStudy":
        """Let `area` follow the wider area's scenario again."""
        own = dict(self.assumptions.own_scenarios)
        return self._with_own({each: own[each] for each in own if each != area})

    def with_urban_shares(self, percents: Mapping[int, float]) -> "AreaStudy":
        """The urban share of the whole population in some years. None at all removes the path."""
        if percents and not self.has_urban_share:
            raise InputError(Message("areas.no_residences"))
        for year, percent in percents.items():
            if not 0 < percent < 100:
                raise InputError(Message("areas.urban_share_range", year=year, percent=percent))
        path = tuple(sorted(percents.items()))
        return self._assuming(replace(self.assumptions, urban_percents=path))

    def with_last_year(self, year: int) -> "AreaStudy":
        project(self.assumptions.start.national, self.assumptions.scenario, year)  # checks it
        return self._assuming(replace(self.assumptions, last_year=year))

    def with_target(self, target: AreaTarget | None) -> "AreaStudy":
        """The study is lengthened to the target's year, if it ends before."""
        if target:
            target.plan(self.assumptions)  # checks it
        return replace(self, target=target)._assuming(self.assumptions)

    def _with_own(self, own: Mapping[Area, Scenario]) -> "AreaStudy":
        rows = self.hierarchy.rows
        areas = sorted(own, key=lambda area: (area.level, rows[area.name]))
        in_order = tuple((area, own[area]) for area in areas)
        return self._assuming(replace(self.assumptions, own_scenarios=in_order))

    def _assuming(self, assumptions: Assumptions) -> "AreaStudy":
        last_year = max(assumptions.last_year, self.target.target.year if self.target else 0)
        return replace(self, assumptions=replace(assumptions, last_year=last_year))


def _overlap(one: Area, other: Area) -> bool:
    level = min(one.level, other.level)
    residences = {one.residence, other.residence} - {""}
    return one.path[:level] == other.path[:level] and len(residences) < 2


# Kept here and not with each study, so that the steps of undo hold no results.
_projections: dict[Assumptions, _Projected] = {}
_answers: dict[tuple[Assumptions, AreaTarget], AreaAnswer] = {}


def _projected(assumptions: Assumptions, progress: Progress = lambda _done: None) -> _Projected:
    def work() -> _Projected:
        census, run = assumptions.start.census, Run(assumptions)
        results = AreaResults.empty(census.hierarchy, assumptions.years, census.sexes)
        for year in run.years(progress):
            results.record(year)
        return run.national, results, tuple(notices_on(run, results))

    return _kept(_projections, assumptions, work)


def _sought(
    assumptions: Assumptions, target: AreaTarget, progress: Progress = lambda _done: None
) -> AreaAnswer:
    work = partial(seek_in_areas, assumptions, target, progress)
    return _kept(_answers, (assumptions, target), work)


def _kept(recent: dict[_Key, _Value], key: _Key, work: Callable[[], _Value]) -> _Value:
    """Keep the two that were last used. Unlike an `lru_cache`, `recent` tells what it holds."""
    value = recent.get(key) or work()
    recent.pop(key, None)
    recent[key] = value
    for old in list(recent)[:-2]:
        recent.pop(old, None)
    return value
