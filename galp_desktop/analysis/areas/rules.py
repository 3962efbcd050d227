"""A scenario's rules, applied to many cells together on top of their base."""

import numpy as np

from galp_desktop.analysis.areas.raking import Runs, fine_logit, share_out
from galp_desktop.core.ages import Floats, Sex
from galp_desktop.core.logits import raise_odds
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Scenario
from galp_desktop.models.literacy.transitions import apply_adult_rule

# Any other unit counts persons, who must be shared among the cells and not repeated in each.
_ALIKE_EVERYWHERE = (AdultUnit.POINTS, AdultUnit.PERCENT_OF_ILLITERATE)


class RuledCohorts:
    """Follows some cells from the jump-off year on. Arrays are by cell, sex and age from 15."""

    def __init__(self, scenario: Scenario, sexes: tuple[Sex, ...], jump_off: int) -> None:
        self._scenario, self._sexes, self._jump_off = scenario, sexes, jump_off
        self._last_year: tuple[Floats, Floats] | None = None
        self._reaching_from: dict[int, Floats] = {}
        self.cut_rules: dict[AdultRule, int] = {}
        """The first year in which each had to be cut, to keep the rates between 0 and 1."""

    def step(self, year: int, base: Floats, persons: Floats) -> Floats:
        """The rates of `year`, which must follow the last. `base` has those without rules."""
        if not self._scenario.entries and not self._scenario.adults:
            return base
        rates = base.copy()
        if self._last_year:
            # A cohort that the rules have touched goes on changing by as many logits as the base.
            ruled, plain = (each[..., :-1] for each in self._last_year)
            touched = ruled != plain
            change = fine_logit(base[..., 1:][touched]) - fine_logit(plain[touched])
            rates[..., 1:][touched] = raise_odds(ruled[touched], change)
        self._enter(year, rates[..., 0])
        for rule in self._scenario.adults:
            is_due = max(rule.years[0], self._jump_off + 1) <= year <= rule.years[1]
            if is_due and self._teach(rule, rates, persons):
                self.cut_rules.setdefault(rule, year)
        self._last_year = rates, base
        return rates

    def _enter(self, year: int, entering: Floats) -> None:
        """As `entry_rates`, but a year at a time: each cell reaches a level from its own rate."""
        for index, rule in enumerate(self._scenario.entries):
            sexes = [rule.sex in (sex, Sex.BOTH) for sex in self._sexes]
            before, level = max(rule.years[0] - 1, self._jump_off), rule.percent / 100
            if rule.reach and year == before:
                self._reaching_from[index] = entering[:, sexes]
            elif rule.reach and year > before:
                done = min((year - before) / max(rule.years[1] - before, 1), 1)
                entering[:, sexes] = (1 - done) * self._reaching_from[index] + done * level
            elif before < year <= rule.years[1]:
                entering[:, sexes] = level

    def _teach(self, rule: AdultRule, rates: Floats, persons: Floats) -> bool:
        if rule.unit in _ALIKE_EVERYWHERE:
            return apply_adult_rule(rule, self._by_sex(rates), self._by_sex(persons))
        together = Runs.single(len(rates))
        shares = together.shares(persons)
        before = together.total(shares * rates)
        after = before.copy()
        was_cut = apply_adult_rule(rule, self._by_sex(after[0]), self._by_sex(persons.sum(axis=0)))
        np.copyto(rates, share_out(rates, shares, after, together), where=after != before)
        return was_cut

    def _by_sex(self, values: Floats) -> dict[Sex, Floats]:
        """Views with the ages first."""
        return {sex: values[..., index, :].T for index, sex in enumerate(self._sexes)}
