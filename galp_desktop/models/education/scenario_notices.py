"""What a projection assumed, and what of its scenario it could not use."""

from collections.abc import Iterator
from itertools import compress

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.core.messages import Joined, Message, Notice, joined
from galp_desktop.models.education import fertility_trends as trends
from galp_desktop.models.education.assumptions import BY_STAGE, Assumptions
from galp_desktop.models.education.axes import MOTHERS_AGES, PUPILS, STEP
from galp_desktop.models.education.edits import Rate
from galp_desktop.models.education.engine import Run
from galp_desktop.models.education.expansion import milestones_of
from galp_desktop.models.education.fertility_doubts import doubtful_periods, is_too_small
from galp_desktop.models.education.levels import Levels, by_stage
from galp_desktop.models.education.life_tables import life_expectancy_at_15
from galp_desktop.models.education.migration import MIGRANTS_AGES
from galp_desktop.models.education.national import migrating_children, total_fertility, un_rates
from galp_desktop.models.education.overlay import Overlay
from galp_desktop.models.education.rules import EducationRule, FertilityRule, Mode, MortalityRule
from galp_desktop.models.education.scenario import EducationScenario, LevelInput

_MANY_CHILDREN = 0.1
_YEARS_MISSED = 1
_FAR_RATIO = 1.5
_FAR_YEARS = 10


def scenario_notices(
    asked: EducationScenario, assumptions: Assumptions, run: Run
) -> Iterator[Notice]:
    """The notices of a `run`. `asked` is the scenario before its mode overruled any of it."""
    yield from _un_births(assumptions, len(run.flows.births))
    yield from _defaults(assumptions)
    yield from _fertility_ratios(assumptions)
    yield from _education(assumptions)
    yield from _emptied_levels(assumptions, len(run.counts))
    if assumptions.scenario.mode == Mode.MATCHED and asked != assumptions.scenario:
        message = Message("education_notice.overruled")
        yield Notice(message, warning=True)
    yield from _unused_edits(assumptions)
    yield from _entered_rates(assumptions, len(run.flows.births))
    yield from _gaps(assumptions, run)
    yield from _migration(assumptions, run)


def _listed(levels: Levels, values: Floats) -> Joined:
    pairs = zip(levels, values, strict=True)
    return joined(
        (Message("level.with_number", level=level.message, value=value) for level, value in pairs),
        "; ",
    )


def _defaults(assumptions: Assumptions) -> Iterator[Notice]:
    scenario, levels = assumptions.scenario, assumptions.baseline.levels

    def listed(what: LevelInput) -> Joined:
        return _listed(levels, assumptions.by_level(what))

    years = _listed(levels, np.array([level.years for level in levels]))
    yield Notice(Message("education_notice.years_of_schooling", values=years))
    if not scenario.life_expectancy_gaps:
        message = Message(
            "education_notice.default_gaps", values=listed(LevelInput.LIFE_EXPECTANCY_GAPS)
        )
        yield Notice(message)
    follows_past = scenario.fertility in (FertilityRule.RAPID, FertilityRule.SLOW)
    if follows_past and not scenario.fertility_changes:
        message = Message(
            "education_notice.national_past_change",
            change=(change := trends.past_change(assumptions.baseline)),
        )
        if not change:
            message = Message("education_notice.no_past_decline")
        yield Notice(message, warning=True)
    if scenario.uses(LevelInput.DESIRED_CHILDREN) and not scenario.desired_children:
        message = Message(
            "education_notice.default_desired", values=listed(LevelInput.DESIRED_CHILDREN)
        )
        yield Notice(message, warning=True)


def _fertility_ratios(assumptions: Assumptions) -> Iterator[Notice]:
    scenario, levels = assumptions.scenario, assumptions.baseline.levels
    ratios = assumptions.by_level(LevelInput.FERTILITY_RATIOS)
    is_default = ratios == by_stage(levels, BY_STAGE[LevelInput.FERTILITY_RATIOS])
    if is_default.all():
        message = Message("education_notice.default_ratios", values=_listed(levels, ratios))
        own_levels = {edit.level for edit in scenario.level_fertility_edits}
        yield Notice(message, warning=scenario.mode == Mode.FREE and len(own_levels) < len(levels))
    elif (is_default & (ratios != 1)).any():  # anyone's reference level may be 1
        message = Message("education_notice.mixed_ratios", values=_listed(levels, ratios))
        yield Notice(message, warning=True)


def _education(assumptions: Assumptions) -> Iterator[Notice]:
    baseline, scenario = assumptions.baseline, assumptions.scenario
    schooling = assumptions.progression.schooling
    yield from schooling.notices
    if scenario.education == EducationRule.CEN:
        if scenario.milestones:
            message = Message("education_notice.milestones_unused")
            yield Notice(message, warning=True)
        return
    milestones = milestones_of(baseline, scenario, schooling)
    if scenario.education == EducationRule.FT:
        names = {each.level for each in milestones if each not in scenario.milestones}
        message = Message(
            "education_notice.fast_track_levels",
            levels=joined(
                (level.message for level in baseline.levels if level.name in names), "; "
            ),
        )
        yield Notice(message)
    due = {each.year for each in milestones}
    if early := sorted(year for year in due if year < baseline.year + STEP):
        message = Message(
            "education_notice.early_milestones", years=joined(early), first=baseline.year + STEP
        )
        yield Notice(message)


def _emptied_levels(assumptions: Assumptions, years: int) -> Iterator[Notice]:
    """A straight line or a milestone may overtake the level below it."""
    rule = assumptions.scenario.education
    if rule not in (EducationRule.EXTRAPOLATED, EducationRule.FT):
        return
    finished = assumptions.progression.shares[:years, :, PUPILS.stop - 1, 1:]
    emptied = np.argwhere((finished < 1e-9) & (finished[0] > 1e-9))
    if len(emptied):
        year, _, level = emptied[0].tolist()
        baseline = assumptions.baseline
        when, which = baseline.years[year], baseline.levels[level + 1].message
        if rule == EducationRule.FT:
            message = Message("education_notice.emptied_by_milestones", year=when, level=which)
        else:
            message = Message("education_notice.emptied_by_trend", year=when, level=which)
        yield Notice(message, warning=True)


def _unused_edits(assumptions: Assumptions) -> Iterator[Notice]:
    scenario, years = assumptions.scenario, assumptions.baseline.years
    if any(edit.years[1] < years[0] or edit.years[0] >= years[-1] for edit in scenario.rates):
        message = Message("education_notice.rates_outside_years", first=years[0], last=years[-1])
        yield Notice(message)
    if scenario.level_fertility_edits and (
        scenario.mode == Mode.MATCHED or scenario.fertility in trends.TARGET_OFFSETS
    ):
        yield Notice(Message("education_notice.level_fertility_scaled"))
    later = {edit.rate for edit in scenario.rates if not edit.level and edit.years[1] >= years[1]}
    if scenario.mortality == MortalityRule.CONSTANT and later & {Rate.DEATHS, Rate.LIFE_EXPECTANCY}:
        message = Message("education_notice.deaths_unused")
        yield Notice(message, warning=True)
    if later & {Rate.FERTILITY, Rate.TOTAL_FERTILITY}:
        follows_trend = scenario.education == EducationRule.GET and not scenario.milestones
        is_met = scenario.fertility in trends.TARGET_OFFSETS or (
            scenario.fertility == FertilityRule.UN and follows_trend
        )
        if not is_met:
            message = Message("education_notice.fertility_not_met", rule=FertilityRule.TARGET)
            yield Notice(message, warning=True)


def _entered_rates(assumptions: Assumptions, periods: int) -> Iterator[Notice]:
    """A wrong file or unit shows as rates that are far from the UN's."""
    if names := assumptions.scenario.imported:
        yield Notice(Message("education_notice.imported", files=joined(names, "; ")))
    if not assumptions.scenario.rates:
        return
    both = (assumptions.national, un_rates(assumptions.baseline))
    children = [total_fertility(each.fertility[:periods]) for each in both]
    years = [each.life_expectancy_at_15[:periods] for each in (assumptions.mortality, both[1])]
    for rate, (entered, usual), is_far in (
        (
            Rate.TOTAL_FERTILITY,
            children,
            np.maximum(*children) > _FAR_RATIO * np.minimum(*children),
        ),
        (
            Message("education_notice.life_expectancy_at_15"),
            years,
            np.abs(years[0] - years[1]) > _FAR_YEARS,
        ),
    ):
        for place in np.argwhere(is_far)[:1].tolist():
            message = Message(
                "education_notice.far_from_un",
                what=rate,
                entered=entered[*place],
                year=assumptions.baseline.periods[place[0]],
                usual=usual[*place],
            )
            yield Notice(message, warning=True)


def _gaps(assumptions: Assumptions, run: Run) -> Iterator[Notice]:
    found = life_expectancy_at_15(run.flows.survival.swapaxes(2, 3))
    missed = np.ptp(found - assumptions.by_level(LevelInput.LIFE_EXPECTANCY_GAPS), axis=-1).max()
    if missed > _YEARS_MISSED:
        message = Message("education_notice.gaps_missed", years=missed)
        yield Notice(message, warning=True)


def _migration(assumptions: Assumptions, run: Run) -> Iterator[Notice]:
    rates = assumptions.scenario.rates
    if any(edit.rate == Rate.MIGRATION and edit.age is None for edit in rates):
        message = Message("education_notice.migrants_ages", ages=MIGRANTS_AGES)
        yield Notice(message)
    migration, periods = assumptions.plan.migration, len(run.flows.births)
    survivors = (run.counts[1:] - run.flows.migrants).sum(axis=-1)
    remaining = survivors * (1 - migration.leaving[:periods]) + migration.persons[:periods]
    if (missing := np.maximum(-remaining, 0).sum()) >= 1:
        message = Message("education_notice.missing_migrants", count=missing)
        yield Notice(message, warning=True)


def _un_births(assumptions: Assumptions, periods: int) -> Iterator[Notice]:
    baseline = assumptions.baseline
    message = Message("education_notice.fertility_estimated")
    yield Notice(message)
    migrating = migrating_children(baseline)[:periods]
    if migrating.max() > _MANY_CHILDREN:
        message = Message(
            "education_notice.children_migrate",
            percent=100 * migrating.max(),
            year=baseline.periods[int(migrating.max(axis=1).argmax())],
        )
        yield Notice(message, warning=True)
        return
    estimated = _periods_of_estimated_fertility(assumptions, periods)
    if estimated and is_too_small(baseline):
        yield Notice(Message("education_notice.too_small_for_fertility"), warning=True)
    elif doubtful := [year for year in doubtful_periods(baseline) if year in estimated]:
        message = Message("education_notice.fertility_doubtful", year=doubtful[0] + STEP)
        yield Notice(message, warning=True)


def _periods_of_estimated_fertility(assumptions: Assumptions, periods: int) -> list[int]:
    """The first years of those in which the user has not entered nearly all national fertility."""
    baseline, rates = assumptions.baseline, un_rates(assumptions.baseline).fertility
    of_fertility = (Rate.FERTILITY, Rate.TOTAL_FERTILITY)
    kept = Overlay.of(
        (
            each
            for each in assumptions.scenario.rates
            if each.rate in of_fertility and not each.level
        ),
        baseline.periods,
        (len(MOTHERS_AGES),),
        lambda edit: (slice(None) if edit.age is None else MOTHERS_AGES.index(edit.age),),
    ).kept
    is_estimated = total_fertility(rates * kept) > 0.1 * total_fertility(rates)
    return list(compress(baseline.periods[:periods], is_estimated))
