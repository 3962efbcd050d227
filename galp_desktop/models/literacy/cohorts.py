"""Carrying cohorts from year to year (Lutz and Scherbov 2006, section 1.5).

Rates here are proportions literate at ages 15 to 100+.
"""

from collections.abc import Sequence

import numpy as np

from galp_desktop.core.ages import ADULTS, ENTRY_AGE, Floats, Sex
from galp_desktop.core.logits import raise_odds
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.entry import entry_rates
from galp_desktop.models.literacy.refined import YEARLY_LEARNING
from galp_desktop.models.literacy.scenario import AdultRule, Base, Scenario
from galp_desktop.models.literacy.transitions import apply_adult_rule

RatesByYear = dict[int, dict[Sex, Floats]]


def a_year_older(rates: Floats, entering: float) -> Floats:
    """Next year's rates by age: L(a + 1, t + 1) = L(a, t), and a new cohort enters at age 15.

    >>> a_year_older(np.array([0.7, 0.6, 0.5]), entering=0.8)
    array([0.8, 0.7, 0.6])
    """
    return np.concatenate([[entering], rates[:-1]])


def a_year_younger(rates: Floats) -> Floats:
    """Last year's rates by age: L(a - 1, t - 1) = L(a, t). The oldest age keeps its rate.

    >>> a_year_younger(np.array([0.8, 0.7, 0.6]))
    array([0.7, 0.6, 0.6])
    """
    return np.concatenate([rates[1:], rates[-1:]])


def carry_forward(
    baseline: Baseline,
    scenario: Scenario,
    last_year: int,
    *,
    adult_drift: bool = True,
    tally: Floats | None = None,
) -> tuple[RatesByYear, dict[AdultRule, int]]:
    """Each year's rates from the jump-off on, and the first year in which each rule had to be cut.

    Without `adult_drift`, only the scenario's rules change a cohort after age 15. `tally`, by rule
    and year from the jump-off, receives the number of people whom each adult rule made literate.
    """
    years = range(baseline.year, max(last_year, baseline.year) + 1)
    rates = {sex: _at_jump_off(baseline, scenario.base, sex) for sex in baseline.sexes}
    entering = {sex: entry_rates(baseline, scenario, sex, years[-1]) for sex in rates}
    drifts = {sex: base_drift(baseline, scenario.base, sex, years) for sex in rates}
    by_year = {baseline.year: rates}
    cut_rules: dict[AdultRule, int] = {}
    for step, year in enumerate(years[1:], start=1):
        rates = {sex: a_year_older(rates[sex], entering[sex][step]) for sex in rates}
        for sex, drift in drifts.items():
            if adult_drift and drift is not None:
                rates[sex] = raise_odds(rates[sex], drift[step])
        for index, rule in enumerate(scenario.adults):
            if rule.years[0] <= year <= rule.years[1]:
                persons = {sex: baseline.population.in_year(sex, year)[ENTRY_AGE:] for sex in rates}
                before = {} if tally is None else {sex: rates[sex].copy() for sex in rates}
                if apply_adult_rule(rule, rates, persons):
                    cut_rules.setdefault(rule, year)
                if tally is not None:
                    tally[index, step] = sum((rates[s] - before[s]) @ persons[s] for s in rates)
        by_year[year] = rates
    return by_year, cut_rules


def base_drift(baseline: Baseline, base: Base, sex: Sex, years: range) -> Floats | None:
    """The logits that the base adds to a cohort on reaching each age in each of `years`.

    None for GALP's own bases, in which a cohort keeps its rate.
    """
    if base == Base.REFINED:
        return np.tile(YEARLY_LEARNING, (len(years), 1))
    if base != Base.POOLED:
        return None
    series = baseline.pooled.rates(sex, years).clip(1e-15, 1 - 1e-15)
    logits = np.log(series / (1 - series))
    drift = np.zeros((len(years), ADULTS.width))
    drift[1:, 1:] = logits[1:, 1:] - logits[:-1, :-1]
    return drift


def carry_back(
    baseline: Baseline, base: Base, years: range, earlier: Sequence[Baseline]
) -> tuple[RatesByYear, dict[int, int]]:
    """The rates of `years` before the jump-off, and the year of the table that gave each.

    Each year starts from the nearest table, forward under `base` or else backward. The pooled base
    has these years already.
    """
    if base == Base.POOLED:
        series = {sex: baseline.pooled.rates(sex, years) for sex in baseline.sexes}
        return {year: {s: series[s][row] for s in series} for row, year in enumerate(years)}, {}
    tables = {each.year: each for each in (*earlier, baseline)}
    origins = {year: min(tables, key=lambda seen: (abs(seen - year), seen)) for year in years}
    by_year: RatesByYear = {}
    for origin in set(origins.values()):
        served = [year for year in years if origins[year] == origin]
        around, _ = carry_forward(tables[origin], Scenario.plain(base), served[-1])
        for year in range(origin - 1, served[0] - 1, -1):
            around[year] = {sex: a_year_younger(rates) for sex, rates in around[year + 1].items()}
        by_year |= {year: around[year] for year in served}
    return by_year, origins


def _at_jump_off(baseline: Baseline, base: Base, sex: Sex) -> Floats:
    if base != Base.POOLED:
        return baseline.profiles[sex].adults
    rates: Floats = baseline.pooled.rates(sex, range(baseline.year, baseline.year + 1))[0]
    return rates
