"""The jump-off year, ready to project: GALP's "Initialize"."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.population import Population
from galp_desktop.models.literacy.coverage import notices_on_total
from galp_desktop.models.literacy.graduation import (
    AgeProfile,
    Graduation,
    default_graduation,
    graduate,
)
from galp_desktop.models.literacy.grouping import notices_on_unknowns, observed_groups
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.models.literacy.trend import LogitTrend, fit_trend


@dataclass(frozen=True, eq=False)
class Baseline:
    """A table graduated to single ages, with its population and its trends."""

    table: LiteracyTable
    population: Population
    graduation: Graduation
    profiles: Mapping[Sex, AgeProfile]
    trends: Mapping[Sex, LogitTrend]
    notices: tuple[Notice, ...]
    """The table's, the population's and the graduation's."""

    @property
    def year(self) -> int:
        """The jump-off year."""
        return self.table.year

    @property
    def sexes(self) -> tuple[Sex, ...]:
        return self.table.sexes

    def percent_literate(self, sex: Sex, ages: AgeGroup) -> float:
        """In the jump-off year: observed if `ages` is one of the table's groups, else graduated."""
        parts = [sex] if sex in self.sexes else self.sexes
        rates = np.array([self.profiles[part].adjusted[ages.within()] for part in parts])
        persons = np.array([self.population.in_year(part, self.year) for part in parts])
        weights = persons[:, ages.within()]
        return 100 * float(np.average(rates, weights=weights if weights.any() else None))


def initialize(
    table: LiteracyTable, population: Population, graduation: Graduation | None = None
) -> Baseline:
    """Graduate `table` to single ages and fit its trends (Lutz and Scherbov 2006, section 2).

    `population` is that of the table's own area, in persons: see `population_for`.
    """
    notices = [*table.notices, *population.notices_from(table.year), *notices_on_unknowns(table)]
    persons = {sex: population.in_year(sex, table.year) for sex in table.sexes}
    groups = {}
    for sex in table.sexes:
        groups[sex], on_groups = observed_groups(table, sex, persons[sex])
        notices += on_groups
    method = graduation or default_graduation([each for sex in groups for each in groups[sex]])
    if graduation is None and method is Graduation.SMOOTH:
        notices.append(Notice(Message("baseline.smooth")))
    if len(table.sexes) == 1:
        message = Message("baseline.sexes_together")
        if table.sexes != (Sex.BOTH,):
            message = Message("baseline.one_sex")
        notices.append(Notice(message))
    notices += notices_on_total(table, population)

    profiles = {sex: graduate(groups[sex], persons[sex], method) for sex in table.sexes}
    trends = {sex: fit_trend(profile, table.year) for sex, profile in profiles.items()}
    return Baseline(table, population, method, profiles, trends, tuple(dict.fromkeys(notices)))
