"""The figures that are published, as UIS defines them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from galp_desktop.core.ages import PUBLISHED_GROUPS, AgeGroup, Floats, Sex


@dataclass(frozen=True, eq=False)
class Counts:
    """One group of people, with a value for each year."""

    population: Floats
    literate: Floats
    percent: Floats
    """The literacy rate."""

    @property
    def illiterate(self) -> Floats:
        return self.population - self.literate

    @property
    def percent_illiterate(self) -> Floats:
        return 100 - self.percent

    def row(self, index: int) -> "Counts":
        """One group, where several are held with a row each."""
        return Counts(self.population[index], self.literate[index], self.percent[index])


class Results(Protocol):
    """Counts by year, sex and age group, whether of one table or of a region."""

    @property
    def years(self) -> range: ...

    @property
    def sexes(self) -> tuple[Sex, ...]: ...

    def counts(self, sex: Sex, ages: AgeGroup) -> Counts: ...

    def published(self, sex: Sex) -> Counts:
        """With a row for each of `PUBLISHED_GROUPS`."""


class ResultRow(NamedTuple):
    year: int
    sex: Sex
    age_group: AgeGroup
    population: float
    literate: float
    illiterate: float
    literacy_rate: float


def result_rows(results: Results) -> Iterator[ResultRow]:
    """Every published figure, by year, then sex, then age group."""
    series = []
    for sex in results.sexes:
        for ages in PUBLISHED_GROUPS:
            counts = results.counts(sex, ages)
            columns = (counts.population, counts.literate, counts.illiterate, counts.percent)
            series.append((sex, ages, np.column_stack(columns).tolist()))
    for index, year in enumerate(results.years):
        for sex, ages, values in series:
            yield ResultRow(year, sex, ages, *values[index])


def has_parity(results: Results) -> bool:
    """Whether males and females are given apart, as a parity index needs."""
    return Sex.MALE in results.sexes and Sex.FEMALE in results.sexes


def parity_index(results: Results, ages: AgeGroup) -> Floats:
    """UIS's index by year: the female rate over the male. NaN where no male is literate."""
    male, female = (results.counts(sex, ages).percent for sex in (Sex.MALE, Sex.FEMALE))
    return female / np.where(male > 0, male, np.nan)


def adjusted_parity_index(results: Results, ages: AgeGroup) -> Floats:
    """UIS's index made symmetric around 1, by year: 2 - male/female where women are ahead."""
    male, female = (results.counts(sex, ages).percent for sex in (Sex.MALE, Sex.FEMALE))
    women_ahead = 2 - male / np.where(female > 0, female, np.nan)
    return np.where(female > male, women_ahead, parity_index(results, ages))
