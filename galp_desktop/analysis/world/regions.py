"""Regions as sums of their countries' counts, with the share of people who have data."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from galp_desktop.analysis.accuracy.intervals import Bounds, interval
from galp_desktop.core.ages import (
    ADULTS,
    ENTRY_AGE,
    FIVE_YEAR_GROUPS,
    PUBLISHED_GROUPS,
    AgeGroup,
    Floats,
    Sex,
)
from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.names import region_name
from galp_desktop.core.population import Population
from galp_desktop.models.literacy.indicators import Counts
from galp_desktop.models.literacy.projection import Projection

SEXES = (Sex.MALE, Sex.FEMALE, Sex.BOTH)
LOW_COVERAGE = 50  # percent of adults
CORRELATION = 0.25
"""Assumed between the errors of any two countries, which share methods and shocks."""
_FIRST_AGES = [ages.first for ages in FIVE_YEAR_GROUPS]
_STOPS = [ages.stop for ages in FIVE_YEAR_GROUPS]

Groupings = Mapping[str, Sequence[str]]
"""Each region's id, and the ISO3 codes of its countries."""


@dataclass(frozen=True, eq=False)
class Tally:
    """Persons by sex (as in SEXES), year and five-year age group."""

    everyone: Floats
    covered: Floats
    """Those whose literacy rests on their own country's data."""
    counted: Floats
    """The covered and the imputed."""
    literate: Floats
    """Among the counted."""

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(
            self.everyone + other.everyone,
            self.covered + other.covered,
            self.counted + other.counted,
            self.literate + other.literate,
        )


def total(tallies: Sequence[Tally]) -> Tally:
    return sum(tallies[1:], tallies[0])


def tally_without_data(population: Population, years: range) -> Tally:
    male, female = (_five_yearly(population.during(sex, years)[:, ENTRY_AGE:]) for sex in SEXES[:2])
    everyone = np.stack([male, female, male + female])
    nobody = np.zeros_like(everyone)
    return Tally(everyone, nobody, nobody, nobody)


def tally_of(projection: Projection, years: range) -> Tally:
    """A table for both sexes together covers neither sex alone, and one sex is not both."""
    everyone = tally_without_data(projection.baseline.population, years).everyone
    covered, literate = np.zeros_like(everyone), np.zeros_like(everyone)
    start = projection.years.index(years.start)
    for sex, rates in projection.rates.items():
        by_age = (rates * projection.persons[sex])[start : start + len(years)]
        at = SEXES.index(sex)
        covered[at], literate[at] = everyone[at], _five_yearly(by_age)
    if len(projection.rates) > 1:
        covered[-1], literate[-1] = everyone[-1], literate[0] + literate[1]
    return Tally(everyone, covered, covered, literate)


def _five_yearly(by_age: Floats) -> Floats:
    return np.add.reduceat(by_age, [age - ENTRY_AGE for age in _FIRST_AGES], axis=1)


def ratio(part: Floats, whole: Floats) -> Floats:
    """NaN where there is nobody."""
    shares: Floats = np.divide(part, whole, out=np.full(whole.shape, np.nan), where=whole > 0)
    return shares


@dataclass(frozen=True, eq=False)
class Region:
    """Results for the counted people of a group of countries."""

    name: str
    years: range
    tally: Tally
    with_data: tuple[str, ...]
    imputed: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()
    projections: tuple[Projection, ...] = ()
    """Those of the countries `with_data`."""

    @property
    def label(self) -> str:
        """The name in the user's language. `name` is the id."""
        return region_name(self.name)

    @property
    def sexes(self) -> tuple[Sex, ...]:
        return tuple(sex for sex, each in zip(SEXES, self.tally.counted, strict=True) if each.any())

    @property
    def imputes(self) -> bool:
        """Whether any counted people lack data, be it only one sex of one country."""
        return not np.allclose(self.tally.counted, self.tally.covered, rtol=0, atol=0.01)

    @property
    def is_thinly_covered(self) -> bool:
        return bool(self.coverage().min() < LOW_COVERAGE)

    def counts(self, sex: Sex = Sex.BOTH, ages: AgeGroup = ADULTS) -> Counts:
        return self._sum(sex, [ages]).row(0)

    def published(self, sex: Sex) -> Counts:
        return self._sum(sex, PUBLISHED_GROUPS)

    def _sum(self, sex: Sex, groups: Sequence[AgeGroup]) -> Counts:
        population, literate = (
            np.array([_summed(persons, sex, ages) for ages in groups])
            for persons in (self.tally.counted, self.tally.literate)
        )
        literate = np.minimum(literate, population)
        return Counts(population, literate, 100 * ratio(literate, population))

    def interval(self, sex: Sex = Sex.BOTH, ages: AgeGroup = ADULTS) -> Bounds | None:
        """The 80% bounds of the rate by year, in percent. None where a country has none.

        Each country's distance to its bound, in persons, is taken for a multiple of its standard
        deviation. Imputed people and the population add no doubt.
        """
        distances = []
        for each in (each for each in self.projections if sex in each.sexes):
            if not (bounds := interval(each, sex, ages)):
                return None
            counts, start = each.counts(sex, ages), each.years.index(self.years.start)
            persons = np.abs(np.array(bounds) - counts.percent) * counts.population
            distances.append(persons[:, start : start + len(self.years)])
        if not distances:
            return None
        apart, together = np.square(distances).sum(axis=0), np.sum(distances, axis=0) ** 2
        counts = self.counts(sex, ages)
        below, above = (
            np.sqrt((1 - CORRELATION) * apart + CORRELATION * together) / counts.population
        )
        return np.maximum(counts.percent - below, 0), np.minimum(counts.percent + above, 100)

    def coverage(self, sex: Sex = Sex.BOTH, ages: AgeGroup = ADULTS) -> Floats:
        """The percentage of the group who live in countries with data, by year."""
        everyone = _summed(self.tally.everyone, sex, ages)
        return 100 * ratio(_summed(self.tally.covered, sex, ages), everyone)


def _summed(persons: Floats, sex: Sex, ages: AgeGroup) -> Floats:
    if ages.first not in _FIRST_AGES or ages.stop not in _STOPS:
        raise InputError(Message("projection.no_such_group", sex=sex, ages=ages))
    groups = slice(_FIRST_AGES.index(ages.first), _STOPS.index(ages.stop) + 1)
    by_year: Floats = persons[SEXES.index(sex), :, groups].sum(axis=1)
    return by_year


def sum_regions(
    groupings: Groupings,
    tallies: Mapping[str, Tally],
    years: range,
    projections: Sequence[Projection] = (),
) -> list[Region]:
    """Every region in which anyone is counted. A country without a tally has no known people."""
    with_data = {iso3 for iso3, tally in tallies.items() if tally.covered.any()}
    counted = {iso3 for iso3, tally in tallies.items() if tally.counted.any()}
    regions = []
    for name, listed in groupings.items():
        members = sorted(set(listed))
        if counted.intersection(members):
            regions.append(
                Region(
                    name,
                    years,
                    total([tallies[iso3] for iso3 in members if iso3 in tallies]),
                    tuple(iso3 for iso3 in members if iso3 in with_data),
                    tuple(iso3 for iso3 in members if iso3 in counted and iso3 not in with_data),
                    tuple(iso3 for iso3 in members if iso3 not in counted),
                    tuple(each for each in projections if each.baseline.table.country in members),
                )
            )
    return regions
