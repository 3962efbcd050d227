"""How each level's fertility moves away from that of the first period.

`totals` are the levels' total fertility in the first period, in children per woman [level].
"""

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, Floats
from galp_desktop.models.education.axes import FEMALE, MOTHERS, MOTHERS_AGES, STEP, quotient
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.levels import Levels, Stage
from galp_desktop.models.education.national import total_fertility
from galp_desktop.models.education.rules import DESIRE_RULES, TREND_RULES, FertilityRule
from galp_desktop.models.education.scenario import EducationScenario
from galp_desktop.models.education.schooling import Schooling
from galp_desktop.models.education.transitions import closed_cohorts

REPLACEMENT = 2.1
FEWEST_DESIRED = 1.7
"""The lowest that Ecker's trends reach."""
DESIRED_PART = (0.75, 0.75, 1.0, 1 / 0.9)
"""Desired over actual children by stage, in Ecker's Tanzania of 2010."""
GRADUAL_YEARS = 35

TARGET_OFFSETS = {
    FertilityRule.TARGET: 0.0,
    FertilityRule.TARGET_HIGH: 0.5,
    FertilityRule.TARGET_LOW: -0.5,
}


def past_change(baseline: EducationBaseline) -> float:
    """The change in the UN's total fertility in the ten years before the base, in percent a year.

    A rise counts as 0. It stands in for Courbage's trends by level, which come from surveys.
    """
    now = baseline.demography.years.index(baseline.year)
    then = max(now - 10, 0)
    totals = total_fertility(baseline.demography.fertility)
    if now == then or totals[now] >= totals[then]:
        return 0.0
    return _percent_a_year(totals[now] / totals[then], now - then)


def gradual_change(
    baseline: EducationBaseline, schooling: Schooling, first: Floats, national: Floats
) -> float:
    """The percent a year that takes the `first` rates to the `national` total in 35 years.

    `first` is [mother's age, level] and `national` is [period, mother's age], in births per
    woman-year. Schooling stays as it is today (Goujon and Wils's Gradual, section 4.2.2).
    """
    last = min(GRADUAL_YEARS // STEP, len(national) - 1)
    transitions = np.repeat(schooling.transitions[None], last + 1, axis=0)
    shares = closed_cohorts(schooling.start(baseline), transitions)
    unchanged = (shares[-2:, FEMALE, MOTHERS].mean(axis=0) * first).sum()
    if not last or not unchanged:
        return 0.0
    return _percent_a_year(national[last].sum() / unchanged, STEP * last)


def floor_of(scenario: EducationScenario, totals: Floats) -> float | None:
    """The children per woman at which a decline stops, or None if the rule has no floor.

    Courbage's is replacement, or the lowest of the `totals` if that is less.
    """
    rule = scenario.fertility
    if rule not in TREND_RULES + DESIRE_RULES:
        return None
    if scenario.fertility_floor is not None:
        return scenario.fertility_floor
    if rule in DESIRE_RULES:
        return FEWEST_DESIRED
    return 0.0 if rule == FertilityRule.GRADUAL else min(REPLACEMENT, float(totals.min()))


def trend_factors(
    scenario: EducationScenario, totals: Floats, changes: Floats, periods: int
) -> Floats:
    """What multiplies the first period's rates [period, 1, level], for `changes` in % a year.

        factor = (1 + change / 100) ** years, until total fertility reaches the floor

    The slow decline has half the change (Courbage, chapter 1, section 6).
    """
    years = STEP * np.arange(periods, dtype=float)[:, None]
    floor = floor_of(scenario, totals) or 0.0
    if scenario.fertility == FertilityRule.GRADUAL:
        years = years.clip(max=GRADUAL_YEARS)
    pace = 0.5 if scenario.fertility == FertilityRule.SLOW else 1.0
    factors = (1 + pace * changes / 100) ** years
    return np.maximum(factors, quotient(totals.clip(max=floor), totals))[:, None]


def desire_factors(
    scenario: EducationScenario,
    levels: Levels,
    totals: Floats,
    desired: Floats,
    changes: Floats,
    periods: int,
) -> Floats:
    """What multiplies the first period's rates [period, mother's age or 1, level].

    `desired` is in children per woman [level], and `changes` in children per decade. Women who act
    on their wish have the factor desired / total (Ecker, section 4.3.2, scenarios 1 to 3).
    """
    years = STEP * np.arange(periods, dtype=float)[:, None]
    floor = floor_of(scenario, totals) or 0.0
    wanted = np.maximum(desired + changes * years / 10, desired.clip(max=floor))
    fulfilled = quotient(wanted, totals)
    if scenario.fertility == FertilityRule.TOWARDS_DESIRED:
        starts = quotient(totals, desired)
        excess = [
            np.interp(years[:, 0], (0, 10, 30, 50), _actual_over_desired(start, level.stage))
            for start, level in zip(starts, levels, strict=True)
        ]
        factors: Floats = fulfilled * np.transpose(excess)
        return factors[:, None]
    # Until women act on their wish, they exceed it by as much as at first.
    acting = np.broadcast_to(years > 0, (periods, len(MOTHERS_AGES)))
    if scenario.fertility == FertilityRule.DESIRED_BY_COHORT:
        acting = acting & (np.array(MOTHERS_AGES) < ENTRY_AGE + years)
    return np.where(acting[..., None], fulfilled[:, None], quotient(wanted, desired)[:, None])


def _percent_a_year(ratio: float, years: int) -> float:
    return float(100 * (ratio ** (1 / years) - 1))


def _actual_over_desired(start: float, stage: Stage) -> tuple[float, ...]:
    """Actual over desired children now, and after 10, 30 and 50 years (Ecker's scenario 3)."""
    if stage in (Stage.NONE, Stage.PRIMARY):
        return start, min(start, 1.2), min(start, 1.1), 1.0
    return start, 0.9, 0.9, 0.9
