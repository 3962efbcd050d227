"""Goal seeking: the least effort that meets a target. See docs/targets.md.

Lutz and Scherbov (2006, sections 3.4 and 4.3) do this by hand, one run at a time.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from galp_desktop.analysis.targets.budget import Budget
from galp_desktop.analysis.targets.seeking_levers import CAMPAIGN_AGES, FULL_EFFORT, Lever, Plan
from galp_desktop.core.ages import ADULTS, ENTRY_AGE, TOP_AGE, AgeGroup, Floats, Sex, Span
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.costs import Costs
from galp_desktop.models.literacy.projection import LATEST_YEAR, Projection, project
from galp_desktop.models.literacy.scenario import AdultUnit, Base, Scenario
from galp_desktop.models.literacy.target import MET_WITHIN, Goal, Target, target_years

NO_CHANGE = 1e-9


class Verdict(Enum):
    ALREADY_MET = auto()
    REACHED = auto()
    OUT_OF_REACH = auto()


@dataclass(frozen=True, eq=False)
class Answer:
    target: Target
    level: float
    plan: Plan
    verdict: Verdict
    effort: float
    """As `Plan.scenario` takes it. Out of reach, it is the full effort."""
    without: Projection
    """What happens with no effort."""
    projection: Projection
    """What happens with `effort`, up to the target year or the campaign's end."""
    taught: Mapping[Sex, Floats]
    """Persons who learn only because of the effort, shaped like the projection's rates."""
    first_year: int | None
    """Out of reach: the first later year in which the full effort would do."""
    notices: tuple[Notice, ...]

    @property
    def scenario(self) -> Scenario:
        return self.projection.scenario

    @property
    def value(self) -> float:
        """The target's figure. Out of reach, it is the best attainable."""
        return self.target.figure.of(self.projection)

    @property
    def value_without(self) -> float:
        return self.target.figure.of(self.without)

    def people_to_teach(self, sex: Sex = Sex.BOTH, ages: AgeGroup = ADULTS) -> Floats:
        """For each of the projection's years, by the age at which they are taught."""
        parts = [self.taught[each] for each in self.taught if sex in (each, Sex.BOTH)]
        persons: Floats = np.sum(parts, axis=0)[:, ages.within(ENTRY_AGE)].sum(axis=1)
        return persons

    @property
    def total_to_teach(self) -> float:
        return float(self.people_to_teach().sum())

    def budget(self, costs: Costs) -> Budget:
        """That of the effort alone, without any campaign of the scenario that it adds to."""
        years = self.projection.years
        first = min(self.plan.years[0], years.stop)
        active = range(first, min(self.plan.years[1] + 1, years.stop))
        taught = self.people_to_teach()[first - years.start : active.stop - years.start]
        return Budget(active, taught, costs)


def seek(
    baseline: Baseline,
    target: Target,
    lever: Lever,
    start: Scenario | None = None,
    *,
    ages: Span | None = None,
    years: Span | None = None,
    starting: int | None = None,
    unit: AdultUnit = AdultUnit.PERCENT_OF_ILLITERATE,
) -> Answer:
    """Find the effort that meets `target` on top of `start`, by default the trend.

    Without `years` the lever works from `starting`, or else from the year after the jump-off: a
    campaign until the target year, and an entry rate for good. A campaign teaches the same share
    of the illiterate in each year, or with `unit` the same number of learners.
    """
    target.check(baseline)
    start = start or Scenario.plain(Base.TREND)
    level, figure = target.level(baseline, start.base), target.figure
    left_alone = project(baseline, start, target.year)
    target.check_observed([left_alone])
    unaided = figure.of(left_alone)
    # Parity is sought by teaching the sex that is behind, never by holding the other back.
    direction = -1 if figure.is_gap and unaided > 0 else 1
    sex = target.sex if not figure.is_gap else Sex.FEMALE if direction > 0 else Sex.MALE
    span = _years(baseline, target, lever, years, starting)
    plan = Plan(baseline, start, lever, sex, _ages(lever, ages), span, unit)
    if lever is Lever.ADULT and not left_alone.has_all_ages:
        _check_observed(plan)

    def shortfall(effort: float) -> float:
        reached = figure.of(project(baseline, plan.scenario(effort), target.year))
        return direction * (level - reached)

    verdict, effort = _least_effort(shortfall, plan)
    if verdict is Verdict.OUT_OF_REACH:  # "everyone" is no number of learners
        plan, effort = replace(plan, unit=AdultUnit.PERCENT_OF_ILLITERATE), FULL_EFFORT
    last_year = target.year if lever is Lever.ENTRY else max(target.year, plan.years[1])
    scenario = plan.scenario(effort)
    if effort:
        scenario = replace(scenario, name=str(_name(target, lever, verdict)))
    projection = project(baseline, scenario, last_year)
    notices = [*projection.notices, *_on_question(target, plan, years)]
    first_year = None
    if verdict is Verdict.OUT_OF_REACH:
        lasting = plan if years else replace(plan, years=(plan.years[0], LATEST_YEAR))
        first_year = _first_year(lasting, target, direction)
    if effort:
        has_effect = abs(figure.of(projection) - unaided) > NO_CHANGE
        notices += _on_effort(target, plan, has_effect)
    return Answer(
        target,
        level,
        plan,
        verdict,
        effort,
        project(baseline, start, last_year),
        projection,
        _taught(plan, effort, projection),
        first_year,
        tuple(dict.fromkeys(notices)),
    )


def _check_observed(plan: Plan) -> None:
    """A campaign's oldest cohorts are those of its first year."""
    year, ages = plan.years[0], AgeGroup(*plan.ages)
    if np.isnan(project(plan.baseline, plan.start, year).rate(year, plan.sex, ages)):
        raise InputError(Message("unobserved.campaign", ages=ages, year=year))


def _least_effort(shortfall: Callable[[float], float], plan: Plan) -> tuple[Verdict, float]:
    if shortfall(0) <= MET_WITHIN:
        return Verdict.ALREADY_MET, 0.0
    at_best = shortfall(plan.full_effort)
    if at_best > MET_WITHIN:
        return Verdict.OUT_OF_REACH, plan.full_effort
    enough = max(at_best, 0) + NO_CHANGE
    fineness = plan.steps_per_unit
    steps = range(round(plan.full_effort * fineness))
    least = bisect_left(steps, True, key=lambda step: shortfall(step / fineness) <= enough)
    return Verdict.REACHED, least / fineness


def _first_year(plan: Plan, target: Target, direction: int) -> int | None:
    best = project(plan.baseline, plan.scenario(FULL_EFFORT), target_years(plan.baseline)[-1])
    levels = target.levels(plan.baseline, best.years, plan.start.base)
    shortfalls = direction * (levels - target.figure.by_year(best))
    by_year = zip(best.years, shortfalls, strict=True)
    return next((year for year, by in by_year if year > target.year and by <= MET_WITHIN), None)


def _taught(plan: Plan, effort: float, projection: Projection) -> dict[Sex, Floats]:
    """Each year's learners: the literates who would be missing had the effort ended a year before.

    They are counted when they learn, so some will have died or left by the target year.
    """
    taught = {sex: np.zeros(rates.shape) for sex, rates in projection.rates.items()}
    for index, year in enumerate(projection.years):
        if effort and plan.years[0] <= year <= plan.years[1]:
            stopped = project(plan.baseline, plan.scenario(effort, until=year - 1), year)
            for sex in plan.sexes:
                gain = projection.rates[sex][index] - stopped.rates[sex][index]
                taught[sex][index] = np.fmax(gain, 0) * projection.persons[sex][index]
    return taught


def _ages(lever: Lever, ages: Span | None) -> Span:
    if lever is Lever.ADULT:
        return ages or CAMPAIGN_AGES
    if ages:
        raise InputError(Message("seeking.entry_has_no_ages"))
    return ENTRY_AGE, ENTRY_AGE


def _years(
    baseline: Baseline, target: Target, lever: Lever, years: Span | None, starting: int | None
) -> Span:
    possible = target_years(baseline)
    if years is None:
        first = max(starting or 0, possible[0])
        if first > target.year:
            raise InputError(Message("seeking.starts_too_late", first=first, year=target.year))
        return first, LATEST_YEAR if lever is Lever.ENTRY else target.year
    if years[1] not in possible:
        raise InputError(
            Message("seeking.end_year", first=possible[0], last=possible[-1], year=years[1])
        )
    return max(years[0], possible[0]), years[1]


def _name(target: Target, lever: Lever, verdict: Verdict) -> Message:
    if verdict is Verdict.OUT_OF_REACH:
        return Message("seeking.best_name", lever=lever, year=target.year)
    return Message("seeking.name", lever=lever, target=target.message)


def _on_question(target: Target, plan: Plan, years: Span | None) -> Iterator[Notice]:
    if years and years[0] < plan.years[0]:
        yield Notice(Message("seeking.starts_later", year=plan.years[0]))
    if target.goal is Goal.RATE and 0 < target.percent <= 1:
        yield Notice(Message("seeking.tiny_target"), warning=True)


def _on_effort(target: Target, plan: Plan, has_effect: bool) -> Iterator[Notice]:
    if target.goal is Goal.PARITY:
        yield Notice(Message("seeking.sex_behind", sex=plan.sex))
    youngest, oldest = plan.ages_in(target.year)
    if not has_effect:
        message = Message("seeking.no_effect", ages=target.ages, year=target.year)
        yield Notice(message, warning=True)
    elif youngest < target.ages.first or min(oldest, TOP_AGE) >= target.ages.stop:
        message = Message("seeking.some_wasted", ages=target.ages, year=target.year)
        yield Notice(message)
