"""The rate at which each new cohort enters the model, at age 15."""

from dataclasses import replace

import numpy as np

from galp_desktop.core.ages import Floats, Sex
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.refined import COMMON_SLOPE
from galp_desktop.models.literacy.scenario import Base, EntryRule, Scenario


def entry_rates(baseline: Baseline, scenario: Scenario, sex: Sex, last_year: int) -> Floats:
    """The proportion literate at age 15 in each year from the jump-off year to `last_year`.

    The jump-off year's own rate is observed and never set. The base gives the others, and the
    scenario's rules replace them (Lutz and Scherbov 2006, sections 3.2 to 3.4).
    """
    years = np.arange(baseline.year, last_year + 1)
    rates = np.full(len(years), baseline.profiles[sex].adults[0])
    if scenario.base == Base.TREND:
        rates[1:] = baseline.trends[sex].at(years[1:])
    elif scenario.base == Base.REFINED:
        rates[1:] = replace(baseline.trends[sex], slope=COMMON_SLOPE).at(years[1:])
    elif scenario.base == Base.POOLED:
        rates = baseline.pooled.rates(sex, range(baseline.year, last_year + 1))[:, 0]
    for rule in scenario.entries:
        if rule.sex in (sex, Sex.BOTH):
            _apply(rule, rates, baseline.year)
    return rates


def entry_percents(baseline: Baseline, scenario: Scenario, last_year: int) -> dict[Sex, Floats]:
    """Each sex's `entry_rates`, in percent."""
    return {sex: 100 * entry_rates(baseline, scenario, sex, last_year) for sex in baseline.sexes}


def _apply(rule: EntryRule, rates: Floats, jump_off: int) -> None:
    first = max(rule.years[0] - jump_off, 1)
    last = rule.years[1] - jump_off
    level = rule.percent / 100
    if not rule.reach:
        rates[first : max(last + 1, first)] = level
    elif first < len(rates):
        ends = [first - 1, max(last, first)]
        rates[first:] = np.interp(np.arange(first, len(rates)), ends, [rates[first - 1], level])
