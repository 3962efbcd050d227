"""Made-up places with many observations, or with none of the old. None of it is real data."""

from dataclasses import replace

import numpy as np

from galp_desktop.core.ages import ELDERLY, WORKING_AGE, YOUTH, AgeGroup, Sex
from galp_desktop.core.logits import expit
from galp_desktop.core.places import SourceFile
from galp_desktop.models.literacy.baseline import initialize
from galp_desktop.models.literacy.evidence import ObservedRate, ObservedYear, Standing
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.table import LiteracyTable, Observation
from tests.synthetic import population

POOLED = Scenario.plain(Base.POOLED)
SEXES = (Sex.MALE, Sex.FEMALE)


def true_rate(year, sex, ages, shift=0.0):
    born = year - np.arange(ages.first, ages.stop)
    return float(expit(shift + (0.8 if sex is Sex.MALE else 0.3) + 0.04 * (born - 1965)).mean())


def survey(year, groups=(YOUTH, WORKING_AGE, ELDERLY), shift=0.0, error=0.0, **fields):
    rates = tuple(
        ObservedRate(sex, ages, true_rate(year, sex, ages, shift), error)
        for sex in SEXES
        for ages in groups
    )
    return ObservedYear(year, rates, SourceFile(f"synthetic {year}", f"{year}" * 16), **fields)


def census_of_2000(last_ages=(None, None)):
    """In five-year groups, for men and women up to `last_ages`."""
    rows = {}
    for sex, last in zip(SEXES, last_ages, strict=True):
        groups = [AgeGroup(age, age + 4) for age in range(15, last or 79, 5)]
        groups += [] if last else [AgeGroup(80)]
        rows[sex] = tuple(Observation(g, stated_rate=true_rate(2000, sex, g)) for g in groups)
    table = LiteracyTable("TUV", 2000, rows, source=SourceFile("synthetic 2000", ""))
    return initialize(table, replace(population(first_year=1960), country="TUV"))


def evidence_study(*scenarios, last_year=2030):
    """The survey of 2005 is far too high."""
    others = [
        survey(1990),
        survey(1995, error=0.02),
        survey(2005, shift=1.2),
        survey(2010, standing=Standing.MODELLED),
        survey(2015, standing=Standing.PROJECTED),
    ]
    baseline = census_of_2000().with_evidence(others)
    return Study(baseline, scenarios or Study.scenarios, last_year=last_year)


def study_to_49(*scenarios, last_year=2030):
    """Women were observed up to 49, and men up to 54."""
    return Study(census_of_2000((54, 49)), scenarios or Study.scenarios, last_year=last_year)
