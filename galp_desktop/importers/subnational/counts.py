"""Tables as arrays of counts, in the sexes and age groups that all of them have."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from galp_desktop.analysis.areas.census import ILLITERATE, LITERATE, STATUSES
from galp_desktop.core.ages import ENTRY_AGE, TOP_AGE, AgeGroup, Floats, Sex
from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.population import Population
from galp_desktop.models.literacy.grouping import OLD_AGE
from galp_desktop.models.literacy.table import LiteracyTable, Observation

BY_SEX = (Sex.MALE, Sex.FEMALE)
_TELLING = 1000  # people; a smaller table may lack an age group by chance


@dataclass(frozen=True)
class Frame:
    """Counts in a frame are by sex, age group and status."""

    sexes: tuple[Sex, ...]
    groups: tuple[AgeGroup, ...]

    @classmethod
    def common_to(cls, tables: Sequence[LiteracyTable]) -> "Frame":
        return cls(_common_sexes(tables), _common_groups(tables))

    def counts_of(self, tables: Sequence[LiteracyTable]) -> Floats:
        """By table first. People of unknown age, and ages outside the frame, are left out."""
        group_at = {age: at for at, g in enumerate(self.groups) for age in range(g.first, g.stop)}
        counts = np.zeros((len(tables), len(self.sexes), len(self.groups), len(STATUSES)))
        for table, of_table in zip(tables, counts, strict=True):
            for index, sex in enumerate(table.sexes):
                rows = [
                    (at, row.literate, row.illiterate, row.unknown)
                    for row in table.rows[sex]
                    if row.ages and (at := group_at.get(min(row.ages.first, TOP_AGE))) is not None
                ]
                figures = np.array(rows, dtype=float).reshape(-1, 1 + len(STATUSES))
                np.add.at(
                    of_table[index % len(self.sexes)], figures[:, 0].astype(int), figures[:, 1:]
                )
        return counts

    def adults(self, counts: Floats) -> float:
        return float(counts[:, [group.stop > ENTRY_AGE for group in self.groups]].sum())

    def persons_in(self, population: Population, year: int) -> Floats:
        """By sex and age group."""
        by_sex = [population.in_year(sex, year) for sex in self.sexes]
        return np.array([[each[group.within()].sum() for group in self.groups] for each in by_sex])

    def rows_of(self, counts: Floats) -> dict[Sex, tuple[Observation, ...]]:
        return {
            sex: tuple(Observation(ages, *row) for ages, row in zip(self.groups, rows, strict=True))
            for sex, rows in zip(self.sexes, counts.tolist(), strict=True)
        }


def with_counts(table: LiteracyTable, population: Population) -> LiteracyTable:
    """A table of rates, applied to its area's people."""
    year = min(max(table.year, population.years[0]), population.years[-1])

    def counted(sex: Sex) -> tuple[Observation, ...]:
        rates = {row.ages: row.rate for row in table.rows[sex] if row.ages and row.rate >= 0}
        persons = {ages: population.in_year(sex, year)[ages.within()].sum() for ages in rates}
        return tuple(
            Observation(ages, rate * persons[ages], (1 - rate) * persons[ages])
            for ages, rate in rates.items()
        )

    return replace(table, rows={sex: counted(sex) for sex in table.sexes})


def at_rates_of(persons: Floats, counts: Floats) -> Floats:
    """Counts for `persons`, who are as literate as the people of `counts`."""
    known = counts[..., LITERATE] + counts[..., ILLITERATE]
    overall = counts[..., LITERATE].sum() / known.sum()
    rates = np.divide(counts[..., LITERATE], known, np.full(known.shape, overall), where=known > 0)
    return np.stack([persons * rates, persons * (1 - rates), np.zeros(known.shape)], axis=-1)


def _common_sexes(tables: Sequence[LiteracyTable]) -> tuple[Sex, ...]:
    given = {table.sexes: table for table in tables}
    if len(given) == 1:
        return next(iter(given))
    if lone := [table for sexes, table in given.items() if sexes not in (BY_SEX, (Sex.BOTH,))]:
        fault = Message("area_tables.one_sex", name=lone[0].area, sex=lone[0].sexes[0])
        raise InputError(fault.at(lone[0].source.place))
    return (Sex.BOTH,)


def _common_groups(tables: Sequence[LiteracyTable]) -> tuple[AgeGroup, ...]:
    """Five-year groups, or wider ones where a table has those, over the ages that all cover."""
    spans: set[AgeGroup] = set()
    first, stop = 0, TOP_AGE + 1
    sizes = [sum(row.total or 0 for row in table.rows[table.sexes[0]]) for table in tables]
    telling = min(_TELLING, max(sizes))
    for table, size in zip(tables, sizes, strict=True):
        rows = [row for sex in table.sexes for row in table.rows[sex]]
        spans.update(row.ages for row in rows if row.ages)
        # Children's rows are often left empty, which does not mean that there are none.
        filled = [row.ages for row in rows if row.ages and row.total]
        if filled and size >= telling:
            first = max(first, min(ages.first for ages in filled))
            reached = max(row.ages.stop for row in rows if row.ages)
            stop = min(stop, reached) if reached <= OLD_AGE + 1 else stop
    stop = min(stop, max(ages.stop for ages in spans))
    borders = {min(ages.first, TOP_AGE) for ages in spans}
    borders -= {age for ages in spans for age in range(ages.first + 1, ages.stop)}
    one_in_five = {age // 5: age for age in sorted(borders, reverse=True) if first <= age < stop}
    edges = [*sorted(one_in_five.values()), stop]
    if len(edges) < 3 or edges[0] > ENTRY_AGE + 3:
        raise InputError(Message("area_tables.no_common_ages").at(tables[0].source.place))
    return tuple(AgeGroup(a, None if b > TOP_AGE else b - 1) for a, b in pairwise(edges))
