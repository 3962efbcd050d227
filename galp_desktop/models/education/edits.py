"""What the user types or imports on top of a scenario's rules. Levels go by their names."""

import math
from dataclasses import dataclass

from galp_desktop.core.ages import Sex, Span
from galp_desktop.core.messages import InputError, Labelled, Message, joined
from galp_desktop.models.education.axes import (
    GROUP_STARTS,
    LIFE_TABLE_AGES,
    MOTHERS_AGES,
    TRANSITION_AGES,
)

_LAST_MILESTONE = 2150
SCHOOL_AGES = (5, 10, 15, 20)
"""The groups for which school attendance is given. After them everyone has left."""


def check_between(what: Message, value: float, low: float, high: float) -> None:
    """Refuse a value outside `low` to `high`, in an error that calls it `what`."""
    if not (math.isfinite(value) and low <= value <= high):
        raise InputError(
            Message("education_edit.out_of_range", what=what, low=low, high=high, value=value)
        )


def _check_age(what: Message, age: int | None, allowed: tuple[int | None, ...]) -> None:
    if age in allowed:
        return
    if allowed == (None,):
        raise InputError(Message("education_edit.not_by_age", what=what))
    ages = joined(each for each in allowed if each is not None)
    raise InputError(Message("education_edit.not_a_first_age", what=what, ages=ages))


class Rate(Labelled):
    """What a `RateEdit` can set. Each one's label gives its unit."""

    TRANSITION = "transition"
    TOTAL_FERTILITY = "total_fertility"
    FERTILITY = "fertility"
    LIFE_EXPECTANCY = "life_expectancy"
    DEATHS = "deaths"
    MIGRATION = "migration"
    SEX_RATIO = "sex_ratio"

    @property
    def ages(self) -> tuple[int | None, ...]:
        """The first ages of the groups that it is given for. None stands for all together."""
        return _AGES.get(self, (None,))

    @property
    def limits(self) -> tuple[float, float]:
        return _LIMITS[self]

    @property
    def by_sex(self) -> bool:
        return self in (Rate.TRANSITION, Rate.LIFE_EXPECTANCY, Rate.DEATHS, Rate.MIGRATION)

    @property
    def by_level(self) -> bool:
        return self in (Rate.TRANSITION, Rate.TOTAL_FERTILITY, Rate.FERTILITY)


_AGES: dict[Rate, tuple[int | None, ...]] = {
    Rate.TRANSITION: TRANSITION_AGES,
    Rate.FERTILITY: MOTHERS_AGES,
    Rate.DEATHS: LIFE_TABLE_AGES,
    Rate.MIGRATION: (None, *GROUP_STARTS),
}
_LIMITS = {
    Rate.TRANSITION: (0, 100),
    Rate.TOTAL_FERTILITY: (0, 15),
    Rate.FERTILITY: (0, 1000),
    Rate.LIFE_EXPECTANCY: (20, 110),
    Rate.DEATHS: (0, 5000),
    Rate.MIGRATION: (-100_000_000, 100_000_000),
    Rate.SEX_RATIO: (50, 200),
}


@dataclass(frozen=True)
class RateEdit:
    """A rate held during `years`. A period that they cover in part takes that part of it."""

    rate: Rate
    years: Span
    """Both included: the period 2020-2025 is (2020, 2024)."""
    value: float
    sex: Sex = Sex.BOTH
    """Both sexes get the value each, except that they share migrants equally."""
    age: int | None = None
    """For transitions and migrants, the group that they are in at the period's end."""
    level: str = ""
    """The level that a transition leads to, or the mothers' level. Empty for the nation."""

    def __post_init__(self) -> None:
        what = self.rate.message
        check_between(what, self.value, *self.rate.limits)
        _check_age(what, self.age, self.rate.ages)
        if self.years[0] > self.years[1]:
            first, last = self.years
            raise InputError(Message("education_edit.backwards", first=first, last=last))
        if self.sex != Sex.BOTH and not self.rate.by_sex:
            raise InputError(Message("education_edit.not_by_sex", what=what))
        if self.level and not self.rate.by_level:
            raise InputError(Message("education_edit.not_by_level", what=what))
        if self.rate == Rate.TRANSITION and not self.level:
            raise InputError(Message("education_edit.no_level"))

    @property
    def cell(self) -> tuple[Rate, Span, Sex, int | None, str]:
        """Everything but the value."""
        return self.rate, self.years, self.sex, self.age, self.level


@dataclass(frozen=True)
class Intake:
    """Entry to a level today, in place of what the table's neighbouring cohorts suggest."""

    sex: Sex
    level: str
    age: int
    """The usual age at which the level is reached."""
    percent: float | None = None
    """The enrolment ratio, of all children. None takes it from the shares still `InSchool`."""

    def __post_init__(self) -> None:
        check_between(Message("education_edit.entry_age"), self.age, 5, 29)
        if self.percent is not None:
            check_between(Message("education_edit.enrolment_ratio"), self.percent, 0, 100)


@dataclass(frozen=True)
class InSchool:
    """The percentage of an age group that is in school, or has yet to start."""

    sex: Sex
    age: int
    percent: float

    def __post_init__(self) -> None:
        _check_age(Message("education_edit.in_school"), self.age, SCHOOL_AGES)
        check_between(Message("education_edit.in_school"), self.percent, 0, 100)


@dataclass(frozen=True)
class Milestone:
    """At least `percent` of the cohort that completes `level` in `year` reach it, or go further."""

    sex: Sex
    level: str
    year: int
    percent: float

    def __post_init__(self) -> None:
        if self.year > _LAST_MILESTONE:
            raise InputError(Message("education_edit.late_milestone", year=_LAST_MILESTONE))
        check_between(Message("education_edit.milestone"), self.percent, 0, 100)
