"""Today's school system, as the levels that a cohort would have reached at each age."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from galp_desktop.core.ages import Floats, Sex
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.models.education.axes import (
    GROUP_STARTS,
    PUPILS,
    SEXES,
    STEP,
    quotient,
)
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.edits import SCHOOL_AGES, InSchool, Intake
from galp_desktop.models.education.levels import Levels, by_stage, place_of_level
from galp_desktop.models.education.read_only import ReadOnlyArrays
from galp_desktop.models.education.scenario import EducationScenario
from galp_desktop.models.education.transitions import (
    nested,
    reached_from,
    shares_from,
    transitions_between,
)

_LAST_AGES = (15, 15, 20, 30)
"""By stage, the last group in which a level is reached (after KC and others)."""
_AGES = np.array(GROUP_STARTS[PUPILS])


@dataclass(frozen=True, eq=False)
class Schooling(ReadOnlyArrays):
    """A synthetic cohort: one that goes through all ages under today's transitions."""

    reached: Floats
    """The proportion at each level or above [sex, pupil's age, level above the lowest]."""
    levels: Levels
    notices: tuple[Notice, ...] = ()

    @property
    def final(self) -> Floats:
        """The proportion that ever reaches each level [sex, level]."""
        return self.reached[:, -1]

    @property
    def transitions(self) -> Floats:
        """Today's transition probabilities, shaped like `reached`."""
        return transitions_between(self.reached - self.gains, self.reached)

    @property
    def gains(self) -> Floats:
        """The proportion of the cohort that reaches a level at each age, shaped like `reached`."""
        return np.diff(self.reached, axis=1, prepend=0)

    @property
    def timing(self) -> Floats:
        """Of those who ever reach a level, the proportion that have done so by each age."""
        final = self.final[:, None]
        usual = _AGES[:, None] >= _last_ages(self.levels)
        return np.where(final > 0, quotient(self.reached, final), usual)

    @property
    def completion(self) -> NDArray[np.intp]:
        """The place of the last age group in which a level is reached [sex, level]."""
        places: NDArray[np.intp] = (self.timing > 1 - 1e-9).argmax(axis=1)
        return places

    def start(self, baseline: EducationBaseline) -> Floats:
        """The baseline's shares, with children whom the table leaves out put into this system."""
        if baseline.first_age == 0:
            return baseline.shares
        shares, unknown = baseline.shares.copy(), slice(baseline.first_age // STEP)
        shares[:, unknown] = shares_from(self.reached[:, unknown])
        return shares


@lru_cache(maxsize=4)
def neighbouring_cohorts(baseline: EducationBaseline) -> Schooling:
    """Today's schooling from one table (Ecker, section 4.2.2).

    In five years, a cohort is taken to reach the levels that the next older cohort has now. Where
    the older cohort has less, the younger one keeps what it has.
    """
    observed = reached_from(baseline.shares[:, PUPILS])
    in_time = _AGES[:, None] <= _last_ages(baseline.levels)
    return Schooling(nested(np.maximum.accumulate(observed * in_time, axis=1)), baseline.levels)


def schooling_of(baseline: EducationBaseline, scenario: EducationScenario) -> Schooling:
    """Today's schooling: `neighbouring_cohorts`, but for the levels whose intake is given.

    Intakes follow methods 1 and 2 of Goujon and Wils (section 4.1.2).
    """
    return _schooling(baseline, scenario.intakes, scenario.in_school)


@lru_cache(maxsize=4)  # most edits leave it as it is
def _schooling(
    baseline: EducationBaseline,
    intakes: tuple[Intake, ...],
    in_school: tuple[InSchool, ...],
) -> Schooling:
    reached = neighbouring_cohorts(baseline).reached.copy()
    for intake in intakes:
        level = place_above_lowest(baseline.levels, intake.level)
        for place, sex in enumerate(SEXES):
            if intake.sex in (sex, Sex.BOTH):
                share = _share_entering(intake, sex, in_school)
                reached[place, :, level] = share * _old_enough(intake.age)
    notices = []
    if (reached - nested(reached) > 1e-9).any():
        message = Message("education_notice.intakes_cut")
        notices.append(Notice(message, warning=True))
    if in_school and all(each.percent is not None for each in intakes):
        message = Message("education_notice.in_school_unused")
        notices.append(Notice(message, warning=True))
    return Schooling(nested(reached), baseline.levels, tuple(notices))


def place_above_lowest(levels: Levels, name: str) -> int:
    """A level's place on the last axis of transitions."""
    place = place_of_level(levels, name)
    if place == 0:
        raise InputError(Message("level.is_lowest", level=name))
    return place - 1


def _last_ages(levels: Levels) -> Floats:
    return np.array(by_stage(levels[1:], _LAST_AGES))


def _old_enough(entry_age: int) -> Floats:
    """The part of each group that has passed the age of entry (Goujon and Wils, note 2)."""
    part: Floats = ((_AGES + STEP - entry_age) / STEP).clip(0, 1)
    return part


def _share_entering(intake: Intake, sex: Sex, in_school: tuple[InSchool, ...]) -> float:
    """An enrolment ratio (method 1), or those who leave school late enough (method 2)."""
    if intake.percent is not None:
        return intake.percent / 100
    given = {each.age: each.percent for each in in_school if each.sex in (sex, Sex.BOTH)}
    percents = [given.get(age, np.nan) for age in SCHOOL_AGES]
    leavers = -np.diff([100, 100, *percents, 0, 0]) / 100
    if not (leavers >= 0).all():
        raise InputError(Message("education_edit.intake_unknown", level=intake.level))
    return float(leavers @ _old_enough(intake.age))
