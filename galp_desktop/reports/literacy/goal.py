"""A study's target in a report: how the chosen scenario stands to it, and whom to teach."""

import math
from dataclasses import dataclass
from datetime import date

import numpy as np

from galp_desktop.analysis.targets.budget import first_year_to_act
from galp_desktop.analysis.targets.seeking import Answer, Verdict, seek
from galp_desktop.analysis.targets.seeking_levers import Lever
from galp_desktop.core.ages import ADULTS, ENTRY_AGE, AgeGroup
from galp_desktop.core.messages import InputError
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.entry import entry_rates
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.scenario import AdultUnit, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.target import Goal, Target
from galp_desktop.reports.kit.rounding import percent_in_words, persons_in_words, points_in_words
from galp_desktop.reports.literacy.budget import study_budget


@dataclass(frozen=True)
class Standing:
    """The chosen scenario's figure in the target's year, and the level that it must reach."""

    target: Target
    value: float
    level: float

    @classmethod
    def of(cls, study: Study) -> "Standing | None":
        """None without a target, or with one that the table no longer fits. A notice says why."""
        if (target := study.target) is None:
            return None
        try:
            target.check(study.baseline)
            projection = study.projection
            if target.year not in projection.years:
                projection = project(study.baseline, study.scenario, target.year)
            target.check_observed([projection])
        except InputError:
            return None
        level = target.level(study.baseline, study.scenario.base)
        return cls(target, target.figure.of(projection), level)

    @property
    def is_met(self) -> bool:
        return self.target.is_met(self.value, self.level)

    @property
    def verdict(self) -> str:
        target, missed_by = self.target.label, abs(self.value - self.level)
        if self.is_met:
            return tr('This scenario meets the target "{target}".', target=target)
        if round(missed_by, 1):
            return tr(
                'This scenario misses the target "{target}" by {points}.',
                target=target,
                points=points_in_words(missed_by),
            )
        return tr('This scenario only just misses the target "{target}".', target=target)


def meaning(study: Study, standing: Standing) -> str:
    """What the target asks for, in figures, and what the scenario gives."""
    target, baseline = standing.target, study.baseline
    if target.figure.is_gap:
        return tr(
            "The target asks for the same rate for women and men in {year}. In this scenario they "
            "are {points} apart.",
            year=target.year,
            points=points_in_words(standing.value),
        )
    outcome = tr(
        "The target asks for a literacy rate of {level} in {year}, and this scenario gives "
        "{value}.",
        level=percent_in_words(standing.level),
        year=target.year,
        value=percent_in_words(standing.value),
    )
    if not target.goal.is_halving:
        return outcome
    rate, number = target.at_jump_off(baseline, study.scenario.base)
    counts = project(baseline, study.scenario, target.year).counts(target.sex, target.ages)
    fields = {
        "since": baseline.year,
        "share": percent_in_words(100 - rate),
        "share_after": percent_in_words(100 - standing.level),
        "number": persons_in_words(number),
        "number_after": persons_in_words(counts.population[-1] * (1 - standing.level / 100)),
    }
    if target.goal is Goal.HALVE:
        halved = tr(
            "It is the rate of illiteracy that is halved, from {share} in {since} to "
            "{share_after}. The number who are illiterate would then go from {number} to "
            "{number_after}.",
            **fields,
        )
    else:
        halved = tr(
            "It is the number who are illiterate that is halved, from {number} in {since} to "
            "{number_after}. The rate of illiteracy would then go from {share} to {share_after}.",
            **fields,
        )
    return f"{halved} {outcome}"


def people_to_teach(study: Study, last_year: int) -> tuple[float, float]:
    """The adults and the children whom the chosen scenario's rules make literate up to a year.

    The adults are NaN where their number depends on a rate that was never observed.
    """
    baseline, scenario, adults = study.baseline, study.scenario, 0.0
    if budget := study_budget(study):
        adults = float(budget.learners[: max(last_year + 1 - budget.years.start, 0)].sum())
    years, plain, children = range(baseline.year, last_year + 1), Scenario.plain(scenario.base), 0.0
    for sex in baseline.sexes if scenario.entries else ():
        ruled, unruled = (entry_rates(baseline, each, sex, last_year) for each in (scenario, plain))
        entering = baseline.population.during(sex, years)[:, ENTRY_AGE]
        children += float(np.maximum(ruled - unruled, 0) @ entering)
    return adults, children


def teaching_in_words(study: Study, last_year: int) -> list[str]:
    adults, children = people_to_teach(study, last_year)
    told = []
    if math.isnan(adults):
        told.append(tr("The number of adults to teach is unknown: some were never observed."))
    elif round(adults):
        count = persons_in_words(adults)
        told.append(tr("Adults to teach up to {year}: {count}.", year=last_year, count=count))
    if round(children):
        told.append(
            tr(
                "Further children to teach before they turn 15, up to {year}: {count}.",
                year=last_year,
                count=persons_in_words(children),
            )
        )
    return told


def further_campaign(study: Study, standing: Standing) -> Answer | None:
    """What it would take, from next year on, to meet a target that the scenario misses."""
    if standing.is_met:
        return None
    baseline, target = study.baseline, standing.target
    ages = None if target.ages == ADULTS else (target.ages.first, target.ages.stop - 1)
    first = first_year_to_act(baseline, date.today().year, target.year)
    try:
        return seek(
            *(baseline, target, Lever.ADULT, study.scenario),
            ages=ages,
            starting=first,
            unit=AdultUnit.LEARNERS,
        )
    except InputError:  # some of the campaign's ages were never observed
        return None


def campaign_in_words(answer: Answer) -> str:
    plan = answer.plan
    fields = {
        "ages": AgeGroup(*plan.ages) if answer.target.ages == ADULTS else answer.target.ages,
        "sex": plan.sex.label,
        "first": plan.years[0],
        "last": plan.years[1],
    }
    if answer.verdict is Verdict.OUT_OF_REACH:
        return tr(
            "No campaign for ages {ages} ({sex}) from {first} to {last} could meet the target, "
            "even if it taught everyone.",
            **fields,
        )
    return tr(
        "A further campaign for ages {ages} ({sex}) from {first} to {last} would meet the target. "
        "People to teach: {count}. The other figures here do not include it.",
        count=persons_in_words(answer.total_to_teach),
        **fields,
    )
