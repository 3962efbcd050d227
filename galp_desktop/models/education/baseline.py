"""A table in the model's age groups, joined to the UN's population."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, TOP_AGE, AgeGroup, Floats
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.core.population import Population
from galp_desktop.models.education.axes import (
    LAST_YEAR,
    PUPILS,
    SEXES,
    STEP,
    in_groups,
    quotient,
    shares_of,
)
from galp_desktop.models.education.demography import Demography
from galp_desktop.models.education.levels import Levels
from galp_desktop.models.education.read_only import read_only
from galp_desktop.models.education.table import EducationTable

_LEAST_WEIGHT = 1e-9  # an age at which the UN has nobody still takes its group's shares
_FAR_FROM_UN = 0.2


@dataclass(frozen=True, eq=False)
class EducationBaseline:
    """The starting point of a projection, which all of a table's scenarios share."""

    table: EducationTable
    demography: Demography

    def __post_init__(self) -> None:
        known = self._known_years
        if self.year not in known or self.year + STEP not in known:
            message = Message(
                "education_table.year_out_of_range",
                year=self.year,
                first=known.start,
                last=known.stop - 1 - STEP,
            )
            raise InputError(message.at(self.table.source.place))
        first_adults = self._group_at[ENTRY_AGE]
        if (self.table.counts[:, first_adults].sum(axis=-1) == 0).any():
            message = Message("education_table.no_young_adults", ages=self.table.ages[first_adults])
            raise InputError(message.at(self.table.source.place))

    @property
    def year(self) -> int:
        return self.table.year

    @property
    def population(self) -> Population:
        return self.demography.population

    @property
    def levels(self) -> Levels:
        return self.table.levels

    @cached_property
    def years(self) -> range:
        """Every year that can be projected."""
        return range(self.year, self._known_years.stop, STEP)

    @cached_property
    def periods(self) -> range:
        """The first year of each step."""
        return self.years[:-1]

    @cached_property
    def first_age(self) -> int:
        """The first group whose levels are known."""
        first = max(self.table.first_age, self.table.ages[0].first)
        # Children under 8 hardly have a level, so a table that starts with them is complete.
        return 0 if first < 8 else -(-first // STEP) * STEP

    @cached_property
    def un_population(self) -> Floats:
        """The UN's persons [year, sex, age]."""
        population = self.population
        rows = [population.years.index(year) for year in self.years]
        single = np.stack([population.of(sex)[rows] for sex in SEXES], axis=1)
        return read_only(in_groups(single))

    @cached_property
    def shares(self) -> Floats:
        """The proportion of each sex and age that is at each level [sex, age, level]."""
        single = self._group_shares()[:, self._group_at]
        unschooled = max(STEP, self.first_age, self.table.first_age, self.table.ages[0].first)
        single[:, :unschooled] = np.eye(len(self.levels))[0]
        return read_only(shares_of(in_groups(single * self._un_single_ages[..., None], axis=1)))

    @cached_property
    def counts(self) -> Floats:
        """Persons [sex, age, level]: the UN's population in the table's shares."""
        return read_only(self.shares * self.un_population[0, ..., None])

    @cached_property
    def own_counts(self) -> Floats:
        """The table's persons [sex, age, level], split and extended by the UN's single ages."""
        single = self._un_single_ages * self.coverage
        for ages, persons in zip(self.table.ages, self.table.counts.sum(axis=-1).T, strict=True):
            if ages.first <= TOP_AGE:
                single[:, ages.within()] = (
                    shares_of(self._un_single_ages[:, ages.within()]) * persons[:, None]
                )
            else:
                single[:, TOP_AGE] += persons
        return read_only(self.shares * in_groups(single)[..., None])

    @cached_property
    def coverage(self) -> float:
        """The table's people, as a part of the UN's at the same ages."""
        ages = AgeGroup(self.table.ages[0].first, self.table.ages[-1].last)
        return float(self.table.counts.sum() / self._un_single_ages[:, ages.within()].sum())

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        inherited = self.table.notices + self.population.notices
        return (*inherited, *self.demography.notices, *self._age_notices(), *self._other_notices())

    @property
    def _known_years(self) -> range:
        people, rates = self.population.years, self.demography.years
        return range(max(people.start, rates.start), min(people.stop, rates.stop, LAST_YEAR + 1))

    @cached_property
    def _un_single_ages(self) -> Floats:
        population = self.population
        return read_only(
            np.stack([population.in_year(sex, self.year) for sex in SEXES]) + _LEAST_WEIGHT
        )

    @cached_property
    def _group_at(self) -> list[int]:
        """For each single age, the table's group that holds it, or else the nearest."""
        firsts = [ages.first for ages in self.table.ages]
        return [max(sum(first <= age for first in firsts) - 1, 0) for age in range(TOP_AGE + 1)]

    def _group_shares(self) -> Floats:
        totals = self.table.counts.sum(axis=-1, keepdims=True)
        shares = quotient(self.table.counts, totals)
        for sex, group in zip(*np.nonzero(totals[..., 0] == 0), strict=True):
            shares[sex, group] = shares[sex, group - 1] if group else np.eye(len(self.levels))[0]
        return shares

    def _age_notices(self) -> Iterator[Notice]:
        table = self.table
        for ages, counts in zip(table.ages, table.counts.swapaxes(0, 1), strict=True):
            if (counts.sum(axis=-1) == 0).any():
                message = Message("education_table.empty_group", ages=ages)
                yield Notice(message, warning=ages.first < 65)
        wide = [
            ages
            for index, ages in enumerate(table.ages)
            if ages.first // STEP != (ages.stop - 1) // STEP and table.counts[:, index, 1:].any()
        ]
        if wide:
            message = Message("education_table.wide_groups", ages=joined(wide))
            yield Notice(message, warning=wide[0].first < PUPILS.stop * STEP)
        if table.ages[-1].stop <= TOP_AGE:
            message = Message("education_table.ends_early", ages=table.ages[-1])
            yield Notice(message, warning=True)
        if self.first_age:
            yield Notice(Message("education_table.no_levels_below", age=self.first_age))

    def _other_notices(self) -> Iterator[Notice]:
        if self.table.area:
            message = Message("education_table.area", area=self.table.area)
            yield Notice(message, warning=True)
        elif abs(self.coverage - 1) > _FAR_FROM_UN:
            message = Message("education_table.far_from_un", ratio=self.coverage)
            yield Notice(message, warning=True)
        if self._known_years[-1] < LAST_YEAR:
            message = Message("education_table.short_population", year=self.years[-1])
            yield Notice(message)
