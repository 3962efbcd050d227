"""A scenario's rules, worked into the rates that the engine applies."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property, lru_cache

import numpy as np

from galp_desktop.education import fertility_trends as trends
from galp_desktop.education.axes import (
    FEMALE,
    MOTHERS,
    PUPILS,
    STEP,
    at_each_level,
    place_of_ages,
    quotient,
)
from galp_desktop.education.baseline import EducationBaseline
from galp_desktop.education.edits import Rate, RateEdit
from galp_desktop.education.engine import Plan, Run, Schedule, fixed, run, staying
from galp_desktop.education.fertility_patterns import (
    gamma_smoothed,
    matched_to_births,
    relational_gompertz,
)
from galp_desktop.education.levels import by_stage, place_of_level
from galp_desktop.education.life_tables import deaths_by_level, survival_ratios
from galp_desktop.education.migration import migration_of
from galp_desktop.education.national import (
    NationalRates,
    edited_fertility,
    edited_rates,
    total_fertility,
    un_rates,
)
from galp_desktop.education.progression import Progression, progression_of
from galp_desktop.education.rules import EducationRule, FertilityRule, Mode, MortalityRule
from galp_desktop.education.scenario import EducationScenario, LevelInput
from galp_desktop.language import tr
from galp_desktop.messages import InputError
from galp_desktop.model.ages import AgeGroup, Floats
from galp_desktop.records import frozen

BY_STAGE = {
    # Tunisia's total fertility in 1989 (Goujon and Wils, table 1), over that with secondary school.
    LevelInput.FERTILITY_RATIOS: (1.39, 1.13, 1.0, 0.8),
    LevelInput.LIFE_EXPECTANCY_GAPS: (-3.0, -2.0, 0.0, 2.0),
    LevelInput.MIGRATION_WEIGHTS: (1.0, 1.0, 1.0, 1.0),
    LevelInput.DESIRED_CHANGES: (0.0, 0.0, 0.0, 0.0),
}
_MOST_YEARS_LOST = place_of_ages(AgeGroup(40, 79))
"""The ages whose mix of levels has the nation's life expectancy."""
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


@frozen(eq=False)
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
        return self._with_edits_of(*Rate)

    def _with_edits_of(self, *rates: Rate) -> NationalRates:
        edits = tuple(edit for edit in self.scenario.rates if edit.rate in rates and not edit.level)
        return edited_rates(un_rates(self.baseline), edits, self.baseline.periods)

    @property
    def _mortality(self) -> NationalRates:
        return self._with_edits_of(Rate.DEATHS, Rate.LIFE_EXPECTANCY)

    @cached_property
    def progression(self) -> Progression:
        return progression_of(self.baseline, self.scenario)

    @cached_property
    def level_fertility_edits(self) -> list[RateEdit]:
        rates = self.scenario.rates
        return [edit for edit in rates if edit.level and edit.rate != Rate.TRANSITION]

    @cached_property
    def plan(self) -> Plan:
        baseline, shares = self.baseline, self.progression.shares
        counts = baseline.own_counts if self.scenario.own_counts else baseline.counts
        people = counts.sum(axis=-1)
        is_free = self.scenario.mode == Mode.FREE
        gaps = tuple(self.by_level(LevelInput.LIFE_EXPECTANCY_GAPS))
        return Plan(
            shares[0] * people[..., None],
            self._transitions(people),
            self._free_survival()
            if is_free
            else _matched_survival(self._mortality, self.progression, gaps),
            self._free_fertility() if is_free else fixed(self._alike_at_all_levels),
            self.national.sexes_at_birth,
            migration_of(baseline, self.scenario),
            self.by_level(LevelInput.MIGRATION_WEIGHTS),
            shares,
            None if is_free else self._matched_fertility,
        )

    @cached_property
    def run(self) -> Run:
        return run(self.plan)

    def by_level(self, what: LevelInput) -> Floats:
        """The scenario's numbers, or else the defaults."""
        count, given = len(self.baseline.levels), self.scenario.given(what)
        if len(given) not in (0, 1, count):
            raise InputError(
                tr(
                    "{what}: the scenario gives {given} numbers, but the table has {count} "
                    "levels. Give one for each level.",
                    what=what.label,
                    given=len(given),
                    count=count,
                )
            )
        return np.full(count, given or self._default(what), float)

    @property
    def inputs(self) -> Mapping[LevelInput, tuple[float, ...]]:
        return {what: tuple(self.by_level(what).tolist()) for what in LevelInput}

    @property
    def fertility_floor(self) -> float | None:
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

    @property
    def _alike_at_all_levels(self) -> Floats:
        return at_each_level(self.national.fertility, len(self.baseline.levels))

    def _matched_fertility(self, women: Floats) -> Floats:
        national, ratios = self.national.fertility, self.by_level(LevelInput.FERTILITY_RATIOS)
        if (ratios == ratios[0]).all():  # no differential, so no postponement either
            rates = self._alike_at_all_levels
        else:
            planned = self.progression.shares[:, FEMALE, MOTHERS]
            by_age = (planned[:-1] + planned[1:]) / 2 @ ratios
            mean = quotient((by_age * national).sum(axis=1), national.sum(axis=1), otherwise=1)
            rates = relational_gompertz(national, ratios / mean[:, None], self.baseline.levels)
        return matched_to_births(self._edited(rates), national, women)

    @cached_property
    def _calibration(self) -> Run:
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
        return self.run if is_itself else _matched_run(self.baseline, shared)

    def _free_survival(self) -> Schedule:
        survival = self._calibration.survival
        if self.scenario.mortality == MortalityRule.CONSTANT:
            return lambda _period, _shares: survival[0]
        return fixed(survival)

    @cached_property
    def _un_fertility(self) -> Floats:
        return self._edited(self._calibration.fertility)

    @property
    def _first_totals(self) -> Floats:
        totals: Floats = total_fertility(self._un_fertility)[0]
        return totals

    def _free_fertility(self) -> Schedule:
        rule = self.scenario.fertility
        if rule == FertilityRule.UN:
            return fixed(self._un_fertility)
        rates = self._edited(self._un_fertility[0] * self._factors(), first_is_done=True)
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

    def _edited(self, rates: Floats, first_is_done: bool = False) -> Floats:
        """The levels' fertility with the user's edits, smoothed if the scenario says so."""
        edits, levels = self.level_fertility_edits, self.baseline.levels
        edited = rates
        if edits:
            columns = {edit.level: place_of_level(levels, edit.level) for edit in edits}
            edited = edited_fertility(rates, edits, self.baseline.periods, columns)
        if self.scenario.smooth_fertility and (edits or not first_is_done):
            edited = gamma_smoothed(edited)
        return np.concatenate([rates[:1], edited[1:]]) if first_is_done else edited


@lru_cache(maxsize=4)
def _matched_run(baseline: EducationBaseline, scenario: EducationScenario) -> Run:
    """Kept, because a grid of scenarios and most edits share it."""
    return Assumptions(baseline, scenario).run


@lru_cache(maxsize=4)
def _matched_survival(
    national: NationalRates, progression: Progression, gaps: tuple[float, ...]
) -> Schedule:
    mean_gap = (progression.shares[1:, :, _MOST_YEARS_LOST] @ gaps).mean(axis=-1)
    by_level = deaths_by_level(national.deaths, gaps - mean_gap[..., None])
    risks = 1 - survival_ratios(by_level).swapaxes(2, 3).copy()
    mean = at_each_level(1 - national.survival, len(gaps))
    return lambda period, shares: staying(risks[period], shares, mean[period])
