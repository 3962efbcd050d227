"""How far each future cohort gets: the trends and milestones of the education rules."""

from collections.abc import Callable, Iterator
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from galp_desktop.core.ages import Floats, Sex
from galp_desktop.models.education.axes import (
    FEMALE,
    MALE,
    PUPILS,
    SEXES,
    STEP,
    place_of_sex,
    quotient,
)
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.edits import Milestone
from galp_desktop.models.education.levels import Levels, Stage, by_stage
from galp_desktop.models.education.rules import EducationRule
from galp_desktop.models.education.scenario import EducationScenario
from galp_desktop.models.education.schooling import (
    Schooling,
    neighbouring_cohorts,
    place_above_lowest,
)
from galp_desktop.models.education.transitions import nested, of_level_below, reached_from

Trend = Callable[[Floats, Floats], Floats]
"""From the share that reaches each level now, and a number of years, the part then."""

GET_SLOPES = ((0.0054, 0.0054, 0.0052, 0.0027), (0.0082, 0.0082, 0.0074, 0.0049))
"""KC and others' yearly change in the cube root, by sex and stage."""
_FAST_TRACK = (
    (Stage.PRIMARY, 2015, 99),
    (Stage.SECONDARY, 2030, 50),
    (Stage.SECONDARY, 2050, 90),
    (Stage.TERTIARY, 2050, 60),
)
_ON_GLOBAL_TREND = (EducationRule.GET, EducationRule.SDG, EducationRule.SDG_FAST)
_SDG_YEARS = {Stage.PRIMARY: 2025, Stage.SECONDARY: 2030}
# Goujon and Wils's 2005 and 2015, counted from about their base years.
_YEARS_TO_PARITY, _YEARS_TO_UNIVERSAL = 15, 25
_HALF_WAY = 0.5 ** (1 / 3)


def global_trend(reached: Floats, rise: Floats) -> Floats:
    """The proportion that reaches a level, later on the global education trend of KC and others.

    Up to a half, the cube root of `reached` goes up by `rise`, a slope times a number of years.
    From there on, the cube root of the rest goes down as fast. The arrays have any shape.

    >>> global_trend(np.array([0.125, 0.875]), np.array(0.1)).round(3)
    array([0.216, 0.936])
    """
    place = np.where(reached <= 0.5, np.cbrt(reached), 2 * _HALF_WAY - np.cbrt(1 - reached)) + rise
    nearer_end = np.minimum(place, np.maximum(2 * _HALF_WAY - place, 0))
    later: Floats = np.where(place <= _HALF_WAY, nearer_end**3, 1 - nearer_end**3)
    return later


def milestones_of(
    baseline: EducationBaseline, scenario: EducationScenario, schooling: Schooling
) -> list[Milestone]:
    """The milestones of the scenario's rule and the user's own, in order of time."""
    own = _rule_milestones(scenario.education, baseline.levels[1:], baseline.year, schooling)
    return sorted([*own, *scenario.milestones], key=lambda milestone: milestone.year)


def final_levels(
    baseline: EducationBaseline, scenario: EducationScenario, schooling: Schooling
) -> Floats:
    """The proportion that ever reaches each level [cohort, sex, level above the lowest].

    Cohorts run from the oldest pupils of the base year to the children of the last year. Each
    level's years count from the cohort that has just completed it. The trends and milestones are
    those of KC and others ("Education Scenarios"), Ecker (section 4.2.3), Courbage (annex) and
    Goujon and Wils (section 4.2.2).
    """
    cohorts = np.arange(1 - PUPILS.stop, len(baseline.years))[:, None, None]
    elapsed = STEP * (cohorts + schooling.completion).clip(min=0)
    milestones = milestones_of(baseline, scenario, schooling)
    longest = max([elapsed.max(), *(each.year - baseline.year for each in milestones)])
    years = np.arange(longest + 1, dtype=float)[:, None, None]
    trend = _trend(baseline, scenario.education)
    on_trend = trend(schooling.final, years)
    raised = _with_milestones(on_trend, milestones, baseline, trend)
    on_trend, raised = (np.take_along_axis(each, elapsed, axis=0) for each in (on_trend, raised))

    final = raised.copy()
    if scenario.education != EducationRule.FT:
        final = _carried_upwards(raised, on_trend, elapsed, baseline.levels, scenario.education)
    for level in range(1, final.shape[-1]):  # a milestone also raises the levels on the way to it
        needed = np.where(raised[..., level] > on_trend[..., level], raised[..., level], 0)
        final[..., :level] = np.maximum(final[..., :level], needed[..., None])
    return nested(final)


def _carried_upwards(
    raised: Floats, on_trend: Floats, elapsed: NDArray[np.intp], levels: Levels, rule: EducationRule
) -> Floats:
    """Those whom a milestone brings to a level go on from it as often as the others do.

    A progression ratio is the proportion of those who reach a level that reach the next too.
    """
    progression_ratios = quotient(nested(on_trend), of_level_below(nested(on_trend)))
    if rule == EducationRule.MODERN:
        _close_gap(progression_ratios, elapsed, levels[1:])
    final = raised.copy()
    for level in range(1, final.shape[-1]):
        carried = final[..., level - 1] * progression_ratios[..., level]
        if rule in _ON_GLOBAL_TREND and _begins_tertiary(levels, level):
            # Where few finish school today, most of them go on. Everyone else would not.
            brought = (final[..., level - 1] - on_trend[..., level - 1]).clip(min=0)
            carried = on_trend[..., level] * (1 + brought)
        final[..., level] = np.maximum(final[..., level], carried)
    return final


def _begins_tertiary(levels: Levels, above_lowest: int) -> bool:
    below, level = levels[above_lowest : above_lowest + 2]
    return level.stage == Stage.TERTIARY != below.stage


def _rule_milestones(
    rule: EducationRule, levels: Levels, year: int, schooling: Schooling
) -> Iterator[Milestone]:
    firsts = {stage: next(group).name for stage, group in groupby(levels, lambda each: each.stage)}
    fast = {EducationRule.FT: _FAST_TRACK, EducationRule.SDG_FAST: _FAST_TRACK[-1:]}
    for stage, due, percent in fast.get(rule, ()):
        if stage in firsts:
            yield Milestone(Sex.BOTH, firsts[stage], due, percent)
    if rule in (EducationRule.SDG, EducationRule.SDG_FAST):
        for level in levels:
            if level.stage in _SDG_YEARS:
                yield Milestone(Sex.BOTH, level.name, _SDG_YEARS[level.stage], 100)
    if rule == EducationRule.MODERN and levels[0].stage == Stage.PRIMARY:
        boys = np.interp(_YEARS_TO_PARITY, (0, _YEARS_TO_UNIVERSAL), (schooling.final[MALE, 0], 1))
        yield Milestone(Sex.FEMALE, levels[0].name, year + _YEARS_TO_PARITY, 100 * float(boys))
        yield Milestone(Sex.BOTH, levels[0].name, year + _YEARS_TO_UNIVERSAL, 100)


def _trend(baseline: EducationBaseline, rule: EducationRule) -> Trend:
    if rule == EducationRule.EXTRAPOLATED:
        return _national_trend(baseline)
    if rule in (EducationRule.CER, EducationRule.MODERN):
        return lambda reached, years: reached + 0 * years
    slopes = np.array([by_stage(baseline.levels[1:], of_sex) for of_sex in GET_SLOPES])
    return lambda reached, years: global_trend(reached, slopes * years)


def _national_trend(baseline: EducationBaseline) -> Trend:
    """Courbage: the lowest level shrinks by a constant ratio, and the higher grow by points."""
    observed = reached_from(baseline.shares)
    youngest = neighbouring_cohorts(baseline).completion[:, None]
    young, old = (np.take_along_axis(observed, youngest + k, axis=1)[:, 0] for k in (0, 1))
    old = np.minimum(old, young)
    ratio = quotient(1 - young[:, :1], 1 - old[:, :1], otherwise=1)

    def trend(reached: Floats, years: Floats) -> Floats:
        later: Floats = (reached + (young - old) * years / STEP).clip(max=1)
        later[..., :1] = 1 - (1 - reached[:, :1]) * ratio ** (years / STEP)
        return later

    return trend


def _with_milestones(
    on_trend: Floats, milestones: list[Milestone], baseline: EducationBaseline, trend: Trend
) -> Floats:
    """Where the trend misses a milestone, go straight to it from the last, then on by `trend`."""
    yearly = on_trend.copy()
    last_due = np.zeros(yearly.shape[1:], dtype=int)
    for milestone in milestones:
        level = place_above_lowest(baseline.levels, milestone.level)
        due, wanted = max(milestone.year - baseline.year, 1), milestone.percent / 100
        after = np.arange(len(yearly) - due, dtype=float)[:, None, None]
        onward = trend(np.full(yearly.shape[1:], wanted), after)
        for sex in range(len(SEXES))[place_of_sex(milestone.sex)]:
            curve, start = yearly[:, sex, level], last_due[sex, level]
            if curve[due] < wanted:
                line = np.linspace(curve[start], wanted, due - start, endpoint=False)
                curve[start:due] = np.maximum(curve[start:due], line)
                curve[due:] = onward[:, sex, level]
            last_due[sex, level] = due
    return yearly


def _close_gap(ratios: Floats, elapsed: NDArray[np.intp], levels: Levels) -> None:
    """Raise girls' progression ratios to boys', below the tertiary stage."""
    in_school = np.array([level.stage != Stage.TERTIARY for level in levels])
    closed = (elapsed[:, FEMALE] / _YEARS_TO_PARITY).clip(max=1) * in_school
    ratios[:, FEMALE] += closed * (ratios[:, MALE] - ratios[:, FEMALE]).clip(min=0)
