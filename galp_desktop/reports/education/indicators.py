"""The single figures by which scenarios are followed and compared."""

from bisect import bisect_left
from enum import StrEnum

import numpy as np

from galp_desktop.core.ages import ADULTS, ELDERLY, Floats, Sex
from galp_desktop.core.messages import Message, Notice
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.axes import STEP
from galp_desktop.models.education.projection import (
    CHILDREN,
    OVER_25,
    WORKING_AGES,
    EducationProjection,
)
from galp_desktop.reports.kit.content import Format


class Indicator(StrEnum):
    POPULATION = "population"
    TOTAL_FERTILITY = "total_fertility"
    MEDIAN_AGE = "median_age"
    CHILDREN = "percent_0_14"
    WORKING_AGES = "percent_15_64"
    ELDERLY = "percent_65_plus"
    LOWEST_LEVEL = "percent_lowest_level_15_plus"
    HIGHEST_LEVEL = "percent_highest_level_25_plus"
    SCHOOLING_15 = "years_of_schooling_15_plus"
    SCHOOLING_25 = "years_of_schooling_25_plus"

    def label(self, projection: EducationProjection) -> str:
        """The name with its unit."""
        if self in _SHARES:
            return tr("Aged {ages} (%)", ages=_SHARES[self])
        if self in _SCHOOLING:
            return tr("Mean years of schooling, {ages}", ages=_SCHOOLING[self])
        if self is Indicator.LOWEST_LEVEL:
            return f"{projection.levels[0].label}, {ADULTS} (%)"
        if self is Indicator.HIGHEST_LEVEL:
            return f"{projection.levels[-1].label}, {OVER_25} (%)"
        if self is Indicator.MEDIAN_AGE:
            return tr("Median age")
        return tr("Children per woman") if self.by_period else tr("Population")

    @property
    def shown_as(self) -> Format:
        if self is Indicator.POPULATION:
            return Format.COUNT
        return Format.FINE_RATE if self.by_period or self in _SCHOOLING else Format.RATE

    @property
    def by_period(self) -> bool:
        """Whether it has a value for each of `periods`, and not of `years`."""
        return self is Indicator.TOTAL_FERTILITY

    def values(self, projection: EducationProjection, sex: Sex = Sex.BOTH) -> Floats:
        if self in _SHARES:
            return 100 * projection.age_share(_SHARES[self], sex)
        if self in _SCHOOLING:
            return projection.mean_years(sex, _SCHOOLING[self])
        if self is Indicator.LOWEST_LEVEL:
            return 100 * projection.attainment(sex, ADULTS)[:, 0]
        if self is Indicator.HIGHEST_LEVEL:
            return 100 * projection.attainment(sex, OVER_25)[:, -1]
        if self is Indicator.MEDIAN_AGE:
            return projection.median_age(sex)
        return projection.total_fertility if self.by_period else projection.population(sex)

    def by_year(self, projection: EducationProjection, sex: Sex = Sex.BOTH) -> Floats:
        """Fertility is that of the five years before: NaN in the first year, and for males."""
        values = self.values(projection, sex)
        if not self.by_period:
            return values
        return np.append(np.nan, np.full_like(values, np.nan) if sex is Sex.MALE else values)

    def in_year(self, projection: EducationProjection, year: int) -> float:
        """On a straight line between two steps. Fertility is that of the step to `year`."""
        if self.by_period:
            return float(self.by_year(projection)[step_reaching(projection.years, year)])
        return float(np.interp(year, projection.years, self.values(projection)))


COMPARED = (
    Indicator.POPULATION,
    Indicator.SCHOOLING_25,
    Indicator.TOTAL_FERTILITY,
    Indicator.LOWEST_LEVEL,
)
"""Those that head a report and a comparison."""

_SHARES = {
    Indicator.CHILDREN: CHILDREN,
    Indicator.WORKING_AGES: WORKING_AGES,
    Indicator.ELDERLY: ELDERLY,
}
_SCHOOLING = {Indicator.SCHOOLING_15: ADULTS, Indicator.SCHOOLING_25: OVER_25}


def period_label(first_year: int) -> str:
    return f"{first_year}-{first_year + STEP}"


def step_reaching(years: range, year: int) -> int:
    """The place among `years` of the first that is not before `year`."""
    return bisect_left(years, year)


def notices_on_steps(years: range, year: int) -> list[Notice]:
    """Says so if `year` lies between two steps."""
    if year in years:
        return []
    after = years[step_reaching(years, year)]
    message = Message(
        "reports.year_interpolated", year=year, before=after - years.step, after=after
    )
    return [Notice(message)]
