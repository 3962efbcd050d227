"""A made-up country that can be projected by hand. None of it is real data.

It has 1,000 men and 1,000 women at every age. Nobody dies before 100, and women have two children,
evenly from 20 to 39. So it never changes, and needs no migration.
"""

from dataclasses import replace

import numpy as np

from galp_desktop.core.ages import AgeGroup
from galp_desktop.models.education.axes import AGE_GROUPS
from galp_desktop.models.education.baseline import EducationBaseline
from galp_desktop.models.education.demography import Demography
from galp_desktop.models.education.levels import FOUR_LEVELS, TWO_LEVELS
from galp_desktop.models.education.projection import project
from galp_desktop.models.education.rules import EducationRule, Mode
from galp_desktop.models.education.scenario import EducationScenario
from galp_desktop.models.education.table import EducationTable
from tests.synthetic import population

YEAR = 2000
YEARS = range(1950, 2101)
EQUAL = EducationScenario(
    "by hand", EducationRule.CER, Mode.FREE, fertility_ratios=(1,), life_expectancy_gaps=(0,)
)
STEADY = {
    0: (100, 0, 0, 0),
    5: (60, 40, 0, 0),
    10: (20, 80, 0, 0),
    15: (20, 40, 40, 0),
    20: (20, 40, 35, 5),
    25: (20, 40, 30, 10),
}
"""Percent at each level from each age on, after a century without change."""
JUST_LITERATE = {0: (100, 0), 15: (0, 100), 20: (100, 0)}


def demography(persons=1000.0, last_year=YEARS[-1]):
    deaths = np.zeros((len(YEARS), 2, 22))
    deaths[..., -1] = 1
    fertility = np.zeros((len(YEARS), 9))
    fertility[:, 2:6] = 0.1
    people = population(persons, YEARS[0], last_year)
    return Demography(people, YEARS, deaths, fertility, np.ones(len(YEARS)))


def table(percents=STEADY, girls=None, levels=None, **fields):
    counts = 50.0 * np.array([_by_group(percents), _by_group(girls or percents)])
    counts[:, -1] /= 5
    levels = levels or (TWO_LEVELS if counts.shape[-1] == 2 else FOUR_LEVELS)
    return EducationTable("XXX", YEAR, levels, AGE_GROUPS, counts, **fields)


def _by_group(percents):
    return [percents[max(age for age in percents if age <= each.first)] for each in AGE_GROUPS]


def grouped_table(persons, **fields):
    ages = tuple(map(AgeGroup.parse, persons))
    counts = np.array([list(persons.values())] * 2, dtype=float)
    return EducationTable("XXX", YEAR, TWO_LEVELS, ages, counts, **fields)


def baseline(percents=STEADY, **fields):
    return EducationBaseline(table(percents, **fields), demography())


def projected(base=None, **changes):
    return project(base or baseline(), replace(EQUAL, **changes))


def percents_at(projection, year, age, sex="both"):
    ages = AgeGroup(age, age + 4)
    return 100 * projection.attainment(sex, ages)[projection.years.index(year)]


def warnings(result):
    return " ".join(notice.text for notice in result.notices if notice.warning)
