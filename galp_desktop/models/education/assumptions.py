"""A scenario's rules, worked into the rates that the engine applies."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.core.messages import InputError, Message
from galp_desktop.models.education import fertility_trends as trends
from galp_desktop.models.education.axes import (
    PUPILS,
    STEP,
    at_each_level,
    quotient,
)
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.edits import Rate
from galp_desktop.models.education.engine import (
    Flows,
    Plan,
    Run,
    Schedule,
    fixed,
    remaining_by_level,
    run,
)
from galp_desktop.models.education.level_rates import (
    matched_fertility,
    risks_of_death,
    with_level_edits,
)
from galp_desktop.models.education.levels import by_stage
from galp_desktop.models.education.migration import migration_of
from galp_desktop.models.education.national import (
    NationalRates,
    edited_rates,
    total_fertility,
    un_rates,
)
from galp_desktop.models.education.progression import Progression, progression_of
from galp_desktop.models.education.read_only import read_only
from galp_desktop.models.education.rules import EducationRule, FertilityRule, Mode, MortalityRule
from galp_desktop.models.education.scenario import EducationScenario, LevelInput

BY_STAGE = {
    # Tunisia's total fertility in 1989 (Goujon and Wils, table 1), over that with secondary school.
    LevelInput.FERTILITY_RATIOS: (1.39, 1.13, 1.0, 0.8),
    LevelInput.LIFE_EXPECTANCY_GAPS: (-3.0, -2.0, 0.0, 2.0),
    LevelInput.MIGRATION_WEIGHTS: (1.0, 1.0, 1.0, 1.0),
    LevelInput.DESIRED_CHANGES: (0.0, 0.0, 0.0, 0.0),
}
_FREE_ONLY = ("fertility", "mortality", "migration", "own_counts")


def as_applied(baseline: EducationBaseline, scenario: EducationScenario) -> EducationScenario:
    """The scenario without what its mode overrules. An area has no UN population to match."""
    if baseline.table.area:
        return replace(scenario, mode=Mode.FREE, own_counts=True)
    if scenario.mode == Mode.FREE:
        return scenario
    plain = EducationScenario(scenario.name)
    rates = tuple(edit for edit in scenario.rates if edit.level)
    return replace(scenario, rates=rates, **{name: getattr(plain, name) for name in _FREE_ONLY})


@dataclass(frozen=True, eq=False)
class Assumptions:
    """In matched mode, the levels' rates are solved in each period to give the nation's.

    Free mode takes the levels' rates from such a run under the global trend, as KC and others do,
    so that any other path of education gives other births and deaths.

    The costly parts are cached by just what they depend on, so an edit works out only its own.
    """

    baseline: EducationBaseline
    scenario: EducationScenario

    @cached_property
    def national(self) -> NationalRates:
        """The UN's rates with the scenario's national edits."""
        return self._with_edits_of(*Rate)

    def _with_edits_of(self, *rates: Rate) -> NationalRates:
        edits = tuple(edit for edit in self.scenario.rates if edit.rate in rates and not edit.level)
        return edited_rates(un_rates(self.baseline), edits, self.baseline.periods)

    @cached_property
    def mortality(self) -> NationalRates:
        """`national` with only its deaths edited, which other edits then find in the caches."""
        return self._with_edits_of(Rate.DEATHS, Rate.LIFE_EXPECTANCY)

    @cached_property
    def progression(self) -> Progression:
        return progression_of(self.baseline, self.scenario)

    @cached_property
    def plan(self) -> Plan:
        """What the engine applies."""
        baseline, shares = self.baseline, self.progression.shares
        counts = baseline.own_counts if self.scenario.own_counts else baseline.counts
        people = counts.sum(axis=-1)
        if self.scenario.mode == Mode.FREE:
            survival, fertility = self._free_survival(), self._free_fertility()
        else:
            survival = self._matched_survival()
            fertility = fixed(at_each_level(self.national.fertility, len(baseline.levels)))
        return Plan(
            shares[0] * people[..., None],
            self._transitions(people),
            survival,
            fertility,
            self.national.sexes_at_birth,
            migration_of(baseline, self.scenario),
            self.by_level(LevelInput.MIGRATION_WEIGHTS),
            shares,
        )

    @cached_property
    def run(self) -> Run:
        """The projection through every period that the baseline allows."""
        counts, flows = run(self.plan)
        if self.scenario.mode == Mode.MATCHED:
            # Births are the nation's whoever has them, so the levels' rates can be solved last.
            national, shares = self.national.fertility, self.progression.shares
            ratios = self.by_level(LevelInput.FERTILITY_RATIOS)
            rates = matched_fertility(
                self.baseline, self.scenario, national, shares, ratios, flows.women
            )
            flows = flows._replace(fertility=read_only(rates))
        return Run(counts, flows)

    def by_level(self, what: LevelInput) -> Floats:
        """The scenario's numbers [level], or else the defaults, in the unit of `what`."""
        count, given = len(self.baseline.levels), self.scenario.given(what)
        if len(given) not in (0, 1, count):
            raise InputError(
                Message("education_scenario.wrong_count", what=what, given=len(given), count=count)
            )
        return np.full(count, given or self._default(what), float)

    @property
    def fertility_floor(self) -> float | None:
        """Children per woman, or None if the fertility rule has no floor."""
        return trends.floor_of(self.scenario, self._first_totals)

    def _default(self, what: LevelInput) -> Floats | float:
        baseline = self.baseline
        if what == LevelInput.DESIRED_CHILDREN:
            # Two countries' ratios together could make the better educated want more children.
            parts = by_stage(baseline.levels, trends.DESIRED_PART)
            return np.minimum.accumulate(self._first_totals * parts)
        if what != LevelInput.FERTILITY_CHANGES:
            return np.array(by_stage(baseline.levels, BY_STAGE[what]))
        if self.scenario.fertility != FertilityRule.GRADUAL:
            return trends.past_change(baseline)
        schooling, first = self.progression.schooling, self._un_fertility[0]
        return trends.gradual_change(baseline, schooling, first, self.national.fertility)

    def _transitions(self, people: Floats) -> Schedule:
        if self.scenario.education != EducationRule.CEN:
            return fixed(self.progression.planned)
        # Transitions come before a period's deaths, and today's pupils were counted after theirs.
        first = quotient(people, self.national.survival[0])[:, PUPILS]
        return lambda period, pupils: self.progression.with_constant_numbers(period, pupils, first)

    @cached_property
    def _calibration(self) -> Flows:
        """The flows of a matched run under the global trend, whose rates free mode takes."""
        scenario = self.scenario
        shared = EducationScenario(
            "",
            migration=scenario.migration,
            own_counts=scenario.own_counts,
            fertility_ratios=scenario.fertility_ratios,
            life_expectancy_gaps=scenario.life_expectancy_gaps,
            migration_weights=scenario.migration_weights,
            intakes=scenario.intakes,
            in_school=scenario.in_school,
            rates=tuple(edit for edit in scenario.rates if not edit.level),
        )
        is_itself = shared == replace(scenario, name="")
        return (self.run if is_itself else _matched_run(self.baseline, shared)).flows

    def _matched_survival(self) -> Schedule:
        gaps = tuple(self.by_level(LevelInput.LIFE_EXPECTANCY_GAPS))
        risks = risks_of_death(self.mortality, self.progression, gaps)
        national = 1 - self.mortality.survival[..., None]
        return lambda period, shares: remaining_by_level(risks[period], shares, national[period])

    def _free_survival(self) -> Schedule:
        survival = self._calibration.survival
        if self.scenario.mortality == MortalityRule.CONSTANT:
            return lambda _period, _shares: survival[0]
        return fixed(survival)

    @cached_property
    def _un_fertility(self) -> Floats:
        return read_only(
            with_level_edits(self.baseline, self.scenario, self._calibration.fertility)
        )

    @property
    def _first_totals(self) -> Floats:
        totals: Floats = total_fertility(self._un_fertility)[0]
        return totals

    def _free_fertility(self) -> Schedule:
        rule = self.scenario.fertility
        if rule == FertilityRule.UN:
            return fixed(self._un_fertility)
        rates = with_level_edits(
            self.baseline,
            self.scenario,
            self._un_fertility[0] * self._factors(),
            first_is_done=True,
        )
        if rule not in trends.TARGET_OFFSETS:
            return fixed(rates)
        targets = total_fertility(self.national.fertility)
        targets[1:] = (targets[1:] + trends.TARGET_OFFSETS[rule]).clip(min=0)
        return lambda period, women: (
            rates[period] * quotient(targets[period], STEP * (rates[period] * women).sum())
        )

    def _factors(self) -> Floats:
        scenario, periods = self.scenario, len(self.baseline.periods)
        if scenario.uses(LevelInput.FERTILITY_CHANGES):
            changes = self.by_level(LevelInput.FERTILITY_CHANGES)
            return trends.trend_factors(scenario, self._first_totals, changes, periods)
        if scenario.uses(LevelInput.DESIRED_CHILDREN):
            desired = self.by_level(LevelInput.DESIRED_CHILDREN)
            changes = self.by_level(LevelInput.DESIRED_CHANGES)
            return trends.desire_factors(
                scenario, self.baseline.levels, self._first_totals, desired, changes, periods
            )
        return np.ones((periods, 1, 1))


@lru_cache(maxsize=4)
def _matched_run(baseline: EducationBaseline, scenario: EducationScenario) -> Run:
    """Kept, because a grid of scenarios and most edits share it."""
    return Assumptions(baseline, scenario).run
