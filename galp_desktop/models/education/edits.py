"""What the user types or imports on top of a scenario's rules. Levels go by their names."""

import math
from dataclasses import dataclass
from enum import StrEnum

from galp_desktop.core.ages import Sex, Span
from galp_desktop.core.messages import InputError
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.axes import (
    GROUP_STARTS,
    LIFE_TABLE_AGES,
    MOTHERS_AGES,
    TRANSITION_AGES,
)

_LAST_MILESTONE = 2150
SCHOOL_AGES = (5, 10, 15, 20)
"""The groups for which school attendance is given. After them everyone has left."""


def check_between(what: str, value: float, low: float, high: float) -> None:
    if not (math.isfinite(value) and low <= value <= high):
        raise InputError(
            tr(
                "{what}: the value must be between {low:,g} and {high:,g}, not {value:,g}.",
                what=what,
                low=low,
                high=high,
                value=value,
            )
        )


def _check_age(what: str, age: int | None, allowed: tuple[int | None, ...]) -> None:
    if age in allowed:
        return
    if allowed == (None,):
        raise InputError(tr("{what} is not given by age. Leave the age out.", what=what))
    ages = ", ".join(str(each) for each in allowed if each is not None)
    raise InputError(
        tr("{what}: the age must be the first of a group: {ages}.", what=what, ages=ages)
    )


class Rate(StrEnum):
    TRANSITION = "transition"
    TOTAL_FERTILITY = "total_fertility"
    FERTILITY = "fertility"
    LIFE_EXPECTANCY = "life_expectancy"
    DEATHS = "deaths"
    MIGRATION = "migration"
    SEX_RATIO = "sex_ratio"

    @property
    def label(self) -> str:
        """The name with its unit."""
        return {
            Rate.TRANSITION: tr("Transition to a level (%)"),
            Rate.TOTAL_FERTILITY: tr("Total fertility (children per woman)"),
            Rate.FERTILITY: tr("Births a year per 1,000 women"),
            Rate.LIFE_EXPECTANCY: tr("Life expectancy at birth (years)"),
            Rate.DEATHS: tr("Deaths a year per 1,000 people"),
            Rate.MIGRATION: tr("Net migrants a year"),
            Rate.SEX_RATIO: tr("Boys born per 100 girls"),
        }[self]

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
        what = self.rate.label
        check_between(what, self.value, *self.rate.limits)
        _check_age(what, self.age, self.rate.ages)
        if self.years[0] > self.years[1]:
            first, last = self.years
            raise InputError(
                tr("{first} to {last} runs backwards. Swap the two.", first=first, last=last)
            )
        if self.sex != Sex.BOTH and not self.rate.by_sex:
            raise InputError(tr("{what} is not given by sex. Leave the sex out.", what=what))
        if self.level and not self.rate.by_level:
            raise InputError(tr("{what} is not given by level. Leave the level out.", what=what))
        if self.rate == Rate.TRANSITION and not self.level:
            raise InputError(tr("A transition needs the level that it leads to."))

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
        check_between(tr("Age of entry"), self.age, 5, 29)
        if self.percent is not None:
            check_between(tr("Enrolment ratio (%)"), self.percent, 0, 100)


@dataclass(frozen=True)
class InSchool:
    """The percentage of an age group that is in school, or has yet to start."""

    sex: Sex
    age: int
    percent: float

    def __post_init__(self) -> None:
        _check_age(tr("Still in school (%)"), self.age, SCHOOL_AGES)
        check_between(tr("Still in school (%)"), self.percent, 0, 100)


@dataclass(frozen=True)
class Milestone:
    """At least `percent` of the cohort that completes `level` in `year` reach it, or go further."""

    sex: Sex
    level: str
    year: int
    percent: float

    def __post_init__(self) -> None:
        if self.year > _LAST_MILESTONE:
            raise InputError(tr("A milestone cannot be later than {year}.", year=_LAST_MILESTONE))
        check_between(tr("Milestone (%)"), self.percent, 0, 100)
