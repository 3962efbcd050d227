"""The figures of every area, by year, sex and five-year age group."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from galp_desktop.analysis.areas.engine import Year
from galp_desktop.analysis.areas.hierarchy import Area, Hierarchy
from galp_desktop.analysis.world.regions import ratio
from galp_desktop.core.ages import (
    ADULTS,
    BROAD_GROUPS,
    ENTRY_AGE,
    FIVE_YEAR_GROUPS,
    AgeGroup,
    Floats,
    Sex,
)
from galp_desktop.core.messages import InputError, Labelled, Message
from galp_desktop.models.literacy.indicators import Counts

_FIRSTS = [ages.first for ages in FIVE_YEAR_GROUPS]
_STOPS = [ages.stop for ages in FIVE_YEAR_GROUPS]


class AreaIndicator(Labelled):
    RATE = "rate"
    ILLITERATE = "illiterate"
    GAP = "gap"
    """The male rate less the female, in points."""


@dataclass(frozen=True, eq=False)
class Persons:
    """People of one kind, by year, area, sex and five-year age group."""

    values: Floats
    sexes: tuple[Sex, ...]

    @classmethod
    def nobody(cls, years: range, hierarchy: Hierarchy, sexes: tuple[Sex, ...]) -> "Persons":
        return cls(np.zeros((len(years), len(hierarchy.areas), len(sexes), len(_FIRSTS))), sexes)

    def fill(self, elapsed: int, hierarchy: Hierarchy, by_cell: Floats) -> None:
        """One year, from single ages."""
        grouped = np.add.reduceat(by_cell, np.subtract(_FIRSTS, ENTRY_AGE), axis=-1)
        self.values[elapsed] = hierarchy.sum_up(grouped)

    def total(self, sex: Sex = Sex.BOTH, ages: AgeGroup = ADULTS) -> Floats:
        """By area and year."""
        return np.asarray(self.values[:, :, self._sexes(sex), _groups(sex, ages)].sum((2, 3)).T)

    def published(self, row: int, sex: Sex) -> Floats:
        """One area's, by published age group and year."""
        fives = self.values[:, row, self._sexes(sex)].sum(axis=1).T
        return np.vstack([fives, *(fives[_groups(sex, ages)].sum(0) for ages in BROAD_GROUPS)])

    def _sexes(self, sex: Sex) -> slice:
        if sex in self.sexes:
            return slice(self.sexes.index(sex), self.sexes.index(sex) + 1)
        if sex is Sex.BOTH and len(self.sexes) > 1:
            return slice(None)
        raise InputError(Message("projection.no_such_group", sex=sex, ages=ADULTS))


def _groups(sex: Sex, ages: AgeGroup) -> slice:
    if ages.first not in _FIRSTS or ages.stop not in _STOPS:
        raise InputError(Message("projection.no_such_group", sex=sex, ages=ages))
    return slice(_FIRSTS.index(ages.first), _STOPS.index(ages.stop) + 1)


def _counts(population: Floats, literate: Floats) -> Counts:
    literate = np.minimum(literate, population)
    return Counts(population, literate, 100 * ratio(literate, population))


@dataclass(frozen=True, eq=False)
class AreaResults:
    hierarchy: Hierarchy
    years: range
    population: Persons
    literate: Persons
    adjustment: Floats
    """By area and year: the points by which raking moved the rate of 15+."""
    urban_percent: Floats
    """By year, of the whole population. NaN without residences."""
    _known: dict[tuple[Sex, AgeGroup], Counts] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def empty(cls, hierarchy: Hierarchy, years: range, sexes: tuple[Sex, ...]) -> "AreaResults":
        """To be filled by `record`."""
        population, literate = (Persons.nobody(years, hierarchy, sexes) for _ in range(2))
        adjustment = np.zeros((len(hierarchy.areas), len(years)))
        return cls(hierarchy, years, population, literate, adjustment, np.zeros(len(years)))

    def record(self, year: Year) -> None:
        elapsed = self.years.index(year.year)
        self.population.fill(elapsed, self.hierarchy, year.persons)
        self.literate.fill(elapsed, self.hierarchy, year.persons * year.rates)
        adults = self.population.values[elapsed].sum(axis=(1, 2))
        self.adjustment[:, elapsed] = 100 * ratio(year.added, adults)
        self.urban_percent[elapsed] = year.urban_percent

    @property
    def areas(self) -> Sequence[Area]:
        return self.hierarchy.areas

    @property
    def sexes(self) -> tuple[Sex, ...]:
        """The sexes for which there are results."""
        apart = self.population.sexes
        return (*apart, Sex.BOTH) if len(apart) > 1 else apart

    def counts(self, sex: Sex | None = None, ages: AgeGroup = ADULTS) -> Counts:
        """By area and year. Without a sex, of all the people that the tables have."""
        key = sex or self.sexes[-1], ages
        if key not in self._known:
            self._known[key] = _counts(self.population.total(*key), self.literate.total(*key))
        return self._known[key]

    def values(
        self, indicator: AreaIndicator, year: int, sex: Sex | None = None, ages: AgeGroup = ADULTS
    ) -> Floats:
        """One for each of `areas`."""
        if year not in self.years:
            raise InputError(Message("projection.no_such_year", year=year))
        at = self.years.index(year)
        if indicator is AreaIndicator.GAP:
            female, male = (self.counts(each, ages).percent for each in (Sex.FEMALE, Sex.MALE))
            return male[:, at] - female[:, at]
        counts = self.counts(sex, ages)
        if indicator is AreaIndicator.ILLITERATE:
            return counts.population[:, at] - counts.literate[:, at]
        return counts.percent[:, at]

    def ranking(
        self,
        indicator: AreaIndicator,
        year: int,
        sex: Sex | None = None,
        ages: AgeGroup = ADULTS,
        *,
        level: int | None = None,
        residence: str = "",
    ) -> list[int]:
        """Positions in `areas`, from the lowest rate, the most people or the widest gap."""
        rows = np.array(self.hierarchy.at_level(level, residence), dtype=np.intp)
        values = self.values(indicator, year, sex, ages)[rows]
        need = values if indicator is AreaIndicator.RATE else -np.abs(values)
        return list(rows[np.argsort(need, kind="stable")].tolist())

    def of(self, area: Area) -> "OneArea":
        return OneArea(self, self.hierarchy.rows[area.name])


@dataclass(frozen=True, eq=False)
class OneArea:
    """An area's `Results`, as tables and exports take them."""

    among: AreaResults
    row: int

    @property
    def years(self) -> range:
        return self.among.years

    @property
    def sexes(self) -> tuple[Sex, ...]:
        return self.among.sexes

    def counts(self, sex: Sex = Sex.BOTH, ages: AgeGroup = ADULTS) -> Counts:
        return self.among.counts(sex, ages).row(self.row)

    def published(self, sex: Sex) -> Counts:
        kinds = self.among.population, self.among.literate
        return _counts(*(each.published(self.row, sex) for each in kinds))
