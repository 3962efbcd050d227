"""Made-up tables and populations, simple enough to project by hand. None of it is real data."""

import numpy as np

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.population import Population
from galp_desktop.models.literacy.baseline import initialize
from galp_desktop.models.literacy.table import LiteracyTable, Observation

YEAR = 2000
RATES = {"15-19": 0.8, "20-24": 0.7, "25-29": 0.6, "30-34": 0.5, "35-39": 0.4, "40-44": 0.3}
RATES |= {"45-49": 0.2, "50+": 0.1}


def population(persons=1000.0, first_year=1990, last_year=2060):
    """The same number of men and of women at every age in every year, unless given by age."""
    counts = np.broadcast_to(np.asarray(persons, float), (last_year - first_year + 1, 101))
    return Population("XXX", first_year, counts.copy(), counts.copy(), "Synthetic")


def rate_rows(rates):
    return tuple(Observation(AgeGroup.parse(ages), stated_rate=r) for ages, r in rates.items())


def count_rows(counts):
    return tuple(
        Observation(AgeGroup.parse(ages) if ages else None, *persons)
        for ages, persons in counts.items()
    )


def table(rows=None, sexes=(Sex.MALE, Sex.FEMALE), **fields):
    return LiteracyTable("XXX", YEAR, dict.fromkeys(sexes, rows or rate_rows(RATES)), **fields)


def baseline(rates=RATES, sexes=(Sex.MALE, Sex.FEMALE), graduation=None):
    return initialize(table(rate_rows(rates), sexes), population(), graduation)


def level(rate):
    """Every age group at the same rate."""
    return dict.fromkeys(RATES, rate)


def texts(result):
    return " ".join(notice.text for notice in result.notices)
