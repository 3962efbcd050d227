"""What a projection assumed, and what of its scenario it could not use."""

from collections.abc import Iterator

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.core.messages import Notice
from galp_desktop.i18n.language import format_number, tr
from galp_desktop.models.education import fertility_trends as trends
from galp_desktop.models.education.assumptions import BY_STAGE, Assumptions
from galp_desktop.models.education.axes import PUPILS, STEP
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.edits import Rate
from galp_desktop.models.education.engine import Run
from galp_desktop.models.education.expansion import milestones_of
from galp_desktop.models.education.levels import Levels, by_stage
from galp_desktop.models.education.life_tables import life_expectancy_at_15
from galp_desktop.models.education.migration import MIGRANTS_AGES
from galp_desktop.models.education.national import migrating_children, total_fertility, un_rates
from galp_desktop.models.education.rules import EducationRule, FertilityRule, Mode, MortalityRule
from galp_desktop.models.education.scenario import EducationScenario, LevelInput

_MANY_CHILDREN = 0.1
_YEARS_MISSED = 1
_FAR_RATIO = 1.5
_FAR_YEARS = 10


def scenario_notices(
    asked: EducationScenario, assumptions: Assumptions, run: Run
) -> Iterator[Notice]:
    yield from _un_births(assumptions.baseline, len(run.births))
    yield from _defaults(assumptions)
    yield from _fertility_ratios(assumptions)
    yield from _education(assumptions)
    yield from _emptied_levels(assumptions, len(run.counts))
    if assumptions.scenario.mode == Mode.MATCHED and asked != assumptions.scenario:
        text = tr(
            "Matched mode keeps the UN's population, so the scenario's own national rates, its "
            "rules for births, deaths and migration, and the table's own counts are not used. "
            "Choose free mode to use them."
        )
        yield Notice(text, warning=True)
    yield from _unused_edits(assumptions)
    yield from _entered_rates(assumptions, len(run.births))
    yield from _gaps(assumptions, run)
    yield from _migration(assumptions, run)


def _listed(levels: Levels, values: Floats) -> str:
    pairs = zip(levels, values, strict=True)
    return "; ".join(f"{level.label} {format_number(value, '.3g')}" for level, value in pairs)


def _defaults(assumptions: Assumptions) -> Iterator[Notice]:
    scenario, levels = assumptions.scenario, assumptions.baseline.levels

    def listed(what: LevelInput) -> str:
        return _listed(levels, assumptions.by_level(what))

    years = _listed(levels, np.array([level.years for level in levels]))
    yield Notice(tr("Mean years of schooling rest on these years: {values}.", values=years))
    if not scenario.life_expectancy_gaps:
        text = tr(
            "Differences in life expectancy at 15 are averages of other countries: {values}.",
            values=listed(LevelInput.LIFE_EXPECTANCY_GAPS),
        )
        yield Notice(text)
    follows_past = scenario.fertility in (FertilityRule.RAPID, FertilityRule.SLOW)
    if follows_past and not scenario.fertility_changes:
        text = tr(
            "Each level's past change in fertility is taken to be the nation's in the ten years "
            "before the base, {change:.1f}% a year. That overstates the decline within levels. "
            "Enter each level's own.",
            change=(change := trends.past_change(assumptions.baseline)),
        )
        if not change:
            text = tr(
                "The nation's fertility did not fall in the ten years before the base, so no "
                "level's falls here, and the rapid and slow declines are the same. Enter each "
                "level's own change."
            )
        yield Notice(text, warning=True)
    if scenario.uses(LevelInput.DESIRED_CHILDREN) and not scenario.desired_children:
        text = tr(
            "Desired children are an assumption, related to actual fertility as in Tanzania in "
            "2010: {values}. Enter the country's own.",
            values=listed(LevelInput.DESIRED_CHILDREN),
        )
        yield Notice(text, warning=True)


def _fertility_ratios(assumptions: Assumptions) -> Iterator[Notice]:
    scenario, levels = assumptions.scenario, assumptions.baseline.levels
    ratios = assumptions.by_level(LevelInput.FERTILITY_RATIOS)
    is_default = ratios == by_stage(levels, BY_STAGE[LevelInput.FERTILITY_RATIOS])
    if is_default.all():
        text = tr(
            "Relative fertility is an assumption, from Tunisia in 1989: {values}. Enter the "
            "country's own.",
            values=_listed(levels, ratios),
        )
        own_levels = {edit.level for edit in scenario.level_fertility_edits}
        yield Notice(text, warning=scenario.mode == Mode.FREE and len(own_levels) < len(levels))
    elif (is_default & (ratios != 1)).any():  # anyone's reference level may be 1
        text = tr(
            "Relative fertility mixes your numbers with Tunisia's: {values}. They count in "
            "proportion to one another, so enter every level's.",
            values=_listed(levels, ratios),
        )
        yield Notice(text, warning=True)


def _education(assumptions: Assumptions) -> Iterator[Notice]:
    baseline, scenario = assumptions.baseline, assumptions.scenario
    schooling = assumptions.progression.schooling
    yield from schooling.notices
    if scenario.education == EducationRule.CEN:
        if scenario.milestones:
            text = tr("Milestones are not used with constant enrolment numbers.")
            yield Notice(text, warning=True)
        return
    milestones = milestones_of(baseline, scenario, schooling)
    if scenario.education == EducationRule.FT:
        names = {each.level for each in milestones if each not in scenario.milestones}
        text = tr(
            "The fast track's milestones are for reaching at least these levels: {levels}.",
            levels="; ".join(level.label for level in baseline.levels if level.name in names),
        )
        yield Notice(text)
    due = {each.year for each in milestones}
    if early := sorted(year for year in due if year < baseline.year + STEP):
        text = tr(
            "Milestones for {years} fall before the first projected year, {first}, and are met "
            "in that year.",
            years=", ".join(map(str, early)),
            first=baseline.year + STEP,
        )
        yield Notice(text)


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
        fields = {"year": baseline.years[year], "level": baseline.levels[level + 1].label}
        if rule == EducationRule.FT:
            text = tr(
                "The milestones are far above the trend: by {year}, no men or no women aged 30-34 "
                'stop at "{level}", since all who reach it must go on.',
                **fields,
            )
        else:
            text = tr(
                "The national trend runs too far: by {year}, no men or no women aged 30-34 stop "
                'at "{level}". It is meant for about 30 years.',
                **fields,
            )
        yield Notice(text, warning=True)


def _unused_edits(assumptions: Assumptions) -> Iterator[Notice]:
    scenario, years = assumptions.scenario, assumptions.baseline.years
    if any(edit.years[1] < years[0] or edit.years[0] >= years[-1] for edit in scenario.rates):
        text = tr(
            "Rates for years outside {first} to {last} are not used.",
            first=years[0],
            last=years[-1],
        )
        yield Notice(text)
    if scenario.level_fertility_edits and (
        scenario.mode == Mode.MATCHED or scenario.fertility in trends.TARGET_OFFSETS
    ):
        yield Notice(tr("The fertility entered by level is scaled to give the nation's."))
    later = {edit.rate for edit in scenario.rates if not edit.level and edit.years[1] >= years[1]}
    if scenario.mortality == MortalityRule.CONSTANT and later & {Rate.DEATHS, Rate.LIFE_EXPECTANCY}:
        text = tr("Death rates are constant, so those entered after the first period are not used.")
        yield Notice(text, warning=True)
    if later & {Rate.FERTILITY, Rate.TOTAL_FERTILITY}:
        follows_trend = scenario.education == EducationRule.GET and not scenario.milestones
        is_met = scenario.fertility in trends.TARGET_OFFSETS or (
            scenario.fertility == FertilityRule.UN and follows_trend
        )
        if not is_met:
            text = tr(
                "With these rules, national fertility will differ from what you entered. Choose "
                '"{rule}" to meet it.',
                rule=FertilityRule.TARGET.label,
            )
            yield Notice(text, warning=True)


def _entered_rates(assumptions: Assumptions, periods: int) -> Iterator[Notice]:
    """A wrong file or unit shows as rates that are far from the UN's."""
    if names := assumptions.scenario.imported:
        yield Notice(tr("Numbers were imported from: {files}.", files="; ".join(names)))
    if not assumptions.scenario.rates:
        return
    both = (assumptions.national, un_rates(assumptions.baseline))
    children = [total_fertility(each.fertility[:periods]) for each in both]
    years = [each.life_expectancy_at_15[:periods] for each in (assumptions.mortality, both[1])]
    for rate, (entered, usual), is_far in (
        (
            Rate.TOTAL_FERTILITY.label,
            children,
            np.maximum(*children) > _FAR_RATIO * np.minimum(*children),
        ),
        (tr("Life expectancy at 15"), years, np.abs(years[0] - years[1]) > _FAR_YEARS),
    ):
        for place in np.argwhere(is_far)[:1].tolist():
            text = tr(
                "{what}: the rates entered give {entered:.1f} in {year}, where the UN has "
                "{usual:.1f}. Check their file and unit.",
                what=rate,
                entered=entered[*place],
                year=assumptions.baseline.periods[place[0]],
                usual=usual[*place],
            )
            yield Notice(text, warning=True)


def _gaps(assumptions: Assumptions, run: Run) -> Iterator[Notice]:
    found = life_expectancy_at_15(run.survival.swapaxes(2, 3))
    missed = np.ptp(found - assumptions.by_level(LevelInput.LIFE_EXPECTANCY_GAPS), axis=-1).max()
    if missed > _YEARS_MISSED:
        text = tr(
            "With the nation's death rates, the differences in life expectancy at 15 come out up "
            "to {years:.1f} years from those asked for.",
            years=missed,
        )
        yield Notice(text, warning=True)


def _migration(assumptions: Assumptions, run: Run) -> Iterator[Notice]:
    rates = assumptions.scenario.rates
    if any(edit.rate == Rate.MIGRATION and edit.age is None for edit in rates):
        text = tr("Migrants given without an age are taken to be {ages}.", ages=MIGRANTS_AGES)
        yield Notice(text)
    if run.missing_migrants >= 1:
        text = tr(
            "More people were to leave than there are at some ages: {count:,.0f} could not.",
            count=run.missing_migrants,
        )
        yield Notice(text, warning=True)


def _un_births(baseline: EducationBaseline, periods: int) -> Iterator[Notice]:
    text = tr(
        "The UN's fertility is estimated: the built-in rates are scaled in each period to the "
        "population's children under 5."
    )
    yield Notice(text)
    migrating = migrating_children(baseline)[:periods]
    if migrating.max() > _MANY_CHILDREN:
        text = tr(
            "In the five years from {year}, the population's young children change by "
            "{percent:.0f}% more than deaths explain, so the estimated births and total fertility "
            "are rough. Import the UN's rates and use free mode before publishing them.",
            percent=100 * migrating.max(),
            year=baseline.periods[int(migrating.max(axis=1).argmax())],
        )
        yield Notice(text, warning=True)
