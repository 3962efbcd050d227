"""An education rule, turned into the transitions of every period."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.models.education.axes import (
    GROUP_STARTS,
    PUPILS,
    place_of_sex,
    quotient,
    shares_of,
)
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.edits import Rate
from galp_desktop.models.education.expansion import final_levels
from galp_desktop.models.education.overlay import Overlay
from galp_desktop.models.education.read_only import ReadOnlyArrays
from galp_desktop.models.education.rules import EducationRule
from galp_desktop.models.education.scenario import EducationScenario
from galp_desktop.models.education.schooling import Schooling, place_above_lowest, schooling_of
from galp_desktop.models.education.transitions import (
    closed_cohorts,
    nested,
    reached_from,
    transitions_between,
)


@dataclass(frozen=True, eq=False)
class Progression(ReadOnlyArrays):
    """How cohorts move through the levels under a scenario, apart from deaths and migration."""

    schooling: Schooling
    shares: Floats
    """What the planned transitions alone make of the base year's shares [year, sex, age, level]."""
    planned: Floats
    """Transition probabilities [period, sex, pupil's age, level above the lowest]."""
    edits: Overlay

    def with_constant_numbers(self, period: int, pupils: Floats, first: Floats) -> Floats:
        """The transitions that move as many `pupils` as move in cohorts of the `first` size.

        `pupils` is in persons [sex, pupil's age, level], and `first` in persons [sex, pupil's age].
        This is the CEN scenario of KC and others.
        """
        before = reached_from(shares_of(pupils))
        gains = self.schooling.gains * quotient(first, pupils.sum(axis=-1))[..., None]
        transitions = transitions_between(before, nested(before + gains))
        edited: Floats = transitions * self.edits.kept[period] + self.edits.added[period]
        return edited


def progression_of(baseline: EducationBaseline, scenario: EducationScenario) -> Progression:
    """The scenario's progression. Scenarios with the same schooling share it."""
    of_schooling = EducationScenario(
        "",
        scenario.education,
        milestones=scenario.milestones,
        intakes=scenario.intakes,
        in_school=scenario.in_school,
        rates=tuple(edit for edit in scenario.rates if edit.rate == Rate.TRANSITION),
    )
    return _progression(baseline, of_schooling)


@lru_cache(maxsize=4)
def _progression(baseline: EducationBaseline, scenario: EducationScenario) -> Progression:
    """Constant numbers depend on the cohorts' sizes, so their plan is that of constant rates."""
    schooling = schooling_of(baseline, scenario)
    start = schooling.start(baseline)
    rule = scenario.education
    if rule == EducationRule.CEN or (rule == EducationRule.CER and not scenario.milestones):
        planned = schooling.transitions
    else:
        planned = _towards(final_levels(baseline, scenario, schooling), start, schooling)
    edits = Overlay.of(
        scenario.rates,
        baseline.periods,
        schooling.reached.shape,
        lambda edit: (
            place_of_sex(edit.sex),
            GROUP_STARTS.index(edit.age or 0),
            place_above_lowest(baseline.levels, edit.level),
        ),
        unit=100,
    )
    planned = edits.on(planned)
    return Progression(schooling, closed_cohorts(start, planned), planned, edits)


def _towards(final: Floats, start: Floats, schooling: Schooling) -> Floats:
    """The transitions that bring each cohort to its `final` levels, at today's ages.

    reached(age, t + 5) = max(reached(age - 5, t), final * timing(age))
    """
    periods = len(final) - PUPILS.stop
    timing, completion = schooling.timing, schooling.completion
    reached = np.repeat(reached_from(start[None, :, PUPILS]), periods + 1, axis=0)
    for age in range(1, PUPILS.stop):
        of_this_age = final[PUPILS.stop - age :][:periods]  # at the end of each period
        wanted = of_this_age * timing[:, age] * (age <= completion)
        five_years_ago = reached[:-1, :, age - 1]
        reached[1:, :, age] = nested(np.maximum(five_years_ago, wanted))
    transitions = np.zeros_like(reached[1:])
    transitions[:, :, 1:] = transitions_between(reached[:-1, :, :-1], reached[1:, :, 1:])
    return transitions
