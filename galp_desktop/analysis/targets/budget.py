"""How many people a scenario's adult rules teach, and what that costs. See docs/scenarios.md."""

import math
from dataclasses import dataclass, replace

import numpy as np

from galp_desktop.analysis.targets.seeking_levers import CAMPAIGN_AGES
from galp_desktop.core.ages import AgeGroup, Floats, Sex, Span
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.cohorts import carry_forward
from galp_desktop.models.literacy.costs import Costs
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Scenario
from galp_desktop.models.literacy.target import target_years, widest_sex

_NEW_CAMPAIGN_YEARS = 10
_NEW_CAMPAIGN_PERCENT = 1.0


@dataclass(frozen=True, eq=False)
class Reach:
    """The people whom one rule makes literate. A loss is negative."""

    rule: AdultRule
    years: range
    """Those of the rule that come after the jump-off, as far as the population goes."""
    people: Floats
    """In each of `years`. NaN where that depends on a rate that was never observed."""

    @property
    def total(self) -> float:
        return float(self.people.sum())


@dataclass(frozen=True, eq=False)
class Budget:
    """Learners, enrolments and spending in each of `years`, at constant prices.

    >>> budget = Budget(range(2030, 2031), np.array([700.0]), Costs(50, "USD", completion=70))
    >>> budget.enrolments, budget.spending
    (array([1000.]), array([50000.]))
    """

    years: range
    learners: Floats
    """Those who become literate."""
    costs: Costs

    @property
    def enrolments(self) -> Floats:
        """Whole persons, so that a reader can multiply the table out."""
        return np.round(self.learners * 100 / self.costs.completion)

    @property
    def spending(self) -> Floats:
        return self.enrolments * self.costs.per_learner


def reaches(baseline: Baseline, scenario: Scenario) -> list[Reach]:
    """For each adult rule, over all its years: a total must not depend on the years in view."""
    if not scenario.adults:
        return []
    possible = target_years(baseline)
    last = max(baseline.year, *(min(rule.years[1], possible.stop - 1) for rule in scenario.adults))
    tally = np.zeros((len(scenario.adults), last + 1 - baseline.year))
    projection = project(baseline, scenario, last)
    carry_forward(baseline, scenario, last, tally=tally)
    found = []
    for rule, people in zip(scenario.adults, tally, strict=True):
        if not rule.unit.is_count:
            sex = widest_sex(baseline) if rule.sex == Sex.BOTH else rule.sex
            people[np.isnan(projection.counts(sex, _ages(rule)).percent)] = np.nan
        years = range(max(rule.years[0], possible.start), min(rule.years[1], last) + 1)
        found.append(Reach(rule, years, people[[year - baseline.year for year in years]]))
    return found


def budget_of(baseline: Baseline, scenario: Scenario, costs: Costs) -> Budget | None:
    """That of the rules that teach. Losses cost nothing. None if there is no such rule."""
    gains = [each for each in reaches(baseline, scenario) if each.rule.amount > 0 and each.years]
    if not gains:
        return None
    years = range(min(each.years.start for each in gains), max(each.years.stop for each in gains))
    learners = np.zeros(len(years))
    for each in gains:
        learners[each.years.start - years.start : each.years.stop - years.start] += each.people
    return Budget(years, learners, costs)


def first_year_to_act(baseline: Baseline, this_year: int, last_year: int) -> int:
    """Next year. Where that is after `last_year`, the question is about the past."""
    after_jump_off = baseline.year + 1
    return max(this_year + 1, after_jump_off) if this_year < last_year else after_jump_off


def new_campaign(baseline: Baseline, scenario: Scenario, years: Span) -> AdultRule:
    """A round number of learners that suits the place, for the first ten of `years`."""
    first, unit = years[0], AdultUnit.PERCENT_OF_ILLITERATE
    span = first, max(first, min(first + _NEW_CAMPAIGN_YEARS - 1, years[1]))
    share = AdultRule(widest_sex(baseline), CAMPAIGN_AGES, span, _NEW_CAMPAIGN_PERCENT, unit)
    people = _in_first_year(baseline, scenario, share)
    round_number = max(float(f"{people:.0e}"), 1.0) if math.isfinite(people) else 0.0
    return replace(share, amount=round_number, unit=AdultUnit.LEARNERS)


def in_unit(baseline: Baseline, earlier: Scenario, rule: AdultRule, unit: AdultUnit) -> AdultRule:
    """`rule`, which follows those of `earlier`, for as many people in its first year in `unit`."""
    if rule.unit.is_count and unit.is_count:
        each = {AdultUnit.LEARNERS: 1, AdultUnit.PERSONS: _ages(rule).width}
        return replace(rule, amount=round(rule.amount * each[rule.unit] / each[unit]), unit=unit)
    small = replace(rule, amount=math.copysign(0.01, rule.amount), unit=unit)
    people, for_small = (_in_first_year(baseline, earlier, each) for each in (rule, small))
    amount = small.amount * people / for_small if for_small else math.nan
    if not math.isfinite(amount):  # the rule reaches nobody who is known
        return replace(small, amount=0.0)
    if unit.is_count:
        return replace(small, amount=round(amount))
    return replace(small, amount=min(max(round(amount, 2 if abs(amount) >= 1 else 4), -100), 100))


def _in_first_year(baseline: Baseline, earlier: Scenario, rule: AdultRule) -> float:
    people = reaches(baseline, replace(earlier, adults=(*earlier.adults, rule)))[-1].people
    return float(people[0]) if people.size else math.nan


def _ages(rule: AdultRule) -> AgeGroup:
    return AgeGroup(*rule.ages)
